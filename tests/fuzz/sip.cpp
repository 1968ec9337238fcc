// SIP, from the bytes of a stream or a datagram to dialogs and transactions.
#include "fuzz/sip_scene.h"
#include "fuzz/target.h"
#include "mcptt/bodies.h"
#include "mcptt/headers.h"
#include "mcptt/refer.h"
#include "mcptt/warning.h"
#include "sip/digest.h"
#include "sip/parser.h"
#include "sip/stream_framer.h"

namespace wf::fuzz {
namespace {

// All that the client and the server ask of a message.
void readHeaders(const sip::Message& message)
{
    message.contact();
    message.expires();
    message.addresses(u"P-Asserted-Identity");
    sip::digestParams(message.header(u"Authorization"));
    mcptt::asksForMcptt(message);
    mcptt::claimsMoreThan(message, Urgency::Normal);
    mcptt::commencementOf(message);
    mcptt::releaseOf(message);
    mcptt::privacyOf(message);
    mcptt::explain(message);
    mcptt::sessionToLeave(message);
    if (const auto referred = mcptt::unwrapInvite(message))
        static_cast<void>(mcptt::readBodies(referred->invite));
}

void readMessage(const QByteArray& input)
{
    sip::readEnvelope(input);
    const auto message = sip::parseMessage(input);
    if (!message)
        return;
    readHeaders(*message);
    const QByteArray written = message->toBytes();
    const auto again = sip::parseMessage(written);
    // Names written in full and a Content-Length can take it over a limit.
    if (!again)
        return expect(again.error().status == sip::Status::MessageTooLarge, "a message that we write can be read");
    expect(again->body().bytes == message->body().bytes && again->methodName() == message->methodName() &&
               again->from().uri == message->from().uri,
           "a message reads back the same");
}

void readAddress(const QByteArray& input)
{
    const QString text = QString::fromUtf8(input);
    if (const auto via = sip::Via::parse(text))
        via->toString();
    const auto address = sip::NameAddr::parse(text);
    if (!address)
        return;
    const auto again = sip::NameAddr::parse(address->toString());
    expect(again && again->uri.addressOfRecord() == address->uri.addressOfRecord(), "an address keeps its identity");
    const QString identity = address->uri.addressOfRecord();
    expect(mcptt::identity(identity) == identity, "an identity has one form");
}

QByteArrayList framesOf(const QByteArray& stream, qsizetype pieceSize)
{
    using Kind = sip::StreamFramer::Kind;
    sip::StreamFramer framer;
    QByteArrayList frames;
    for (qsizetype at = 0; at < stream.size(); at += pieceSize) {
        framer.feed(stream.mid(at, pieceSize));
        for (auto frame = framer.next(); frame.kind != Kind::Incomplete; frame = framer.next()) {
            frames << frame.bytes;
            if (frame.kind == Kind::Broken)
                return frames;
        }
    }
    return frames;
}

void readStream(const QByteArray& input)
{
    expect(framesOf(input, input.size()) == framesOf(input, 1 + input.size() % 23),
           "messages do not depend on how a stream is cut");
}

// With compact names and bare line feeds, so that a mutation more often falls on something that matters.
QByteArray peerRequest(const QByteArray& method, int number, const QByteArray& rest = "\n", bool inDialog = false)
{
    const QByteArray count = QByteArray::number(number);
    return method + " sip:b@example.org SIP/2.0\nv: SIP/2.0/UDP 192.0.2.2;rport;branch=z9hG4bK" + count +
           "\nf: <sip:a@example.org>;tag=p\nt: <sip:b@example.org>" + (inDialog ? ";tag=$Tag" : "") +
           "\ni: c\nCSeq: " + count + ' ' + method + "\nm: <sip:a@192.0.2.2>\n" + rest;
}

// In a dialog that the endpoint began.
QByteArray calleeRequest(const QByteArray& method, int number, const QByteArray& rest = "\n")
{
    return 'd' + peerRequest(method, number, rest, true).replace("i: c\n", "i: $Call\n");
}

QByteArray peerResponse(const QByteArray& status, const QByteArray& headers = {})
{
    return "dSIP/2.0 " + status + " X\n$Echo\nt: <sip:b@example.org>;tag=p\nm: <sip:b@192.0.2.2>\n" + headers + '\n';
}

QByteArray script(const QByteArrayList& steps)
{
    return steps.join('\f');
}

QByteArrayList serverScripts()
{
    const QByteArray challenged = 'd' + peerRequest("REGISTER", 1, "k: digest-sha256\n\n");
    const QByteArray invite =
        's' + peerRequest("INVITE", 2, "k: timer\nx: 90;refresher=uas\nc: application/sdp\n\nv=0");
    const QByteArray ack = 'd' + peerRequest("ACK", 2, "\n", true);
    const QByteArray watch = "o: presence;id=1\nExpires: 60\n\n";
    const QByteArray guess = "Authorization: Digest username=\"a\", realm=\"example.org\", nonce=\"$Nonce\", "
                             "uri=\"sip:b@example.org\", qop=auth, nc=00000001, cnonce=\"1\", response=\"0\"\n\n";
    return {
        script({challenged, 's' + peerRequest("REGISTER", 2), "w4000", 's' + peerRequest("MESSAGE", 3)}),
        script({challenged, 'd' + peerRequest("PUBLISH", 2, guess)}),
        script({challenged, invite, "a", ack, "w50", peerResponse("200"), 'd' + peerRequest("BYE", 3, "\n", true)}),
        script({challenged, invite, "a", ack, "r", 'd' + peerRequest("INVITE", 3, "\n", true), peerResponse("491")}),
        script({challenged, invite, 'o' + peerRequest("INFO", 3, "\n", true), 'd' + peerRequest("CANCEL", 2)}),
        script({challenged, 's' + peerRequest("SUBSCRIBE", 2, watch), peerResponse("200"), "r",
                'd' + peerRequest("SUBSCRIBE", 3, watch, true), "h"}),
        script({"t\r\n\r\n" + peerRequest("OPTIONS", 1, "Require: x\nl: 4\n\nab"), "tcd", "x"})};
}

QByteArrayList callerScripts()
{
    const QByteArray answered =
        peerResponse("200", "Record-Route: <sip:192.0.2.9;lr>\nRequire: timer\nx: 90;refresher=uac\n");
    return {script({peerResponse("180"), answered, "w46", peerResponse("200"), "h", peerResponse("200")}),
            script({peerResponse("422", "Min-SE: 3600\n"), peerResponse("100"), "h", peerResponse("200")}),
            script({answered, calleeRequest("UPDATE", 1, "c: application/sdp\n\nv=0"), calleeRequest("INVITE", 2),
                    calleeRequest("ACK", 2), calleeRequest("BYE", 3)}),
            script({answered, "r", peerResponse("491"), "w5", peerResponse("481")})};
}

QByteArrayList subscriberScripts()
{
    const auto notify = [](int number, const QByteArray& state) {
        return calleeRequest("NOTIFY", number, "o: presence\nSubscription-State: " + state + "\nc: a/b\n\nx");
    };
    return {script({peerResponse("200", "Expires: 60\n"), notify(1, "active;expires=30"), "w29", peerResponse("200"),
                    notify(2, "terminated;reason=timeout;retry-after=1")}),
            script({notify(1, "pending"), peerResponse("202"), "r", peerResponse("423", "Min-Expires: 90\n"), "h"})};
}

} // namespace

QByteArrayList sampleMessages()
{
    const QString group = "sip:g@example.org";
    sip::Message invite = *sip::parseMessage(peerRequest("INVITE", 1));
    mcptt::setResourcePriority(invite, Urgency::Emergency);
    mcptt::setCommencement(invite, Commencement::Forced);
    mcptt::setPrivacy(invite, true);
    invite.setBody(mcptt::writeBodies({.info = wire::McpttInfo{.requestUri = group, .emergency = true}}));
    sip::Message refer = *sip::parseMessage(peerRequest("REFER", 2));
    sip::Message leave = refer;
    mcptt::wrapInvite(refer, group, invite);
    mcptt::referToLeave(leave, *sip::Uri::parse(group));
    return {
        invite.toBytes(),
        refer.toBytes(),
        leave.toBytes(),
        peerRequest("REGISTER", 3, "Expires: 60\nAuthorization: Digest username=\"a\",\n response=\"0\"\n\n"),
        peerRequest("BYE", 4, "Reason: SIP;cause=200;text=\"x\"\nP-Asserted-Identity: \"A\" <tel:+1>, <sip:a@b>\n\n"),
        "SIP/2.0 403 Forbidden\n" + peerRequest("INVITE", 5, "Warning: 399 h \"120 no\"\n\n").mid(33)};
}

std::vector<Reader> sipReaders()
{
    const QByteArray challenge = R"(Authenticate: Digest realm="r", nonce="n", qop="auth", opaque="o")";
    const QByteArray registration =
        script({peerResponse("401", "WWW-" + challenge + ", algorithm=SHA-256\n"),
                peerResponse("407", "Proxy-" + challenge + ", stale=true\n"), peerResponse("200")});
    return {{'m', readMessage, sampleMessages()},
            {'a',
             readAddress,
             {R"("A \"B\"" <sips:a%40b:pw@[::1]:5061;lr;x=%20?h=v&i=w>;tag=1;q="x;y")", "tel:+1-2;ext=3",
              "SIP/2.0/TCP [::1]:5060;branch=z9hG4bK1;rport"}},
            {'f', readStream, {"\r\n\r\n" + peerRequest("INFO", 1, "l: 2\n\nab") + "A\r\nContent-Length: 0\r\n\r\n"}},
            {'S', playServer, serverScripts()},
            {'R', playRegistrant, {registration}},
            {'C', playCaller, callerScripts()},
            {'W', playSubscriber, subscriberScripts()}};
}

} // namespace wf::fuzz

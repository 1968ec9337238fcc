// The bodies of SIP messages: SDP with its keys, multipart, each kind of XML, and our event package's JSON.
#include "mcptt/bodies.h"
#include "fuzz/target.h"
#include "mcptt/bearer.h"
#include "mcptt/media_terms.h"
#include "wire/body/multipart.h"
#include "wire/dispatch/package.h"

namespace wf::fuzz {
namespace {

template <auto Parse, auto Write>
void readBody(const QByteArray& input)
{
    expectRoundTrip(Parse, Write, input);
}

template <auto Parse, auto Write, class... Value>
Reader bodyReader(char key, const Value&... samples)
{
    return {key, readBody<Parse, Write>, {Write(samples)...}};
}

void readSdp(const QByteArray& input)
{
    expectRoundTrip(wire::parseSdp, wire::writeSdp, input);
    if (const auto sdp = wire::parseSdp(input)) {
        for (const sip::Transport transport : {sip::Transport::Udp, sip::Transport::Tls})
            mcptt::readPeerMedia(*sdp, {.transport = transport});
    }
}

void readSdesKey(const QByteArray& input)
{
    if (const auto key = wire::parseSdesKey(QString::fromUtf8(input)))
        expect(wire::parseSdesKey(wire::writeSdesKey(*key)) == key, "a key reads back the same");
}

// The first line is the Content-Type.
void readMultipart(const QByteArray& input)
{
    const qsizetype lineEnd = input.indexOf('\n');
    const wire::BodyPart whole{input.left(lineEnd), input.mid(lineEnd + 1)};
    if (const auto parts = wire::splitBody(whole.type, whole.bytes); parts && parts->size() > 1) {
        const wire::BodyPart joined = wire::joinBody(*parts);
        const auto again = wire::splitBody(joined.type, joined.bytes);
        expect(again && std::ranges::equal(*again, *parts, {}, &wire::BodyPart::bytes, &wire::BodyPart::bytes),
               "parts read back the same");
    }
    if (const auto bodies = mcptt::readBodies(sip::Message().setBody({QString::fromUtf8(whole.type), whole.bytes})))
        mcptt::writeBodies(*bodies);
}

// The SDP, a form feed, and the XML that announces the bearer.
void readAnnouncement(const QByteArray& input)
{
    const qsizetype split = input.indexOf('\f');
    const auto sdp = wire::parseSdp(input.left(split));
    const auto usage = wire::parseMbmsUsage(input.mid(split + 1));
    if (!sdp || !usage)
        return;
    for (const wire::MbmsAnnouncement& announcement : usage->announcements) {
        for (const bool secure : {false, true}) {
            if (const auto bearer = mcptt::readBearer(announcement, *sdp, secure)) {
                expect(bearer->key.has_value() == secure, "a bearer is protected if and only if the link is");
                wire::encode(wire::MulticastPacket{bearer->map(), Ssrc{7}});
            }
        }
    }
}

QByteArray sampleAnnouncement(const char* address, const char* source, const std::optional<wire::SdesKey>& key)
{
    const mcptt::Bearer bearer{{1, 2, 3},
                               "sip:g@example.org",
                               {QHostAddress(address), 5004},
                               {QHostAddress(source), 4000},
                               {wire::Codec::AmrWb, 97},
                               key,
                               500ms};
    const mcptt::Bodies bodies = mcptt::announcementOf(bearer, 1);
    return wire::writeSdp(bodies.sdp.value()) + '\f' + wire::writeMbmsUsage(bodies.mbms.value());
}

QByteArrayList sampleSdps(const wire::SdesKey& key)
{
    const wire::SpeechFormat format{
        wire::Codec::AmrWb, 97, wire::AmrWbPacking::OctetAligned, {wire::AmrWbType::Rate12650}};
    const wire::AudioMedia audio{.port = 4000,
                                 .protocol = "RTP/SAVP",
                                 .formats = {wire::toAudioFormat(format)},
                                 .direction = wire::MediaDirection::SendOnly,
                                 .rtcpPort = 4001,
                                 .rtcpAddress = "::1",
                                 .rtcpMux = true,
                                 .ssrc = Ssrc{7},
                                 .keys = {key}};
    const wire::FloorMedia floor{"", 4002, {true, 3, true, true, Ssrc{7}, false, Ssrc{8}, true, true}, {key}};
    return {wire::writeSdp({{1, 2, "127.0.0.1"}, {audio, floor, wire::OtherMedia{"video", "RTP/AVP", "31"}}}),
            "v=0\no=- 1 1 IN IP6 ::1\nc=IN IP4 127.0.0.1/1\na=inactive\nm=audio 9 RTP/AVP 0 96\n"
            "a=rtpmap:96 AMR-WB/16000\na=fmtp:96 crc=0;robust-sorting=0;mode-set=0,8\n"
            "m=application 9 udp MCPTT\na=fmtp:MCPTT mc_no_floor_ctrl\n"};
}

wire::PictureUpdate samplePicture(const QString& user, const QString& group)
{
    const QDateTime since = QDateTime::fromSecsSinceEpoch(1'700'000'000, Qt::UTC);
    const wire::FloorPlace place{user, 3, Urgency::Emergency, since};
    return {.directory = wire::Directory{{user, "A"}, true, {user}, {{group, "G", "Fire"}}, {{user, "A"}}},
            .presence = {{user, 1, user}},
            .floors = {{group, {place}, {place}}},
            .cleared = {{user, group, user, wire::Verdict::False, "note"}},
            .incidents = std::vector<wire::Incident>{{user, group, since, Position{50.5, -4.25}}},
            .overrides = {{group, user, user}}};
}

} // namespace

std::vector<Reader> bodyReaders()
{
    using namespace wire;
    const QString user = "sip:a@example.org";
    const QString group = "sip:g@example.org";
    const SdesKey key{1, SrtpSuite::AesGcm, QByteArray(28, 'k')};
    const McpttInfo call{.accessToken = "t",
                         .sessionType = InfoSessionType::Prearranged,
                         .requestUri = group,
                         .callingUserId = user,
                         .emergency = true,
                         .alert = false};
    const McpttInfo extended{.ambientListeningType = AmbientListeningType::LocalInit,
                             .requestType = aliasStatusRequest,
                             .functionalAlias = user,
                             .callToFunctionalAlias = true,
                             .nonAcknowledgedUsers = {user}};
    const Presence affiliation{PresenceKind::Affiliation, user, {{"c", {{group, AffiliationStatus::Affiliated}}}}, "1"};
    const Presence alias{PresenceKind::FunctionalAlias, user, {{"c", {}, {{user, AliasStatus::Activated}}, true}}, "1"};
    const BodyPart inner = joinBody({{mediaType::sdp, sampleSdps(key).last()}, {"text/plain", "x"}});
    const BodyPart outer = joinBody({inner, {mediaType::resourceLists, writeResourceList({user})}});

    return {
        {'s', readSdp, sampleSdps(key)},
        {'k', readSdesKey, {writeSdesKey(key).toUtf8() + "|2^20 WSH=64 -X"}},
        {'m', readMultipart, {inner.type + '\n' + inner.bytes, outer.type + '\n' + outer.bytes}},
        bodyReader<parseMcpttInfo, writeMcpttInfo>('i', call, extended),
        bodyReader<parsePidf, writePidf>('p', affiliation, alias),
        bodyReader<parsePocSettings, writePocSettings>('o', PocSettings{"c", AnswerMode::Manual, 1, true}),
        bodyReader<parseLocationReport, writeLocationReport>('l',
                                                             LocationReport{true, Position{50.5, -4.25}, "1", {"t"}}),
        bodyReader<parseResourceList, writeResourceList>('r', QStringList{user, group}),
        bodyReader<parseConferenceInfo, writeConferenceInfo>('c', ConferenceInfo{group, 2, true, {{user, true}}}),
        bodyReader<parseRegroup, writeRegroup>('g', Regroup{RegroupAction::Create, group, group, {group, user}}),
        bodyReader<parseMbmsUsage, writeMbmsUsage>('b', MbmsUsage{{{{1, 2, 3}, false, 3, group, 4000, 500ms}}},
                                                   MbmsUsage{{}, MbmsListeningStatus{true, {{1, 2, 3}}}}),
        {'B',
         readAnnouncement,
         {sampleAnnouncement("239.192.0.1", "192.0.2.1", key), sampleAnnouncement("ff35::8000:1", "2001:db8::1", {})}},
        bodyReader<parsePictureUpdate, writePictureUpdate>('u', samplePicture(user, group)),
        bodyReader<parseDispatchAction, writeDispatchAction>('a', Acknowledgement{user}, Designation{true},
                                                             Clearance{.user = user, .note = "note"}),
    };
}

} // namespace wf::fuzz

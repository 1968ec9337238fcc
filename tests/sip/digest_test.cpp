#include "sip/digest.h"
#include "sip/guard.h"
#include "sip/notifier.h"
#include "sip/parser.h"
#include "sip/rig.h"
#include "sip/stack.h"
#include "sip/subscriber.h"
#include "support/runner.h"

using namespace wf;
using namespace wf::sip;
using namespace wf::sip::test;

class DigestTest : public QObject {
    Q_OBJECT

    static std::optional<DigestSecret> secretOf(const QString& user)
    {
        return user.startsWith("desk") ? std::optional<DigestSecret>(QString("right")) : std::nullopt;
    }

    // A client at 192.0.2.HOST that meets a verifier directly.
    struct Visitor {
        Visitor(DigestVerifier& at, int host, const Credentials& credentials, quint16 port = 5060)
            : verifier(at), from{QHostAddress(QString("192.0.2.%1").arg(host)), port}
        {
            signer.setCredentials(credentials);
        }
        Status once(Duration at = {})
        {
            Message request = draft(Method::Register);
            signer.sign(request, {});
            const auto user = verifier.verify(request, Instant(at), from);
            if (!user)
                signer.learn(user.error(), {});
            return user ? Status::Ok : user.error().status();
        }
        Status attempt(Duration at = {})
        {
            const Status first = once(at);
            return first == Status::Unauthorized ? once(at) : first;
        }
        int guessesAllowed(Duration at = {})
        {
            int guesses = 0;
            while (guesses < 100 && attempt(at) == Status::Forbidden)
                ++guesses;
            return guesses;
        }

        DigestVerifier& verifier;
        net::Address from;
        DigestClient signer;
    };

    static Message raw(Method method)
    {
        return draft(method)
            .set("Via", "SIP/2.0/UDP 192.0.2.1:5062;branch=z9hG4bK" + randomToken())
            .set("To", QString("<sip:mcptt@example.org>"))
            .set("Call-ID", randomToken())
            .set("CSeq", "1 " + toString(method));
    }

private slots:
    // RFC 7616 3.9.1.
    void matchesTheRfcsExamples()
    {
        Params params = *digestParams(
            R"(Digest username="Mufasa", realm="http-auth@example.org", uri="/dir/index.html", nc=00000001, qop=auth, )"
            R"(nonce="7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v", cnonce="f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ")");
        QCOMPARE(digestResponse(params, "GET", QString("Circle of Life")), "8ca523f5e9506fed4657c9700eebdbec");
        QCOMPARE(digestResponse(params.set("algorithm", "SHA-256"), "GET", QString("Circle of Life")),
                 "753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1");
    }

    void oneChallengeServesAllThatFollows_data() { addMedia(); }
    void oneChallengeServesAllThatFollows()
    {
        WF_FETCH_RIG(rig);
        rig.requirePassword();
        const Series series;
        for (const quint32 cseq : {2U, 3U}) {
            QVERIFY(rig.ask(draft(Method::Register), series).ok());
            const Message request = rig.nextRequest().message();
            QCOMPARE(request.cseq().number, cseq);
            QCOMPARE(request.callId(), series.callId);
            QVERIFY(usesSha256(*digestParams(request.header(u"Authorization"))));
        }
        Call call(rig);
        QVERIFY(call.answer());
        QCOMPARE(rig.count("401 INVITE"), 0);
    }

    void invitesAndRequestsInDialogsAreRetried_data() { addMedia(); }
    void invitesAndRequestsInDialogsAreRetried()
    {
        WF_FETCH_RIG(rig);
        rig.requirePassword();
        Call call(rig);
        QVERIFY(call.answer());
        QCOMPARE(rig.sent("ACK").back().message.cseq().number, 2U);

        std::optional<Reply> reply;
        call.caller.session->send(Message::request(Method::Invite), [&](const Reply& given) { reply = given; });
        WF_UNTIL(rig, call.callee.requests.size() == 1);
        call.callee.requests[0].respond(
            Message::response(Status::ProxyAuthenticationRequired)
                .add("Proxy-Authenticate", R"(Digest realm="core", nonce="n", opaque="o")"));
        WF_UNTIL(rig, call.callee.requests.size() == 2);
        const Params params = *digestParams(call.callee.requests[1].message().header(u"Proxy-Authorization"));
        QCOMPARE(params.value(u"response"), digestResponse(params, "INVITE", QString("sécret")));
        QVERIFY(params.value(u"opaque") == "o" && !params.has(u"qop"));
        call.callee.requests[1].respond(Status::Ok);
        WF_UNTIL(rig, reply && call.callee.acknowledged == 2);
        QVERIFY(reply->ok());
    }

    void aWrongPasswordLooksLikeAnUnknownUser()
    {
        for (const Credentials& credentials : {Credentials{"desk1", "wrong"}, {"nobody", "sécret"}, {"nobody", ""}}) {
            Rig rig;
            rig.requirePassword();
            rig.client->setCredentials(credentials);
            QCOMPARE(rig.ask(draft(Method::Register)).status(), Status::Forbidden);
            QCOMPARE(rig.count("REGISTER"), 2);
        }
    }

    void endlessChallengesEnd()
    {
        for (const auto& [stale, requests] : {std::pair("false", 2U), std::pair("true", 5U)}) {
            Rig rig;
            rig.requirePassword();
            unsigned seen = 0;
            const QString challenge = QString(R"(Digest realm="r", nonce="n", stale=)") + stale;
            rig.server->setHandlers({.request = [&](const IncomingRequest& request) {
                ++seen;
                request.respond(Message::response(Status::Unauthorized).add("WWW-Authenticate", challenge));
            }});
            QCOMPARE(rig.ask(draft(Method::Register)).status(), Status::Unauthorized);
            QCOMPARE(seen, requests);
        }
    }

    void anOldNonceOrARestartCostsOneRoundTrip()
    {
        Rig rig;
        rig.requirePassword();
        QVERIFY(rig.ask(draft(Method::Register)).ok());
        rig.runFor(DigestVerifier::nonceLifetime);
        QVERIFY(rig.ask(draft(Method::Register)).ok());
        rig.requirePassword();
        QVERIFY(rig.ask(draft(Method::Register)).ok());
        QCOMPARE(rig.count("401 REGISTER"), 3);
        for (const int i : {1, 2})
            QVERIFY(rig.sent("401 REGISTER")[i].message.header(u"WWW-Authenticate").contains("stale=true"));
    }

    void aStrangerIsOfferedMd5AndMayReorderButNotReplay()
    {
        Rig rig;
        rig.requirePassword();
        const Message challenge = rig.verifier->verify(draft(Method::Register), Instant()).error();
        QCOMPARE(challenge.lines(u"WWW-Authenticate").size(), 1);
        QVERIFY(challenge.header(u"WWW-Authenticate").contains("algorithm=MD5"));

        DigestClient signer;
        signer.setCredentials({"desk1", "sécret"});
        signer.learn(challenge, {});
        std::vector<Message> requests(3, draft(Method::Register));
        for (Message& request : requests)
            signer.sign(request, {});
        for (const int i : {2, 0, 1})
            QCOMPARE(*rig.verifier->verify(requests[i], Instant()), "desk1");
        for (const Message& request : requests)
            QCOMPARE(rig.verifier->verify(request, Instant()).error().status(), Status::Unauthorized);

        Message elsewhere = draft(Method::Register);
        signer.sign(elsewhere, {QHostAddress::LocalHost, 1});
        QVERIFY(!elsewhere.has(u"Authorization"));
    }

    void aNonceIsGoodFromOneAddressAndNoPasswordIsJudgedWithout()
    {
        DigestVerifier verifier("example.org", secretOf);
        for (const QString password : {"right", "wrong"}) {
            Visitor visitor(verifier, 1, {"desk", password});
            visitor.once();
            visitor.from.host = QHostAddress("192.0.2.2");
            QCOMPARE(visitor.once(), Status::Unauthorized);
        }
    }

    void aNonceThatWasDroppedForRoomCannotBeReplayed()
    {
        DigestVerifier verifier("example.org", secretOf, 2);
        Visitor first(verifier, 1, {"desk", "right"});
        first.once();
        Visitor replayer = first;
        QCOMPARE(first.once(), Status::Ok);
        for (const int host : {2, 3})
            QCOMPARE(Visitor(verifier, host, {"desk", "right"}).attempt(host * 1s), Status::Ok);
        QCOMPARE(replayer.once(4s), Status::Unauthorized);
        QCOMPARE(first.once(4s), Status::Unauthorized);
        QCOMPARE(first.once(4s), Status::Ok);
    }

    void guessingIsSlowedAlikeForAnyName()
    {
        for (const QString name : {"desk", "nobody"}) {
            DigestVerifier verifier("example.org", secretOf);
            QCOMPARE(Visitor(verifier, 1, {name, "wrong"}).guessesAllowed(), 10);
            QCOMPARE(Visitor(verifier, 1, {name + "@example.org", "right"}, 7).attempt(9s), Status::ServiceUnavailable);
            QCOMPARE(Visitor(verifier, 1, {name, "wrong"}).guessesAllowed(10s), 1);
        }
    }

    void guessingAtOneNameFromManyAddressesLocksNobodyOut()
    {
        DigestVerifier verifier("example.org", secretOf);
        Visitor desk(verifier, 1, {"desk", "right"}, 7);
        QCOMPARE(desk.attempt(), Status::Ok);
        const Duration late = DigestVerifier::nonceLifetime;
        for (const int host : {1, 2, 3})
            QCOMPARE(Visitor(verifier, host, {"desk", "wrong"}).guessesAllowed(late), 10);
        QCOMPARE(Visitor(verifier, 4, {"desk", "wrong"}).guessesAllowed(late), 1);
        QCOMPARE(Visitor(verifier, 5, {"desk", "right"}).attempt(late), Status::Ok);
        // Behind the guesser's own NAT, on a new connection, and with a nonce that has run out.
        desk.from.port = 8;
        QCOMPARE(desk.attempt(late), Status::Ok);
        QCOMPARE(Visitor(verifier, 4, {"desk", "wrong"}).guessesAllowed(late + 59s), 0);
    }

    void guessingAtManyNamesFromOneAddressLocksNobodyOut()
    {
        DigestVerifier verifier("example.org", secretOf);
        for (int name = 0; name < 10; ++name)
            QCOMPARE(Visitor(verifier, 1, {QString::number(name), "wrong"}).guessesAllowed(), 10);
        QCOMPARE(Visitor(verifier, 1, {"desk", "wrong"}).guessesAllowed(), 1);
        QCOMPARE(Visitor(verifier, 1, {"desk2", "right"}).attempt(), Status::Ok);
    }

    void whatALimitRemembersIsBounded()
    {
        RecentKeys<int, 4> keys;
        for (int key = 0; key < 9; ++key)
            keys.touch(QString::number(key), key);
        QVERIFY(!keys.find("0") && keys.find("5") == 5);
    }

    void aStrangerIsAnsweredOnceAndLeavesNothingBehind()
    {
        Rig rig;
        const Guard guard(*rig.server, {"example.org", secretOf});
        rig.sendToServer(raw(Method::Invite).toBytes());
        for (int sent = 1; sent < 510; ++sent)
            rig.sendToServer(raw(Method::Options).toBytes());
        rig.runFor(1s);
        QCOMPARE(rig.server->stack()->servers.count(), 0);
        rig.runFor(1min);
        QCOMPARE(rig.count("401 INVITE"), 1);
        QCOMPARE(rig.count("200 OPTIONS"), 499);
        QCOMPARE(rig.count("503 OPTIONS"), 10);
    }

    void strangersShareTheirAddressButNotWithThoseSignedIn()
    {
        Rig rig;
        const Guard guard(*rig.server, {"example.org", secretOf});
        rig.client->setCredentials({"desk1", "right"});
        QVERIFY(rig.ask(draft(Method::Register)).ok());
        const Message options = raw(Method::Options);
        const auto admitted = [&](const Message& request, const char* host, int port) {
            Flow flow{.remote = {QHostAddress(host), static_cast<quint16>(port)}};
            const auto verdict = rig.server->stack()->screen(request, flow, {});
            return verdict || verdict.error().status() != Status::ServiceUnavailable;
        };
        rig.runFor(1s);
        // No port comes near its own share.
        int taken = 0;
        for (int sent = 0; sent < 20'100; ++sent)
            taken += admitted(options, "192.0.2.1", 10'000 + sent % 100) ? 1 : 0;
        QCOMPARE(taken, 20'000);
        QVERIFY(!admitted(raw(Method::Register), "192.0.2.1", 5062));
        QVERIFY(admitted(options, "192.0.2.7", 10'000));
        // Its count has been used, so this one needs a new nonce.
        QVERIFY(admitted(rig.sent("REGISTER").back().message, "192.0.2.1", 5062));
        rig.runFor(1ms);
        QVERIFY(admitted(options, "192.0.2.1", 10'000));
    }

    void aCancelCountsOnlyFromItsInvitesHost()
    {
        Rig rig;
        const Guard guard(*rig.server, {"example.org", secretOf});
        rig.client->setCredentials({"desk1", "right"});
        Call call(rig);
        call.callee.session->respond(Message::response(Status::Ringing));
        WF_UNTIL(rig, !call.caller.progress.empty());

        const Message invite = rig.sent("INVITE").back().message;
        Message cancel = Message::request(Method::Cancel, invite.requestUri());
        for (const QString name : {"Via", "From", "To", "Call-ID"})
            cancel.set(name, invite.header(name));
        cancel.set("CSeq", QString::number(invite.cseq().number) + " CANCEL");
        rig.sendToServer(cancel.toBytes(), QHostAddress("192.0.2.7"));
        QCOMPARE(rig.count("481 CANCEL"), 1);
        rig.runFor(1s);
        QVERIFY(call.callee.ends.empty());

        // The refusal has left no transaction that would swallow the same bytes from the caller.
        rig.sendToServer(cancel.toBytes());
        QVERIFY(call.untilBothEnded());
        QCOMPARE(call.callee.ends[0].cause, SessionEnd::Cause::Cancelled);
    }

    void aUserPastItsShareWaitsButMayHangUp()
    {
        Rig rig;
        const Guard guard(*rig.server, {.realm = "example.org", .secrets = secretOf, .requestsPerSecond = 1});
        rig.client->setCredentials({"desk1", "right"});
        Call call(rig);
        QVERIFY(call.answer());
        QVERIFY(rig.ask(draft(Method::Message).setBody({"text/plain", QByteArray(25 * 4096, 'a')})).ok());
        const Reply refusal = rig.ask(draft(Method::Message));
        QCOMPARE(refusal.status(), Status::ServiceUnavailable);
        call.caller.session->hangUp();
        QVERIFY(call.untilBothEnded());
        QCOMPARE(rig.count("200 BYE"), 1);
        rig.runFor(*refusal.response.seconds(u"Retry-After"));
        QVERIFY(rig.ask(draft(Method::Message)).ok());
    }

    void theOldestAnsweredTransactionMakesRoom()
    {
        Rig rig;
        rig.server->stack()->servers.limit = 3;
        Call call(rig);
        WF_UNTIL(rig, rig.count("100 INVITE") == 1);
        for (int sent = 0; sent < 6; ++sent)
            rig.sendToServer(raw(Method::Options).toBytes());
        rig.runFor(100ms);
        QCOMPARE(rig.count("200 OPTIONS"), 6);
        QCOMPARE(rig.server->stack()->servers.count(), 3);
        QVERIFY(call.answer());
    }

    void aMessageTooLargeIsToldSo()
    {
        Rig rig;
        rig.sendToServer(raw(Method::Message).add("Subject", QString(maxHeadSize, 'a')).toBytes());
        rig.sendToServer(raw(Method::Message).add("Supported", QString("a,").repeated(600)).toBytes());
        rig.sendToServer(raw(Method::Message).toBytes().replace("Length: 0", "Length: 9000000"));
        rig.runFor(1s);
        QCOMPARE(rig.count("513 MESSAGE"), 2);
        QCOMPARE(rig.count("413 MESSAGE"), 1);
    }

    void aSlowSubscriberIsSentTheLatestAndNoBacklog()
    {
        Rig rig;
        QByteArray last;
        const auto subscriber =
            Subscriber::subscribe(*rig.client, draft(Method::Subscribe).add("Event", "presence").setExpires(1h),
                                  rig.flow, {[&](const Message& notify) { last = notify.body().bytes; }});
        const auto notifier = Notifier::accept(rig.nextRequest(), {});
        for (int state = 1; state <= 200; ++state)
            notifier->notify({"text/plain", QByteArray::number(state)});
        WF_UNTIL(rig, last == "200");
        QCOMPARE(rig.count("NOTIFY"), 65);
    }
};

WF_SUITE(DigestTest)
#include "digest_test.moc"

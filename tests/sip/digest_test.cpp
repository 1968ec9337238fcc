#include "sip/digest.h"
#include "sip/rig.h"
#include "support/runner.h"

using namespace wf;
using namespace wf::sip;
using namespace wf::sip::test;

class DigestTest : public QObject {
    Q_OBJECT

private slots:
    // RFC 7616 3.9.1.
    void matchesTheRfcsExamples()
    {
        Params params = *digestParams(
            R"(Digest username="Mufasa", realm="http-auth@example.org", uri="/dir/index.html", nc=00000001, qop=auth, )"
            R"(nonce="7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v", cnonce="f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ")");
        QCOMPARE(digestResponse(params, "GET", "Circle of Life"), "8ca523f5e9506fed4657c9700eebdbec");
        QCOMPARE(digestResponse(params.set("algorithm", "SHA-256"), "GET", "Circle of Life"),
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
        QCOMPARE(params.value(u"response"), digestResponse(params, "INVITE", "sécret"));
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
};

WF_SUITE(DigestTest)
#include "digest_test.moc"

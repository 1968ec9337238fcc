#include "sip/rig.h"
#include "sip/session_timer.h"
#include "support/runner.h"

using namespace wf;
using namespace wf::sip;
using namespace wf::sip::test;

class SessionTimerTest : public QObject {
    Q_OBJECT

private slots:
    void choosesTheRefresher_data()
    {
        QTest::addColumn<bool>("prefer");
        QTest::addColumn<QString>("supported");
        QTest::addColumn<QString>("asked");
        QTest::addColumn<QString>("granted");
        QTest::addColumn<int>("firstDeadline");
        QTest::newRow("client") << true << "timer"
                                << "90"
                                << "90;refresher=uas" << 45;
        QTest::newRow("server") << false << "timer"
                                << "90"
                                << "90;refresher=uac" << 60;
        QTest::newRow("told to") << false << "timer"
                                 << "600;refresher=uas"
                                 << "600;refresher=uas" << 300;
        QTest::newRow("shortened") << true << "timer"
                                   << "4294967295;refresher=uac"
                                   << "1800;refresher=uac" << 1768;
        QTest::newRow("peer without timers") << false << ""
                                             << ""
                                             << "1800;refresher=uas" << 900;
    }

    void choosesTheRefresher()
    {
        QFETCH(bool, prefer);
        QFETCH(QString, supported);
        QFETCH(QString, asked);
        SessionTimer timer({.preferToRefresh = prefer});
        Message response;
        timer.accept(draft(Method::Invite).add("Supported", supported).add("Session-Expires", asked), response,
                     Instant());
        QTEST(response.header(u"Session-Expires"), "granted");
        QCOMPARE(response.header(u"Require"), supported);
        QTEST(static_cast<int>((*timer.nextDeadline() - Instant()) / 1s), "firstDeadline");
    }

    void aPeerWithoutTimersNeverExpires()
    {
        SessionTimer timer({});
        timer.accepted(Message::response(Status::Ok), Instant());
        for (int i = 1; i < 10; ++i) {
            QCOMPARE(timer.advanceTo(Instant() + i * 900s), SessionTimer::Due::Refresh);
            timer.refreshRefused(Instant() + i * 900s);
        }
    }

    void theClientRefreshesInBothDirections()
    {
        Rig rig;
        Call outgoing(rig);
        QVERIFY(outgoing.answer());
        Party server;
        server.session =
            Session::invite(*rig.server, draft(Method::Invite), outgoing.callee.session->flow(), server.handlers());
        WF_UNTIL(rig, !rig.atClient.empty());
        const auto incoming = Session::incoming(rig.atClient[0], {});
        incoming->respond(Message::response(Status::Ok));
        rig.runFor(2h + 1min);
        QCOMPARE(outgoing.caller.answer->header(u"Session-Expires"), "1800;refresher=uac");
        QCOMPARE(server.answer->header(u"Session-Expires"), "1800;refresher=uas");
        QCOMPARE(rig.count("UPDATE"), 16);
        for (const Sent& update : rig.sent("UPDATE"))
            QVERIFY(update.byClient);
        QVERIFY(server.isEstablished() && outgoing.callee.isEstablished());
    }

    void fallsBackToAReinviteWithTheLastSdp()
    {
        Rig rig;
        Call call(rig);
        QVERIFY(call.answer());
        call.caller.session->setRefreshBody(sdp("latest"));
        call.callee.session->setHandlers({});
        rig.lose = [&rig](const Sent& sent) {
            if (sent.name() == "200 UPDATE")
                rig.sendToClient(sent.message.toBytes().replace("200 OK", "405 Method Not Allowed"));
            return sent.name() == "200 UPDATE";
        };
        rig.runFor(1h + 1min);
        QCOMPARE(rig.count("UPDATE"), 1);
        QCOMPARE(rig.count("INVITE"), 5);
        QCOMPARE(rig.sent("INVITE").back().message.body(), sdp("latest"));
        QCOMPARE(rig.sent("200 INVITE").back().message.body(), sdp("answer"));
        QVERIFY(call.caller.isEstablished());
    }

    void raisesTheIntervalAfter422()
    {
        Rig rig("simulated", {.sessionTimer = {.interval = 30s, .minimum = 30s}});
        Call call(rig);
        QVERIFY(call.answer());
        QCOMPARE(rig.count("422 INVITE"), 1);
        QCOMPARE(call.callee.session->initialInvite().seconds(u"Min-SE"), 90s);
        QCOMPARE(call.callee.session->initialInvite().cseq().number, 2U);
        QCOMPARE(call.caller.answer->seconds(u"Session-Expires"), 90s);
    }

    void bothSidesEndWhenTheNetworkGoes()
    {
        Rig rig;
        Call call(rig);
        QVERIFY(call.answer());
        rig.lose = [](const Sent&) { return true; };
        QVERIFY(call.untilBothEnded());
        QCOMPARE(call.caller.ends[0].cause, SessionEnd::Cause::Timeout);
        QCOMPARE(call.callee.ends[0].cause, SessionEnd::Cause::Expired);
        QCOMPARE(rig.sent("BYE").back().at - rig.sent("200 INVITE")[0].at, 1768s);
    }
};

WF_SUITE(SessionTimerTest)
#include "session_timer_test.moc"

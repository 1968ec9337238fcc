#include "relay.h"
#include "support/runner.h"

using namespace wf;
using namespace wf::test;

// A call for help gets through, whichever message has gone missing.
class LostMessageTest : public QObject {
    Q_OBJECT

private slots:
    void anEmergencyInACallThatIsOverGoesToTheGroup()
    {
        Rig rig;
        Relay relay(rig.server().listening().front().address.port);
        Unit& a = rig.radio("a", "fire", {.server = relay.uri()});
        Unit& b = rig.radio("b");
        a.run("call b auto");
        b.next<event::Connected>();
        relay.hold(Relay::request(sip::Method::Bye));
        b.run("hangup");
        relay.awaitHeld(true);

        a.run("emergency on");
        relay.passed(Relay::response(sip::Method::Invite, sip::Status::CallDoesNotExist));
        const auto emergency = b.next<event::Emergency>();
        QVERIFY(emergency.active);
        QCOMPARE(emergency.group, uri("fire"));
    }

    void anAlertWithNoReceiptIsRaisedAgainAtARestartedServer()
    {
        Rig rig;
        Relay relay(rig.server().listening().front().address.port);
        Unit& a = rig.radio("a", "fire", {.server = relay.uri()});
        // The relay knows no way for a request that the server begins, so the receipt is lost.
        a.run("alert on");
        QCOMPARE(a.count<event::Alert>(), 0);
        rig.stopServer();
        rig.restartServer();
        Unit& desk = rig.unit("desk", {.seat = desk::Seat::Console});
        desk.next<event::Incidents>([](const auto& now) { return !now.open.empty() && now.open[0].user == uri("a"); });
    }
};

WF_SUITE(LostMessageTest)
#include "lost_message_test.moc"

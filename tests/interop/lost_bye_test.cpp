#include "relay.h"
#include "support/runner.h"

using namespace wf;
using namespace wf::test;

class LostByeTest : public QObject {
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
};

WF_SUITE(LostByeTest)
#include "lost_bye_test.moc"

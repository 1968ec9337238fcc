#include "support/runner.h"
#include "ui/console_rig.h"

#include <QCheckBox>

namespace wf::test::scene {

class CallsTest : public QObject {
    Q_OBJECT

    static bool refuses(const ConsoleRig& rig, const char* name, const char* why)
    {
        return !rig.find(name)->isEnabled() && rig.find(name)->toolTip().contains(why);
    }

    static QString strip(const ConsoleRig& rig) { return rig.find("callStrip")->accessibleDescription(); }

    static void connectTo(ConsoleRig& rig, const event::Call& call)
    {
        rig.apply({event::Calling{call}, event::Connected{call}, event::Selected{{directCall}}});
    }

private slots:
    void everyFormOfCall()
    {
        ConsoleRig rig;
        QVERIFY(refuses(rig, "privateCall", "Select a unit"));
        rig.clickUnit("plow9");
        QVERIFY(refuses(rig, "privateCall", "Plow 9 is offline"));
        rig.clickUnit("car34");
        rig.click("privateCall");
        for (const char* form : {"ring", "automatic", "forced", "duplex", "firstFloor", "emergencyCall"}) {
            rig.click("callForms");
            ConsoleRig::choose(form);
        }
        QCOMPARE(rig.sent(), "call car34; call car34; call car34 auto; call car34 force; call car34 duplex; "
                             "call car34 floor; call car34 emergency");
        rig.clickUnit("medic2", Qt::ControlModifier);
        QCOMPARE(rig.textOf("privateCall"), "Ad hoc call");
        rig.click("privateCall");
        QCOMPARE(rig.sent(), "adhoc car34 medic2");
    }

    void callsNeedTheRightAndAFreeLine()
    {
        wire::Directory site = directory(Role::Radio);
        ConsoleRig rig(site);
        rig.clickUnit("car34");
        QVERIFY(refuses(rig, "listenIn", "right to listen") && refuses(rig, "unitGroups", "Only a dispatcher"));
        QVERIFY(refuses(rig, "patch", "Only a dispatcher"));
        rig.click("callForms");
        QVERIFY(ConsoleRig::choice("ring")->isEnabled() && !ConsoleRig::choice("forced")->isEnabled());
        QApplication::activePopupWidget()->close();
        rig.apply({event::Calling{{.user = uri("car21")}}});
        QVERIFY(refuses(rig, "privateCall", "already in a call") && rig.find("callForms")->isEnabled());
        site.mayCall = false;
        rig.apply({event::Ended{}, event::DirectoryChanged{site}});
        QVERIFY(refuses(rig, "privateCall", "may not make"));
    }

    void withoutADirectoryTheCalleeIsTyped()
    {
        ConsoleRig rig(std::nullopt);
        rig.apply({event::Registered{}, event::NoDirectory{}});
        rig.click("callForms");
        ConsoleRig::choose("duplex");
        QTest::keyClicks(rig.find("callee"), "car34\r");
        QCOMPARE(rig.sent(), "call car34 duplex");
    }

    void listeningInIsAlwaysConfirmed()
    {
        ConsoleRig rig;
        rig.clickUnit("dispatch2");
        QVERIFY(refuses(rig, "listenIn", "Only a radio"));
        rig.clickUnit("car34");
        rig.click("listenIn");
        QVERIFY(!rig.find("listenDialog")->isModal());
        rig.click("cancel");
        rig.apply({});
        QCOMPARE(rig.sent(), "");
        rig.click("listenIn");
        QVERIFY(rig.textOf("listenWarning").contains("Car 34, who gets no sign"));
        rig.clickUnit("car21");
        rig.click("confirmListen");
        QCOMPARE(rig.sent(), "listen car34");
        connectTo(rig, {DirectKind::Listening, uri("car34")});
        QVERIFY(refuses(rig, "talk", "only listening to Car 34") && !rig.find("emergency")->isEnabled());
    }

    void ticksShowOnlyWhatIsConfirmed()
    {
        ConsoleRig rig;
        rig.clickUnit("car34");
        rig.click("unitGroups");
        const QString ems = "assign:" + uri("ems");
        rig.apply({event::GroupsOf{uri("car21"), {uri("ems")}}});
        QVERIFY(!rig.find(ems)->isEnabled());
        rig.apply({event::GroupsOf{uri("car34"), {uri("north")}}});
        rig.click(ems);
        QTest::keyClick(rig.find("assign:" + uri("north")), Qt::Key_Return);
        QCOMPARE(rig.sent(), "groups car34; assign car34 ems on; assign car34 north off");
        QVERIFY(!rig.find<QCheckBox>(ems)->isChecked());
        rig.apply({event::GroupsOf{uri("car34"), {uri("ems")}}});
        QVERIFY(rig.find<QCheckBox>(ems)->isChecked());
    }

    void theStripFollowsACall()
    {
        ConsoleRig rig;
        const auto pressKeys = [] {
            QTest::keyClick(ConsoleRig::focus(), Qt::Key_F7);
            QTest::keyClick(ConsoleRig::focus(), Qt::Key_F7, Qt::ShiftModifier);
        };
        pressKeys();
        QCOMPARE(rig.sent(), "");
        const event::Call call{.user = uri("car34"), .incoming = true};
        rig.apply({event::Ringing{call}});
        QCOMPARE(strip(rig), "Car 34 · Private call · Calling you");
        rig.click("answer");
        rig.click("decline");
        pressKeys();
        QCOMPARE(rig.sent(), "answer; decline; answer; decline");

        rig.apply({event::Connected{call}, event::Taken{directCall, {{call.user}}}});
        rig.window.setClock([] { return now().addSecs(65); });
        rig.apply({event::Connected{call}});
        QCOMPARE(strip(rig), "Car 34 · Private call · 1:05 · Talking: Car 34");
        rig.click("talkOnCall");
        rig.click("hangUp");
        pressKeys();
        QCOMPARE(rig.sent(), "select call; hangup; hangup");

        rig.apply({event::Ended{call, "The other side hung up", true}});
        QCOMPARE(strip(rig), "Car 34 · Private call · Ended: The other side hung up");
        QCOMPARE(rig.rowsOf("activity").front(),
                 "Call with Car 34 · Car 34 · Private call · ended: The other side hung up · 65.0 s");
        rig.window.setClock([] { return now().addSecs(80); });
        QCOMPARE(strip(rig), "No private call");
    }

    void theKeySaysWhetherAPersonOrAGroupHears()
    {
        ConsoleRig rig;
        const auto after = [&](const std::vector<desk::Event>& events) {
            rig.apply(events);
            return rig.find("talk")->accessibleName();
        };
        connectTo(rig, {.user = uri("car34")});
        QCOMPARE(after({}), "Talk to Car 34 · Private call · no group hears you");
        QCOMPARE(after({event::Granted{directCall, 30s}}), "Transmitting · 0:30 left · to Car 34");
        QCOMPARE(rig.rowsOf("talkers").size(), 1);
        for (const char* name : {"peril", "broadcast", "talkOver"})
            QVERIFY2(refuses(rig, name, "groups only"), name);
        rig.click("emergency");
        rig.clickTile("ems", &ui::TileLayout::name, Qt::ControlModifier);
        QCOMPARE(rig.sent(), "emergency call on; select ems");
        QCOMPARE(after({event::Released{directCall}, event::Selected{{uri("ems")}}}),
                 "Talk on EMS Dispatch · to the whole group, not to your call");

        rig.apply({event::Ended{}, event::Granted{directCall, 30s}});
        connectTo(rig, {DirectKind::Duplex, uri("car21")});
        QVERIFY(rig.rowsOf("talkers").isEmpty());
        QCOMPARE(after({event::Granted{directCall}}), "Microphone open · to Car 21 until you hang up");
        QVERIFY(after({event::Selected{{uri("ems")}}}).startsWith("Talk on EMS Dispatch"));
        QVERIFY(strip(rig).endsWith("Microphone open"));
    }

    void anEmergencyPrivateCallHasNoGroupToGoTo()
    {
        ConsoleRig rig;
        rig.apply({event::Incidents{{incident("car34", "")}}});
        QCOMPARE(rig.textOf("incidentWho"), "Car 34 in a private call");
        QVERIFY(!rig.find("goToGroup")->isVisible());
    }

    void patches()
    {
        ConsoleRig rig;
        QVERIFY(refuses(rig, "patch", "two or more"));
        const QStringList both{uri("fire1"), uri("ems")};
        rig.apply({event::Selected{both}});
        rig.click("patch");
        rig.apply({event::Patch{uri("patch-A"), "A", both, true}, event::Selected{{uri("ems"), uri("fire")}}});
        QVERIFY(refuses(rig, "patch", "already in Patch A"));
        QCOMPARE(rig.tile("ems").patch, "Patch A");

        const qsizetype lines = rig.rowsOf("activity").size();
        rig.apply({event::Granted{both[0]}, event::Granted{both[1]}, event::Released{both[0], 2s},
                   event::Released{both[1], 2s}, event::Selected{{uri("ems")}}});
        QCOMPARE(rig.rowsOf("activity").size(), lines + 2);
        QCOMPARE(rig.textOf("patch"), "Unpatch");
        rig.click("patch");
        QCOMPARE(rig.sent(), "patch fire1 ems; unpatch ems");
        rig.apply({event::Patch{uri("patch-A"), "A", both, false}});
        QCOMPARE(rig.tile("ems").patch, "");
    }

    void rosterMissingAndDesignation()
    {
        ConsoleRig rig;
        rig.apply({event::Roster{uri("fire1"), {uri("car21"), uri("car34")}},
                   event::Roster{uri("fire1"), {uri("car34"), uri("air1")}}});
        QVERIFY2(!rig.rowsOf("activity").join(' ').contains("in call"), "each set-up would flood the list");
        QCOMPARE(rig.textOf("roster"), "2 in call");
        rig.click("roster");
        QCOMPARE(ConsoleRig::choice("member:" + uri("air1"))->text(), "Air 1");
        QApplication::activePopupWidget()->close();

        rig.apply({event::Missing{uri("ems"), {uri("medic2"), uri("medic7")}, true}});
        QCOMPARE(rig.textOf("errorNotice"), "EMS Dispatch · The call was abandoned: no answer from Medic 2, Medic 7");
        QCOMPARE(rig.rowsOf("activity").front(), rig.textOf("errorNotice"));

        for (const bool on : {true, false}) {
            rig.click("menu");
            ConsoleRig::choose("designate");
            rig.apply({event::Designated{on}});
        }
        QCOMPARE(rig.sent(), "designate on; designate off");
        QCOMPARE(rig.rowsOf("activity").front(), "You · Calls ring on all your devices");
    }
};

WF_SUITE(CallsTest, QApplication)

} // namespace wf::test::scene

#include "calls_test.moc"

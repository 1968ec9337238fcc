#include "support/runner.h"
#include "ui/board/page_tabs.h"
#include "ui/console_rig.h"
#include "ui/models/activity_model.h"

#include <QRandomGenerator>
#include <QScreen>
#include <QScrollBar>
#include <QSignalSpy>
#include <QTextDocument>

namespace wf::test::scene {

class ModelsTest : public QObject {
    Q_OBJECT

    using Events = std::vector<desk::Event>;

private slots:
    void tileStates_data()
    {
        QTest::addColumn<Events>("events");
        QTest::addColumn<QString>("shown");
        const QString group = uri("north");
        const event::Taken taken = scene::taken("north", {"car21"});
        const event::Granted granted{group, 30s};
        const auto row = [](const char* name, const Events& events, const char* shown) {
            QTest::newRow(name) << events << shown;
        };
        row("idle", {taken, event::Idle{group}}, "Idle · Last: Car 21, 14:32 · 8 members");
        row("receiving", {taken}, "Receiving · Car 21 · 8 members");
        row("two talkers", {scene::taken("north", {"car21", ""})}, "2 talkers · Car 21, Name withheld · 8 members");
        row("alias only", {event::Taken{group, {{{}, uri("Roof")}}}}, "Receiving · Roof · 8 members");
        row("requesting", {event::Requesting{group}}, "Requesting · 8 members");
        row("queued", {taken, event::Queued{group, 2}}, "Queued · you are 2nd · Car 21 · 8 members");
        row("place withheld", {event::Queued{group}}, "Queued · 8 members");
        row("offered", {event::Offered{group}}, "Your turn · Hold the bolt to talk · 8 members");
        row("handed over", {taken, event::Queued{group, 1}, granted}, "Transmitting · You · 8 members");
        row("talking over", {taken, event::Granted{group, 30s, {}, true}}, "Talking over · You, Car 21 · 8 members");
        row("denied", {event::Denied{group, {}, "Full"}, event::Released{group}}, "Denied · Full · 8 members");
        row("pre-empted", {granted, event::Revoked{group, wire::RevokeCause::Preempted, "Outranked"}, taken},
            "Pre-empted · Outranked · 8 members");
        row("emergency", {event::Emergency{group, true}, taken}, "Emergency · Car 21 · 8 members");
        row("talking in peril", {event::Peril{group, true}, granted}, "Transmitting · You · Imminent peril");
        row("alert", {event::Incidents{{scene::incident("car21", "north")}}, taken},
            "Emergency alert · Car 21 · 8 members");
        row("queue", {taken, event::FloorChanged{{group, {}, {scene::place("car34")}}}},
            "Receiving · Car 21 · Queue 1");
        row("offline", {granted, event::Emergency{group, true}, event::Offline{"No answer"}},
            "Offline · No answer · Emergency");
        row("rejoined in emergency", {event::Emergency{group, true}, event::Left{group}, event::Joined{group}, taken},
            "Emergency · Car 21 · 8 members");
        row("left", {taken, event::Left{group}}, "Not joined · Right-click to join · 8 members");
    }

    void tileStates()
    {
        QFETCH(Events, events);
        QFETCH(QString, shown);
        ConsoleRig rig;
        rig.apply(events);
        QCOMPARE(rig.tile("north").describe(), "Police North · " + shown);
        QVERIFY(rig.tile("north").status.shape != ui::Glyph::None);
    }

    void timePasses()
    {
        ConsoleRig rig;
        rig.apply({event::Granted{uri("fire"), 30s}, scene::taken("ems", {"medic7"}),
                   event::Denied{uri("north"), {}, "No"}, event::Error{"Broken"}});
        QCOMPARE(rig.tile("fire").time, "0:30 left");
        QCOMPARE(rig.textOf("errorNotice"), "Broken");
        rig.window.setClock([] { return scene::now().addSecs(21); });
        QCOMPARE(rig.tile("fire").time, "0:09 left");
        QCOMPARE(rig.tile("ems").time, "0:21");
        QCOMPARE(rig.tile("north").status.word, "Idle");
        QCOMPARE(rig.textOf("errorNotice"), "");
        QCOMPARE(rig.textOf("clock"), "14:32:28");
    }

    void onlyTheClockIsPaintedWhenNothingHappens()
    {
        struct Watcher : QObject {
            QStringList painted;
            bool eventFilter(QObject* watched, QEvent* event) override
            {
                if (event->type() == QEvent::Paint)
                    painted << watched->objectName();
                return false;
            }
        } watcher;
        ConsoleRig rig;
        qApp->installEventFilter(&watcher);
        rig.window.setClock([] { return scene::now().addSecs(1); });
        QTRY_VERIFY(watcher.painted.contains("clock"));
        QCOMPARE(watcher.painted, QStringList({"console", "header", "clock"}));
    }

    void aLevelMovesOneMeterAndTouchesNoRow()
    {
        ConsoleRig rig;
        rig.apply({scene::taken("ems", {"medic7"})});
        const QSignalSpy changed(rig.tiles()->model(), &QAbstractItemModel::dataChanged);
        // As it is on the screen, where only what has changed is painted.
        const auto shown = [&] {
            QCoreApplication::processEvents();
            QWidget* window = rig.tiles()->window();
            const QRect meter = rig.tiles()->partsOf(uri("ems")).meter;
            const QImage image = window->screen()->grabWindow(window->winId()).toImage();
            const auto isLit = [&](int x) {
                return image.pixelColor(rig.tiles()->viewport()->mapTo(window, QPoint(x, meter.center().y()))) ==
                       ui::colour(ui::Ink::Receive);
            };
            return std::pair(isLit(meter.center().x() - 4), isLit(meter.center().x() + 4));
        };
        QCOMPARE(shown(), std::pair(false, false));
        rig.apply({event::Levels{.talkers = {{uri("ems"), uri("medic7"), 0.5F}}}});
        QCOMPARE(shown(), std::pair(true, false));
        rig.apply({event::Levels{}});
        QCOMPARE(shown(), std::pair(false, false));
        rig.apply({event::DirectoryChanged{scene::directory()}});
        QCOMPARE(changed.size(), 0);
    }

    void unitsTalkersAndQueue()
    {
        ConsoleRig rig;
        scene::playBusyShift(rig.window);
        QCOMPARE(rig.rowsOf("units").mid(0, 10),
                 QStringList({"Battalion 2 · Queued 1", "Engine 3 · Queued 2", "Engine 12 · Talking",
                              "Ladder 4 · Talking", "Rescue 1 · Available", "Medic 2 · 2 devices",
                              "Medic 7 · Emergency", "Car 21 · Talking", "Car 34 · Available", "Plow 9 · Offline"}));
        QCOMPARE(rig.rowsOf("talkers"),
                 QStringList({"Engine 12 · Attack crew · priority 3 · 48.2101 N, 16.3695 E · 0:06",
                              "Ladder 4 · Roof · priority 3 · 0:02"}));
        QCOMPARE(rig.rowsOf("queue"),
                 QStringList({"1 · Battalion 2 · priority 3 · 0:04", "2 · Engine 3 · priority 3 · 0:04"}));
        rig.apply({event::Offline{"Gone"}});
        QCOMPARE(rig.rowsOf("units")[2], "Engine 12 · Unknown");
        QVERIFY(rig.rowsOf("talkers").isEmpty() && rig.rowsOf("queue").isEmpty());
    }

    void tabsShowWhatIsBehindThem()
    {
        ConsoleRig rig;
        auto* tabs = rig.find<ui::PageTabs>("pages");
        QCOMPARE(tabs->count(), 5);
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(1).center());
        QCOMPARE(rig.rowsOf("tiles").size(), 3);
        rig.apply({scene::taken("fire", {"engine3"})});
        QCOMPARE(tabs->markAt(0).word, "");
        rig.apply({scene::taken("north", {"car21"}), event::Emergency{uri("ems"), true}});
        QCOMPARE(tabs->markAt(0).word, "Emergency");
        QCOMPARE(tabs->markAt(2).word, "Emergency");
        QCOMPARE(tabs->markAt(3).word, "Receiving");
        QCOMPARE(tabs->markAt(4).word, "");
    }

    void withoutDirectory()
    {
        ConsoleRig rig(std::nullopt);
        rig.apply({event::Registered{}, event::NoDirectory{}, event::Emergency{uri("ems"), true},
                   event::Joined{uri("ems")}, event::Selected{{uri("ems")}}, scene::taken("ems", {"medic7"})});
        QCOMPARE(rig.rowsOf("tiles"), QStringList{"ems · Selected · Emergency · medic7"});
        rig.apply({event::Queued{uri("ems"), 3}});
        QCOMPARE(rig.rowsOf("queue"), QStringList{"3 · You · 0:00"});
        QCOMPARE(rig.rowsOf("units"), QStringList{"medic7 · Talking"});
        QVERIFY(rig.find("preempt")->isEnabled() && rig.find("talkOver")->isEnabled());
        QVERIFY(!rig.find("allCall")->isVisible());
        rig.apply({event::Left{uri("ems")}});
        QVERIFY(rig.rowsOf("tiles").isEmpty());
    }

    void everyEmergencyStepIsListed()
    {
        ConsoleRig rig;
        wire::Incident incident = scene::incident("medic7", "ems");
        rig.apply({event::Incidents{{incident}}, event::Incidents{{incident}}});
        incident.repeats = 1;
        rig.apply({event::Incidents{{incident}}});
        incident.acknowledgedBy = uri("dispatch2");
        incident.active = false;
        rig.apply({event::Incidents{{incident}}});
        QCOMPARE(rig.textOf("incidentDetail"),
                 "Acknowledged by Dispatch 2 · Stood down · 1 repeat · 14:31:55 · 12 s ago · 48.2082 N, 16.3738 E");
        rig.apply({event::Cleared{{uri("medic7"), uri("ems"), uri("dispatch1"), wire::Verdict::False, "Sat on it"}},
                   event::Incidents{}, event::Heard{uri("ems"), uri("medic7"), 2500ms}});
        QCOMPARE(rig.rowsOf("activity"),
                 QStringList({"EMS Dispatch · Medic 7 · Spoke · 2.5 s",
                              "EMS Dispatch · You · Cleared the emergency of Medic 7 as false · Sat on it",
                              "EMS Dispatch · Dispatch 2 · Acknowledged the emergency of Medic 7",
                              "EMS Dispatch · Medic 7 · Stood down", "EMS Dispatch · Medic 7 · Emergency repeated",
                              "EMS Dispatch · Medic 7 · Emergency opened · 48.2082 N, 16.3738 E",
                              "Connected to the server"}));
    }

    void activityIsBoundedAndKeepsItsPlace()
    {
        ConsoleRig rig;
        auto* view = rig.find<QAbstractItemView>("activity");
        int bursts = 0;
        const auto hear = [&](int count) {
            for (int i = 0; i < count; ++i)
                rig.window.apply(event::Heard{uri("ems"), uri(QString::number(++bursts)), 1s});
            rig.apply({});
        };
        const auto top = [&] { return view->indexAt({1, 1}).siblingAtColumn(ui::ActivityModel::WhoColumn).data(); };
        hear(50);
        QCOMPARE(top().toString(), "50");
        view->verticalScrollBar()->setValue(10);
        hear(5);
        QCOMPARE(top().toString(), "40");
        view->verticalScrollBar()->setValue(0);
        hear(ui::ActivityModel::capacity);
        QCOMPARE(view->model()->rowCount(), ui::ActivityModel::capacity);
        view->verticalScrollBar()->setValue(10);
        const QVariant reading = top();
        hear(5);
        QCOMPARE(top(), reading);
    }

    void hostileNamesStayPlainText()
    {
        const QString hostile = "<img src=x><b>R&D %1 %2</b>";
        wire::Directory site = scene::directory();
        site.self.name = site.groups[0].name = site.groups[0].page = site.units[1].name = hostile + "\n\u202e";
        site.groups[0].receiveOnly = true;
        ConsoleRig rig(site);
        rig.apply({scene::taken("fire1", {"battalion2"}), event::Error{hostile}, event::Sound{hostile},
                   event::Incidents{{scene::incident("battalion2", "fire1")}}});
        QCOMPARE(rig.textOf("groupName"), hostile);
        QCOMPARE(rig.textOf("incidentWho"), hostile + " on " + hostile);
        rig.click("clearIncident");
        for (const QLabel* label : rig.window.findChildren<QLabel*>())
            QCOMPARE(label->textFormat(), Qt::PlainText);

        QStringList tips{rig.find("talk")->toolTip(), rig.find("preempt")->toolTip()};
        for (const char* view : {"tiles", "units", "talkers", "activity"}) {
            const QAbstractItemModel* model = rig.find<QAbstractItemView>(view)->model();
            tips << model->index(0, model->columnCount() > 1 ? 1 : 0).data(Qt::ToolTipRole).toString();
        }
        rig.openTileMenu("fire1");
        tips << ConsoleRig::choice("queue")->toolTip();
        QCOMPARE(ConsoleRig::choice("leave")->text(), "Leave <img src=x><b>R&&D %1 %2</b>");
        for (const QString& tip : tips) {
            QTextDocument shown;
            shown.setHtml(tip);
            QVERIFY2(Qt::mightBeRichText(tip) && shown.toPlainText().contains(hostile), qPrintable(tip));
        }
    }

    // The rig's model testers do most of the checking.
    void rowsFollowAnyOrderOfEvents()
    {
        ConsoleRig rig;
        const QSignalSpy resets(rig.find<QAbstractItemView>("queue")->model(), &QAbstractItemModel::modelReset);
        QRandomGenerator random(7);
        for (int round = 0; round < 60; ++round) {
            wire::Directory site = scene::directory();
            std::ranges::shuffle(site.groups.begin() + 1, site.groups.end(), random);
            std::ranges::shuffle(site.units, random);
            site.groups.resize(random.bounded(1, 11));
            site.units.resize(random.bounded(20));
            QStringList users{"", "", "a", "b", "c", "d"};
            std::ranges::shuffle(users, random);
            users.resize(random.bounded(7));
            wire::GroupFloor floor{uri("fire1")};
            QStringList expected;
            for (const QString& user : users) {
                floor.queue.push_back(scene::place(user));
                expected << QString("%1 · %2 · priority 3 · 0:04")
                                .arg(floor.queue.size())
                                .arg(user.isEmpty() ? "Name withheld" : user);
            }
            if (round % 4 == 0)
                rig.apply({event::Left{uri("south")}, event::DirectoryChanged{site}});
            rig.apply({event::FloorChanged{floor}, scene::taken("fire1", users)});
            QCOMPARE(rig.rowsOf("queue"), expected);
            QCOMPARE(rig.rowsOf("talkers").size(), users.size());
        }
        QVERIFY(resets.isEmpty());
    }
};

WF_SUITE(ModelsTest, QApplication)

} // namespace wf::test::scene

#include "models_test.moc"

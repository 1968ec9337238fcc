#include "support/runner.h"
#include "ui/console_rig.h"
#include "ui/dialogs/sign_in_window.h"

#include <QDir>
#include <QLineEdit>

namespace wf::test {

// Paints every scene. With WATCHFLOOR_SCREENSHOTS=DIR it also saves them, to be looked at.
class ScreenshotsTest : public QObject {
    Q_OBJECT

    static QImage shoot(QWidget* widget, const QString& name)
    {
        QCoreApplication::processEvents();
        const QImage image = widget->grab().toImage();
        const QString folder = qEnvironmentVariable("WATCHFLOOR_SCREENSHOTS");
        if (!folder.isEmpty() && !(QDir().mkpath(folder) && image.save(QDir(folder).filePath(name + ".png"))))
            QTest::qFail("The screenshot could not be saved", __FILE__, __LINE__);
        return image;
    }

    // Just inside the part's bottom left corner, where nothing is written.
    static QColor colourOf(const ConsoleRig& rig, const QImage& image, const char* id, QRect ui::TileLayout::*part)
    {
        const QRect rect = rig.tiles()->partsOf(scene::uri(id)).*part;
        return image.pixelColor(
            rig.tiles()->viewport()->mapTo(&rig.window, rect.bottomLeft() + QPoint(ui::px(7), -ui::px(7))));
    }

private slots:
    void cleanup()
    {
        ui::setZoom(1);
        ui::applyTheme(ui::Theme::Dark);
    }

    void busyShift_data()
    {
        QTest::addColumn<QSize>("size");
        QTest::addColumn<bool>("dark");
        QTest::newRow("1366x768-dark") << QSize(1366, 768) << true;
        QTest::newRow("1366x768-light") << QSize(1366, 768) << false;
        QTest::newRow("1920x1080-dark") << QSize(1920, 1080) << true;
        QTest::newRow("1920x1080-light") << QSize(1920, 1080) << false;
        QTest::newRow("3840x2160-dark") << QSize(3840, 2160) << true;
        QTest::newRow("1366x700-dark") << QSize(1366, 700) << true;
    }

    void busyShift()
    {
        QFETCH(QSize, size);
        QFETCH(bool, dark);
        ui::setZoom(ui::zoomFor(size));
        ConsoleRig rig;
        ui::applyTheme(dark ? ui::Theme::Dark : ui::Theme::Light);
        rig.window.resize(size);
        scene::playBusyShift(rig.window);
        rig.apply({event::JournalState{}, event::Unheard{{{scene::uri("north"), 2}}},
                   event::Marker{scene::uri("fire"), true}});
        rig.answer(scene::history());
        const QImage image = shoot(&rig.window, QString("console-") + QTest::currentDataTag());

        QCOMPARE(rig.window.size(), size);
        QVERIFY(rig.tiles()->viewport()->rect().contains(rig.tiles()->partsOf(scene::uri("aid")).card));
        QCOMPARE(colourOf(rig, image, "ems", &ui::TileLayout::card), ui::colour(ui::Ink::AlarmWash));
        QCOMPARE(colourOf(rig, image, "highway", &ui::TileLayout::card), ui::colour(ui::Ink::PerilWash));
        QCOMPARE(colourOf(rig, image, "hospitals", &ui::TileLayout::card), ui::colour(ui::Ink::BroadcastWash));
        QCOMPARE(colourOf(rig, image, "command", &ui::TileLayout::bolt), ui::colour(ui::Ink::Transmit));
        QCOMPARE(colourOf(rig, image, "south", &ui::TileLayout::bolt), ui::colour(ui::Ink::Amber));
    }

    void troubles()
    {
        ConsoleRig rig;
        scene::playBusyShift(rig.window);
        rig.window.setCannedPhrase("phrase.awb");
        wire::Incident earlier = scene::incident("car21", "north", "dispatch2");
        earlier.active = false;
        earlier.repeats = 2;
        rig.apply({event::Revoked{scene::uri("command"), wire::RevokeCause::Preempted, "Watch Chief took the floor"},
                   event::Released{scene::uri("command"), 4s}, event::Sound{"No microphone was found"},
                   event::Error{"The server refused the request", scene::uri("north")}, scene::taken("all", {"chief"}),
                   event::Incidents{{earlier, scene::incident("medic7", "ems", "dispatch1")}},
                   event::Left{scene::uri("fire")}, event::Selected{{scene::uri("north"), scene::uri("fire1")}}});
        rig.find<QLineEdit>("find")->setText("ca");
        shoot(&rig.window, "notices");
        rig.click("clearIncident");
        shoot(rig.find("clearDialog"), "clear");
        rig.click("menu");
        shoot(QApplication::activePopupWidget(), "menu");
        ConsoleRig::choose("joinGroup");
        shoot(rig.find("joinDialog"), "join");
        rig.click("menu");
        ConsoleRig::choose("keys");
        shoot(rig.find("keysDialog"), "keys");

        rig.find<QLineEdit>("find")->clear();
        rig.apply({event::Incidents{}, event::Offline{"The server does not answer"}});
        shoot(&rig.window, "offline");
        QCOMPARE(rig.textOf("link"), "Offline · The server does not answer");
    }

    void calls()
    {
        ConsoleRig rig;
        const QString car = scene::uri("car34");
        const auto after = [&](const QString& name, const std::vector<desk::Event>& events) {
            const QRect before = rig.tiles()->geometry();
            rig.apply(events);
            QCOMPARE(rig.tiles()->geometry(), before);
            shoot(&rig.window, "call-" + name);
        };
        rig.clickUnit("car34");
        rig.click("listenIn");
        shoot(rig.find("listenDialog"), "listen");
        rig.click("unitGroups");
        rig.apply({event::GroupsOf{car, {scene::uri("north"), scene::uri("tac9")}}});
        shoot(rig.find("groupsDialog"), "groups");

        after("ringing", {event::Patch{"a", "A", {scene::uri("fire1"), scene::uri("ems")}, true},
                          event::Roster{scene::uri("fire1"), {car, scene::uri("medic7")}},
                          event::Missing{scene::uri("fire1"), {scene::uri("plow9")}},
                          event::Ringing{{.user = car, .incoming = true}}});
        after("connected", {event::Connected{{.user = car, .incoming = true}}, event::Selected{{directCall}},
                            event::Taken{directCall, {{car}}}, event::Levels{0, 0.7F, 0, {{directCall, car, 0.7F}}}});
        const event::Call urgent{.kind = DirectKind::Duplex, .user = car, .incoming = true, .emergency = true};
        ui::applyTheme(ui::Theme::Light);
        after("duplex",
              {event::Connected{urgent}, event::Granted{directCall}, event::Incidents{{scene::incident("car34", "")}}});
        ui::applyTheme(ui::Theme::Dark);
        rig.window.resize(1024, 660);
        rig.apply({});
        after("smallest", {event::Selected{{scene::uri("north")}}});
        QCOMPARE(rig.window.size(), QSize(1024, 660));
    }

    void journal_data()
    {
        QTest::addColumn<QSize>("size");
        QTest::addColumn<bool>("dark");
        QTest::newRow("dark") << QSize(1366, 768) << true;
        QTest::newRow("light") << QSize(1366, 768) << false;
        QTest::newRow("smallest") << QSize(1024, 660) << true;
    }

    void journal()
    {
        QFETCH(QSize, size);
        QFETCH(bool, dark);
        const QString tag = QString("-") + QTest::currentDataTag();
        ConsoleRig rig;
        ui::applyTheme(dark ? ui::Theme::Dark : ui::Theme::Light);
        rig.window.resize(size);
        const QStringList three{scene::uri("fire1"), scene::uri("ems"), scene::uri("south")};
        rig.apply({event::JournalState{}, event::Unheard{{{scene::uri("north"), 2}}},
                   event::Replaying{scene::history()[6], true}, event::Selected{three}, event::Requesting{three[0]},
                   event::Requesting{three[1]}, event::Requesting{three[2]}, event::Granted{three[0], 30s},
                   event::Queued{three[1], 1}, event::Denied{three[2], {}, "The queue is full"}});
        rig.answer(scene::history());
        shoot(&rig.window, "timeline" + tag);
        rig.showTab(1);
        shoot(&rig.window, "log" + tag);
        for (const char* name : {"tone1", "marker", "allCall", "patch", "catchUp", "menu", "export", "unheardOnly"}) {
            const QWidget* key = rig.find(name);
            QVERIFY2(key->visibleRegion().boundingRect() == key->rect() && key->width() >= key->sizeHint().width() - 10,
                     name);
        }
        rig.click("export");
        rig.apply({event::Exporting{.done = 40, .total = 100}});
        shoot(rig.find("exportDialog"), "export" + tag);
        rig.click("browse");
        shoot(rig.find("fileChooser"), "file" + tag);
        ConsoleRig::activate(&rig.window);
        rig.click("menu");
        ConsoleRig::choose("retention");
        shoot(rig.find("retentionDialog"), "retention" + tag);
    }

    void manyGroupsScroll()
    {
        wire::Directory site = scene::directory();
        for (int number = 10; number <= 100; ++number)
            site.groups.push_back(
                {scene::uri(QString("tac%1").arg(number)), QString("Tactical %1").arg(number), "Tactical"});
        ConsoleRig rig(site);
        shoot(&rig.window, "hundred-groups");
        const auto isInView = [&] {
            return rig.tiles()->viewport()->rect().contains(rig.tiles()->partsOf(scene::uri("tac100")).card);
        };
        QVERIFY(!isInView());
        rig.apply({event::Incidents{{scene::incident("medic7", "tac100")}}});
        rig.click("goToGroup");
        QVERIFY(isInView());
    }

    void withoutDirectory()
    {
        ConsoleRig rig(std::nullopt);
        rig.apply({event::Registered{}, event::NoDirectory{}});
        shoot(&rig.window, "no-groups");
        QVERIFY(rig.tiles()->accessibleDescription().contains("Join a group"));
        rig.apply({event::Joined{scene::uri("fire1")}, event::Joined{scene::uri("ems")},
                   event::Selected{{scene::uri("fire1")}}, scene::taken("ems", {"medic7"})});
        shoot(&rig.window, "no-directory");
    }

    void signInWindow()
    {
        for (const ui::Theme theme : {ui::Theme::Dark, ui::Theme::Light}) {
            ui::applyTheme(theme);
            ui::SignInWindow window;
            if (theme == ui::Theme::Light) {
                window.prefill({"sip:127.0.0.1:5060", scene::uri("dispatch1"), "secret"});
                window.setError("The server did not accept the password for sip:dispatch1@example.org");
            }
            window.show();
            const QImage image = shoot(&window, theme == ui::Theme::Dark ? "sign-in-dark" : "sign-in-light");
            QCOMPARE(image.pixelColor(1, 1), ui::colour(ui::Ink::Window));
        }
    }
};

WF_SUITE(ScreenshotsTest, QApplication)

} // namespace wf::test

#include "screenshots_test.moc"

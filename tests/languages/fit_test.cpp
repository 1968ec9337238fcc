#include "languages/clipping.h"
#include "support/process.h"
#include "support/rig.h"
#include "support/runner.h"
#include "tests/talk_keys/keys_rig.h"
#include "ui/board/board.h"
#include "ui/board/page_dialogs.h"
#include "ui/console_rig.h"
#include "ui/dialogs/profile_bar.h"
#include "ui/dialogs/sign_in_window.h"
#include "ui/dialogs/trust_dialog.h"
#include "ui/hosting/site_dialog.h"
#include "ui/hosting/site_form.h"
#include "ui/lists/import_dialog.h"
#include "ui/lists/lists_dialog.h"
#include "ui/panels/timeline.h"
#include "ui/signalling/signalling_fitting.h"
#include "ui/sound/sound_fitting.h"
#include "ui/talk_keys/talk_keys_dialog.h"
#include "ui/translations.h"

#include <QDir>
#include <QLineEdit>
#include <QTreeView>

namespace wf::test {

// Every panel and dialog on a laptop's screen, in every language. With WATCHFLOOR_SCREENSHOTS=DIR it saves each in
// both themes.
class FitTest : public QObject {
    Q_OBJECT

    // With the parts that the program adds to the window. They hear a real station; the window is told a scene.
    struct Fitted {
        Fitted()
        {
            desk::Setup setup;
            signalling->prepare(setup);
            self = &site.unit("desk", {.options = setup.options, .seat = desk::Seat::Console});
            signalling->attach(rig.window, self->station());
            sound->attach(rig.window, self->station());
            rig.apply({event::JournalState{}});
            rig.answer(scene::history());
        }

        QTemporaryDir folder;
        ConsoleRig rig;
        std::unique_ptr<ui::Fitting> signalling = signalling::makeFitting({});
        std::unique_ptr<ui::Fitting> sound = sound::makeFitting(folder.path());
        Rig site{siteText()};
        Unit* self = nullptr;
    };

    static void settle()
    {
        for (int turn = 0; turn < 5; ++turn)
            QCoreApplication::processEvents();
    }

    void look(QWidget* window, const QString& name)
    {
        QFETCH_GLOBAL(QString, language);
        settle();
        QStringList faults = faultsOfFit(window);
        // A bar on the timeline is as long as its burst, whatever the talker's name.
        faults.removeAll("shortened: " + ui::Timeline::tr("You"));
        for (const wire::UnitEntry& unit : scene::directory().units)
            faults.removeAll("shortened: " + unit.name);
        if (window->width() > 1366 || window->height() > (window->objectName() == "console" ? 768 : 700))
            faults << "larger than the screen";
        blame(name, faults);
        const QString folder = qEnvironmentVariable("WATCHFLOOR_SCREENSHOTS");
        if (folder.isEmpty())
            return;
        for (const ui::Theme theme : {ui::Theme::Light, ui::Theme::Dark}) {
            ui::applyTheme(theme);
            settle();
            const QString file =
                QString("%1-%2-%3.png").arg(language, theme == ui::Theme::Dark ? "dark" : "light", name);
            QVERIFY(QDir().mkpath(folder) && window->grab().save(QDir(folder).filePath(file)));
        }
    }

    // The way of the Tab key is the same in every language.
    void reach(QWidget* window, const QString& name)
    {
        QFETCH_GLOBAL(QString, language);
        if (language == "de")
            blame(name, ConsoleRig::faultsOfReach(window));
    }

    void visit(QWidget* dialog, const QString& name = {})
    {
        const QString called = name.isEmpty() ? dialog->objectName() : name;
        dialog->show();
        look(dialog, called);
        reach(dialog, called);
        dialog->close();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    void visitOpenDialog(const ConsoleRig& rig)
    {
        const auto dialogs = rig.window.findChildren<QDialog*>();
        const auto open = std::ranges::find_if(dialogs, &QDialog::isVisible);
        QVERIFY(open != dialogs.end());
        visit(*open);
    }

    void lookAtMenu(const QString& name)
    {
        QWidget* menu = QApplication::activePopupWidget();
        QVERIFY2(menu, qPrintable(name));
        look(menu, name);
        menu->close();
    }

    void blame(const QString& name, const QStringList& faults)
    {
        for (const QString& fault : faults)
            qWarning().noquote() << name + ':' << fault;
        m_faults += faults.size();
    }

    qsizetype m_faults = 0;

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<QString>("language");
        for (const ui::Language& language : ui::languages)
            QTest::newRow(language.code) << language.code;
    }

    void initTestCase() { ui::applyTheme(ui::Theme::Dark); }

    void init()
    {
        QFETCH_GLOBAL(QString, language);
        ui::installTranslations(language);
    }

    void cleanup() { QCOMPARE(std::exchange(m_faults, 0), 0); }

    void aWordWithNoRoomIsFound()
    {
        QWidget window;
        auto* button = new ui::Button("narrow", "Acknowledge");
        button->setParent(&window);
        button->setGeometry(80, 0, 40, 30);
        window.resize(100, 100);
        window.show();
        QCOMPARE(faultsOfFit(&window),
                 (QStringList{"shortened: Acknowledge", "cut off: QPushButton 'narrow' Acknowledge"}));
    }

    void panels()
    {
        Fitted console;
        ConsoleRig& rig = console.rig;
        look(&rig.window, "quiet");
        scene::playBusyShift(rig.window);
        rig.apply({event::Unheard{{{scene::uri("north"), 2}}}, event::Marker{scene::uri("fire"), true}});
        look(&rig.window, "timeline");
        const auto bars = rig.find<ui::Timeline>("timeline")->chart().bars;
        for (const auto& bar : bars) {
            QCOMPARE(std::ranges::count_if(bars, [&](auto& other) { return (bar.rect & other.rect).width() > 4; }),
                     bar.rect.width() > 4 ? 1 : 0);
        }

        console.site.radio("a");
        console.self->next<event::Selected>([](const auto& selected) { return !selected.groups.isEmpty(); });
        console.self->talk();
        console.self->run("release");
        console.self->next<event::Idle>();
        int tab = 0;
        for (const char* name : {"log", "activity", "signalling", "quality"}) {
            rig.showTab(++tab);
            rig.answer(scene::history());
            if (tab == 3)
                QVERIFY(eventually([&] { return !rig.rowsOf("ladder").filter("Floor Idle").isEmpty(); }));
            look(&rig.window, name);
            if (tab >= 3)
                reach(&rig.window, name);
        }
    }

    void troubles()
    {
        Fitted console;
        ConsoleRig& rig = console.rig;
        const QString noMicrophone = QCoreApplication::translate("DeviceWords", "No microphone was found.");
        const QString queueFull = QCoreApplication::translate("Reason", "The queue is full");
        rig.window.setCannedPhrase("phrase.awb");
        wire::Incident earlier = scene::incident("car21", "north", "dispatch2");
        earlier.active = false;
        earlier.repeats = 2;
        const QStringList three{scene::uri("fire1"), scene::uri("ems"), scene::uri("south")};
        rig.apply({event::Sound{noMicrophone}, event::Error{queueFull, scene::uri("north")},
                   event::Incidents{{earlier, scene::incident("medic7", "ems", "dispatch1")}},
                   event::Left{scene::uri("fire")}, event::Selected{three}, event::Requesting{three[0]},
                   event::Requesting{three[1]}, event::Requesting{three[2]}, event::Granted{three[0], 30s},
                   event::Queued{three[1], 1}, event::Denied{three[2], {}, queueFull}});
        rig.showTab(1);
        rig.answer(scene::history());
        rig.find<QLineEdit>("find")->setText("en");
        look(&rig.window, "notices");
        const auto* log = rig.find<QTreeView>("log");
        QVERIFY(log->viewport()->height() >= 2 * log->sizeHintForRow(0));

        rig.find<QLineEdit>("find")->clear();
        rig.showTab(0);
        rig.click("arrange");
        rig.apply({event::Incidents{},
                   event::Offline{QCoreApplication::translate("wf::client::Link", "The server has restarted")}});
        look(&rig.window, "offline");
    }

    void calls()
    {
        Fitted console;
        ConsoleRig& rig = console.rig;
        const QString car = scene::uri("car34");
        rig.clickUnit("car34");
        rig.apply({event::Patch{"a", "A", {scene::uri("fire1"), scene::uri("ems")}, true},
                   event::Roster{scene::uri("fire1"), {car, scene::uri("medic7")}}, scene::taken("all", {"chief"}),
                   event::Replaying{scene::history()[6], true}, event::Ringing{{.user = car, .incoming = true}}});
        look(&rig.window, "ringing");
        rig.apply({event::Idle{scene::uri("all")}, event::Connected{{.user = car, .incoming = true}},
                   event::Selected{{directCall}}, event::Taken{directCall, {{car}}}});
        look(&rig.window, "connected");
        const event::Call urgent{.kind = DirectKind::Duplex, .user = car, .incoming = true, .emergency = true};
        rig.apply(
            {event::Connected{urgent}, event::Granted{directCall}, event::Incidents{{scene::incident("car34", "")}}});
        look(&rig.window, "duplex");
    }

    void dialogsAndMenus()
    {
        Fitted console;
        ConsoleRig& rig = console.rig;
        rig.apply({event::Incidents{{scene::incident("medic7", "ems", "dispatch1")}},
                   event::PresenceChanged{{{.user = scene::uri("car34"), .devices = 1}}}});
        rig.clickUnit("car34");
        rig.showTab(1);
        for (const char* button : {"menu", "callForms"}) {
            rig.click(button);
            lookAtMenu(button);
        }
        rig.openTileMenu("fire1");
        lookAtMenu("tileMenu");
        rig.click("arrange");
        for (const char* button : {"clearIncident", "listenIn", "unitGroups", "export", "addPage"}) {
            rig.click(button);
            rig.apply({event::GroupsOf{scene::uri("car34"), {scene::uri("north")}}});
            visitOpenDialog(rig);
        }
        for (const char* choice : {"joinGroup", "retention", "keys", "sound"}) {
            ConsoleRig::activate(&rig.window);
            rig.click("menu");
            ConsoleRig::choose(choice);
            visitOpenDialog(rig);
        }
        visit(new ui::ResetBoardDialog(rig.window.findChild<ui::Board*>()->arrangement(), &rig.window));
        talk_keys::KeysRig<talk_keys::FakeSource> keys({{{talk_keys::Input::Kind::Key, 127}, "Pause"}});
        visit(new talk_keys::TalkKeysDialog(&*keys.keys, &rig.window));
    }

    void signingIn()
    {
        const QString fingerprint = QStringList(32, "D8").join(':');
        ui::SignInWindow window;
        window.profiles().setProfiles({{.id = "a", .name = "Dispatch"}}, "a");
        window.setError(
            QCoreApplication::translate("wf::client::Link", "Cannot reach %1: no answer").arg("example.org"));
        visit(&window);
        visit(new ui::TrustDialog("sips:example.org", fingerprint, {}, &window));
        visit(new ui::TrustDialog("sips:example.org", fingerprint, fingerprint, &window), "certificateChanged");
        visit(new ui::ProfileNameDialog(ui::ProfileBar::tr("Rename the profile"), "Dispatch", {}, &window));
        visit(new ui::DeleteProfileDialog({.name = "Dispatch", .siteFile = "site.toml"}, &window));
    }

    void listsAndHosting()
    {
        const QTemporaryDir folder;
        ConsoleRig rig;
        lists::ListStore store(folder.path(), "example.org");
        writeFile(folder.filePath("units.csv"),
                  "id,name,kind\ne12,Engine 12,unit\nops,Operations,group\n,Medic 7,unit\n");
        const auto sheet = site::Sheet::read(folder.filePath("units.csv"));
        QVERIFY(sheet);
        visit(new lists::ListsDialog(&store, &rig.window));
        visit(new lists::ImportDialog(store, *sheet, &rig.window));

        writeFile(folder.filePath("site.toml"), siteText().toUtf8());
        const auto site = hosting::HostedSite::start(folder.filePath("site.toml"), folder.path());
        QVERIFY(site);
        visit(new hosting::NewSiteForm([](const site::SitePlan&) { return QString(); }, &rig.window));
        visit(new hosting::NewcomersForm([](const site::Newcomers&) { return QString(); }, &rig.window));
        visit(new hosting::SiteDialog(site->get(), &rig.window.situation(), &rig.window));
    }
};

WF_SUITE(FitTest, QApplication)

} // namespace wf::test

#include "fit_test.moc"

#include "signalling/tshark.h"
#include "support/runner.h"
#include "ui/live_console.h"
#include "ui/signalling/signalling_fitting.h"

#include <QAbstractItemModelTester>
#include <QFileDialog>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QTabBar>
#include <QTranslator>
#include <QTreeView>

namespace wf::test {

// The two tabs, fitted as the program fits them, against a real server.
class PanelsTest : public QObject {
    Q_OBJECT

    static constexpr int signallingTab = 3;
    static constexpr int qualityTab = 4;

    struct Live {
        explicit Live(const QString& listen = "sip:127.0.0.1:0")
            : rig(siteText({}, listen)), a(rig.radio("a")), ui(std::nullopt, uri("desk"))
        {
            desk::Setup setup;
            fitting->prepare(setup);
            self = &rig.unit("desk", {.options = setup.options, .seat = desk::Seat::Console});
            connectWindow(ui.window, *self);
            fitting->attach(ui.window, self->station());
            for (const char* view : {"ladder", "qualityTable"}) {
                QAbstractItemModel* model = ui.find<QAbstractItemView>(view)->model();
                new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::QtTest, model);
            }
            self->next<event::Joined>();
            self->next<event::Selected>([](const auto& selected) { return !selected.groups.isEmpty(); });
        }

        void talk()
        {
            self->forget();
            QTest::keyPress(ConsoleRig::focus(), Qt::Key_Space);
            self->next<event::Granted>();
            QTest::keyRelease(ConsoleRig::focus(), Qt::Key_Space);
            self->next<event::Released>();
            self->next<event::Idle>();
        }
        // No real link can be relied on to be quick, slow or lossy.
        void tellOfPress(const QString& group, std::chrono::milliseconds access) const
        {
            for (const desk::Event& event : std::vector<desk::Event>{
                     event::Requesting{group}, event::Granted{group, 30s, access}, event::Released{group}})
                emit self->station().happened(event);
        }
        QStringList rows(const QString& words = {}) const { return ui.rowsOf("ladder").filter(words); }
        void shows(const QString& words, int times = 1, Where where = Where::current()) const
        {
            if (!eventually([&] { return rows(words).size() >= times; }, words, where))
                qWarning() << rows();
        }
        // Clicks the last such message, and gives what is shown of it.
        QString read(const QString& words) const
        {
            auto* ladder = ui.find<QListView>("ladder");
            const QModelIndex index =
                ladder->model()->index(static_cast<int>(rows().lastIndexOf(rows(words).last())), 0);
            ladder->scrollTo(index);
            QTest::mouseClick(ladder->viewport(), Qt::LeftButton, {}, ladder->visualRect(index).center());
            return ui.find<QPlainTextEdit>("message")->toPlainText();
        }
        void filter(const QString& choice)
        {
            ui.click("ladderFilter");
            ConsoleRig::choose(choice);
            ui.apply({});
        }
        void saveAs(const QString& path)
        {
            ui.click("ladderSave");
            auto* name = ui.find<QFileDialog>("fileChooser")->findChild<QLineEdit*>("fileNameEdit");
            name->setText(path);
            QTest::keyClick(name, Qt::Key_Return);
            ui.apply({});
        }
        void photograph(const QString& name)
        {
            const QString folder = qEnvironmentVariable("WATCHFLOOR_SCREENSHOTS");
            if (folder.isEmpty())
                return;
            for (const ui::Theme theme : {ui::Theme::Light, ui::Theme::Dark}) {
                ui::applyTheme(theme);
                ui.apply({});
                ui.window.grab().save(folder + '/' + name + (theme == ui::Theme::Dark ? "-dark.png" : "-light.png"));
            }
        }

        Rig rig;
        Unit& a;
        ConsoleRig ui;
        std::unique_ptr<ui::Fitting> fitting = signalling::makeFitting({});
        Unit* self = nullptr;
    };

    // Makes the words of the bottom panel as long as German ones may be.
    class LongWords : public QTranslator {
    public:
        bool isEmpty() const override { return false; }
        QString translate(const char* context, const char* text, const char*, int) const override
        {
            const QString source = text;
            const bool ours = QByteArray(context).contains("signalling") || QByteArray(context).contains("Recall");
            return ours ? source + QString((source.size() * 2 + 2) / 5, 'e') : QString();
        }
    };

private slots:
    void ladderShowsAPressAndItsFields()
    {
        Live live;
        live.talk();
        live.talk();
        QCOMPARE(live.rows(), QStringList{});
        live.ui.showTab(signallingTab);
        for (const char* words : {"Sent REGISTER", "Received 401", "Sent INVITE · prearranged · Fire",
                                  "Received 200 OK · INVITE · Fire", "Sent Floor Request", "Sent Floor Release",
                                  "Received Floor Granted · 30 s · Fire", "Received Floor Idle"})
            live.shows(words);
        const QScrollBar* bar = live.ui.find<QListView>("ladder")->verticalScrollBar();
        eventually([&] { return bar->value() > 0 && bar->value() == bar->maximum(); });

        const QString registration = live.read("Sent REGISTER");
        QVERIFY2(registration.contains("response=\"********") && registration.contains("<mcpttinfo"),
                 qPrintable(registration));
        live.photograph("signalling-sip");
        // A slow server is asked twice, and then repeats its grant.
        const QString grant = live.read("Received Floor Granted · 30 s");
        QVERIFY2(grant.contains("TS 24.380 8.2.5") && grant.contains("\nDuration: 30 s\n"), qPrintable(grant));
        live.photograph("signalling-floor");

        // Reading has paused it, and Space still talks.
        QCOMPARE(live.ui.textOf("ladderPause"), "Follow");
        const QStringList before = live.rows();
        // Not the requests: once the call has timed out, a press asks in its INVITE.
        const qsizetype releases = live.rows("Sent Floor Release").size();
        live.talk();
        live.ui.showTab(0);
        live.ui.showTab(signallingTab);
        QCOMPARE(live.rows(), before);
        live.ui.click("ladderPause");
        QVERIFY(live.rows("Sent Floor Release").size() > releases);

        live.filter("sip");
        QCOMPARE(live.rows(), live.rows("Floor "));
        live.filter("sip");
        live.filter("floor");
        QVERIFY(live.rows("Floor ").isEmpty());
        live.filter("floor");
        live.filter("group:" + uri("fire"));
        QVERIFY(live.rows("REGISTER").isEmpty() && !live.rows("Sent ACK").isEmpty());
        QTest::keyClicks(live.ui.find("ladderSearch"), "granted DURATION priority");
        QTest::keyClick(live.ui.find("ladderSearch"), Qt::Key_Return);
        QVERIFY(!live.rows().isEmpty());
        QCOMPARE(live.rows(), live.rows("Floor Granted"));
        live.ui.click("ladderClear");
        QCOMPARE(live.rows(), QStringList{});
    }

    void savesAPcapThatWiresharkReads_data()
    {
        QTest::addColumn<QString>("listen");
        QTest::newRow("in clear") << "sip:127.0.0.1:0";
        QTest::newRow("TLS") << "sips:127.0.0.1:0";
    }

    void savesAPcapThatWiresharkReads()
    {
        QFETCH(QString, listen);
        Live live(listen);
        live.talk();
        live.talk();
        live.ui.showTab(signallingTab);
        const QTemporaryDir folder;
        const QString path = folder.filePath("shift.pcap");
        live.saveAs(folder.filePath("shift"));
        eventually([&] { return live.ui.find<QPlainTextEdit>("message")->toPlainText() == "Saved as " + path; });
        QCOMPARE(QFile::permissions(path).toInt() & 0x0777, 0x0600);
        const QByteArray saved = readFile(path);
        QVERIFY(saved.contains("response=\"********"));
        QCOMPARE(saved.count("response=\""), saved.count("response=\"*"));
        QCOMPARE(saved.count("inline:"), saved.count("inline:XXXXXXXX"));

        live.saveAs(path);
        eventually([&] { return live.ui.rowsOf("activity").join(' ').contains("exists already"); });
        QCOMPARE(readFile(path), saved);

        if (tsharkProgram().isEmpty())
            QSKIP("tshark is not installed");
        const QStringList packets = dissect(path, "sip.CSeq.method rtcp.app.name rtcp.app.subtype _ws.malformed");
        for (const char* packet : {"REGISTER|||", "INVITE|||", "|MCPT|0|"})
            QVERIFY2(packets.contains(packet), qPrintable(packets.join(' ')));
        QVERIFY2(!packets.contains("|||") && packets.filter("alformed").isEmpty(), qPrintable(packets.join(' ')));
    }

    void qualityCountsGrantsAndBursts()
    {
        Live live;
        live.talk();
        live.a.mouth->prepare(makePhrase(1, 1).samples);
        live.a.talk();
        live.self->next<event::Taken>();
        QTest::keyPress(ConsoleRig::focus(), Qt::Key_Space);
        live.self->next<event::Queued>();
        eventually([&] { return live.a.mouth->hasSpoken(); });
        live.a.run("release");
        live.self->next<event::Granted>();
        QTest::keyRelease(ConsoleRig::focus(), Qt::Key_Space);
        live.self->next<event::Heard>();
        live.self->next<event::Released>();

        live.ui.showTab(qualityTab);
        const auto rows = [&] { return live.ui.rowsOf("qualityTable"); };
        QCOMPARE(rows().size(), 2);
        const QStringList cells = rows().last().split(" · ");
        QCOMPARE(cells[1] + cells[6] + cells[8], "111"); // grants, queued, bursts
        live.ui.click("qualityReset");
        QCOMPARE(rows(), QStringList{"– · 0 · – · – · – · – · 0 · – · 0 · – · – · –"});

        const auto tell = [&](const QString& group, std::chrono::milliseconds access, int lost) {
            live.tellOfPress(group, access);
            emit live.self->station().happened(
                event::Heard{.group = group, .length = 2s, .lostFrames = lost, .jitter = access / 10});
        };
        tell(uri("fire"), 20ms, 0);
        tell(uri("police"), 420ms, 4);
        QCOMPARE(
            rows(),
            (QStringList{"Too slow · 2 · 20 ms · 420 ms · 420 ms · 420 ms · 0 · Fair · 2 · 2.0 % · 22 ms · 42 ms",
                         "In time · 1 · 20 ms · 20 ms · 20 ms · 20 ms · 0 · Good · 1 · 0.0 % · 2 ms · 2 ms",
                         "Too slow · 1 · 420 ms · 420 ms · 420 ms · 420 ms · 0 · Poor · 1 · 4.0 % · 42 ms · 42 ms"}));
        live.photograph("quality");
    }

    void longWordsFitALaptop()
    {
        LongWords longWords;
        QCoreApplication::installTranslator(&longWords);
        Live live;
        live.talk();
        // The columns are as wide as their figures, which must not depend on how busy the machine is.
        live.ui.showTab(qualityTab);
        live.ui.click("qualityReset");
        live.tellOfPress(uri("fire"), 8ms);
        const auto* tabs = live.ui.find<QTabBar>("recallTabs");
        for (int tab = 0; tab < tabs->count(); ++tab) {
            live.ui.showTab(tab);
            live.ui.apply({});
            QCOMPARE(live.ui.window.width(), ui::px(1366));
            QVERIFY2(tabs->width() >= tabs->sizeHint().width(), qPrintable(tabs->tabText(tab)));
            for (const QPushButton* button : live.ui.find("recall")->findChildren<QPushButton*>())
                QVERIFY2(!button->isVisible() || button->width() >= button->sizeHint().width(),
                         qPrintable(button->text()));
            live.photograph(QString("long-%1").arg(tab));
        }
        QCOMPARE(live.ui.find<QTreeView>("qualityTable")->horizontalScrollBar()->maximum(), 0);
    }
};

WF_SUITE(PanelsTest, QApplication)

} // namespace wf::test

#include "panels_test.moc"

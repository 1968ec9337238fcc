#include "device/sound_server.h"
#include "support/process.h"
#include "support/runner.h"
#include "ui/console_rig.h"
#include "ui/sound/preferences_file.h"
#include "ui/sound/sound_fitting.h"
#include "voice/level.h"

#include <QComboBox>

namespace wf::test {

// The real window and station, on a sound server with a room speaker, a desk speaker and a headset.
class DevicesTest : public QObject {
    Q_OBJECT

    struct Seat {
        Seat(Rig& rig, const QString& folder) : ui(std::nullopt, uri("desk")), fitting(sound::makeFitting(folder))
        {
            desk::Setup setup{
                {rig.server().listening().front().uri(), uri("desk"), "secret"}, {.meters = true}, desk::Seat::Console};
            fitting->prepare(setup);
            station = std::make_unique<desk::Station>(rig.threads(), setup);
            connect(station.get(), &desk::Station::happened, &ui.window, &ui::MainWindow::apply);
            fitting->attach(ui.window, *station);
            eventually([&] { return ui.rowsOf("tiles").join(' ').contains("idle", Qt::CaseInsensitive); });
        }

        void openDialog() const
        {
            ui.click("menu");
            ConsoleRig::choose("sound");
            ConsoleRig::activate(ui.find("soundDialog"));
        }
        void pick(const QString& field, const QString& name, Where where = Where::current()) const
        {
            auto* box = ui.find<QComboBox>(field);
            eventually([&] { return box->findText(name) >= 0; }, name, where);
            box->showPopup();
            box->view()->setCurrentIndex(box->model()->index(box->findText(name), 0));
            QTest::keyClick(box->view(), Qt::Key_Return);
        }
        void reads(const QString& name, const QString& words, Where where = Where::current()) const
        {
            const auto shown = [&] {
                return words.isEmpty() ? ui.textOf(name).isEmpty() : ui.textOf(name).contains(words);
            };
            if (!eventually(shown, words, where))
                qWarning() << ui.textOf(name);
        }

        ConsoleRig ui;
        std::unique_ptr<ui::Fitting> fitting;
        std::unique_ptr<desk::Station> station;
    };

    // Records a speaker, or with `noise` plays into it.
    struct Tap {
        explicit Tap(const QString& speaker, bool noise = false)
        {
            QStringList arguments{"--raw", "--format=s16le", "--rate=16000", "--channels=1", "--latency-msec=50"};
            if (noise)
                process.start("pacat", arguments << "-d" << speaker << "--volume=25000"
                                                 << "/dev/urandom");
            else
                process.start("parec", arguments << "-d" << speaker + ".monitor");
            eventually([&] { return noise || process.bytesAvailable() > 0; });
        }
        ~Tap()
        {
            process.kill();
            process.waitForFinished();
        }
        bool hasSounded()
        {
            const QByteArray bytes = process.read(process.bytesAvailable() / 2 * 2);
            const voice::SampleView samples(reinterpret_cast<const voice::Sample*>(bytes.data()), bytes.size() / 2);
            return sounded = sounded || (!samples.empty() && !voice::isSilent(samples));
        }

        QProcess process;
        bool sounded = false;
    };

    SoundServer m_server;

private slots:
    void init()
    {
        if (!SoundServer::isInstalled())
            QSKIP("pulseaudio is not installed");
        m_server.start({"room", "desk"});
        m_server.plugHeadset("mouth");
        m_server.plugHeadset("headset");
        SoundServer::control({"set-default-sink", "room"});
    }

    void cleanup() { m_server.kill(); }

    void devicesAreChosenTestedAndRemembered()
    {
        Rig rig;
        Unit& radio = rig.radio("a");
        const QTemporaryDir folder;
        {
            const Seat seat(rig, folder.path());
            seat.openDialog();
            seat.pick("microphone", "mouth-mic");
            seat.pick("selectSpeaker", "headset");
            seat.pick("unselectSpeaker", "desk");
            QTest::keyClick(seat.ui.find("denoise"), Qt::Key_Return);
            seat.ui.click("neighbours");
            ConsoleRig::choose("neighbour:" + uri("desk2"));
            seat.reads("neighbourNames", "Desk 2");
            eventually([] { return SoundServer::playingOn("desk") == 1 && SoundServer::playingOn("room") == 0; });

            const Tap speech("mouth", true);
            Tap room("room"), headset("headset"), desk("desk");
            seat.ui.click("checkSound");
            eventually([&] { return headset.hasSounded(); });
            eventually([&] { return desk.hasSounded(); });
            seat.ui.click("checkSound");
            QVERIFY(!room.hasSounded());
            QCOMPARE(radio.count<event::Taken>() + radio.count<event::Heard>(), 0);
        }
        QVERIFY(!QFileInfo(folder.filePath("sound.json")).permission(QFile::ReadOther));
        const Seat seat(rig, folder.path());
        eventually([] {
            return SoundServer::playingOn("headset") == 1 && SoundServer::playingOn("desk") == 1 &&
                   SoundServer::recordingFrom("mouth-mic") == 1;
        });
        seat.openDialog();
        QCOMPARE(seat.ui.textOf("neighbourNames"), "Desk 2");
        QVERIFY(seat.ui.find<QAbstractButton>("denoise")->isChecked());

        Tap desk("desk");
        m_server.unplug("headset");
        seat.reads("soundNotice", "“headset” was disconnected. Everything plays on the unselect speaker.");
        eventually([&] { return desk.hasSounded(); });
        QCOMPARE(seat.ui.find<QComboBox>("selectSpeaker")->currentText(), "Not connected: headset");
    }

    void aLostHeadsetSoundsTheAlarmOnTheDefaultSpeaker()
    {
        Rig rig;
        const QTemporaryDir folder;
        sound::PreferencesFile(folder.path()).write({.devices = {.select = {"pulse:headset", "headset"}}});
        const Seat seat(rig, folder.path());
        eventually([] { return SoundServer::playingOn("headset") == 1; });
        Tap room("room");
        QElapsedTimer timer;
        timer.start();
        m_server.unplug("headset");
        seat.reads("soundNotice", "“headset” was disconnected.");
        qInfo("shown after %lld ms", timer.elapsed());
        eventually([&] { return room.hasSounded(); });
        qInfo("audible after %lld ms", timer.elapsed());
        m_server.plugHeadset("headset");
        eventually([&] { return !seat.ui.textOf("soundNotice").contains("“headset”"); });
    }

    void aSilentMicrophoneIsToldDuringTheBurst()
    {
        SoundServer::control({"set-default-source", "mouth-mic"});
        Rig rig;
        rig.radio("a");
        const QTemporaryDir folder;
        const Seat seat(rig, folder.path());
        seat.station->submit(command::Press{});
        seat.reads("soundNotice", "The microphone picks up nothing");
        QVERIFY(seat.ui.rowsOf("tiles").join(' ').contains("transmitting", Qt::CaseInsensitive));
        seat.station->submit(command::Release{});
        const Tap speech("mouth", true);
        seat.reads("soundNotice", {});
    }

    void theHushKeyCountsDown()
    {
        Rig rig;
        const QTemporaryDir folder;
        const Seat seat(rig, folder.path());
        seat.ui.click("hush");
        ConsoleRig::choose("hush120");
        seat.reads("hush", "1:");
        seat.ui.click("hush");
        seat.reads("hush", {});
    }

    void aDamagedFileIsReportedAndLeftAlone()
    {
        Rig rig;
        const QTemporaryDir folder;
        const QString path = writeFile(folder.filePath("sound.json"), "{\"format\": 1");
        const Seat seat(rig, folder.path());
        seat.reads("errorNotice", "sound.json is damaged");
        seat.openDialog();
        seat.pick("selectSpeaker", "desk");
        eventually([] { return SoundServer::playingOn("desk") == 1; });
        QCOMPARE(readFile(path), "{\"format\": 1");
    }
};

WF_SUITE(DevicesTest, QApplication)

} // namespace wf::test

#include "devices_test.moc"

#include "device/sound_system.h"
#include "support/runner.h"
#include "support/speech.h"

#include <QDeadlineTimer>
#include <QFile>
#include <QProcess>
#include <QScopeGuard>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <csignal>
#include <unistd.h>

using namespace wf;
using namespace wf::device;

namespace {

constexpr int patienceMs = 40'000;

// Plays a phrase and listens for it. A loaded machine may break one up, so it tries again until out of patience.
bool hearsItself(SoundSystem& sound)
{
    const test::Phrase phrase = test::makePhrase(1, 2);
    voice::Samples spoken = phrase.samples;
    spoken.resize(spoken.size() + voice::sampleRate / 2);
    for (const QDeadlineTimer deadline(patienceMs); !deadline.hasExpired();) {
        voice::Samples heard;
        for (std::size_t at = 0; at < spoken.size() && !deadline.hasExpired(); QTest::qWait(3)) {
            for (int wanted = sound.speaker().blocksWanted(Clock::now()); wanted > 0 && at < spoken.size(); --wanted) {
                voice::Block block;
                std::copy_n(&spoken[at], block.size(), block.begin());
                sound.speaker().write(block);
                at += block.size();
            }
            sound.microphone().read(heard);
        }
        if (test::matchPhrase(phrase, heard).whole())
            return true;
    }
    return false;
}

bool bothAre(SoundSystem& sound, DeviceState state)
{
    const auto reached = [&] {
        return sound.speaker().status().state == state && sound.microphone().status().state == state;
    };
    return QTest::qWaitFor(reached, patienceMs);
}

} // namespace

// Real PortAudio. ALSA is told of one device only, which leads to a PulseAudio daemon of the test's own.
class SoundSystemTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QProcess m_daemon;

    void writeFile(const char* name, const QString& text)
    {
        QFile file(m_folder.filePath(name));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(text.toUtf8()) > 0);
    }

    void startDaemon()
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"HOME", "XDG_CONFIG_HOME", "PULSE_RUNTIME_PATH", "PULSE_STATE_PATH"})
            environment.insert(name, m_folder.path());
        environment.insert("DBUS_SESSION_BUS_ADDRESS", "disabled:");
        m_daemon.setProcessEnvironment(environment);
        m_daemon.start("pulseaudio",
                       {"-n", "-F", m_folder.filePath("devices.pa"), "--daemonize=no", "--realtime=no",
                        "--high-priority=no", "--exit-idle-time=-1", "--use-pid-file=no", "--disable-shm=yes"});
        QVERIFY(m_daemon.waitForStarted());
    }

    void killDaemon()
    {
        m_daemon.kill();
        m_daemon.waitForFinished();
    }

    void signalDaemon(int number)
    {
        QVERIFY(m_daemon.processId() > 0);
        QCOMPARE(::kill(static_cast<pid_t>(m_daemon.processId()), number), 0);
    }

    static bool hasPulseAudio() { return !QStandardPaths::findExecutable("pulseaudio").isEmpty(); }

private slots:
    void initTestCase()
    {
        QVERIFY(m_folder.isValid());
        writeFile("alsa.conf", "pcm.default { type pulse }\n");
        writeFile("devices.pa",
                  "load-module module-native-protocol-unix auth-anonymous=1 socket=" + m_folder.filePath("socket") +
                      "\nload-module module-null-sink sink_name=room rate=48000 channels=1 norewinds=1\n");
        qputenv("ALSA_CONFIG_PATH", m_folder.filePath("alsa.conf").toUtf8());
        qputenv("PULSE_SERVER", "unix:" + m_folder.filePath("socket").toUtf8());
        qputenv("PULSE_COOKIE", m_folder.filePath("cookie").toUtf8());
        qputenv("PULSE_SINK", "room");
        qputenv("PULSE_SOURCE", "room.monitor");
        qputenv("JACK_DEFAULT_SERVER", m_folder.path().section('/', -1).toUtf8());
        qputenv("JACK_NO_START_SERVER", "1");
    }

    void cleanup() { killDaemon(); }

    void withoutDevicesItSaysSoAndKeepsTimeQuietly()
    {
        QFile errors(m_folder.filePath("errors"));
        QVERIFY(errors.open(QIODevice::ReadWrite));
        const int original = dup(STDERR_FILENO);
        const auto restore = qScopeGuard([&] {
            dup2(original, STDERR_FILENO);
            close(original);
        });
        dup2(errors.handle(), STDERR_FILENO);

        SoundSystem sound;
        QVERIFY(bothAre(sound, DeviceState::Missing));
        fputs("our own line\n", stderr);
        QCOMPARE(sound.microphone().status().cause, "No microphone was found.");
        QCOMPARE(sound.speaker().blocksWanted(Instant()), 1);
        sound.speaker().write({});
        QCOMPARE(sound.speaker().blocksWanted(Instant(30ms)), 3);
        voice::Samples heard;
        sound.microphone().read(heard);
        QVERIFY(heard.empty());
        QVERIFY(errors.seek(0));
        QCOMPARE(errors.readAll(), "our own line\n");
    }

    void findsDevicesThatComeLateOrComeBack()
    {
        if (!hasPulseAudio())
            QSKIP("pulseaudio is not installed");
        SoundSystem sound;
        for (int life = 0; life < 2; ++life) {
            QVERIFY(bothAre(sound, DeviceState::Missing));
            startDaemon();
            QVERIFY(bothAre(sound, DeviceState::Working));
            QVERIFY(hearsItself(sound));
            killDaemon();
        }
    }

    void opensOnlyWhatIsWanted()
    {
        if (!hasPulseAudio())
            QSKIP("pulseaudio is not installed");
        startDaemon();
        SoundSystem sound({.microphone = false});
        QTRY_VERIFY_WITH_TIMEOUT(sound.speaker().working(), patienceMs);
        QCOMPARE(sound.microphone().status(), (DeviceStatus{DeviceState::Missing, "The microphone is switched off."}));
    }

    void frozenServerStallsNobodyElse()
    {
        if (!hasPulseAudio())
            QSKIP("pulseaudio is not installed");
        startDaemon();
        auto sound = std::make_unique<SoundSystem>();
        QVERIFY(bothAre(*sound, DeviceState::Working));
        signalDaemon(SIGSTOP);
        QVERIFY(bothAre(*sound, DeviceState::Stalled));
        QVERIFY(sound->speaker().blocksWanted(Clock::now()) > 0);

        // This returns though the old thread is stuck, and the new one takes over when that is free.
        sound.reset();
        sound = std::make_unique<SoundSystem>();
        signalDaemon(SIGCONT);
        QVERIFY(bothAre(*sound, DeviceState::Working));
        QVERIFY(hearsItself(*sound));
    }
};

WF_SUITE(SoundSystemTest)
#include "sound_system_test.moc"

#include "device/finder.h"
#include "device/sound_server.h"
#include "device/sound_system.h"
#include "support/runner.h"
#include "support/speech.h"

#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QScopeGuard>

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

// Real PortAudio, on a PulseAudio daemon of the test's own.
class SoundSystemTest : public QObject {
    Q_OBJECT

    test::SoundServer m_server;

private slots:
    void cleanup() { m_server.kill(); }

    void withoutDevicesItSaysSoAndKeepsTimeQuietly()
    {
        QFile errors(m_server.path("errors"));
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
        if (!test::SoundServer::isInstalled())
            QSKIP("pulseaudio is not installed");
        SoundSystem sound;
        for (int life = 0; life < 2; ++life) {
            QVERIFY(bothAre(sound, DeviceState::Missing));
            QElapsedTimer timer;
            timer.start();
            m_server.start({"room"});
            QVERIFY(bothAre(sound, DeviceState::Working));
            qInfo("in use after %lld ms", timer.elapsed());
            QVERIFY(hearsItself(sound));
            m_server.kill();
        }
    }

    void aVanishedDeviceIsToldAndUsedAgain_data()
    {
        QTest::addColumn<bool>("named");
        QTest::addColumn<bool>("otherPresent");
        QTest::newRow("named") << true << true;
        QTest::newRow("default, with another to take its place") << false << true;
        QTest::newRow("default, alone") << false << false;
    }

    void aVanishedDeviceIsToldAndUsedAgain()
    {
        if (!test::SoundServer::isInstalled())
            QSKIP("pulseaudio is not installed");
        QFETCH(bool, named);
        QFETCH(bool, otherPresent);
        m_server.start({});
        if (otherPresent)
            m_server.plugHeadset("room");
        m_server.plugHeadset("headset");
        const QString usual = named ? "room" : "headset";
        test::SoundServer::control({"set-default-sink", usual});
        test::SoundServer::control({"set-default-source", usual + "-mic"});
        const Choice headset{{"pulse:headset-mic", "headset-mic"}, {"pulse:headset", "headset"}};
        SoundSystem sound({.choice = named ? headset : Choice{}});
        QVERIFY(bothAre(sound, DeviceState::Working));
        QVERIFY(sound.catalogue().speakers.contains(headset.select));
        QVERIFY(sound.catalogue().microphones.contains(headset.microphone));

        // The times are for docs/sound.md.
        const auto timeUntil = [&](const char* what, bool well, const QElapsedTimer& timer) {
            for (const Device* device : std::array<const Device*, 2>{&sound.speaker(), &sound.microphone()}) {
                QVERIFY(QTest::qWaitFor(
                    [&] {
                        const DeviceStatus status = device->status();
                        return well ? status == DeviceStatus{DeviceState::Working} : !status.cause.isEmpty();
                    },
                    patienceMs));
                qInfo("%s after %lld ms", what, timer.elapsed());
            }
        };
        QElapsedTimer timer;
        timer.start();
        m_server.unplug("headset");
        timeUntil("told", false, timer);
        if (named) {
            QCOMPARE(sound.speaker().status().cause, "“headset” was disconnected.");
            // The one stream left is the spare's, for alarms.
            QTRY_VERIFY_WITH_TIMEOUT(sound.spareSpeaker().working(), patienceMs);
            QCOMPARE(test::SoundServer::playingOn("room"), 1);
            QCOMPARE(test::SoundServer::recordingFrom("room-mic"), 0);
            QVERIFY(bothAre(sound, DeviceState::Missing));
        } else if (otherPresent) {
            QVERIFY(bothAre(sound, DeviceState::Working));
            QTRY_COMPARE_WITH_TIMEOUT(sound.speaker().status().cause,
                                      "“headset” was disconnected, and “room” is used in its place.", patienceMs);
        } else {
            QVERIFY(bothAre(sound, DeviceState::Missing));
        }

        timer.start();
        m_server.plugHeadset("headset");
        timeUntil("in use again", true, timer);
        QTRY_COMPARE_WITH_TIMEOUT(test::SoundServer::playingOn("room"), 0, patienceMs);
        QCOMPARE(test::SoundServer::playingOn("headset"), 1);
        QCOMPARE(test::SoundServer::recordingFrom("headset-mic"), 1);
        QVERIFY(hearsItself(sound));
    }

    // The card is an ALSA name for the daemon, which libpulse is kept from finding.
    void withoutASoundServerAlsaIsListed()
    {
        if (!test::SoundServer::isInstalled())
            QSKIP("pulseaudio is not installed");
        const QByteArray address = qgetenv("PULSE_SERVER");
        const QByteArray configuration = qgetenv("ALSA_CONFIG_PATH");
        const auto restore = qScopeGuard([&] {
            qputenv("PULSE_SERVER", address);
            qputenv("ALSA_CONFIG_PATH", configuration);
        });
        m_server.start({"room"});
        m_server.writeFile("card.conf", "pcm.default { type pulse }\npcm.usb { type pulse\n server \"" + address +
                                            "\"\n hint { show on\n description \"USB headset\" } }\n");
        qputenv("ALSA_CONFIG_PATH", m_server.path("card.conf").toUtf8());
        qputenv("PULSE_SERVER", "unix:" + m_server.path("nobody").toUtf8());

        SoundSystem sound;
        const Named card{"alsa:usb", "USB headset (usb)"};
        QTRY_VERIFY_WITH_TIMEOUT(sound.catalogue() == (Catalogue{{card}, {card}}), patienceMs);
        sound.choose({card, card});
        QVERIFY(bothAre(sound, DeviceState::Working));
        QVERIFY(hearsItself(sound));
        QElapsedTimer timer;
        timer.start();
        m_server.kill();
        QTRY_VERIFY_WITH_TIMEOUT(sound.speaker().status().isFaulty() && sound.microphone().status().isFaulty(),
                                 patienceMs);
        qInfo("told after %lld ms", timer.restart());
        qputenv("PULSE_SERVER", address);
        m_server.start({"room"});
        QVERIFY(bothAre(sound, DeviceState::Working));
        qInfo("in use again after %lld ms", timer.elapsed());
    }

    void aMonitorNeverStandsInForTheMicrophone()
    {
        Finder finder;
        const Present monitor{{"pulse:room.monitor", "Monitor"}, 1, true};
        QVERIFY(!finder.find({{monitor, {{"pulse:mic", "Mic"}, 2}}, "pulse:mic"}, true).absent);
        QCOMPARE(finder.find({{monitor}, "pulse:room.monitor"}, true).absent, DeviceFault::Lost);
    }

    void opensOnlyWhatIsWanted()
    {
        if (!test::SoundServer::isInstalled())
            QSKIP("pulseaudio is not installed");
        m_server.start({"room"});
        SoundSystem sound({.microphone = false});
        QTRY_VERIFY_WITH_TIMEOUT(sound.speaker().working(), patienceMs);
        QCOMPARE(sound.microphone().status(), (DeviceStatus{DeviceState::Missing, "The microphone is switched off."}));
    }

    void frozenServerStallsNobodyElse()
    {
        if (!test::SoundServer::isInstalled())
            QSKIP("pulseaudio is not installed");
        m_server.start({"room"});
        auto sound = std::make_unique<SoundSystem>();
        QVERIFY(bothAre(*sound, DeviceState::Working));
        m_server.signal(SIGSTOP);
        QVERIFY(bothAre(*sound, DeviceState::Stalled));
        QVERIFY(sound->speaker().blocksWanted(Clock::now()) > 0);

        // This returns though the old thread is stuck, and the new one takes over when that is free.
        sound.reset();
        sound = std::make_unique<SoundSystem>();
        m_server.signal(SIGCONT);
        QVERIFY(bothAre(*sound, DeviceState::Working));
        QVERIFY(hearsItself(*sound));
    }
};

WF_SUITE(SoundSystemTest)
#include "sound_system_test.moc"

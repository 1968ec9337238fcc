#pragma once

#include <QFile>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

#include <csignal>

namespace wf::test {

// A PulseAudio daemon of the test's own. From now on ALSA and libpulse know of nothing else.
class SoundServer {
public:
    SoundServer()
    {
        writeFile("alsa.conf",
                  "pcm.default { type pulse }\n"
                  "pcm.pulse { @args [ DEVICE ]\n @args.DEVICE { type string }\n type pulse\n device $DEVICE }\n");
        qputenv("ALSA_CONFIG_PATH", path("alsa.conf").toUtf8());
        qputenv("PULSE_SERVER", "unix:" + path("socket").toUtf8());
        qputenv("PULSE_COOKIE", path("cookie").toUtf8());
        qunsetenv("PULSE_SINK");
        qunsetenv("PULSE_SOURCE");
        qputenv("JACK_DEFAULT_SERVER", m_folder.path().section('/', -1).toUtf8());
        qputenv("JACK_NO_START_SERVER", "1");
    }
    ~SoundServer() { kill(); }

    static bool isInstalled()
    {
        return !QStandardPaths::findExecutable("pulseaudio").isEmpty() &&
               !QStandardPaths::findExecutable("pactl").isEmpty();
    }
    QString path(const QString& name) const { return m_folder.filePath(name); }
    void writeFile(const QString& name, const QString& text) const
    {
        QFile file(path(name));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(text.toUtf8()) > 0);
    }

    // With these speakers, whose monitors serve as microphones.
    void start(const QStringList& speakers)
    {
        QString script = "load-module module-native-protocol-unix auth-anonymous=1 socket=" + path("socket") + '\n';
        for (const QString& name : speakers)
            script += speakerModule(name).join(' ') + '\n';
        writeFile("devices.pa", script);
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"HOME", "XDG_CONFIG_HOME", "PULSE_RUNTIME_PATH", "PULSE_STATE_PATH"})
            environment.insert(name, m_folder.path());
        environment.insert("DBUS_SESSION_BUS_ADDRESS", "disabled:");
        m_daemon.setProcessEnvironment(environment);
        m_daemon.start("pulseaudio",
                       {"-n", "-F", path("devices.pa"), "--daemonize=no", "--realtime=no", "--high-priority=no",
                        "--exit-idle-time=-1", "--use-pid-file=no", "--disable-shm=yes"});
        QVERIFY(QTest::qWaitFor([] { return !control({"info"}).isEmpty(); }, 40'000));
    }

    void kill()
    {
        m_daemon.kill();
        m_daemon.waitForFinished();
    }

    void signal(int number) const
    {
        QVERIFY(m_daemon.processId() > 0);
        QCOMPARE(::kill(static_cast<pid_t>(m_daemon.processId()), number), 0);
    }

    static QString control(const QStringList& arguments)
    {
        QProcess pactl;
        pactl.start("pactl", arguments);
        pactl.waitForFinished();
        return QString::fromUtf8(pactl.readAllStandardOutput()).trimmed();
    }

    // A speaker called NAME and a microphone called NAME-mic, which hears it. Unplugging takes both.
    void plugHeadset(const QString& name)
    {
        m_modules[name] = control(speakerModule(name));
        control({"load-module", "module-remap-source", "master=" + name + ".monitor", "source_name=" + name + "-mic",
                 "source_properties=device.description=" + name + "-mic"});
    }
    void unplug(const QString& name) { control({"unload-module", m_modules.take(name)}); }

    // How many streams are on a speaker, and on a microphone.
    static int playingOn(const QString& name) { return streamsOn(name, "sinks", "sink-inputs"); }
    static int recordingFrom(const QString& name) { return streamsOn(name, "sources", "source-outputs"); }

private:
    static QStringList speakerModule(const QString& name)
    {
        return {"load-module", "module-null-sink", "sink_name=" + name, "sink_properties=device.description=" + name,
                "rate=48000",  "channels=1",       "norewinds=1"};
    }

    static int streamsOn(const QString& name, const QString& devices, const QString& streams)
    {
        QString index = "none";
        for (const QString& row : control({"list", "short", devices}).split('\n')) {
            if (row.section('\t', 1, 1) == name)
                index = row.section('\t', 0, 0);
        }
        return static_cast<int>(
            std::ranges::count_if(control({"list", "short", streams}).split('\n'),
                                  [&](const QString& row) { return row.section('\t', 1, 1) == index; }));
    }

    QTemporaryDir m_folder;
    QProcess m_daemon;
    QHash<QString, QString> m_modules;
};

} // namespace wf::test

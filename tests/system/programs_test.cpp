#include "support/process.h"
#include "support/runner.h"
#include "voice/sound_file.h"

#include <QJsonArray>
#include <QUdpSocket>
#include <QtEndian>

#include <csignal>

using namespace wf;
using namespace wf::test;

// The three programs, as processes.
class ProgramsTest : public QObject {
    Q_OBJECT

    QString path(const QString& name) const { return m_folder->filePath(name); }
    QString siteFile(const QString& text = siteText()) const { return writeFile(path("site.toml"), text.toUtf8()); }
    QString soundFile(const Phrase& phrase) const
    {
        const Bytes wav = voice::writeWav(phrase.samples);
        return '"' + writeFile(path("a phrase.wav"), {reinterpret_cast<const char*>(wav.data()), std::ssize(wav)}) +
               '"';
    }
    static QString addressOf(Process& server)
    {
        return server.next("ready").value("listen").toArray().at(0).toString();
    }
    static QStringList radio(const QString& server, const QString& id, const QStringList& more = {})
    {
        return QStringList{"--server", server, "--user", uri(id), "--audio", "none"} + more;
    }
    static bool holds(const QJsonObject& heard, const Phrase& phrase)
    {
        const QByteArray wav = readFile(heard["file"].toString());
        const auto speech =
            voice::readWav({reinterpret_cast<const std::uint8_t*>(wav.data()), std::size_t(wav.size())});
        return speech && qFromLittleEndian<quint32>(wav.data() + 24) == 16000 && matchPhrase(phrase, *speech).whole();
    }
    static void fails(Process& process, int status, const QByteArray& cause)
    {
        QCOMPARE(process.exitStatus(), status);
        QVERIFY2(process.errors().count('\n') == 1 && process.errors().contains(cause), process.errors());
    }

    std::unique_ptr<QTemporaryDir> m_folder;

private slots:
    void init() { m_folder = std::make_unique<QTemporaryDir>(); }

    void aSecureServerIsTrustedByItsCertificateOrItsFingerprint()
    {
        Process server("watchfloor-server", {"--site", siteFile(siteText({}, "sips:127.0.0.1:0")), "--metrics", "0"});
        const QJsonObject ready = server.next("ready");
        QVERIFY(ready["metrics"].toString().startsWith("http://127.0.0.1:"));
        const QString address = ready["listen"].toArray().at(0).toString();
        const QString fingerprint = ready["fingerprint"].toString();
        Process wary("watchfloor-radio", radio(address, "a"));
        fails(wary, 1, fingerprint.toLatin1());
        Process pinning("watchfloor-radio", radio(address, "a", {"--fingerprint", fingerprint}));
        Process console("watchfloor", {"--server", address, "--user", uri("desk"), "--ca", path("server.crt"), "--data",
                                       path("data"), "--events"});
        QVERIFY(pinning.next("registered").value("encrypted").toBool());
        QVERIFY(console.next("registered").value("encrypted").toBool());
        QCOMPARE(pinning.errors(), "");
        for (const QString secret : {"server.key", "server.crt", "data", "data/control", "data/journal.sqlite"}) {
            QVERIFY(eventually([&] { return QFile::exists(path(secret)); }, secret));
            QVERIFY2(!(QFile::permissions(path(secret)) & (QFile::ReadGroup | QFile::ReadOther | QFile::WriteOther)),
                     qPrintable(secret));
        }
    }

    void whatIsSaidIsRecorded()
    {
        Process server("watchfloor-server", {"--site", siteFile()});
        const QString address = addressOf(server);
        Process listener("watchfloor-radio",
                         radio(address + ";transport=tcp", "b", {"--record", path("heard"), "--octet-align"}));
        listener.write("join fire\nwait heard\nwait idle");
        listener.closeInput();
        listener.next("joined");

        const Phrase phrase = makePhrase(1, 5);
        Process talker("watchfloor-radio", radio(address, "a"));
        talker.write("join fire\nsay " + soundFile(phrase));
        talker.closeInput();
        QCOMPARE(talker.exitStatus(), 0);
        QCOMPARE(talker.next("granted")["seconds"], 30);
        QCOMPARE(listener.exitStatus(), 0);
        QCOMPARE(listener.next("taken").value("talkers").toArray().at(0)["user"], uri("a"));
        const QJsonObject heard = listener.next("heard");
        QCOMPARE(heard["lost_frames"], 0);
        QVERIFY(holds(heard, phrase));
        QCOMPARE(talker.errors() + listener.errors(), "");

        server.signal(SIGTERM);
        QCOMPARE(server.exitStatus(), 0);
    }

    void aSignalEndsTheBurstAndKeepsItsRecording()
    {
        Rig rig;
        Process listener("watchfloor-radio", radio(rig.server().localUri(), "b", {"--record", path("heard")}));
        listener.write("join fire\nwait 100");
        listener.next("joined");
        Unit& c = rig.radio("c");
        Process talker("watchfloor-radio", radio(rig.server().localUri(), "a"));
        talker.write("join fire\npress");
        listener.next("taken");
        eventually([&] { return rig.server().statistics().forwardedMedia > 10; });
        listener.signal(SIGINT);
        QCOMPARE(listener.exitStatus(), 0);
        QVERIFY(QFile::exists(listener.next("heard")["file"].toString()));
        talker.signal(SIGTERM);
        QCOMPARE(talker.exitStatus(), 0);
        c.next<event::Idle>();
        QCOMPARE(rig.server().statistics().devices, 1);
    }

    void aBadCommandIsAnEventAndATimedOutWaitEndsTheScript()
    {
        Rig rig;
        Process script("watchfloor-radio", radio(rig.server().localUri(), "a"));
        script.write("shout\njoin fire\nsay " + siteFile() + "\nwait granted 0.1\nleave fire");
        QVERIFY(script.next("error")["message"].toString().contains("shout"));
        QVERIFY(script.next("error")["message"].toString().contains("site.toml"));
        QVERIFY(script.next("error")["message"].toString().contains("granted"));
        fails(script, 1, "granted");
        QVERIFY(!script.output().contains("left"));
    }

    void eachFailureIsOneLine()
    {
        Rig rig;
        const QString address = rig.server().localUri();
        const QStringList data{"--data", path("data")};
        for (const QString program : {"watchfloor-radio", "watchfloor"}) {
            const auto arguments = [&](const QString& server) {
                return program == "watchfloor" ? data + QStringList{"--server", server, "--user", uri("a")}
                                               : radio(server, "a");
            };
            Process wrongPassword(program, arguments(address), {{"WATCHFLOOR_PASSWORD", "guess"}});
            fails(wrongPassword, 1, "wrong password");
            QUdpSocket closed;
            closed.bind(QHostAddress::LocalHost);
            const QString nowhere = "sip:127.0.0.1:" + QString::number(closed.localPort());
            closed.close();
            Process unreachable(program, arguments(nowhere));
            fails(unreachable, 1, "Cannot reach " + nowhere.toUtf8());
            Process badAddress(program, arguments("localhost"));
            fails(badAddress, 2, "sip:HOST:PORT");
            Process badOption(program, {"--loud"});
            fails(badOption, 2, "loud");
        }
        for (const QString program : {"watchfloor-server", "watchfloor"}) {
            const auto arguments = [&](const QString& site) {
                return program == "watchfloor" ? data + QStringList{"--host", site, "--user", uri("desk")}
                                               : QStringList{"--site", site};
            };
            Process busy(program, arguments(siteFile(siteText({}, address))));
            fails(busy, 1, "in use");
            Process badSite(program, arguments(siteFile("format = 1\ndomian = 'x'")));
            fails(badSite, 2, "site.toml:2: unknown key");
            Process noSite(program, arguments(path("none.toml")));
            fails(noSite, 2, "none.toml");
        }
        Process noConsole("watchfloor", data + QStringList{"--send", "release"});
        fails(noConsole, 1, "No console");
    }

    void helpVersionAndCheck()
    {
        for (const QString program : {"watchfloor", "watchfloor-server", "watchfloor-radio"}) {
            for (const QString option : {"--help", "--version"}) {
                Process process(program, {option}, {{"QT_QPA_PLATFORM", "none"}});
                QCOMPARE(process.exitStatus(), 0);
                QVERIFY(process.output().contains(program.toUtf8()));
            }
        }
        Process check("watchfloor-server", {"--site", siteFile(), "--check"});
        QCOMPARE(check.exitStatus(), 0);
        QVERIFY(check.output().contains("valid"));
    }

    void aHostingConsoleTakesCommandsFromItsSocket()
    {
        const QStringList data{"--data", path("data")};
        Process console("watchfloor", data + QStringList{"--host", siteFile(), "--user", uri("desk"), "--events"});
        Process listener("watchfloor-radio", radio(addressOf(console), "b", {"--record", path("heard")}));
        listener.write("join fire");
        listener.next("joined");
        console.next("joined");
        QVERIFY(console.next("sound")["microphone"].isString());

        const Phrase phrase = makePhrase(2, 2);
        QCOMPARE(Process("watchfloor", data + QStringList{"--send", "say " + soundFile(phrase)}).exitStatus(), 0);
        QVERIFY(holds(listener.next("heard"), phrase));
        Process refused("watchfloor", data + QStringList{"--send", "join nowhere"});
        fails(refused, 1, "no such group");
        Process second("watchfloor", data + QStringList{"--demo"});
        fails(second, 1, "Another console");
        QCOMPARE(Process("watchfloor", data + QStringList{"--send", "quit"}).exitStatus(), 0);
        QCOMPARE(console.exitStatus(), 0);
    }

    void theDemoSpeaksAndSavesItsWindow()
    {
        Process demo("watchfloor", {"--demo", "--events", "--data", path("data")});
        QVERIFY(demo.next("heard")["seconds"].toDouble() > 0.5);
        demo.signal(SIGINT);
        QCOMPARE(demo.exitStatus(), 0);

        Process picture("watchfloor", {"--demo", "--data", path("data"), "--size", "1366x768", "--screenshot",
                                       path("window.png"), "--after", "0.5"});
        QCOMPARE(picture.exitStatus(), 0);
        const QByteArray png = readFile(path("window.png"));
        QVERIFY(png.startsWith("\x89PNG"));
        QCOMPARE(qFromBigEndian<quint32>(png.data() + 16), 1366U);
        QCOMPARE(qFromBigEndian<quint32>(png.data() + 20), 768U);
    }
};

WF_SUITE(ProgramsTest)
#include "programs_test.moc"

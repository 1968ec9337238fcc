#include "links/region.h"
#include "support/process.h"
#include "support/runner.h"
#include "voice/sound_file.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <csignal>
#include <cstdio>

using namespace wf;
using namespace wf::test;

// Three server processes, linked over TLS: the city's controlling and participating servers, and the county's.
class RegionProgramsTest : public QObject {
    Q_OBJECT

    struct Running {
        std::unique_ptr<Process> process;
        QString address;
        QString fingerprint;

        QString reach() const { return "server = '" + address + "'\nfingerprint = '" + fingerprint + "'\n"; }
    };

    QString writeSite(const QString& name, const QString& text) const
    {
        return writeFile(m_folder.filePath(name + ".toml"), text.toUtf8());
    }
    Running serve(const QString& name, const QString& site) const
    {
        auto process = std::make_unique<Process>(
            "watchfloor-server", QStringList{"--site", writeSite(name, site), "--data", m_folder.filePath(name)});
        const QJsonObject ready = process->next("ready");
        return {std::move(process), ready["listen"].toArray().at(0).toString(), ready["fingerprint"].toString()};
    }
    std::unique_ptr<Process> radio(const Running& server, const QString& user, const QString& group) const
    {
        auto process = std::make_unique<Process>(
            "watchfloor-radio", QStringList{"--server", server.address, "--fingerprint", server.fingerprint, "--user",
                                            uri(user), "--audio", "none", "--record", m_folder.filePath(user)});
        process->write("join " + group);
        process->next("joined");
        return process;
    }
    void say(Process& talker, unsigned seed, const QString& group, const std::vector<Process*>& listeners) const
    {
        const Phrase phrase = makePhrase(seed, 3);
        const Bytes wav = voice::writeWav(phrase.samples);
        const QDateTime soonest = QDateTime::currentDateTime().addMSecs(1000 * std::ssize(phrase.samples) / 16000 - 50);
        talker.write("say " +
                     writeFile(m_folder.filePath(QString("%1.wav").arg(seed)), QByteArrayView(wav).toByteArray()) +
                     ' ' + group);
        for (Process* listener : listeners) {
            // Those who pressed and said nothing have been heard too.
            QJsonObject burst;
            do {
                burst = listener->next("heard");
            } while (!burst.isEmpty() && QDateTime::fromString(burst["time"].toString(), Qt::ISODateWithMs) < soonest);
            const QByteArray heard = readFile(burst["file"].toString());
            const auto speech =
                voice::readWav({reinterpret_cast<const std::uint8_t*>(heard.data()), std::size_t(heard.size())});
            QVERIFY(speech);
            const PhraseMatch match = matchPhrase(phrase, *speech);
            QVERIFY2(match.whole(), match.describe().c_str());
        }
    }
    static void awaitLog(const Running& server, const QByteArray& words)
    {
        eventually([&] { return server.process->errors().contains(words); }, words);
    }

    // Gives the next event of that name that comes from now on.
    static QJsonObject after(Process& radio, const QString& commands, const QByteArray& event)
    {
        const qsizetype from = radio.output().size();
        const QByteArray start =
            QJsonDocument(QJsonObject{{"event", QString(event)}}).toJson(QJsonDocument::Compact).chopped(1);
        radio.write(commands);
        eventually([&] { return radio.output().indexOf(start, from) >= 0; }, event);
        return QJsonDocument::fromJson(radio.output().mid(radio.output().indexOf(start, from)).split('\n').front())
            .object();
    }

    QTemporaryDir m_folder;
    const QString m_ems = "ems@county.example";
    Running m_city;
    Running m_east;
    Running m_county;
    std::unique_ptr<Process> m_visitor; // these two are signed in at the east
    std::unique_ptr<Process> m_desk;
    std::unique_ptr<Process> m_host;

private slots:
    void init()
    {
        const QString anyPort = "sips:127.0.0.1:0";
        const Terms controls{.partner = "dispatchers = ['desk']\n[participating]\npassword = 'ours'"};
        m_city = serve("city", citySite(anyPort, "server = 'sips:127.0.0.1:1'", controls));
        m_county = serve("county", countySite(anyPort, m_city.reach()));
        writeSite("city", citySite(anyPort, m_county.reach(), controls));
        m_city.process->signal(SIGHUP);
        m_east = serve("east", siteText({}, anyPort) + "[controlling]\npassword = 'ours'\n" + m_city.reach());
        awaitLog(m_city, "Linked to county.example");
        awaitLog(m_county, "Linked to example.org");
        awaitLog(m_east, "Linked to example.org");
        m_visitor = radio(m_east, "a", m_ems);
        m_desk = radio(m_east, "desk", "fire");
        m_host = radio(m_county, "b@county.example", "ems");
    }

    void cleanup()
    {
        for (auto* process : {&m_visitor, &m_desk, &m_host, &m_east.process, &m_county.process, &m_city.process}) {
            if (*process && QTest::currentTestFailed())
                std::fputs(((*process)->output().right(2000) + (*process)->errors().right(2000) + '\n').constData(),
                           stderr);
            process->reset();
        }
        for (const QString server : {"city", "county"})
            QFile::remove(m_folder.filePath(server + "/server-state.json"));
    }

    void privateCallsCrossAllThree()
    {
        m_visitor->write("call b@county.example manual");
        QCOMPARE(m_host->next("ringing")["user"].toString(), uri("a"));
        m_host->write("answer");
        m_visitor->next("connected");
        m_host->next("connected");
        say(*m_visitor, 1, {}, {m_host.get()});
        m_host->write("hangup\nwait ended\ncall desk@example.org auto");
        m_visitor->next("ended");
        m_host->next("connected");
        say(*m_host, 2, {}, {m_desk.get()});
    }

    void aPatchMergesTwoTalkersAndOutlivesAKilledServer()
    {
        say(*m_visitor, 1, m_ems, {m_host.get()});
        after(*m_desk, "join " + m_ems, "joined");
        const auto local = radio(m_city, "c", "fire");
        after(*m_host, "press", "granted");
        after(*m_desk, "press fire", "granted");
        m_desk->write("patch fire " + m_ems);
        QCOMPARE(m_host->next("revoked")["cause"].toInt(), static_cast<int>(wire::RevokeCause::Preempted));
        m_host->write("release");
        m_desk->next("patch");
        after(*m_desk, "release", "idle");
        say(*m_host, 2, "ems", {m_visitor.get(), m_desk.get(), local.get()});
        after(*local, "leave", "left");

        // The talker is told, and not left talking to nobody.
        after(*m_visitor, "press", "granted");
        m_county.process->signal(SIGKILL);
        m_county.process->exitStatus();
        m_visitor->next("revoked");
        m_visitor->write("release");
        QVERIFY(m_visitor->next("error")["message"].toString().contains("cut off"));
        m_county = serve("county", countySite(m_county.address, m_city.reach()));
        m_visitor->next("joined");
        m_host->next("joined");
        awaitLog(m_county, "patched sip:ems@county.example");
        say(*m_desk, 3, "fire", {m_visitor.get(), m_host.get()});
    }
};

WF_SUITE(RegionProgramsTest)
#include "region_programs_test.moc"

#include "links/region.h"
#include "support/process.h"
#include "support/runner.h"
#include "voice/sound_file.h"

#include <QJsonArray>

#include <csignal>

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
        talker.write("say " +
                     writeFile(m_folder.filePath(QString("%1.wav").arg(seed)), QByteArrayView(wav).toByteArray()) +
                     ' ' + group);
        for (Process* listener : listeners) {
            const QByteArray heard = readFile(listener->next("heard")["file"].toString());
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

    QTemporaryDir m_folder;

private slots:
    void speechCrossesAndAKilledServerComesBack()
    {
        const QString anyPort = "sips:127.0.0.1:0";
        const Terms controls{.partner = "dispatchers = ['desk']\n[participating]\npassword = 'ours'"};
        const Running city = serve("city", citySite(anyPort, "server = 'sips:127.0.0.1:1'", controls));
        Running county = serve("county", countySite(anyPort, city.reach()));
        writeSite("city", citySite(anyPort, county.reach(), controls));
        city.process->signal(SIGHUP);
        const Running east = serve("east", siteText({}, anyPort) + "[controlling]\npassword = 'ours'\n" + city.reach());
        awaitLog(city, "Linked to county.example");
        awaitLog(east, "Linked to example.org");

        const QString ems = "ems@county.example";
        const auto visitor = radio(east, "a", ems);
        const auto desk = radio(east, "desk", "fire");
        const auto host = radio(county, "b@county.example", "ems");
        say(*visitor, 1, ems, {host.get()});
        desk->write("join " + ems + "\npatch fire " + ems);
        host->next("patch");
        say(*host, 2, "ems", {visitor.get(), desk.get()});

        county.process->signal(SIGKILL);
        county.process->exitStatus();
        QVERIFY(visitor->next("error")["message"].toString().contains("cut off"));
        county = serve("county", countySite(county.address, city.reach()));
        visitor->next("joined");
        host->next("joined");
        awaitLog(county, "patched sip:ems@county.example");
        say(*desk, 3, "fire", {visitor.get(), host.get()});
    }
};

WF_SUITE(RegionProgramsTest)
#include "region_programs_test.moc"

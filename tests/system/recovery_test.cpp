#include "journal/sound_files.h"
#include "support/namespaces.h"
#include "support/runner.h"
#include "voice/sound_file.h"

#include <QElapsedTimer>
#include <QJsonArray>

#include <csignal>

using namespace wf;
using namespace wf::test;

namespace {

// The server and unit b are here at 10.1.0.1. Unit a is on a laptop, behind a router whose NAT picks ports at random
// and forgets them after 14 s.
class Field {
public:
    explicit Field(const QString& listen, const QStringList& options = {}, const QString& group = "kind = 'chat'")
        : m_site(siteText(group, listen).replace("[server]", "[server]\nallow_clear = true"))
    {
        shell(QString("ip link add name site%1 type veth peer name outside netns %1;"
                      "ip address add 10.1.0.1/24 dev site%1; ip link set site%1 up")
                  .arg(m_router.id()));
        m_router.shell("ip address add 10.1.0.2/24 dev outside; ip link set outside up;"
                       "ip link add name inside type veth peer name wifi netns " +
                       m_laptop.id() +
                       ";"
                       "ip address add 192.168.7.1/24 dev inside; ip link set inside up;"
                       "echo 1 > /proc/sys/net/ipv4/ip_forward; nft add table ip router;"
                       "nft add chain ip router out '{ type nat hook postrouting priority 100; }';"
                       "nft add chain ip router through '{ type filter hook forward priority 0; }';"
                       "nft add chain ip router own '{ type filter hook input priority 0; policy drop; }';"
                       "nft add rule ip router out oifname outside masquerade fully-random;"
                       "for kind in udp_timeout udp_timeout_stream tcp_timeout_established; do"
                       " echo 14 > /proc/sys/net/netfilter/nf_conntrack_$kind; done");
        moveLaptop("192.168.7.2");
        startServer();
        const QString transport = options.contains("udp") ? ";transport=udp" : "";
        const QString uri = m_ready["listen"].toArray().at(0).toString();
        const QString pin = m_ready["fingerprint"].toString();
        const auto radio = [&](const QString& id, const QString& server) {
            return QStringList{"--server", server, "--user",   test::uri(id),
                               "--audio",  "none", "--record", m_folder.filePath(id)} +
                   (pin.isEmpty() ? QStringList() : QStringList{"--fingerprint", pin});
        };
        b = std::make_unique<Process>("watchfloor-radio", radio("b", uri));
        a = m_laptop.start("watchfloor-radio", radio("a", uri + transport) + options.filter("--"));
        for (Process* unit : {a.get(), b.get()}) {
            unit->write("join fire");
            unit->next("registered");
            unit->next("joined");
        }
    }
    ~Field()
    {
        if (QTest::currentTestFailed())
            qWarning().noquote() << "The server said:" << server->errors().right(1500);
        QProcess::execute("sh", {"-c", "PATH=$PATH:/usr/sbin:/sbin; ip link delete site" + m_router.id()});
    }

    void startServer()
    {
        server = std::make_unique<Process>(
            "watchfloor-server", QStringList{"--site", writeFile(m_folder.filePath("site.toml"), m_site.toUtf8()),
                                             "--data", m_folder.filePath("data")});
        m_ready = server->next("ready");
    }
    void cut() const { m_router.shell("nft add rule ip router through drop"); }
    void mend() const { m_router.shell("nft flush chain ip router through"); }
    void moveLaptop(const QString& address) const
    {
        m_laptop.shell("ip address flush dev wifi; ip address add " + address +
                       "/24 dev wifi; ip link set wifi up;"
                       "ip route replace default via 192.168.7.1");
    }

    // Each hears the whole of the other's phrase.
    void talk()
    {
        const Phrase phrase = makePhrase(5, 2);
        const QString file = m_folder.filePath("phrase.wav");
        writeFile(file, QByteArrayView(voice::writeWav(phrase.samples)).toByteArray());
        for (const auto& [talker, listener] : {std::pair(b.get(), a.get()), {a.get(), b.get()}}) {
            talker->write("say " + file);
            const auto heard = journal::loadSound(listener->next("heard")["file"].toString());
            QVERIFY(heard);
            const PhraseMatch match = matchPhrase(phrase, *heard);
            QVERIFY2(match.whole(),
                     match.describe().c_str() + listener->output().right(1500) + talker->output().right(1000));
        }
    }

    // The times are printed for docs/reliability.md. A wait gives up long before SIP's own timers would notice.
    static void timed(const char* what, const std::function<void()>& wait)
    {
        QElapsedTimer clock;
        clock.start();
        wait();
        qInfo("%s after %lld ms", what, clock.elapsed());
    }
    void goesOffline() const
    {
        timed("offline", [this] { a->next("offline"); });
    }
    void comesBack(Process* another = nullptr)
    {
        timed("back", [this] {
            a->next("registered");
            a->next("joined");
        });
        if (another)
            another->next("joined");
        talk();
    }

private:
    QString m_site;
    QTemporaryDir m_folder;
    Host m_router;
    Host m_laptop;
    QJsonObject m_ready;

public:
    std::unique_ptr<Process> server;
    std::unique_ptr<Process> a;
    std::unique_ptr<Process> b;
};

const QString secureListener = "sips:10.1.0.1:5061";
const QString clearListener = "sip:10.1.0.1:5060";

} // namespace

class RecoveryTest : public QObject {
    Q_OBJECT

    static void eachTransport()
    {
        QTest::addColumn<QString>("listen");
        QTest::addColumn<QStringList>("options");
        QTest::newRow("TLS") << secureListener << QStringList();
        QTest::newRow("UDP") << clearListener << QStringList{"udp"};
    }

private slots:
    void initTestCase()
    {
        if (const QString whyNot = enterOwnNetwork(); !whyNot.isEmpty())
            QSKIP(qPrintable(whyNot));
    }

    void theFirstWordReachesAUnitBehindANat_data()
    {
        eachTransport();
        QTest::newRow("pre-established") << secureListener << QStringList{"--pre-established"};
    }

    void theFirstWordReachesAUnitBehindANat()
    {
        QFETCH(QString, listen);
        QFETCH(QStringList, options);
        Field(listen, options, {}).talk();
    }

    void aNatStaysOpenThroughLongSilence()
    {
        Field field(secureListener);
        field.talk();
        for (const QString alias : {"pump", "roof"}) {
            field.a->write("wait 9\nalias " + alias);
            field.a->next("alias");
        }
        field.talk();
        QVERIFY(!field.a->output().contains("offline"));
    }

    void theLinkIsCut_data() { eachTransport(); }

    // WATCHFLOOR_CUT_SECONDS=65 outlasts the registration, too.
    void theLinkIsCut()
    {
        QFETCH(QString, listen);
        QFETCH(QStringList, options);
        Field field(listen, options);
        // The alias tells when some speech has gone out.
        field.a->write("press\nwait granted\nwait 0.3\nalias pump");
        field.a->next("alias");
        field.cut();
        field.goesOffline();
        field.a->next("revoked");
        field.b->next("idle");
        field.b->next("heard");
        field.a->write("release\npress");
        field.a->next("denied");
        field.a->write("release");
        for (int left = qEnvironmentVariableIntValue("WATCHFLOOR_CUT_SECONDS"); left > 0; left -= 5) {
            field.a->write("wait 5\npress");
            field.a->next("denied");
            field.a->write("release");
        }
        field.mend();
        field.comesBack();
    }

    void theAddressChanges_data() { eachTransport(); }

    void theAddressChanges()
    {
        QFETCH(QString, listen);
        QFETCH(QStringList, options);
        Field field(listen, options);
        field.moveLaptop("192.168.7.3");
        field.goesOffline();
        field.comesBack();
    }

    void theServerIsKilled()
    {
        Field field(secureListener);
        field.server->signal(SIGKILL);
        field.goesOffline();
        field.startServer();
        field.comesBack(field.b.get());
    }

    // Meanwhile the server loses all that it knew, and the laptop hears nothing of it.
    void theLaptopSleeps()
    {
        Field field(secureListener);
        field.a->signal(SIGSTOP);
        field.cut();
        field.server->signal(SIGKILL);
        field.b->next("offline");
        field.startServer();
        field.b->next("joined");
        field.mend();
        field.a->signal(SIGCONT);
        field.goesOffline();
        field.comesBack();
    }
};

WF_SUITE(RecoveryTest)
#include "recovery_test.moc"

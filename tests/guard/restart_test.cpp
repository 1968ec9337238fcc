#include "support/process.h"
#include "support/runner.h"

#include <QDir>
#include <QJsonArray>

#include <csignal>

using namespace wf;
using namespace wf::test;

// The server program is stopped or killed, and started again.
class RestartTest : public QObject {
    Q_OBJECT

    static QString groups()
    {
        return "[[group]]\nid = 'ems'\nmembers = ['*']\n[[group]]\nid = 'road'\nmembers = ['*']\n";
    }

    struct Depot {
        explicit Depot(bool withData = true) : keeps(withData) { start(); }

        void start(QString site = siteText(groups()))
        {
            site.replace("sip:127.0.0.1:0", address);
            QStringList arguments{"--site", writeFile(folder.filePath("site.toml"), site.toUtf8())};
            if (keeps)
                arguments << "--data" << folder.filePath("data");
            server.emplace("watchfloor-server", arguments);
            address = server->next("ready")["listen"].toArray().at(0).toString();
        }
        void stop(int signal)
        {
            server->signal(signal);
            server->exitStatus();
            for (Unit& unit : units) {
                unit.next<event::Offline>();
                unit.forget();
            }
        }
        Unit& unit(const QString& id, const QString& group = "fire")
        {
            const bool console = id.startsWith("desk");
            Unit& unit = units.emplace_back(
                threads,
                desk::Setup{.account = {.server = address + ";transport=tcp", .user = uri(id), .password = "secret"},
                            .seat = console ? desk::Seat::Console : desk::Seat::Radio});
            if (!console)
                unit.run("join " + group);
            unit.next<event::Joined>([&](const event::Joined& joined) { return joined.group == uri(group); });
            return unit;
        }
        // So that it cannot tell the next server anything.
        void switchOff(const Unit& unit)
        {
            units.remove_if([&](const Unit& other) { return &other == &unit; });
        }
        QString stateFile() const { return folder.filePath("data/server-state.json"); }
        void awaitSaved(const QByteArray& text) const
        {
            eventually([&] { return QFile::exists(stateFile()) && readFile(stateFile()).contains(text); }, text);
        }
        void awaitLog(const QByteArray& text) const
        {
            eventually([&] { return server->errors().contains(text); }, text);
        }

        const bool keeps;
        QTemporaryDir folder;
        QString address = "sip:127.0.0.1:0";
        std::optional<Process> server;
        net::Threads threads;
        std::list<Unit> units;
    };

    static std::vector<wire::Incident> incidents(Unit& desk, std::size_t count, Where where = Where::current())
    {
        const auto enough = [=](const event::Incidents& list) { return list.open.size() == count; };
        auto open = desk.next<event::Incidents>(enough, where).open;
        open.resize(count);
        return open;
    }

private slots:
    void emergenciesAndPatchesOutliveAKill()
    {
        Depot depot;
        Unit& desk = depot.unit("desk", "road");
        Unit& a = depot.unit("a");
        Unit& b = depot.unit("b", "road");
        desk.run("patch fire ems");
        a.next<event::Patch>();
        a.run("locate 52.5 13.25");
        a.run("emergency on");
        a.run("alert on");
        b.run("peril on");
        depot.switchOff(a);
        depot.switchOff(b);
        const QDateTime since = incidents(desk, 1)[0].since;
        desk.run("acknowledge a");
        depot.awaitSaved(uri("desk").toUtf8());
        QCOMPARE(QFile::permissions(depot.stateFile()) & 0x7077, QFile::ReadOwner | QFile::WriteOwner);
        depot.stop(SIGKILL);
        depot.start();

        const wire::Incident incident = incidents(desk, 1)[0];
        QVERIFY(incident.user == uri("a") && incident.active && incident.since == since && incident.position);
        QCOMPARE(incident.acknowledgedBy, uri("desk"));
        QCOMPARE(desk.next<event::Patch>().groups, (QStringList{uri("fire"), uri("ems")}));
        Unit& c = depot.unit("c");
        QCOMPARE(c.next<event::Emergency>().user, uri("a"));
        QCOMPARE(c.next<event::Alert>().user, uri("a"));
        Unit& d = depot.unit("d", "ems");
        QCOMPARE(depot.unit("e", "road").next<event::Peril>().user, uri("b"));
        c.talk();
        QCOMPARE(d.next<event::Taken>().talkers.at(0).user, uri("c"));

        desk.run("clear a real");
        c.next<event::Emergency>([](const event::Emergency& emergency) { return !emergency.active; });
        eventually([&] { return !readFile(depot.stateFile()).contains(uri("a").toUtf8()); });
    }

    void aUnitRaisesItsEmergencyAgainOnlyIfItMayBeLost_data()
    {
        QTest::addColumn<bool>("keeps");
        QTest::addColumn<int>("signal");
        QTest::addColumn<int>("repeats");
        QTest::newRow("stopped") << true << SIGTERM << 0;
        QTest::newRow("killed") << true << SIGKILL << 1;
        QTest::newRow("no data folder") << false << SIGTERM << 0;
    }

    void aUnitRaisesItsEmergencyAgainOnlyIfItMayBeLost()
    {
        QFETCH(bool, keeps);
        QFETCH(int, signal);
        Depot depot(keeps);
        Unit& a = depot.unit("a");
        Unit& desk = depot.unit("desk");
        a.run("emergency on");
        a.run("stop");
        desk.run("acknowledge a");
        if (keeps)
            depot.awaitSaved(uri("desk").toUtf8());
        depot.switchOff(desk);
        depot.stop(signal);
        depot.start();
        a.next<event::Joined>();
        a.run("privacy off"); // it waits its turn behind whatever is raised again

        const wire::Incident incident = incidents(depot.unit("desk2"), 1)[0];
        QTEST(incident.repeats, "repeats");
        QCOMPARE(incident.acknowledgedBy, keeps ? uri("desk") : QString());
        Unit& b = depot.unit("b");
        QVERIFY(b.next<event::Emergency>().active);
        a.run("emergency off");
        QVERIFY(!b.next<event::Emergency>().active);
    }

    void aConsoleSaysWhichEmergencyTheServerHasLost()
    {
        Depot depot(false);
        Unit& desk = depot.unit("desk");
        Unit& a = depot.unit("a");
        a.run("alert on");
        incidents(desk, 1);
        depot.switchOff(a);
        depot.stop(SIGKILL);
        depot.start();
        QVERIFY(desk.next<event::Error>().message.contains("no longer lists the emergency of " + uri("a")));
    }

    void whatTheSiteNoLongerHasIsDroppedAloud()
    {
        Depot depot;
        Unit& desk = depot.unit("desk", "road");
        desk.run("patch fire ems");
        depot.unit("a").run("emergency on");
        depot.unit("b", "road").run("alert on");
        depot.unit("c", "road").run("emergency on");
        incidents(desk, 3);
        depot.units.clear();
        depot.stop(SIGTERM);
        depot.start(siteText().replace("id = 'c'", "id = 'z'"));

        Unit& next = depot.unit("desk");
        const auto open = incidents(next, 2);
        QVERIFY(open[0].user == uri("a") && open[1].user == uri("b") && open[1].active);
        QCOMPARE(next.next<event::Emergency>().user, uri("a"));
        QCOMPARE(next.count<event::Patch>(), 0);
        next.run("clear b false");
        depot.awaitLog("Dropped the patch");
        depot.awaitLog("critical: Dropped the open emergency of \"" + uri("c").toUtf8());
    }

    void aFileThatCannotBeReadIsKept_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QByteArray>("cause");
        QTest::newRow("cut short") << QByteArray(R"({"format":1,"incidents":)") << QByteArray("is damaged");
        QTest::newRow("wrong shape") << QByteArray(R"({"format":1,"incidents":7})") << QByteArray("is damaged");
        QTest::newRow("newer") << QByteArray(R"({"format":2})") << QByteArray("newer Watchfloor");
    }

    void aFileThatCannotBeReadIsKept()
    {
        QFETCH(QByteArray, content);
        QFETCH(QByteArray, cause);
        Depot depot;
        depot.stop(SIGTERM);
        writeFile(depot.stateFile(), content);
        depot.start();
        depot.awaitLog(cause);
        depot.unit("a").run("alert on");
        depot.awaitSaved(uri("a").toUtf8());
        QCOMPARE(readFile(depot.stateFile() + ".unread-1"), content);
    }

    void aFailingDiskIsReportedAndTriedAgain()
    {
        Depot depot;
        depot.awaitSaved("format");
        QVERIFY(QFile::remove(depot.stateFile()) && QDir().mkdir(depot.stateFile()));
        depot.unit("a").run("alert on");
        depot.awaitLog("critical: Cannot write");
        QVERIFY(QDir().rmdir(depot.stateFile()));
        depot.awaitSaved(uri("a").toUtf8());
    }

    void aSecondServerLeavesTheFileAlone()
    {
        Depot depot;
        Process second("watchfloor-server",
                       {"--site", depot.folder.filePath("site.toml"), "--data", depot.folder.filePath("data")});
        eventually([&] { return second.errors().contains("Another server uses the folder"); });
    }

    void theLogHoldsNoSecretAndNoForgedLine()
    {
        Depot depot;
        Unit& desk = depot.unit("desk");
        depot.unit("a").run("alert on");
        desk.station().submit(command::Clear{.user = uri("a"), .note = "one\nFORGED \"\x1b[2K\xe2\x80\xae"});
        Unit typo(depot.threads, {.account = {.server = depot.address, .user = uri("hunter2"), .password = "hunter3"}});
        depot.awaitLog("Wrong password or unknown user from 127.0.0.1");
        depot.awaitLog("\"one FORGED ' [2K \"\n");
        for (const char* secret : {"secret", "hunter", "response="})
            QVERIFY2(!depot.server->errors().contains(secret), depot.server->errors());
    }
};

WF_SUITE(RestartTest)
#include "restart_test.moc"

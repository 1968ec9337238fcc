#include "net/certificate.h"
#include "site/site_file.h"
#include "support/process.h"
#include "support/runner.h"

#include <QDir>
#include <QJsonArray>

#include <csignal>

using namespace wf;
using namespace wf::test;

// The site changes under a running server.
class ReloadTest : public QObject {
    Q_OBJECT

    static QString newcomer() { return "[[user]]\nid = 'new'\npassword = 'secret'\n"; }
    static QString ems(const QString& members = "'*'")
    {
        return "[[group]]\nid = 'ems'\nmembers = [" + members + "]\n";
    }

    // Gives one user's entry other keys in place of its role and password.
    static QString with(QString site, const QString& id, const QString& keys)
    {
        const qsizetype from = site.indexOf("role = ", site.indexOf("id = '" + id + "'"));
        return site.replace(from, site.indexOf("[[", from) - from,
                            keys + (keys.contains("password") ? "\n" : "\npassword = 'secret'\n"));
    }
    static QString without(QString site, const QString& id)
    {
        return site.replace("id = '" + id + "'", "id = 'other'");
    }

    static QStringList reload(Rig& rig, const QString& text)
    {
        const auto site = site::parseSite(text.toUtf8(), "site.toml");
        const auto outcome = site ? rig.server().reload(*site) : Failure{site.error()};
        if (!outcome)
            qFatal("%s", qPrintable(outcome.error()));
        return outcome->needsRestart;
    }

    static wire::Directory directoryAfter(Rig& rig, Unit& desk, const QString& text, Where where = Where::current())
    {
        desk.forget();
        reload(rig, text);
        return desk.next<event::DirectoryChanged>({}, where).directory;
    }

    static void hasLeft(Unit& unit, const QString& group, Where where = Where::current())
    {
        unit.next<event::Left>([&](const event::Left& left) { return left.group == uri(group); }, where);
    }

private slots:
    void aPhraseIsHeardWholeAcrossASighup_data()
    {
        QTest::addColumn<bool>("hosted");
        QTest::newRow("the server") << false;
        QTest::newRow("a console that hosts") << true;
    }

    void aPhraseIsHeardWholeAcrossASighup()
    {
        QFETCH(bool, hosted);
        const QTemporaryDir folder;
        const QString text = siteText({}, "sips:127.0.0.1:0");
        const QString file = writeFile(folder.filePath("site.toml"), text.toUtf8());
        const QStringList data{"--data", folder.filePath("data")};
        Process server(hosted ? "watchfloor" : "watchfloor-server",
                       data + (hosted ? QStringList{"--host", file, "--user", uri("chief"), "--events"}
                                      : QStringList{"--site", file}),
                       {{"QT_QPA_PLATFORM", "offscreen"}});
        const QJsonObject ready = server.next("ready");
        net::Threads threads;
        std::list<Unit> units;
        const auto radio = [&](const QString& id) -> Unit& {
            Unit& unit = units.emplace_back(threads, desk::Setup{{.server = ready["listen"][0].toString(),
                                                                  .user = uri(id),
                                                                  .password = "secret",
                                                                  .pinned = ready["fingerprint"].toString()}});
            unit.run("join fire");
            return unit;
        };
        Unit& a = radio("a");
        Unit& b = radio("b");

        const Phrase phrase = makePhrase(51, 6);
        a.mouth->prepare(phrase.samples);
        a.talk();
        b.next<event::Taken>();
        writeFile(file, (text + "[[user]]\nid = 'new'\npasword = 'secret'\n").toUtf8());
        server.signal(SIGHUP);
        const QString cause = server.next("not_reloaded")["message"].toString();
        QVERIFY2(cause.contains("site.toml") && cause.contains("pasword"), qPrintable(cause));
        eventually([&] { return server.errors().contains(cause.toUtf8() + '\n'); });

        // The talker and the listener both gain a right.
        const QString promoted = with(with(text, "a", "role = 'dispatcher'"), "b", "role = 'dispatcher'");
        writeFile(file, QString(promoted + newcomer()).replace("127.0.0.1:0", "127.0.0.1:1").toUtf8());
        server.signal(SIGHUP);
        const QJsonObject reloaded = server.next("reloaded");
        QCOMPARE(reloaded["users"].toInt(), 9);
        QCOMPARE(reloaded["needs_restart"].toArray(), QJsonArray{"listen"});
        eventually([&] { return server.errors().contains("Not changed until a restart: listen"); });
        eventually([&] { return a.mouth->hasSpoken(); });
        a.run("release");
        b.hears("a", phrase);
        QCOMPARE(a.count<event::Revoked>() + a.count<event::Offline>() + b.count<event::Offline>(), 0);

        // Both still follow the floor, and the right has come.
        Unit& added = radio("new");
        a.forget();
        b.forget();
        added.talk();
        QCOMPARE(a.next<event::Taken>().talkers.at(0).user, uri("new"));
        QCOMPARE(b.next<event::Taken>().talkers.at(0).user, uri("new"));
        a.run("cutoff new");
        QCOMPARE(added.next<event::Revoked>().cause, wire::RevokeCause::ByAnotherClient);
    }

    void anotherDomainChangesNothing()
    {
        Rig rig;
        const auto outcome =
            rig.server().reload(*site::parseSite(siteText().replace("example.org", "example.net").toUtf8(), {}));
        QVERIFY(!outcome && outcome.error().contains("domain"));
        rig.radio("a");
    }

    void aCertificateAndAKindWaitForARestart()
    {
        const QTemporaryDir folder;
        QVERIFY(net::ownIdentity(folder.path(), "example.org"));
        QByteArray both;
        for (const QFileInfo& file : QDir(folder.path()).entryInfoList(QDir::Files))
            both += readFile(file.filePath());
        const QString keys = "[server]\ncertificate = '%1'\nprivate_key = '%1'\n";
        Rig rig(siteText({}, "sips:127.0.0.1:0"));
        const QString text = siteText("kind = 'chat'", "sips:127.0.0.1:0")
                                 .replace("[server]\n", keys.arg(writeFile(folder.filePath("both.pem"), both)));
        QCOMPARE(reload(rig, text), (QStringList{"certificate", "kind of fire"}));
        Unit& a = rig.radio("a");
        rig.radio("b").talk();
        a.next<event::Taken>();
    }

    void aRemovedUserOrAChangedPasswordSignsOut()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Unit& c = rig.radio("c");
        Unit& d = rig.radio("d");
        a.talk();
        c.next<event::Taken>();
        const QString hash = site::PasswordHash::of("c", "example.org", "secret").toString();
        reload(rig,
               with(with(without(siteText(), "a"), "b", "password = 'fresh'"), "c", "password_hash = '" + hash + "'"));
        QCOMPARE(rig.server().statistics().devices, 2);
        a.next<event::Released>();
        c.next<event::Idle>();
        b.forget();
        c.talk();
        d.next<event::Taken>([](const event::Taken& taken) { return taken.talkers.at(0).user == uri("c"); });
        QCOMPARE(b.count<event::Taken>(), 0);
        rig.remove(b);
        rig.radio("b", "fire", {.password = "fresh"});
        rig.unit("a").next<event::SignInFailed>();
        rig.unit("b").next<event::SignInFailed>();
    }

    void oneWhoIsNoLongerAMemberLeavesTheCall_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::newRow("prearranged") << "kind = 'prearranged'\n";
        QTest::newRow("chat") << "kind = 'chat'\n";
    }

    void oneWhoIsNoLongerAMemberLeavesTheCall()
    {
        QFETCH(QString, kind);
        Rig rig(siteText(ems() + kind));
        Unit& a = rig.radio("a", "ems");
        Unit& b = rig.radio("b", "ems");
        Unit& c = rig.radio("c", "ems");
        const Phrase phrase = makePhrase(52, 2);
        a.start("say " + rig.file(phrase));
        c.next<event::Taken>();
        reload(rig, siteText(ems("'a', 'b'") + kind));
        hasLeft(c, "ems");
        b.hears("a", phrase);
        QVERIFY(c.attempt("join ems").contains("member"));

        reload(rig, siteText());
        hasLeft(a, "ems");
        QCOMPARE(rig.server().statistics().calls, 0);
        reload(rig, siteText(ems() + kind));
        a.run("join ems");
        c.run("join ems");
        a.talk("ems");
    }

    void aTalkerMadeReceiveOnlyIsStopped()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        a.mouth->prepare(makePhrase(53, 40).samples);
        a.talk();
        b.next<event::Taken>();
        b.forget();
        reload(rig, siteText("receive_only = ['a']"));
        b.next<event::Idle>();
        QCOMPARE(a.next<event::Revoked>().cause, wire::RevokeCause::NoPermission);
        a.next<event::Released>();
        a.run("release");
        a.run("press");
        QCOMPARE(a.next<event::Denied>().cause, wire::DenyCause::ReceiveOnly);
        a.run("release");
        reload(rig, siteText());
        a.talk();
    }

    void aDemotedDispatcherLosesEveryRight()
    {
        Rig rig(with(siteText(), "desk", "role = 'dispatcher'\nambient_listening = true\naliases = ['pump']"));
        Unit& desk = rig.console("desk");
        Unit& a = rig.radio("a");
        rig.radio("b");
        desk.run("alias pump");
        desk.run("listen b");
        desk.next<event::Connected>();
        a.mouth->prepare(makePhrase(54, 40).samples);
        a.talk();
        desk.next<event::Taken>([](const event::Taken& taken) { return taken.group == uri("fire"); });
        desk.forget();

        reload(rig, with(siteText(), "desk", "role = 'radio'"));
        desk.next<event::Ended>();
        desk.next<event::Alias>([](const event::Alias& alias) { return alias.alias.isEmpty(); });
        desk.next<event::NoDirectory>();
        desk.start("cutoff fire a");
        desk.run("press fire preempt");
        desk.next<event::Queued>();
        QCOMPARE(a.count<event::Revoked>(), 0);
    }

    void consolesGetTheNewDirectory()
    {
        Rig rig;
        Unit& desk = rig.console("desk");
        QString crowd;
        for (int i = 0; i < 200; ++i)
            crowd += newcomer().replace("new", "unit" + QString::number(i));
        // The second comes while the first is being sent in pieces.
        desk.forget();
        reload(rig, siteText(crowd));
        reload(rig, siteText(crowd + ems()).replace("Unit A", "Engine 1"));
        QCOMPARE(desk.next<event::DirectoryChanged>().directory.units.size(), 208U);
        const wire::Directory directory = desk.next<event::DirectoryChanged>().directory;
        QCOMPARE(directory.units.size(), 208U);
        QCOMPARE(directory.units.at(0).name, "Engine 1");
        desk.next<event::Joined>([](const event::Joined& joined) { return joined.group == uri("ems"); });
        QCOMPARE(directoryAfter(rig, desk, siteText()).groups.size(), 2U);
        hasLeft(desk, "ems");
        reload(rig, siteText(ems()));
        desk.next<event::Joined>([](const event::Joined& joined) { return joined.group == uri("ems"); });
    }

    void anEmergencyOutlivesItsUserAndItsGroup()
    {
        Rig rig(siteText(ems()));
        Unit& desk = rig.console("desk");
        Unit& a = rig.radio("a", "ems");
        a.run("emergency on");
        a.run("alert on");
        rig.radio("b").run("emergency on");
        desk.next<event::Incidents>([](const event::Incidents& list) { return list.open.size() == 2; });
        directoryAfter(rig, desk, without(siteText(), "a"));

        Unit& late = rig.console("desk2");
        const auto open = late.next<event::Incidents>().open;
        QVERIFY(open.size() == 2 && open[0].user == uri("a") && open[0].active && open[1].active);
        QCOMPARE(late.next<event::Emergency>().user, uri("b"));
        late.run("acknowledge a");
        late.run("clear a real");
        QCOMPARE(desk.next<event::Cleared>().clearance.user, uri("a"));
    }

    void aPatchFollowsItsGroups()
    {
        const QString before = siteText(ems("'desk', 'a'")).replace("['*']", "['desk', 'b']");
        Rig rig(before);
        Unit& desk = rig.console("desk");
        Unit& b = rig.radio("b");
        desk.run("join ems");
        desk.run("patch fire ems");
        QVERIFY(b.next<event::Patch>().active);
        reload(rig, QString(before).replace("'desk', 'a'", "'desk', 'c'"));
        rig.radio("c", "ems").talk();
        QCOMPARE(b.next<event::Taken>().talkers.at(0).user, uri("c"));
        reload(rig, siteText());
        QVERIFY(!b.next<event::Patch>().active);
        desk.talk("fire");
    }

    void limitsAndPrivateCallsFollow()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        rig.radio("b");
        a.run("call b auto");
        a.next<event::Connected>();
        reload(rig, with(siteText(), "b", "private_calls = false")
                        .replace("[server]\n", "[server]\nmax_devices = 1\nmax_requests_per_second = 1\n"));
        a.next<event::Ended>();
        rig.unit("a").next<event::SignInFailed>();
        QString refusal;
        for (int i = 0; i < 60 && refusal.isEmpty(); ++i)
            refusal = a.attempt("designate on");
        QVERIFY2(refusal.contains("too many requests"), qPrintable(refusal));
    }
};

WF_SUITE(ReloadTest)
#include "reload_test.moc"

#include "links/region.h"
#include "support/runner.h"

using namespace wf;
using namespace wf::test;

// One site, with its controlling function in one server and participating functions in others.
class SeparateTest : public QObject {
    Q_OBJECT

    static QString controlling(const QString& site) { return site + "[participating]\npassword = 'shared'\n"; }
    static QString participatingAt(const Rig& host, const QString& listen = "sip:127.0.0.1:0")
    {
        return siteText({}, listen) + "[controlling]\npassword = 'shared'\nserver = '" + host.address() + "'\n" +
               (host.fingerprint().isEmpty() ? QString() : "fingerprint = '" + host.fingerprint() + "'\n");
    }

private slots:
    void aConsoleWorksAsOnOneServer()
    {
        const QString tls = "sips:127.0.0.1:0";
        Rig host(controlling(siteText("[[group]]\nid = 'ems'\nmembers = ['*']", tls)));
        Rig east(participatingAt(host, tls));
        Rig west(participatingAt(host));
        eventually([&] { return isLinked(east) && isLinked(west); });
        Unit& desk = east.console("desk");
        Unit& a = east.radio("a");
        Unit& b = west.radio("b");
        Unit& c = host.radio("c", "ems");
        b.run("alias pump");
        converse(west, b, "b", "fire", {&desk, &a});
        QCOMPARE(a.next<event::Taken>().talkers.at(0).alias, uri("pump"));

        a.talk();
        b.run("press");
        desk.next<event::FloorChanged>([](const auto& now) { return now.floor.queue.size() == 1; });
        desk.run("cutoff fire a");
        b.next<event::Granted>();
        a.run("release");
        b.run("release");

        desk.run("patch fire ems");
        becomes<event::Patch>(a, true);
        becomes<event::Patch>(c, true);
        converse(host, c, "c", "ems", {&a, &b});
        desk.run("unpatch fire");
        becomes<event::Patch>(b, false);

        b.run("emergency fire on");
        incidentOf(desk, "b", true);
        b.run("release");
        desk.run("clear b real");
        becomes<event::Emergency>(b, false);

        a.forget();
        b.forget();
        a.start("call b auto");
        b.next<event::Connected>();
        a.next<event::Connected>();
        converse(east, a, "a", {}, {&b});
    }

    void withoutItsControllingServerEveryoneIsOffline()
    {
        Rig host(controlling(siteText()));
        Rig east(participatingAt(host));
        eventually([&] { return isLinked(east); });
        Unit& desk = east.console("desk");
        Unit& a = east.radio("a");
        host.stopServer();
        desk.next<event::Offline>();
        a.next<event::Offline>();
        desk.forget();
        a.forget();
        host.restartServer();
        desk.next<event::Joined>([](const auto& joined) { return joined.group == uri("fire"); });
        a.next<event::Joined>();
        converse(east, a, "a", "fire", {&desk});
    }

    void aPartnerIsReachedThroughBoth()
    {
        Region region({.partner = controlling({})});
        Rig east(participatingAt(region.city));
        region.awaitLinks();
        eventually([&] { return isLinked(east); });
        const QString ems = "ems@county.example";
        Unit& host = region.county.radio("a", "ems");
        Unit& a = east.radio("a", ems);
        Unit& b = east.radio("b", ems);
        converse(east, a, "a", ems, {&host, &b});
        converse(region.county, host, "a@county.example", "ems", {&a, &b});
    }
};

WF_SUITE(SeparateTest)
#include "separate_test.moc"

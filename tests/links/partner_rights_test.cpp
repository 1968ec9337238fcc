#include "links/region.h"
#include "mcptt/bodies.h"
#include "mcptt/headers.h"
#include "mcptt/warning.h"
#include "server/links/host_link.h"
#include "server/links/terms.h"
#include "site/site_file.h"
#include "support/runner.h"

#include <QRegularExpression>

using namespace wf;
using namespace wf::test;

// What each system lets the other do.
class PartnerRightsTest : public QObject {
    Q_OBJECT

    const QString m_ems = "ems@county.example";

    // A server made by hand, that signs as the city.
    static server::HostLink::Terms asCity(const Rig& county)
    {
        return {"county.example", "example.org", server::serverName("example.org"), {county.address(), "shared"}};
    }
    static sip::Message ask(server::HostLink& link, const sip::Message& request)
    {
        std::optional<sip::Message> response;
        link.send(request, [&](const sip::Reply& reply) { response = reply.response; });
        eventually([&] { return response.has_value(); });
        return response.value_or(sip::Message());
    }
    static sip::Message signIn(server::HostLink& link, const QString& user)
    {
        sip::Message request = link.request(sip::Method::Register, uri(user));
        request.set("Contact", mcptt::taggedContact(link.flow().localUri("device-1")));
        return ask(link, request.setBody(mcptt::writeBodies({.info = wire::McpttInfo{.requestUri = uri(user)}})));
    }
    static sip::Message probe(const Rig& county, const QString& password)
    {
        sip::Endpoint endpoint;
        endpoint.setCredentials({server::serverName("example.org"), password});
        sip::Flow flow;
        const auto connecting = endpoint.connect(*sip::Uri::parse(county.address() + ";transport=tcp"),
                                                 [&](const auto& found) { flow = *found; });
        eventually([&] { return flow.outbound; });
        std::optional<sip::Message> response;
        sip::Message request = sip::Message::request(sip::Method::Register, {.host = "county.example"});
        request.set("From", '<' + uri("mcptt") + '>').set(server::challengeHeader.toString(), QString("1"));
        const auto asking = endpoint.send(request, flow, [&](const sip::Reply& reply) { response = reply.response; });
        eventually([&] { return response.has_value(); });
        return response.value_or(sip::Message());
    }

private slots:
    void aPartnerSpeaksOnlyForItsOwnUsers()
    {
        Region region;
        server::HostLink link(asCity(region.county));
        eventually([&] { return link.isUp(); });
        for (const QString user : {"chief@county.example", "a@third.example"})
            QVERIFY2(mcptt::explain(signIn(link, user)).contains("only for its own users"), qPrintable(user));
        QCOMPARE(signIn(link, "desk").status(), sip::Status::Ok);

        // Not even its dispatcher sees the site, or acts for its users.
        sip::Message picture = link.request(sip::Method::Subscribe, uri("desk"));
        picture.set("Event", QString("watchfloor")).setExpires(sip::maxExpires);
        sip::Message order = link.request(sip::Method::Publish, uri("desk"));
        order.set("Event", QString("presence")).setExpires(0s);
        order.setBody(mcptt::writeBodies({.info = wire::McpttInfo{.requestUri = uri("a@county.example")},
                                          .presence = wire::Presence{.entity = uri("a@county.example")}}));
        for (const sip::Message& request : {picture, order})
            QVERIFY(mcptt::explain(ask(link, request)).contains("not for the users of a partner"));
    }

    void itsDispatcherEndsAlertsOnlyOnTheGroupsTheyShare()
    {
        Region region({}, {.group = "[[group]]\nid = 'police'\nmembers = ['*']"});
        Unit& hidden = region.county.radio("a", "police");
        Unit& shared = region.county.radio("b", "ems");
        for (Unit* unit : {&hidden, &shared}) {
            unit->run("alert on");
            becomes<event::Alert>(*unit, true);
        }
        server::HostLink link(asCity(region.county));
        eventually([&] { return link.isUp(); });
        signIn(link, "desk");
        const auto endAlertOf = [&](const QString& user) {
            const wire::McpttInfo info{.requestUri = uri(m_ems), .alert = false, .originatedBy = uri(user)};
            return ask(link,
                       link.request(sip::Method::Message, uri("desk")).setBody(mcptt::writeBodies({.info = info})));
        };
        const sip::Message refusal = endAlertOf("a@county.example");
        QCOMPARE(refusal.status(), sip::Status::Forbidden);
        QCOMPARE(mcptt::readBodies(refusal)->info->alert, false);
        QCOMPARE(endAlertOf("b@county.example").status(), sip::Status::Ok);
        becomes<event::Alert>(shared, false);
        QCOMPARE(hidden.count<event::Alert>(), 0);
    }

    void eachRefusedEmergencyCallSoundsAtHome()
    {
        Region region({.partner = "users = ['desk']"});
        Unit& desk = region.city.console("desk");
        Unit& a = region.city.radio("a", {});
        a.start("call b@county.example emergency");
        a.next<event::Ended>();
        incidentOf(desk, "a", false);
        desk.run("acknowledge a");
        a.start("call b@county.example emergency");
        desk.next<event::Incidents>([](const event::Incidents& now) {
            return now.open.size() == 1 && now.open[0].repeats > 0 && now.open[0].acknowledgedBy.isEmpty();
        });
    }

    void aWrongPasswordGetsNoLink()
    {
        Region region;
        QCOMPARE(probe(region.county, "guessed").status(), sip::Status::Forbidden);
        QVERIFY(probe(region.county, "shared").has(server::proofHeader));
    }

    void aHostThatLacksThePasswordIsNotBelieved()
    {
        int probes = 0;
        bool hungUp = false;
        sip::Endpoint impostor({},
                               {.request =
                                    [&](const sip::IncomingRequest& request) {
                                        ++probes;
                                        request.respond(sip::Message::response(sip::Status::Ok)
                                                            .set(server::proofHeader.toString(), QString("trust me")));
                                    },
                                .flowClosed = [&](const sip::Flow&) { hungUp = true; }});
        const auto address = impostor.listen({QHostAddress::LocalHost, 0});
        Rig city(citySite("sip:127.0.0.1:0", "server = 'sip:" + address->toString() + '\''));
        eventually([&] { return hungUp; });
        QCOMPARE(probes, 1);
        QVERIFY(!isLinked(city));
    }

    void aPartnerThatIsToUseTlsCannotComeInClear()
    {
        Rig county(countySite("sip:127.0.0.1:0", "server = 'sips:127.0.0.1:1'"));
        QVERIFY(mcptt::explain(probe(county, "shared")).contains("only over sips:"));
    }

    void eachSideDecidesWhoMayJoin()
    {
        Region region({.partner = "users = ['a', 'b']"}, {.group = "receive_only = ['b@example.org']",
                                                          .members = "'*', 'b@example.org', 'c@example.org'"});
        region.awaitLinks();
        Unit& host = region.county.radio("a", "ems");
        QVERIFY(region.city.radio("a", {}).attempt("join " + m_ems).contains("not a member"));
        QVERIFY(region.city.radio("c", {}).attempt("join " + m_ems).contains("not a member"));
        Unit& b = region.city.radio("b", m_ems);
        converse(region.county, host, "a@county.example", "ems", {&b});
        b.run("press");
        QCOMPARE(b.next<event::Denied>().cause, wire::DenyCause::ReceiveOnly);
        b.run("release");

        region.setCounty({.members = "'*'"});
        QCOMPARE(b.next<event::Left>().group, uri(m_ems));
    }

    void eachSideDecidesWhoMayCall()
    {
        Region region({.partner = "users = ['a', 'desk']"}, {.partner = "users = ['b']"});
        region.awaitLinks();
        Unit& a = region.city.radio("a", {});
        Unit& c = region.city.radio("c", {});
        Unit& desk = region.city.radio("desk", {});
        region.county.radio("b", {});
        region.county.radio("c", {});
        const auto refusal = [](Unit& caller, const QString& arguments) {
            caller.start("call " + arguments);
            return caller.next<event::Ended>().reason;
        };
        QVERIFY(refusal(c, "b@county.example").contains("may not call that user"));
        QVERIFY(refusal(a, "c@county.example").contains("may not call that user"));
        QVERIFY(refusal(a, "nobody@county.example").contains("no user"));
        QVERIFY(refusal(a, "b@county.example force").contains("force"));
        QVERIFY(refusal(desk, "b@county.example force").contains("force"));
        region.setCounty({.partner = "private_calls = false"});
        QVERIFY(refusal(a, "b@county.example").contains("may not make private calls"));
    }

    void theAllCallStaysAtHome()
    {
        Region region;
        region.awaitLinks();
        Unit& visitor = region.city.radio("a", m_ems);
        Unit& own = region.county.radio("a", {});
        Unit& desk = region.county.radio("desk", {});
        desk.run("allcall");
        converse(region.county, desk, "desk@county.example", "mcptt-all", {&own});
        QCOMPARE(visitor.count<event::Taken>() + visitor.count<event::Heard>(), 0);
    }

    void aBadEntryNamesItsLineAndMend_data()
    {
        QTest::addColumn<QString>("reach");
        QTest::addColumn<QString>("members");
        QTest::addColumn<QString>("mend");
        QTest::newRow("no server") << ""
                                   << ""
                                   << "server";
        QTest::newRow("no URI") << "server = 'county.example'"
                                << ""
                                << "write sips:HOST:PORT";
        QTest::newRow("clear") << "server = 'sip:192.0.2.1:5060'"
                               << ""
                               << "allow_clear";
        QTest::newRow("pin") << "server = 'sips:county.example'\nfingerprint = 'abc'"
                             << ""
                             << "64 hexadecimal";
        QTest::newRow("pin in clear") << "server = 'sip:localhost'\nca = 'a.crt'"
                                      << ""
                                      << "write sips:";
        QTest::newRow("user") << "server = 'sip:localhost'\nusers = ['chef']"
                              << ""
                              << "did you mean \"chief\"";
        QTest::newRow("member") << "server = 'sip:localhost'"
                                << "'a@third.example'"
                                << "add a [[partner]]";
    }

    void aBadEntryNamesItsLineAndMend()
    {
        QFETCH(QString, reach);
        QFETCH(QString, members);
        QFETCH(QString, mend);
        const auto site =
            site::parseSite(citySite("sip:127.0.0.1:0", reach, {.members = members}).toUtf8(), "site.toml");
        QVERIFY(!site);
        QVERIFY2(site.error().contains(QRegularExpression("site.toml.*\\d+")) && site.error().contains(mend),
                 qPrintable(site.error()));
    }
};

WF_SUITE(PartnerRightsTest)
#include "partner_rights_test.moc"

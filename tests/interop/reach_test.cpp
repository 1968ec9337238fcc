#include "mcptt/bodies.h"
#include "support/rig.h"
#include "support/runner.h"

#include "sip/endpoint.h"

using namespace wf;
using namespace wf::test;

// The ways to a server other than straight to it.
class ReachTest : public QObject {
    Q_OBJECT

    static desk::Setup setupOf(client::Account account)
    {
        account.user = uri("a");
        account.password = "secret";
        return {account};
    }

private slots:
    void requestsGoByTheProxyToTheServiceWithTheToken()
    {
        std::map<sip::Method, sip::Message> seen;
        sip::Endpoint proxy({}, {.request = [&](const sip::IncomingRequest& request) {
                                seen.emplace(request.message().method(), request.message());
                                request.respond(sip::Status::Ok);
                            }});
        const QString address = "sip:" + proxy.listen({QHostAddress::LocalHost, 0})->toString();
        net::Threads threads;
        Unit a(threads, setupOf({.server = "sip:127.0.0.9:5070",
                                 .proxy = address,
                                 .service = "sip:ptt@core.example",
                                 .accessToken = "a<token"}));
        a.next<event::Registered>();
        for (const sip::Method method : {sip::Method::Register, sip::Method::Publish}) {
            const sip::Message& request = seen.at(method);
            QCOMPARE(request.list(u"Route"), (QStringList{'<' + address + ";lr>", "<sip:127.0.0.9:5070;lr>"}));
            QCOMPARE(mcptt::readBodies(request)->info->accessToken, "a<token");
        }
        QCOMPARE(seen.at(sip::Method::Publish).requestUri().toString(), "sip:ptt@core.example");
    }

    void theSecondServerTakesOverAndHandsBack()
    {
        Rig first;
        Rig second;
        const client::Account account{.server = first.server().localUri(), .secondServer = second.server().localUri()};
        Unit a(first.threads(), setupOf(account));
        a.run("join fire");
        const Phrase phrase = makePhrase(1, 2);
        const auto isHeardOn = [&](Rig& rig) {
            a.next<event::Joined>();
            Unit& b = rig.radio("b");
            a.run("say " + rig.file(phrase));
            b.hears("a", phrase);
            rig.remove(b);
        };
        isHeardOn(first);
        first.stopServer();
        a.next<event::Offline>();
        isHeardOn(second);

        Unit late(first.threads(), setupOf(account));
        late.next<event::Registered>();

        first.restartServer();
        second.stopServer();
        isHeardOn(first);
    }

    void aBusyServerIsAskedAgainWhileTheRegistrationLasts_data()
    {
        QTest::addColumn<int>("granted");
        QTest::addColumn<bool>("staysUp");
        QTest::newRow("it has long to run") << 60 << true;
        QTest::newRow("it is about to end") << 2 << false;
    }

    void aBusyServerIsAskedAgainWhileTheRegistrationLasts()
    {
        QFETCH(int, granted);
        QFETCH(bool, staysUp);
        QStringList contacts;
        sip::Endpoint server(
            {}, {.request = [&](const sip::IncomingRequest& request) {
                if (request.message().method() != sip::Method::Register)
                    return request.respond(sip::Status::Ok);
                contacts << request.message().header(u"Contact");
                request.respond(
                    contacts.size() == 2
                        ? sip::Message::response(sip::Status::ServiceUnavailable)
                        : sip::Message::response(sip::Status::Ok).setExpires(std::chrono::seconds(granted)));
            }});
        net::Threads threads;
        Unit a(threads, setupOf({.server = "sip:" + server.listen({QHostAddress::LocalHost, 0})->toString()}));
        a.next<event::Registered>();
        eventually([&] { return contacts.size() >= 2; }, "a refresh");
        QVERIFY(eventually([&] { return contacts.size() >= 3; }, "another try"));
        // A client that signs in anew has a new contact, and has lost its calls.
        QCOMPARE(contacts[2] == contacts[0], staysUp);
        if (!staysUp)
            a.next<event::Offline>();
        QCOMPARE(a.count<event::Offline>(), 0);
    }

    void withBothDownTheFirstIsNamed()
    {
        Rig first;
        Rig second;
        const client::Account account{.server = first.server().localUri(), .secondServer = second.server().localUri()};
        first.stopServer();
        second.stopServer();
        const QString message = Unit(first.threads(), setupOf(account)).next<event::SignInFailed>().message;
        QVERIFY2(message.contains(account.server), qPrintable(message));
    }

    void aSecureLinkHasNoClearDetour()
    {
        const client::Account secure{.server = "sips:127.0.0.1", .user = uri("a")};
        QVERIFY(client::problemWith(secure).isEmpty());
        for (QString client::Account::*way : {&client::Account::proxy, &client::Account::secondServer}) {
            client::Account account = secure;
            account.*way = "sip:127.0.0.1";
            QVERIFY(client::problemWith(account).contains("sips:"));
        }
    }
};

WF_SUITE(ReachTest)
#include "reach_test.moc"

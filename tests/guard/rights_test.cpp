#include "floor/floor_server.h"
#include "interop/stranger.h"
#include "mcptt/refer.h"
#include "mcptt/warning.h"
#include "sip/digest.h"
#include "sip/parser.h"
#include "sip/subscriber.h"
#include "support/runner.h"
#include "wire/dispatch/package.h"

using namespace wf;
using namespace wf::test;
using mcptt::Warning;
using sip::Method;
using sip::Status;

// What a real server lets a client made by hand do, as whom, and how much of it.
class RightsTest : public QObject {
    Q_OBJECT

    using Type = wire::InfoSessionType;
    using Info = wire::McpttInfo;

    // Sends single datagrams from a port of its own. It shows no knowledge of SHA-256, so it signs with MD5.
    struct Bystander {
        explicit Bystander(const sip::Flow& toServer) : server(toServer.remote)
        {
            ports.rtp->listen([this](ByteView bytes, const net::Peer&) {
                if (auto message = sip::parseMessage({reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)}))
                    response = *message;
            });
        }
        ~Bystander() { ports.stopListening(); }

        sip::Message send(sip::Message request)
        {
            request.set("Via", "SIP/2.0/UDP 127.0.0.1;rport;branch=z9hG4bK" + sip::randomToken());
            request.set("CSeq", QString::number(++cseq) + ' ' + request.methodName());
            if (!request.has(u"Call-ID"))
                request.set("Call-ID", sip::randomToken()).set("To", '<' + uri("e") + '>');
            response.reset();
            const QByteArray bytes = request.toBytes();
            ports.rtp->send(Bytes(bytes.begin(), bytes.end()), net::Peer(server));
            eventually([this] { return response.has_value(); });
            return response.value_or(sip::Message{});
        }
        Status sendAs(const sip::Credentials& credentials, sip::Message request)
        {
            sip::DigestClient digest;
            digest.setCredentials(credentials);
            digest.learn(send(request), server);
            digest.sign(request, server);
            return send(request).status();
        }

        net::Address server;
        net::MediaPorts ports = *net::MediaPorts::bind(QHostAddress::LocalHost);
        std::optional<sip::Message> response;
        int cseq = 100;
    };

    static QString withKeys(QString site, const QString& after, const QString& keys)
    {
        return site.replace(after, after + '\n' + keys);
    }
    static QString asDispatcher(QString site) { return site.replace("E'\nrole = 'radio'", "E'\nrole = 'dispatcher'"); }
    static sip::Message inDialog(sip::Message request, const sip::Message& ok)
    {
        return request.set("From", ok.from()).set("To", ok.to()).set("Call-ID", ok.callId());
    }
    static sip::Message askInCall(Stranger& stranger, const sip::Message& request)
    {
        const auto response = std::make_shared<std::optional<sip::Message>>();
        stranger.session->send(request, [=](const sip::Reply& reply) { *response = reply.response; });
        eventually([&] { return response->has_value(); });
        return response->value_or(sip::Message{});
    }
    static sip::Message event(Stranger& stranger, Method method, const QString& name, const mcptt::Bodies& bodies = {})
    {
        return stranger.request(method, bodies).set("Event", name).setExpires(sip::maxExpires);
    }
    static sip::Message action(Stranger& stranger, const QByteArray& json)
    {
        return stranger.request(Method::Message, {}).setBody({wire::dispatchMediaType, json});
    }
    // Until one is refused.
    static int subscriptionsTaken(Stranger& stranger, const sip::Message& subscribe)
    {
        std::vector<std::unique_ptr<sip::Subscriber>> held;
        std::size_t notified = 0;
        bool refused = false;
        while (!refused && held.size() < 50 && !QTest::currentTestFailed()) {
            held.push_back(sip::Subscriber::subscribe(
                stranger.endpoint, subscribe, stranger.flow,
                {[&](const sip::Message&) { ++notified; }, [&](const sip::SubscriberEnd&) { refused = true; }}));
            eventually([&] { return refused || notified == held.size(); });
        }
        return static_cast<int>(notified);
    }

    const QString m_chat = "kind = 'chat'\n";
    const QString m_police = "[[group]]\nid = 'police'\nkind = 'chat'\nmembers = ['a', 'b']\n";

private slots:
    void aHashStandsForThePassword()
    {
        const QString hash = site::PasswordHash::of("e", "example.org", "sécret").toString();
        Rig rig(siteText().replace("E'\nrole = 'radio'\npassword = 'secret'", "E'\npassword_hash = '" + hash + "'"));
        Stranger stranger(rig, false);
        Bystander md5(stranger.flow);
        const sip::Message registration = stranger.request(Method::Register, {}).set("To", '<' + uri("e") + '>');
        for (const QString name : {"e", "e@example.org"}) {
            for (const QString password : {"sécret", ""}) {
                const Status expected = password.isEmpty() ? Status::Forbidden : Status::Ok;
                stranger.endpoint.setCredentials({name, password});
                QCOMPARE(stranger.ask(registration).status(), expected);
                QCOMPARE(md5.sendAs({name, password}, registration), expected);
            }
        }
    }

    void aGuesserWaitsWhileTheDispatcherWorksOn()
    {
        Rig rig;
        Unit& desk = rig.console("desk");
        Stranger guesser(rig, false);
        guesser.endpoint.setCredentials({"desk", "guess"});
        sip::Message response;
        for (int guess = 0; guess < 30 && response.status() != Status::ServiceUnavailable; ++guess)
            response = guesser.ask(guesser.request(Method::Register, {}));
        QVERIFY(mcptt::explain(response).startsWith("too many wrong passwords; try again in"));
        desk.run("designate on");
        rig.radio("a");
    }

    void aCallIsNotOpenToWhoeverKnowsItsTags()
    {
        Rig rig(siteText(m_chat));
        Stranger stranger(rig);
        const sip::Message ok = stranger.ask(stranger.invitation());
        Bystander other(stranger.flow);
        const sip::Message bye = inDialog(stranger.request(Method::Bye, {}), ok);
        QCOMPARE(other.send(inDialog(stranger.invitation({.emergency = true}), ok)).status(), Status::Unauthorized);
        QCOMPARE(other.send(bye).status(), Status::Unauthorized);
        QCOMPARE(other.sendAs({"chief", "secret"}, bye), Status::Forbidden);
        QCOMPARE(rig.server().statistics().calls, 1);
        QCOMPARE(other.sendAs({"e", "secret"}, bye), Status::Ok);
        QCOMPARE(rig.server().statistics().calls, 0);
    }

    void norIsOneThatTheServerMade()
    {
        Rig rig;
        Stranger stranger(rig);
        stranger.affiliate();
        rig.radio("a").talk();
        stranger.session = std::move(stranger.invited);
        const sip::Message tags = askInCall(stranger, sip::Message::request(Method::Info));
        Bystander other(stranger.flow);
        const sip::Message bye = inDialog(stranger.request(Method::Bye, {}), tags);
        QCOMPARE(other.sendAs({"a", "secret"}, bye), Status::Forbidden);
        QCOMPARE(other.sendAs({"e", "secret"}, bye), Status::Ok);
    }

    void credentialsSeenInACallCannotBeUsedAgain()
    {
        Rig rig(siteText(m_chat));
        Stranger stranger(rig);
        stranger.enter();
        QString seen;
        stranger.endpoint.setHandlers({.traffic = [&](sip::Direction, const QByteArray& bytes, const sip::Flow&) {
            if (bytes.startsWith("MESSAGE"))
                seen = sip::parseMessage(bytes)->header(u"Authorization");
        }});
        askInCall(stranger, sip::Message::request(Method::Message));
        QVERIFY(seen.contains("response="));
        sip::Message alert =
            stranger.request(Method::Message, {.info = Info{.requestUri = uri("fire"), .alert = true}});
        QCOMPARE(Bystander(stranger.flow).send(alert.set("Authorization", seen)).status(), Status::Unauthorized);
    }

    void aClaimToBeAnotherIsRefusedOrIgnored()
    {
        Rig rig(siteText(m_chat));
        Unit& desk = rig.console("desk");
        Stranger stranger(rig);
        const QString chief = '<' + uri("chief") + '>';
        QCOMPARE(stranger.ask(stranger.invitation().set("From", chief)).status(), Status::Forbidden);
        QCOMPARE(stranger.ask(stranger.request(Method::Register, {}).set("To", chief)).status(), Status::Forbidden);
        const mcptt::Bodies forDesk{.info = Info{.requestUri = uri("desk")}};
        QCOMPARE(stranger.ask(event(stranger, Method::Publish, "poc-settings", forDesk)).status(), Status::Forbidden);

        const Info claims{.requestUri = uri("fire"),
                          .callingUserId = uri("chief"),
                          .originatedBy = uri("chief"),
                          .functionalAlias = uri("pump")};
        const mcptt::PeerMedia server = mediaIn(stranger.ask(
            stranger.invitation(claims).set("P-Asserted-Identity", chief).set("P-Preferred-Identity", chief)));
        stranger.sendControl(server, wire::encode({wire::FloorRequest{.user = uri("chief").toStdString(),
                                                                      .alias = uri("pump").toStdString()}}));
        QVERIFY(desk.next<event::Taken>().talkers == std::vector<event::Talker>{{.user = uri("e")}});
        Info alert = claims;
        alert.alert = true;
        stranger.ask(stranger.request(Method::Message, {.info = alert}));
        QCOMPARE(desk.next<event::Alert>().user, uri("e"));
    }

    void anothersClientIdSignsNobodyOut()
    {
        Rig rig;
        Stranger stranger(rig);
        Stranger thief(rig, false);
        thief.endpoint.setCredentials({"a", "secret"});
        const QString a = '<' + uri("a") + '>';
        thief.ask(
            thief.request(Method::Register, {.info = Info{.clientId = "urn:uuid:1"}}).set("From", a).set("To", a));
        QCOMPARE(rig.server().statistics().devices, 2);
    }

    void everyWayIntoAGroupNeedsMembership()
    {
        Rig rig(siteText(m_police));
        Unit& a = rig.radio("a", "police");
        Stranger stranger(rig);
        const auto refused = [&](const sip::Message& request, Warning warning) {
            return mcptt::hasWarning(stranger.ask(request), warning);
        };
        const Info urgent{.requestUri = uri("police"), .emergency = true};
        const sip::Message invite = stranger.request(Method::Invite, {.sdp = stranger.offer(), .info = urgent});
        QVERIFY(refused(invite, Warning::NotAMember));
        QVERIFY(refused(stranger.request(Method::Message, {.info = Info{.requestUri = uri("police"), .alert = true}}),
                        Warning::NotAffiliated));

        Stranger member(rig, false);
        member.endpoint.setCredentials({"b", "secret"});
        const QString b = '<' + uri("b") + '>';
        member.ask(member.request(Method::Register, {.info = Info{.clientId = "b"}}).set("From", b).set("To", b));
        const mcptt::Bodies police{.sdp = member.offer(), .info = Info{.requestUri = uri("police")}};
        const sip::Uri call = member.ask(member.request(Method::Invite, police).set("From", b)).contact()->uri;
        QVERIFY(refused(stranger.invitation().setRequestUri(call), Warning::NotAMember));
        QVERIFY(refused(event(stranger, Method::Subscribe, "conference").setRequestUri(call), Warning::NoRoster));

        stranger.ask(stranger.request(Method::Invite, {.sdp = stranger.offer()})
                         .setRequestUri(*sip::Uri::parse(uri("mcptt-session"))));
        sip::Message refer = sip::Message::request(Method::Refer);
        mcptt::wrapInvite(refer, uri("police"), invite);
        QVERIFY(mcptt::hasWarning(askInCall(stranger, refer), Warning::NotAMember));
        QCOMPARE(a.count<event::Emergency>() + a.count<event::Alert>(), 0);
    }

    void aRadioCannotDoADispatchersWork()
    {
        Rig rig(withKeys(siteText(m_chat + m_police), "id = 'e'", "may_raise_emergency = false"));
        Unit& a = rig.radio("a");
        a.run("alert on");
        a.run("emergency on");
        Stranger stranger(rig);
        const mcptt::Bodies aboutA{.info = Info{.requestUri = uri("a")}, .presence = wire::Presence{}};
        const auto message = [&](Info info) {
            info.requestUri = uri("fire");
            return stranger.request(Method::Message, {.info = info});
        };
        const wire::Regroup patch{.uri = uri("mcptt-patch-A"), .groups = {uri("fire"), uri("police")}};
        QVERIFY(mcptt::hasWarning(stranger.ask(stranger.request(Method::Message, {.regroup = patch})),
                                  Warning::MayNotRegroup));
        for (const sip::Message& request : {
                 event(stranger, Method::Subscribe, wire::dispatchEvent),
                 event(stranger, Method::Subscribe, "presence", aboutA),
                 event(stranger, Method::Publish, "presence", aboutA),
                 action(stranger, wire::writeDispatchAction(wire::Acknowledgement{uri("a")})),
                 action(stranger, wire::writeDispatchAction(wire::Clearance{uri("a")})),
                 message({.alert = false, .originatedBy = uri("a")}),
                 message({.emergency = false}),
                 message({.alert = true}),
                 stranger.request(Method::Invite,
                                  {.sdp = stranger.offer(), .info = Info{.requestUri = uri("mcptt-all")}}),
             })
            QVERIFY2(stranger.ask(request).status() == Status::Forbidden, request.toBytes());

        // Nor from within a call.
        stranger.enter();
        for (const Info& change : {Info{.emergency = false}, Info{.emergency = true}, Info{.broadcast = true}})
            QCOMPARE(askInCall(stranger, stranger.invitation(change)).status(), Status::Forbidden);
    }

    void aHeaderMakesNoEmergency()
    {
        Rig rig(siteText(m_chat));
        Stranger stranger(rig);
        const sip::Message urgent = stranger.invitation().set("Resource-Priority", QString("mcpttp.15"));
        QCOMPARE(stranger.ask(urgent).status(), Status::Forbidden);
        stranger.ask(stranger.invitation().set("Priority", QString("emergency")));
        QCOMPARE(askInCall(stranger, urgent).status(), Status::Forbidden);
        QCOMPARE(stranger.next<wire::FloorIdle>().indicator.urgency(), Urgency::Normal);
    }

    void aDispatcherCannotChangeASupervisorsAlias()
    {
        Rig rig(asDispatcher(siteText()));
        Stranger desk(rig);
        const auto aliasFor = [&](const QString& id) {
            const wire::Presence alias{.kind = wire::PresenceKind::FunctionalAlias,
                                       .tuples = {{.id = "x", .aliases = {{uri("pump")}}}}};
            const mcptt::Bodies bodies{.info = Info{.requestUri = uri(id)}, .presence = alias};
            return desk.ask(event(desk, Method::Publish, "presence", bodies)).status();
        };
        QCOMPARE(aliasFor("chief"), Status::Forbidden);
        QCOMPARE(aliasFor("a"), Status::Ok);
    }

    void aPatchIsNoWayRoundReceiveOnly()
    {
        Rig rig(siteText(m_police + "receive_only = ['desk']"));
        QVERIFY(rig.console("desk").attempt("patch fire police").contains("only listen"));
    }

    void onlyAPrivateCallCanDoWithoutTheFloor()
    {
        Rig rig;
        rig.radio("a");
        Stranger stranger(rig);
        const mcptt::Bodies adHoc{.sdp = stranger.offer({.noFloorControl = true}),
                                  .info = Info{.sessionType = Type::Adhoc},
                                  .list = QStringList{uri("a")}};
        QVERIFY(mcptt::hasWarning(stranger.ask(stranger.request(Method::Invite, adHoc)), Warning::BadCombination));
    }

    void aBodyPastALimitIsRefusedAndOthersTalkOn()
    {
        Rig rig(asDispatcher(siteText()));
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        a.talk();
        Stranger stranger(rig.server().localUri() + ";transport=tcp");
        const auto info = [&](const QByteArray& xml) {
            return stranger.request(Method::Message, {}).setBody({"application/vnd.3gpp.mcptt-info+xml", xml});
        };
        QByteArray attributes;
        for (int i = 0; i < 300; ++i)
            attributes += " a" + QByteArray::number(i) + "=''";
        const std::vector<std::pair<sip::Message, QString>> rows{
            {info(QByteArray(600'000, ' ')), "413"},
            {info("<mcpttinfo>" + QByteArray("<a/>").repeated(20'000) + "</mcpttinfo>"), "too many elements"},
            {info("<mcpttinfo" + attributes + "/>"), "too many attributes"},
            {info("<mcpttinfo>" + QByteArray("<a>").repeated(30)), "nested too deeply"},
            {info("<!DOCTYPE mcpttinfo [<!ENTITY a 'b'>]><mcpttinfo>&a;</mcpttinfo>"), "entity"},
            {action(stranger, QByteArray(100'000, '[')), "too deeply nested"},
            {action(stranger, wire::writeDispatchAction(wire::Clearance{.note = QString(2001, 'x')})), "the note"},
        };
        for (const auto& [request, cause] : rows) {
            const QString said = mcptt::explain(stranger.ask(request));
            QVERIFY2(said.contains(cause), qPrintable(said));
        }
        a.run("release");
        QCOMPARE(b.next<event::Heard>().user, uri("a"));
    }

    void aUserHasAShareOfRequests()
    {
        Rig rig(withKeys(siteText(), "[server]", "max_requests_per_second = 1"));
        Stranger stranger(rig);
        sip::Message response;
        for (int sent = 0; sent < 100 && response.status() != Status::ServiceUnavailable; ++sent)
            response = stranger.ask(stranger.request(Method::Message, {}));
        QVERIFY(mcptt::explain(response).startsWith("too many requests from this user"));
        rig.radio("a");
    }

    void aCallForHelpOutlastsABusyServer()
    {
        Rig rig(withKeys(siteText(), "[server]", "max_requests_per_second = 1"));
        Unit& b = rig.radio("b");
        Unit& e = rig.radio("e");
        Stranger greedy(rig);
        eventually(
            [&] { return greedy.ask(greedy.request(Method::Message, {})).status() == Status::ServiceUnavailable; });
        e.run("alert fire on");
        e.run("emergency fire on");
        QVERIFY(b.next<event::Alert>().active && b.next<event::Emergency>().active);
        QVERIFY(e.next<event::Error>().message.contains("busy"));
    }

    void aUserHasSoManyDevices()
    {
        Rig rig(withKeys(siteText(), "[server]", "max_devices = 2"));
        Stranger first(rig);
        rig.radio("e");
        QVERIFY(rig.unit("e").next<event::SignInFailed>().message.contains("too many devices"));
        Stranger restarted(rig);
        restarted.affiliate();
        QCOMPARE(rig.server().statistics().devices, 2);
    }

    void aUserHasSoManySubscriptions()
    {
        Rig rig(withKeys(siteText(m_chat), "[server]", "max_devices = 2"));
        Stranger stranger(rig);
        const sip::Uri call = stranger.ask(stranger.invitation()).contact()->uri;
        QCOMPARE(subscriptionsTaken(stranger, event(stranger, Method::Subscribe, "conference").setRequestUri(call)), 4);
        QCOMPARE(subscriptionsTaken(stranger, event(stranger, Method::Subscribe, "presence")), 32);
        // Those have ended, which makes room again.
        eventually([&] { return stranger.endpoint.isIdle(); });
        eventually([&] { return subscriptionsTaken(stranger, event(stranger, Method::Subscribe, "presence")) == 32; });
    }

    void aDeviceHasOnePlaceInACall()
    {
        Rig rig(siteText(m_chat));
        Stranger stranger(rig);
        stranger.enter();
        const auto first = std::move(stranger.session);
        first->setHandlers({});
        stranger.enter();
        eventually([&] { return first->state() == sip::Session::State::Ended; });
    }

    void aFloodOfFloorMessagesIsDroppedButNeverARelease()
    {
        floor::FloorServer server({}, 1);
        const floor::LegId flooder{1};
        const floor::LegId other{2};
        Instant now;
        std::ignore = server.join(flooder, {.user = "e"}, floor::ImplicitRequest::None, now);
        std::ignore = server.join(other, {.user = "a"}, floor::ImplicitRequest::None, now);
        const auto answered = [&](floor::LegId leg, const wire::FloorMessage& message) {
            return !server.receive(leg, {message}, now).empty();
        };
        int answers = 0;
        for (int sent = 0; sent < 300; ++sent)
            answers += answered(flooder, wire::FloorRequest{}) ? 1 : 0;
        QCOMPARE(answers, 200);
        QVERIFY(answered(flooder, wire::FloorRelease{}) && server.snapshot().talkers.empty());
        QVERIFY(answered(other, wire::FloorRequest{}));
        now += 50ms;
        QVERIFY(answered(flooder, wire::FloorRequest{}));
    }
};

WF_SUITE(RightsTest)
#include "rights_test.moc"

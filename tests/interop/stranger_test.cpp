#include "interop/stranger.h"
#include "mcptt/warning.h"
#include "support/runner.h"

using namespace wf;
using namespace wf::test;
using mcptt::Warning;
using sip::Method;
using sip::Status;

// Our server, and a client made by hand that does what ours never would.
class StrangerTest : public QObject {
    Q_OBJECT

private slots:
    void everyRequestThatStartsSomethingNeedsThePassword()
    {
        Rig rig;
        Stranger stranger(rig, false);
        stranger.endpoint.setCredentials({"e", "guess"});
        for (const Method method :
             {Method::Register, Method::Invite, Method::Publish, Method::Subscribe, Method::Message})
            QCOMPARE(stranger.ask(stranger.request(method, {}).set("Event", QString("presence"))).status(),
                     Status::Forbidden);
        stranger.endpoint.setCredentials({"a", "secret"});
        QVERIFY(mcptt::hasWarning(stranger.ask(stranger.invitation()), Warning::NotAllowed));
        stranger.endpoint.setCredentials({"e", "secret"});
        QVERIFY(mcptt::hasWarning(stranger.ask(stranger.invitation()), Warning::UserUnknown));
        QCOMPARE(rig.server().statistics().devices + rig.server().statistics().calls, 0);
    }

    void refusalsCarryTheirCodes()
    {
        Rig rig;
        Stranger stranger(rig);
        const auto refused = [&](const sip::Message& request, Warning warning) {
            return mcptt::hasWarning(stranger.ask(request), warning);
        };
        QVERIFY(refused(stranger.invitation(), Warning::NotAffiliated));
        QVERIFY(
            refused(stranger.invitation({.sessionType = wire::InfoSessionType::Chat}), Warning::GroupIsPrearranged));
        QVERIFY(refused(stranger.invitation({.emergency = true, .imminentPeril = true}), Warning::BadCombination));
        QVERIFY(refused(stranger.invitation({.imminentPeril = true}).set("Resource-Priority", QString("mcpttp.15")),
                        Warning::NotAllowed));
        QCOMPARE(stranger.ask(stranger.invitation().remove(u"Accept-Contact")).status(), Status::Forbidden);
        QCOMPARE(stranger.ask(stranger.invitation().setRequestUri(*sip::Uri::parse(uri("call-gone")))).status(),
                 Status::NotFound);
        sip::Message pcmu = stranger.invitation();
        QCOMPARE(
            stranger.ask(pcmu.setBody({pcmu.body().contentType, pcmu.body().bytes.replace("AMR-WB", "PCMU")})).status(),
            Status::NotAcceptableHere);
        QCOMPARE(stranger.ask(stranger.invitation().setBody({"application/sdp", "v=9"})).status(), Status::BadRequest);

        sip::Message publish = stranger.request(Method::Publish, {.presence = wire::Presence{}});
        QCOMPARE(stranger.ask(publish.set("Event", QString("presence")).setExpires(3600s)).seconds(u"Min-Expires"),
                 sip::maxExpires);
        QCOMPARE(stranger.ask(publish.set("Event", QString("weather"))).status(), Status::BadEvent);
        QCOMPARE(
            stranger.ask(publish.set("Event", QString("poc-settings")).set("SIP-If-Match", QString("old"))).status(),
            Status::ConditionalRequestFailed);
        QCOMPARE(rig.server().statistics().calls, 0);
    }

    void aCallerWhoCancelsLeavesNoCall()
    {
        Rig rig;
        net::Threads slow;
        Unit a(slow, {{rig.server().localUri(), uri("a"), "secret"}});
        a.run("join fire");
        Stranger stranger(rig);
        stranger.affiliate();
        std::mutex gate;
        const std::scoped_lock held(gate);
        slow.signalling.post([&] { const std::scoped_lock wait(gate); });
        stranger.session = sip::Session::invite(stranger.endpoint, stranger.invitation(), stranger.flow, {});
        eventually([&] { return rig.server().statistics().calls == 1; });
        stranger.session->hangUp();
        eventually([&] { return rig.server().statistics().calls == 0; });
    }

    void speechWithoutTheFloorIsRevokedAndNeverForwarded()
    {
        Rig rig(siteText("kind = 'chat'"));
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Stranger stranger(rig);
        const mcptt::PeerMedia server = stranger.enter();
        a.talk();
        QCOMPARE(stranger.next<wire::FloorTaken>().grantedParty, uri("a").toStdString());
        stranger.speak(*stranger.ports.rtp, server.rtp);
        QCOMPARE(stranger.next<wire::FloorRevoke>().cause, wire::RevokeCause::NoPermission);
        a.run("release");
        QCOMPARE(b.next<event::Heard>().user, uri("a"));
        QCOMPARE(b.count<event::Heard>(), 0);
        QCOMPARE(rig.server().statistics().droppedMedia, 1U);
    }

    // It offers no fmtp parameter, sends with an SSRC of its own, and claims an emergency by a bit.
    void anOldClientIsHeardAndBadPacketsAreCounted()
    {
        Rig rig(siteText("kind = 'chat'"));
        Unit& a = rig.radio("a");
        Stranger stranger(rig);
        const mcptt::PeerMedia server = stranger.enter();
        QCOMPARE(server.parameters, wire::FloorParameters{});
        const net::Peer floorPort(*server.floor);
        const Bytes request = wire::encode({wire::FloorRequest{
            .priority = 255, .indicator = wire::FloorIndicator::of(Urgency::Emergency, CallScope::Group)}});
        const auto outsider = *net::MediaSocket::bind({QHostAddress::LocalHost, 0});
        outsider->send(request, floorPort);
        stranger.ports.floor->send(ByteView(request).first(request.size() - 1), floorPort);
        eventually([&] { return rig.server().statistics().droppedFloor == 2; });
        QCOMPARE(a.count<event::Taken>(), 0);

        stranger.ports.floor->send(request, floorPort);
        const auto granted = stranger.next<wire::FloorGranted>();
        QCOMPARE(granted.priority, 3);
        QCOMPARE(granted.indicator.urgency(), Urgency::Normal);
        stranger.speak(*outsider, server.rtp);
        stranger.ports.rtp->send(Bytes{0x80, 96, 1}, net::Peer(server.rtp));
        for (int frame = 0; frame < 10; ++frame)
            stranger.speak(*stranger.ports.rtp, server.rtp);
        stranger.ports.floor->send(wire::encode({wire::FloorRelease{}}), floorPort);
        const auto heard = a.next<event::Heard>();
        QCOMPARE(heard.user, uri("e"));
        QCOMPARE(heard.length, 200ms);
        QCOMPARE(rig.server().statistics().droppedMedia, 2U);
    }
};

WF_SUITE(StrangerTest)
#include "stranger_test.moc"

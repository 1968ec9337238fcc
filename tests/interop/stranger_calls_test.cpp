#include "interop/relay.h"
#include "interop/stranger.h"
#include "mcptt/headers.h"
#include "mcptt/refer.h"
#include "mcptt/warning.h"
#include "support/runner.h"

#include <QDir>

using namespace wf;
using namespace wf::test;
using sip::Method;
using sip::Status;

// Our server and a client made by hand: pre-established sessions, ambient listening, patches and crossing requests.
class StrangerCallsTest : public QObject {
    Q_OBJECT

    using Type = wire::InfoSessionType;

    // In fire, with a pre-established session.
    struct Referrer : Stranger {
        explicit Referrer(Rig& rig, bool implicitRequest = false) : Stranger(rig)
        {
            affiliate();
            ok = ask(request(Method::Invite, {.sdp = offer({.implicitRequest = implicitRequest})})
                         .setRequestUri(*sip::Uri::parse(uri("mcptt-session"))));
            server = mediaIn(ok);
        }
        sip::Message refer() const
        {
            return request(Method::Refer, {})
                .setRequestUri(ok.contact().value_or(sip::NameAddr{}).uri)
                .set("Target-Dialog", ok.callId() + ";local-tag=" + ok.from().tag() + ";remote-tag=" + ok.to().tag());
        }
        void call(const QString& target, Type type, const std::optional<wire::Sdp>& sdp = {})
        {
            sip::Message message = refer();
            mcptt::wrapInvite(message, uri(target),
                              request(Method::Invite, {.sdp = sdp, .info = wire::McpttInfo{.sessionType = type}})
                                  .set("Answer-Mode", QString("Auto")));
            QCOMPARE(ask(message).status(), Status::Ok);
        }

        sip::Message ok;
        mcptt::PeerMedia server;
    };

    // The stranger, behind a relay, calls the radio a, and it rings.
    struct Crossing {
        Crossing()
        {
            sip::Message invite =
                stranger.request(Method::Invite, {.sdp = stranger.offer(),
                                                  .info = wire::McpttInfo{.sessionType = Type::Private},
                                                  .list = QStringList{uri("a")}});
            stranger.session =
                sip::Session::invite(stranger.endpoint, invite.set("Answer-Mode", QString("Manual")), stranger.flow,
                                     {.progress = [this](const sip::Message&) { rings = true; }});
            a.next<event::Ringing>();
            eventually([this] { return rings; });
            QVERIFY(descriptors() > before);
        }
        static qsizetype descriptors() { return QDir("/proc/self/fd").entryList(QDir::System | QDir::Files).size(); }
        // Each end has sent such a request before it gets the other's.
        void cross(Method method, const QString& command, const std::function<void()>& strangersMove)
        {
            a.run("answer");
            eventually([this] { return stranger.session->state() == sip::Session::State::Established; });
            relay.hold(Relay::request(method));
            a.start(command);
            relay.awaitHeld(true);
            strangersMove();
            relay.awaitHeld(false);
            relay.release();
        }
        void leavesNothing(Where where = Where::current())
        {
            a.next<event::Ended>({}, where);
            eventually([this] { return stranger.session->state() == sip::Session::State::Ended; }, "the end", where);
            eventually([this] { return rig.server().statistics().calls == 0; }, "the call to end", where);
            eventually([this] { return descriptors() <= before; }, "the ports to close", where);
        }

        Rig rig;
        Unit& a = rig.radio("a", "", {.options = {.multiplex = false}, .transport = "udp"});
        Relay relay{rig.server().listening().front().address.port};
        Stranger stranger{relay.uri()};
        qsizetype before = descriptors();
        bool rings = false;
    };

    static QString siteWithListener() { return siteText().replace("id = 'e'", "id = 'e'\nambient_listening = true"); }

private slots:
    // TS 24.379 6.4.
    void aReferAsksForTheFloor_data()
    {
        QTest::addColumn<bool>("sessionAsks");
        QTest::addColumn<bool>("hasOffer");
        QTest::addColumn<bool>("offerAsks");
        QTest::addColumn<bool>("granted");
        QTest::newRow("rule 1: the session asks, no offer") << true << false << false << true;
        QTest::newRow("rule 2: both ask") << true << true << true << true;
        QTest::newRow("rule 3: only the offer asks") << false << true << true << true;
        QTest::newRow("other: the session asks, the offer does not") << true << true << false << false;
        QTest::newRow("other: neither asks") << false << true << false << false;
        QTest::newRow("other: the session does not ask, no offer") << false << false << false << false;
    }

    void aReferAsksForTheFloor()
    {
        QFETCH(bool, sessionAsks);
        QFETCH(bool, hasOffer);
        QFETCH(bool, offerAsks);
        QFETCH(bool, granted);
        Rig rig;
        Unit& a = rig.radio("a");
        Referrer e(rig, sessionAsks);
        e.call("fire", Type::Prearranged,
               hasOffer ? std::optional(e.offer({.implicitRequest = offerAsks})) : std::nullopt);
        e.acknowledgeConnect(e.server);
        if (granted) {
            e.next<wire::FloorGranted>();
            return e.talkTo(a, "e", e.server);
        }
        e.next<wire::FloorIdle>();
        a.talk();
        QCOMPARE(e.next<wire::FloorTaken>().grantedParty, uri("a").toStdString());
        QVERIFY(!e.find<wire::FloorGranted>());
    }

    void aPrivateCallIsMadeAndLeftByRefer()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        Referrer e(rig, true);
        e.call("a", Type::Private);
        QCOMPARE(a.next<event::Connected>().call, (event::Call{.user = uri("e"), .incoming = true}));
        const wire::SessionConnect connect = e.acknowledgeConnect(e.server);
        QCOMPARE(connect.session.type, wire::SessionType::Private);
        e.next<wire::FloorGranted>();
        e.talkTo(a, "e", e.server);
        QCOMPARE(b.count<event::Taken>() + b.count<event::Heard>(), 0);

        sip::Message leave = e.refer();
        mcptt::referToLeave(leave, sip::Uri::parse(QString::fromStdString(connect.session.uri)).value_or(sip::Uri{}));
        QCOMPARE(e.ask(leave).status(), Status::Ok);
        a.next<event::Ended>();
        eventually(
            [&] { return rig.server().statistics().calls + rig.server().statistics().preEstablishedInUse == 0; });
        QCOMPARE(rig.server().statistics().preEstablished, 1);
    }

    void aConnectRefusedAsBusyIsFollowedByAnInvite()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        Referrer e(rig);
        a.run("press");
        QCOMPARE(e.acknowledgeConnect(e.server, wire::ReasonCode::Busy).invitingUser, uri("a").toStdString());
        QVERIFY(eventually([&] { return e.invited != nullptr; }, "an INVITE"));
        QVERIFY(e.invited->initialInvite().lists(u"Supported", u"tdialog"));
        QCOMPARE(mcptt::readBodies(e.invited->initialInvite())->info->callingGroupId, uri("fire"));
        a.next<event::Granted>();
        e.awaitSpeech();
    }

    void thePeerParametersAreAnsweredOnlyIfOffered()
    {
        for (const bool offered : {true, false}) {
            Rig rig(siteWithListener());
            rig.radio("a");
            Stranger e(rig);
            const wire::McpttInfo info{.sessionType = Type::AmbientListening,
                                       .ambientListeningType = wire::AmbientListeningType::RemoteInit};
            const auto sdp =
                e.offer({.implicitRequest = !offered, .grantedPeer = offered, .implicitRequestPeer = offered});
            const sip::Message ok =
                e.ask(e.request(Method::Invite, {.sdp = sdp, .info = info, .list = QStringList{uri("a")}}));
            QCOMPARE(ok.status(), Status::Ok);
            QCOMPARE(ok.body().bytes.contains("mc_implicit_request_peer"), offered);
            QCOMPARE(ok.body().bytes.contains("mc_granted_peer"), offered);
            QVERIFY(!mediaIn(ok).parameters.granted);
            QCOMPARE(e.next<wire::FloorTaken>().grantedParty, uri("a").toStdString());
            e.awaitSpeech();
            QVERIFY(!e.find<wire::FloorGranted>());
        }
    }

    void ourClientOffersThePeerParametersOnlyByItsOption()
    {
        for (const bool option : {true, false}) {
            Rig rig(siteWithListener());
            rig.radio("a");
            Relay relay(rig.server().listening().front().address.port);
            Unit e(rig.threads(), {{relay.uri(), uri("e"), "secret"}, {.peerParameters = option}});
            e.next<event::Registered>();
            e.run("listen a");
            QCOMPARE(e.next<event::Taken>().talkers.size(), 1U);
            const QByteArray offer = relay.passed(Relay::request(Method::Invite)).body().bytes;
            QCOMPARE(offer.contains("mc_implicit_request_peer"), option);
            QCOMPARE(offer.contains("mc_granted_peer"), option);
        }
    }

    void aPatchSetsTheHBitAndItsGroupsCannotBeCalled()
    {
        constexpr std::uint16_t hBit = 0x0100; // TS 24.380 8.2.3.15
        Rig rig(siteText("[[group]]\nid = 'ems'\nmembers = ['*']"));
        Unit& desk = rig.radio("desk", "ems fire");
        Stranger e(rig);
        e.affiliate();
        desk.run("patch fire ems");
        desk.next<event::Patch>();
        const sip::Message refusal = e.ask(e.invitation());
        QCOMPARE(refusal.status(), Status::Forbidden);
        QVERIFY(refusal.hasWarning(148));

        desk.talk();
        QVERIFY(e.next<wire::FloorTaken>().indicator.bits & hBit);
        e.floorPackets.clear();
        desk.run("release");
        QVERIFY(e.next<wire::FloorIdle>().indicator.bits & hBit);
        QVERIFY(e.invited);
        e.sendControl(mediaIn(e.invited->initialInvite()), wire::encode({wire::FloorRequest{}}));
        QVERIFY(e.next<wire::FloorGranted>().indicator.bits & hBit);
    }

    void cancelCrossesOk()
    {
        Crossing call;
        call.relay.hold(Relay::response(Method::Invite, Status::Ok));
        call.a.run("answer");
        call.relay.awaitHeld(true);
        call.stranger.session->hangUp();
        call.relay.passed(Relay::request(Method::Cancel));
        call.relay.release();
        call.relay.passed(Relay::response(Method::Bye, Status::Ok));
        call.leavesNothing();
    }

    void byeCrossesBye()
    {
        Crossing call;
        call.cross(Method::Bye, "hangup", [&] { call.stranger.session->hangUp(); });
        for (const bool server : {true, false}) {
            call.relay.passed([&](const Relay::Packet& packet) {
                return packet.fromProgram == server && !packet.message.isRequest() &&
                       packet.message.method() == Method::Bye;
            });
        }
        call.leavesNothing();
    }

    // RFC 3261 14: both are refused, and both succeed when tried again.
    void reinviteCrossesReinvite()
    {
        Crossing call;
        bool accepted = false;
        call.cross(Method::Invite, "emergency on", [&] {
            call.stranger.session->send(
                sip::Message::request(Method::Invite).setBody(mcptt::writeBodies({.sdp = call.stranger.offer()})),
                [&](const sip::Reply& reply) { accepted = reply.ok(); });
        });
        const auto answers = [&](bool server, Status status) {
            call.relay.passed([&](const Relay::Packet& packet) {
                return packet.fromProgram == server && Relay::response(Method::Invite, status)(packet);
            });
        };
        answers(true, Status::RequestPending);
        answers(false, Status::RequestPending);
        answers(false, Status::Ok);
        eventually([&] { return accepted; }, "the stranger's re-INVITE to succeed");
        call.stranger.session->hangUp();
        call.leavesNothing();
    }
};

WF_SUITE(StrangerCallsTest)
#include "stranger_calls_test.moc"

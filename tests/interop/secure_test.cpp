#include "interop/stranger.h"
#include "support/runner.h"
#include "wire/packet/media/rtp.h"

using namespace wf;
using namespace wf::test;

namespace {

QString secureSite(const QString& fire = {})
{
    return siteText(fire, "sips:127.0.0.1:0");
}

// A stranger on TLS that keeps its packets as they came.
struct SecureStranger : Stranger {
    explicit SecureStranger(Rig& rig) : Stranger(rig), own(flow, ports)
    {
        own.parameters = wire::FloorParameters{};
        ports.rtp->listen(
            [this](ByteView bytes, const net::Peer&) { speech.emplace_back(bytes.begin(), bytes.end()); });
        ports.floor->listen(
            [this](ByteView bytes, const net::Peer&) { floor.emplace_back(bytes.begin(), bytes.end()); });
        affiliate();
    }

    sip::Status call(const std::function<void(wire::AudioMedia&, wire::FloorMedia&)>& change = {})
    {
        wire::Sdp sdp = own.offer();
        if (change)
            change(std::get<wire::AudioMedia>(sdp.media[0]), std::get<wire::FloorMedia>(sdp.media[1]));
        const sip::Message answer =
            ask(request(sip::Method::Invite, {.sdp = sdp, .info = wire::McpttInfo{.requestUri = uri("fire")}}));
        if (answer.status() == sip::Status::Ok) {
            server = *mcptt::readPeerMedia(*mcptt::readBodies(answer)->sdp, flow);
            protection = own.agree(server);
        }
        return answer.status();
    }

    mcptt::OwnMedia own;
    mcptt::PeerMedia server;
    mcptt::Protection protection;
    std::vector<Bytes> speech;
    std::vector<Bytes> floor;
};

} // namespace

class SecureTest : public QObject {
    Q_OBJECT

private slots:
    void speechCrossesBetweenSecureAndClearLinks()
    {
        Rig rig(secureSite().replace("0']", "0', 'sip:127.0.0.1:0']"));
        Unit& first = rig.unit("a");
        QVERIFY(first.next<event::Registered>().encrypted);
        first.run("join fire");
        const std::map<QString, Unit*> units{
            {"a", &first},
            {"b", &rig.radio("b", "fire", {.options = {.packing = client::AmrPacking::OctetAligned}})},
            {"c", &rig.radio("c", "fire", {.options = {.preEstablish = true}})},
            {"d", &rig.radio("d", "fire", {.server = rig.server().listening().back().uri()})}};
        eventually([&] { return rig.server().statistics().preEstablished == 1; });
        const Phrase phrase = makePhrase(1, 2);
        for (const auto& [id, talker] : units) {
            talker->run("say " + rig.file(phrase));
            for (const auto& [other, listener] : units) {
                if (other != id)
                    listener->hears(id, phrase);
            }
        }
        QCOMPARE(rig.server().statistics().droppedMedia, 0U);
    }

    void aDuplexCallIsProtectedToo()
    {
        Rig rig(secureSite());
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        a.run("call b auto duplex");
        a.next<event::Connected>();
        const Phrase phrase = makePhrase(2, 2);
        a.run("say " + rig.file(phrase));
        a.run("hangup");
        b.hears("a", phrase);
    }

    void thereIsNoFallingBackToClear()
    {
        Rig rig(secureSite("kind = 'chat'"));
        SecureStranger e(rig);
        const auto refused = sip::Status::NotAcceptableHere;
        QCOMPARE(e.call([](auto& audio, auto&) { audio.protocol = "RTP/AVP"; }), refused);
        QCOMPARE(e.call([](auto& audio, auto&) { audio.keys.clear(); }), refused);
        QCOMPARE(e.call([](auto&, auto& floor) { floor.keys.clear(); }), refused);
        QCOMPARE(e.call(), sip::Status::Ok);
        QCOMPARE(e.server.speechKeys.at(0).suite, wire::SrtpSuite::AesGcm);
    }

    void aMemberWhoAnswersInClearIsDropped()
    {
        Rig rig(secureSite());
        SecureStranger e(rig);
        bool hungUp = false;
        e.endpoint.setHandlers({.request = [&](const sip::IncomingRequest& invite) {
            e.invited = sip::Session::incoming(invite, {.ended = [&](const sip::SessionEnd&) { hungUp = true; }});
            mcptt::OwnMedia clear({.local = e.flow.local}, e.ports);
            clear.parameters = wire::FloorParameters{};
            e.invited->respond(
                sip::Message::response(sip::Status::Ok).setBody(mcptt::writeBodies({.sdp = clear.offer()})));
        }});
        Unit& b = rig.radio("b");
        const Phrase phrase = makePhrase(3, 1);
        rig.radio("a").run("say " + rig.file(phrase));
        b.hears("a", phrase);
        eventually([&] { return hungUp; });
        QVERIFY(e.speech.empty() && e.floor.empty());
    }

    void speechIsProtectedOnceForAllWhoGetTheSameBytes()
    {
        Rig rig(secureSite("kind = 'chat'"));
        std::list<SecureStranger> devices;
        const auto device = [&]() -> SecureStranger& { return devices.emplace_back(rig); };
        SecureStranger& first = device();
        QCOMPARE(first.call(), sip::Status::Ok);
        SecureStranger& second = device();
        QCOMPARE(second.call(), sip::Status::Ok);
        SecureStranger& aligned = device();
        aligned.own.format.packing = wire::AmrWbPacking::OctetAligned;
        QCOMPARE(aligned.call(), sip::Status::Ok);
        SecureStranger& older = device();
        QCOMPARE(older.call([](auto& audio, auto& floor) {
            audio.keys.erase(audio.keys.begin());
            floor.keys.erase(floor.keys.begin());
        }),
                 sip::Status::Ok);
        QCOMPARE(older.server.speechKeys.at(0).suite, wire::SrtpSuite::AesCm);
        QVERIFY(first.server.speechKeys != aligned.server.speechKeys);
        QVERIFY(first.server.floorKeys != second.server.floorKeys);

        rig.radio("a").talk();
        for (SecureStranger& each : devices) {
            QVERIFY(eventually([&] { return !each.speech.empty() && !each.floor.empty(); }));
            const auto clear = each.protection.speech.open(each.speech.front());
            QVERIFY(clear && wire::parseAmrWb(wire::parseRtp(*clear)->payload, each.own.format.packing));
            QVERIFY(std::ranges::search(each.floor.back(), std::string_view("MCPT")).empty());
            QCOMPARE(wire::decodeControl(each.protection.floor.open(each.floor.back()).value_or(Bytes())).floor.size(),
                     1U);
        }
        QCOMPARE(first.speech.front(), second.speech.front());
    }

    void aClearOrReplayedRequestTakesNoFloor()
    {
        Rig rig(secureSite("kind = 'chat'"));
        Unit& b = rig.radio("b");
        SecureStranger e(rig);
        QCOMPARE(e.call(), sip::Status::Ok);
        const auto dropped = [&](quint64 count) {
            eventually([&] { return rig.server().statistics().droppedFloor == count; }, "a dropped packet");
        };
        const Bytes clear = wire::encode({wire::FloorRequest{}});
        e.sendControl(e.server, clear);
        dropped(1);
        const Bytes sealed = e.protection.floor.seal(clear);
        e.sendControl(e.server, sealed);
        b.next<event::Taken>();
        e.sendControl(e.server, e.protection.floor.seal(wire::encode({wire::FloorRelease{}})));
        b.next<event::Idle>();
        e.sendControl(e.server, sealed);
        dropped(2);
        b.talk();
        QCOMPARE(b.count<event::Taken>() + b.count<event::Queued>(), 0);
    }

    void aSecureCallCannotBeContinuedInClear()
    {
        Rig rig(secureSite("kind = 'chat'").replace("0']", "0', 'sip:127.0.0.1:0']"));
        SecureStranger e(rig);
        const sip::Message ok = e.ask(
            e.request(sip::Method::Invite, {.sdp = e.own.offer(), .info = wire::McpttInfo{.requestUri = uri("fire")}}));
        Stranger clear(rig.server().listening().back().uri(), false);
        sip::Message update = clear.request(sip::Method::Update, {.sdp = e.own.offer()});
        update.set("From", ok.from()).set("To", ok.to()).set("Call-ID", ok.callId()).set("CSeq", QString("50 UPDATE"));
        QCOMPARE(clear.ask(update).status(), sip::Status::Forbidden);
    }

    void aNewKeyInTheAnswerToAReInviteIsTaken()
    {
        Rig rig(secureSite("kind = 'chat'"));
        Unit& b = rig.radio("b");
        SecureStranger e(rig);
        QCOMPARE(e.call(), sip::Status::Ok);
        mcptt::OwnMedia renewed(e.flow, e.ports);
        renewed.parameters = e.own.parameters;
        const mcptt::Protection protection = renewed.agree(e.server);
        bool settled = false;
        e.session->setHandlers(
            {.acknowledged = [&](const sip::Message&) { settled = true; },
             .offered =
                 [&](const sip::IncomingRequest& request) {
                     request.respond(
                         sip::Message::response(sip::Status::Ok).setBody(mcptt::writeBodies({.sdp = renewed.offer()})));
                 }});
        b.run("peril on");
        b.run("release");
        eventually([&] { return settled; });
        eventually([&] {
            e.sendControl(e.server, protection.floor.seal(wire::encode({wire::FloorRequest{}})));
            return b.count<event::Taken>() > 0;
        });
    }

    void aPreEstablishedSessionKeepsANewKey_data()
    {
        QTest::addColumn<bool>("inACall");
        QTest::newRow("given between calls") << false;
        QTest::newRow("given in a call") << true;
    }

    void aPreEstablishedSessionKeepsANewKey()
    {
        QFETCH(bool, inACall);
        Rig rig(secureSite("hang_seconds = 1"));
        Unit& a = rig.radio("a");
        SecureStranger e(rig);
        const sip::Message ok = e.ask(e.request(sip::Method::Invite, {.sdp = e.own.offer()})
                                          .setRequestUri(*sip::Uri::parse(uri("mcptt-session"))));
        QCOMPARE(ok.status(), sip::Status::Ok);
        e.server = *mcptt::readPeerMedia(*mcptt::readBodies(ok)->sdp, e.flow);
        const mcptt::Protection old = e.protection = e.own.agree(e.server);
        e.ports.floor->listen([&e](ByteView datagram, const net::Peer&) {
            const Bytes clear = e.protection.floor.open(datagram).value_or(Bytes());
            for (const wire::SessionPacket& packet : wire::decodeControl(clear).session) {
                e.sessionMessages.push_back(packet.message);
                const wire::SessionPacket answer{wire::SessionAcknowledge{wire::ReasonCode::Accepted}};
                e.sendControl(e.server, e.protection.floor.seal(wire::encode(answer)));
            }
        });

        if (inACall)
            a.talk();
        mcptt::OwnMedia renewed(e.flow, e.ports);
        renewed.parameters = e.own.parameters;
        std::optional<sip::Status> status;
        e.session->send(
            sip::Message::request(sip::Method::Invite).setBody(mcptt::writeBodies({.sdp = renewed.offer()})),
            [&](const sip::Reply& reply) { status = reply.status(); });
        QVERIFY(eventually([&] { return status.has_value(); }));
        QCOMPARE(*status, sip::Status::Ok);
        e.protection = renewed.agree(e.server);
        if (inACall) {
            a.run("release");
            eventually([&] {
                return !e.sessionMessages.empty() &&
                       std::holds_alternative<wire::SessionDisconnect>(e.sessionMessages.back());
            });
            eventually([&] {
                const server::Statistics now = rig.server().statistics();
                return now.calls == 0 && now.preEstablishedInUse == 0;
            });
        }

        // It is granted only if the server can read the Acknowledge of its one listener.
        a.talk();
        QVERIFY(!e.invited);
        const quint64 dropped = rig.server().statistics().droppedFloor;
        e.sendControl(e.server, old.floor.seal(wire::encode({wire::FloorRequest{}})));
        eventually([&] { return rig.server().statistics().droppedFloor > dropped; }, "the old key to be refused");
        a.forget();
        a.run("release");
        a.next<event::Idle>();
        e.sendControl(e.server, e.protection.floor.seal(wire::encode({wire::FloorRequest{}})));
        a.next<event::Taken>([](const auto& taken) { return taken.talkers.at(0).user == uri("e"); });
    }

    // The description names an address that the packets do not come from.
    void aLegIsFoundBehindItsNatByNobodyElse()
    {
        for (const bool named : {true, false}) {
            Rig rig(secureSite("kind = 'chat'"));
            rig.radio("b");
            rig.radio("a").talk();
            SecureStranger e(rig);
            const Ssrc ssrc{99};
            if (named)
                e.own.ssrc = ssrc;
            QCOMPARE(e.call([](auto& audio, auto& floor) { audio.address = floor.address = "127.0.0.99"; }),
                     sip::Status::Ok);
            const FarMedia keyless;
            mcptt::sendKeepAlive(keyless.ports, ssrc, e.server, {});
            mcptt::sendKeepAlive(e.ports, ssrc, e.server, e.protection);
            QVERIFY(eventually([&] { return !e.speech.empty() && !e.floor.empty(); }));
            const auto told = wire::decodeControl(e.protection.floor.open(e.floor.front()).value_or(Bytes())).floor;
            QVERIFY(std::holds_alternative<wire::FloorTaken>(told.at(0).message));
            QCOMPARE(keyless.speechPackets, 0);
        }
    }

    void inClearOnlyTheLegsOwnHostAndSsrcMoveIt()
    {
        Rig rig(siteText("kind = 'chat'"));
        rig.radio("b");
        rig.radio("a").talk();
        Stranger e(rig);
        e.affiliate();
        wire::Sdp sdp = e.offer();
        std::get<wire::AudioMedia>(sdp.media[0]).ssrc = Ssrc{99};
        const auto server = mediaIn(
            e.ask(e.request(sip::Method::Invite, {.sdp = sdp, .info = wire::McpttInfo{.requestUri = uri("fire")}})));
        const FarMedia neighbour;
        mcptt::sendKeepAlive(neighbour.ports, Ssrc{98}, server, {});
        mcptt::sendKeepAlive(*net::MediaPorts::bind(QHostAddress("127.0.0.3")), Ssrc{99}, server, {});
        eventually([&] { return e.speechPackets > 25; });
        QCOMPARE(neighbour.speechPackets, 0);
        mcptt::sendKeepAlive(neighbour.ports, Ssrc{99}, server, {});
        neighbour.awaitSpeech();
    }

    void floorTakenWithNoSpeechWarns()
    {
        Rig rig(siteText("kind = 'chat'"));
        Unit& b = rig.radio("b");
        Stranger e(rig);
        e.affiliate();
        e.sendControl(e.enter(), wire::encode({wire::FloorRequest{}}));
        const auto warning = b.next<event::Error>();
        QCOMPARE(warning.group, uri("fire"));
        QVERIFY(warning.message.contains("no speech"));
    }
};

WF_SUITE(SecureTest)
#include "secure_test.moc"

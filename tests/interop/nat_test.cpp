#include "interop/stranger.h"
#include "sip/parser.h"
#include "support/runner.h"

using namespace wf;
using namespace wf::test;
using net::Port;

namespace {

// Stands between one client on UDP and the server of its one call, and loses what a test tells it to.
class ForgetfulNat {
public:
    explicit ForgetfulNat(const net::Address& server) : m_sipServer(server)
    {
        m_sip->listen([this](ByteView bytes, const net::Peer& from) {
            if (from == m_sipServer)
                return m_sip->send(withSdp(bytes, std::bind_front(&ForgetfulNat::divert, this)), m_sipClient);
            m_sipClient = from;
            m_sip->send(withSdp(bytes, hide), m_sipServer);
        });
        for (const Port port : net::allPorts) {
            forget(port);
            m_inside.at(port).listen([this, port](ByteView bytes, const net::Peer& from) {
                Way& way = m_ways[port];
                way.client = from;
                if (mcptt::isKeepAlive(bytes) && std::exchange(way.losesKeepAlive, false))
                    return;
                way.outside->send(bytes, net::Peer(m_server.address(port)));
            });
        }
    }

    QString uri() const { return "sip:" + m_sip->local().toString(); }
    // Nothing comes in for this port until the client has sent from it, and that leaves by a new one.
    void forget(Port port)
    {
        Way& way = m_ways[port];
        if (way.outside) {
            way.outside->stopListening();
            m_forgotten.push_back(way.outside);
        }
        way.outside = bound();
        way.outside->listen(
            [this, port](ByteView bytes, const net::Peer&) { m_inside.at(port).send(bytes, m_ways[port].client); });
    }
    void loseNextKeepAlive(Port port) { m_ways[port].losesKeepAlive = true; }

private:
    struct Way {
        net::Peer client;
        std::shared_ptr<net::MediaSocket> outside;
        bool losesKeepAlive = false;
    };

    static std::shared_ptr<net::MediaSocket> bound() { return *net::MediaSocket::bind({QHostAddress::LocalHost, 0}); }

    static Bytes withSdp(ByteView bytes, const std::function<void(wire::Sdp&)>& change)
    {
        auto message = sip::parseMessage(QByteArrayView(bytes).toByteArray());
        if (!message || !message->body().bytes.contains("m=audio"))
            return {bytes.begin(), bytes.end()};
        mcptt::Bodies bodies = *mcptt::readBodies(*message);
        change(bodies.sdp.value());
        const QByteArray changed = message->setBody(mcptt::writeBodies(bodies)).toBytes();
        return {changed.begin(), changed.end()};
    }
    // Gives the client an address that the server cannot reach it at.
    static void hide(wire::Sdp& sdp)
    {
        std::get<wire::AudioMedia>(sdp.media.at(0)).address = "127.0.0.99";
        std::get<wire::FloorMedia>(sdp.media.at(1)).address = "127.0.0.99";
    }
    // On loopback the client's packets come this way only if it takes our ports for the server's.
    void divert(wire::Sdp& sdp)
    {
        m_server = mcptt::readPeerMedia(sdp, {}).value();
        std::get<wire::AudioMedia>(sdp.media.at(0)).port = m_inside.rtp->port();
        std::get<wire::FloorMedia>(sdp.media.at(1)).port = m_inside.floor->port();
    }

    const std::shared_ptr<net::MediaSocket> m_sip = bound();
    const net::Peer m_sipServer;
    net::Peer m_sipClient;
    const net::MediaPorts m_inside = *net::MediaPorts::bind(QHostAddress::LocalHost);
    mcptt::PeerMedia m_server;
    std::map<Port, Way> m_ways;
    std::vector<std::shared_ptr<net::MediaSocket>> m_forgotten; // so that no other test is given their ports
};

// The radio a is behind the NAT, and has heard b through it.
struct BehindANat {
    BehindANat()
    {
        b.run("say " + rig.file(makePhrase(1, 1)));
        a.next<event::Heard>();
        a.next<event::Idle>();
    }

    Rig rig{siteText("kind = 'chat'")};
    Unit& b = rig.radio("b");
    ForgetfulNat nat{rig.server().listening().front().address};
    Unit& a = rig.radio("a", "fire", {.transport = "udp", .server = nat.uri()});
    // It ends long before the next of the regular keep-alives.
    const Phrase phrase = makePhrase(2, 6);
};

} // namespace

// A NAT that drops a client's port in the middle of a call.
class NatTest : public QObject {
    Q_OBJECT

private slots:
    void aTalkerIsHeardFromTheFirstWord()
    {
        BehindANat site;
        site.nat.forget(Port::Rtp);
        site.a.run("say " + site.rig.file(site.phrase));
        site.b.hears("a", site.phrase);
    }

    void aTalkerWhoseKeepAliveIsLostSendsAnother()
    {
        BehindANat site;
        site.nat.forget(Port::Rtp);
        site.nat.loseNextKeepAlive(Port::Rtp);
        site.a.run("say " + site.rig.file(site.phrase));
        QVERIFY(site.b.next<event::Heard>().length > 0ms);
        QVERIFY(site.rig.server().statistics().droppedMedia > 0);
    }

    void aFloorRequestGetsThroughFromANewPort()
    {
        BehindANat site;
        site.nat.forget(Port::Floor);
        site.a.talk();
        QVERIFY(site.rig.server().statistics().droppedFloor > 0);
    }

    void aListenerWhoGetsNoSpeechOpensTheWayAgain()
    {
        BehindANat site;
        site.nat.forget(Port::Rtp);
        site.b.run("say " + site.rig.file(site.phrase));
        QVERIFY(site.a.next<event::Heard>().length > 0ms);
        QCOMPARE(site.a.count<event::Error>(), 0);
    }
};

WF_SUITE(NatTest)
#include "nat_test.moc"

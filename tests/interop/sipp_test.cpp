#include "interop/relay.h"
#include "interop/stranger.h"
#include "support/process.h"
#include "support/runner.h"

#include <QRandomGenerator>
#include <QStandardPaths>

using namespace wf;
using namespace wf::test;
using sip::Method;
using sip::Status;

// SIPp plays the far side from the scenarios in sipp/, which also check what it is sent. It knows no floor control,
// so the media ports that it names are the test's.
class SippTest : public QObject {
    Q_OBJECT

    // Every SIPp of one test, behind one relay.
    class FarSide : public FarMedia {
    public:
        explicit FarSide(quint16 server = 0) : relay(server)
        {
            QFETCH_GLOBAL(int, lostPlace);
            if (lostPlace >= 0)
                relay.loseEveryTenth(lostPlace);
            m_lossy = lostPlace >= 0;
        }
        ~FarSide()
        {
            if (!QTest::currentTestFailed())
                return;
            qWarning().noquote() << relay.log();
            for (const Process& sipp : m_running)
                qWarning().noquote() << sipp.errors().left(3000);
        }

        // `wanted` picks the requests that begin the scenario, unless it begins by sending.
        void play(const QString& scenario, const Relay::Filter& wanted = {}, int calls = 1,
                  const QString& contact = "-")
        {
            const quint16 port = freePorts();
            const QString local = "-i 127.0.0.1 -bind_local -p %1 -ci 127.0.0.1 -cp %2 -mi 127.0.0.1 -mp %3";
            const QString keys = "127.0.0.1:%1 -key relay 127.0.0.1:%1 -key speech %2 -key floor %3 -key contact %4";
            // A late copy of a message is no fault. One that is missing is, as the scenario never ends.
            const QString manner = "-m %1 -r 1000 -nostdin -default_behaviors none -au e -ap secret";
            QStringList arguments =
                QStringList{local.arg(port).arg(port + 1).arg(port + 2),
                            keys.arg(relay.port()).arg(ports.rtp->port()).arg(ports.floor->port()).arg(contact),
                            manner.arg(calls)}
                    .join(' ')
                    .split(' ');
            arguments << "-sf" << WF_SOURCE_DIR "/tests/interop/sipp/" + scenario + ".xml";
            relay.addFarEnd(port, wanted);
            const Process& sipp = m_running.emplace_back(QStandardPaths::findExecutable("sipp"), arguments);
            const QByteArray bound = ':' + QByteArray::number(port, 16).toUpper().rightJustified(4, '0') + " 00000000:";
            eventually([&] { return !wanted || !sipp.isRunning() || readFile("/proc/net/udp").contains(bound); });
        }
        // Every scenario must reach its end with all of its checks met.
        void finish(Where where = Where::current())
        {
            for (Process& sipp : m_running)
                QCOMPARE(sipp.exitStatus(where), 0);
        }
        void finishAll(Where where = Where::current())
        {
            finish(where);
            QCOMPARE(relay.lost() > 0, m_lossy);
        }
        mcptt::PeerMedia answered() const { return mediaIn(relay.passed(Relay::response(Method::Invite, Status::Ok))); }

        Relay relay;

    private:
        // The first of five in a row: SIP, control, and three for the media that SIPp insists on. They lie below the
        // ports that the system hands out, so that nobody is given one before SIPp has started.
        static quint16 freePorts()
        {
            for (;;) {
                auto port = static_cast<quint16>(QRandomGenerator::global()->bounded(10000, 32000));
                const quint16 first = port;
                std::array<QUdpSocket, 5> probes;
                if (std::ranges::all_of(probes, [&](QUdpSocket& x) { return x.bind(QHostAddress::LocalHost, port++); }))
                    return first;
            }
        }

        std::list<Process> m_running;
        bool m_lossy = false;
    };

    // Our server, with the radio a in fire, and SIPp signed in as e.
    struct OurServer {
        OurServer()
        {
            far.play("client_sign_in");
            far.finish();
        }
        void isLeftIdle(Where where = Where::current())
        {
            far.finishAll(where);
            const auto idle = [this] {
                const server::Statistics now = rig.server().statistics();
                return now.calls == 0 && now.preEstablished == 0;
            };
            eventually(idle, "the call to end", where);
            QCOMPARE(rig.server().statistics().droppedSip, 0U);
            QCOMPARE(outsider.count<event::Taken>() + outsider.count<event::Heard>(), 0);
        }

        Rig rig;
        Unit& a = rig.radio("a");
        Unit& outsider = rig.radio("b", "");
        FarSide far{rig.server().listening().front().address.port};
    };

    // Our client, signed in to SIPp as a, and in fire.
    struct OurClient {
        explicit OurClient(bool preEstablish = false)
        {
            const auto signsIn = [](const Relay::Packet& packet) {
                const Method method = packet.message.method();
                return method == Method::Register || method == Method::Publish || method == Method::Subscribe;
            };
            far.play("server_sign_in", signsIn, 4);
            far.play("server_not_a_chat", Relay::request(Method::Invite));
            if (preEstablish)
                far.play("server_session", Relay::request(Method::Invite, "INVITE sip:mcptt-session@"));
            // One SIPp call cannot wait for another, so the relay keeps the NOTIFY until it has been asked for.
            far.relay.hold(Relay::request(Method::Notify));
            a.emplace(threads, desk::Setup{{far.relay.uri(), uri("a"), "secret",
                                            "urn:uuid:00000000-0000-4000-8000-00000000000a"},
                                           {.preEstablish = preEstablish}});
            a->next<event::Registered>();
            a->start("join fire");
            far.relay.passed(Relay::request(Method::Publish, "Event: presence"));
            far.relay.release();
            a->next<event::Joined>();
            far.finish();
        }

        FarSide far;
        net::Threads threads;
        std::optional<Unit> a;
    };

private slots:
    void initTestCase()
    {
        if (QStandardPaths::findExecutable("sipp").isEmpty())
            QSKIP("SIPp is not installed");
    }

    // WF_EVERY_LOSS=1 tries all ten places, so that each message is lost in one run or another.
    void initTestCase_data()
    {
        QTest::addColumn<int>("lostPlace");
        QTest::newRow("no loss") << -1;
        for (int place = 0; place < 10; ++place) {
            if (place % 3 == 1 || qEnvironmentVariableIsSet("WF_EVERY_LOSS"))
                QTest::addRow("loss %d", place) << place;
        }
    }

    void ourServerTakesAGroupCall()
    {
        OurServer ours;
        ours.far.relay.hold(Relay::request(Method::Bye));
        ours.far.play("client_group_call");
        ours.far.talkTo(ours.a, "e", ours.far.answered());
        ours.a.talk();
        QCOMPARE(ours.far.next<wire::FloorTaken>().grantedParty, uri("a").toStdString());
        ours.far.awaitSpeech();
        ours.far.relay.release();
        ours.isLeftIdle();
    }

    void ourServerTakesAPrivateCall()
    {
        OurServer ours;
        ours.far.play("client_private_call");
        QCOMPARE(ours.a.next<event::Ringing>().call, (event::Call{.user = uri("e"), .incoming = true}));
        ours.a.run("answer");
        ours.a.next<event::Connected>();
        ours.far.next<wire::FloorGranted>();
        ours.far.talkTo(ours.a, "e", ours.far.answered());
        ours.a.run("hangup");
        QVERIFY(ours.a.next<event::Ended>().connected);
        ours.isLeftIdle();
    }

    void ourServerTakesAReferCall()
    {
        OurServer ours;
        ours.far.relay.hold(Relay::request(Method::Bye));
        ours.far.play("client_refer_call");
        const mcptt::PeerMedia server = ours.far.answered();
        const wire::SessionConnect connect = ours.far.acknowledgeConnect(server);
        QCOMPARE(connect.session.type, wire::SessionType::Prearranged);
        QCOMPARE(connect.group, uri("fire").toStdString());
        ours.far.next<wire::FloorGranted>();
        ours.far.talkTo(ours.a, "e", server);
        ours.far.relay.release();
        ours.isLeftIdle();
    }

    void ourClientMakesAGroupCall()
    {
        OurClient ours;
        ours.far.play("server_group_call", Relay::request(Method::Invite));
        QCOMPARE(ours.a->talk().group, uri("fire"));
        ours.far.awaitSpeech();
        ours.far.relay.passed(Relay::request(Method::Ack, "ACK sip:call7@"));
        ours.a->start("leave fire");
        ours.far.finishAll();
    }

    void ourClientTakesAPrivateCall()
    {
        OurClient ours;
        const auto contact = ours.far.relay.passed(Relay::request(Method::Register)).contact();
        QVERIFY(contact);
        ours.far.relay.hold(Relay::request(Method::Bye));
        ours.far.play("server_private_call", {}, 1, contact->uri.toString());
        QCOMPARE(ours.a->next<event::Ringing>().call, (event::Call{.user = uri("e"), .incoming = true}));
        ours.a->run("answer");
        ours.a->next<event::Connected>();
        const mcptt::PeerMedia client = ours.far.answered();
        ours.a->run("press");
        ours.far.next<wire::FloorRequest>();
        ours.far.sendControl(client, wire::encode({wire::FloorGranted{.duration = 30s}}));
        ours.a->next<event::Granted>();
        ours.far.awaitSpeech();
        ours.far.relay.release();
        QCOMPARE(ours.a->next<event::Ended>().reason, "The other side hung up");
        ours.far.finishAll();
    }

    void ourClientMakesAReferCall()
    {
        OurClient ours(true);
        const mcptt::PeerMedia client =
            mediaIn(ours.far.relay.passed(Relay::request(Method::Invite, "INVITE sip:mcptt-session@")));
        ours.far.play("server_refer_call", Relay::request(Method::Refer));
        ours.a->run("press");
        ours.far.finish();
        const wire::SessionConnect connect{.session = {wire::SessionType::Prearranged, "sip:call7@example.org"},
                                           .group = uri("fire").toStdString()};
        ours.far.sendControl(client, wire::encode(wire::SessionPacket{.message = connect, .ackRequired = true}));
        QVERIFY(eventually([&] { return !ours.far.sessionMessages.empty(); }, "an Acknowledge"));
        QVERIFY(ours.far.sessionMessages.front() == wire::SessionMessage(wire::SessionAcknowledge{}));
        ours.far.sendControl(client, wire::encode({wire::FloorGranted{.duration = 30s}}));
        QCOMPARE(ours.a->next<event::Granted>().group, uri("fire"));
        ours.far.awaitSpeech();
        ours.far.play("server_refer_leave", Relay::request(Method::Refer));
        ours.a->start("leave fire");
        ours.far.finishAll();
    }
};

WF_SUITE(SippTest)
#include "sipp_test.moc"

#include "sip/rig.h"
#include "support/runner.h"

#include <QNetworkDatagram>
#include <QTcpServer>
#include <QTcpSocket>
#include <QUdpSocket>

using namespace wf;
using namespace wf::sip;
using namespace wf::sip::test;

namespace {

Message messageOfSize(qsizetype size)
{
    return draft(Method::Message).setBody({"application/octet-stream", QByteArray(size, '\0')});
}

QByteArray rawOptions(const QByteArray& via)
{
    return "OPTIONS sip:example.org SIP/2.0\r\nVia: SIP/2.0/" + via + ";branch=z9hG4bK" + randomToken().toLatin1() +
           "\r\nFrom: <sip:a@h>;tag=1\r\nTo: <sip:b@h>\r\nCall-ID: c\r\nCSeq: 1 OPTIONS\r\nContent-Length: 2\r\n\r\nhi";
}

Result<Flow, QString> findFlow(Rig& rig, const QString& uri)
{
    std::optional<Result<Flow, QString>> found;
    const auto pending =
        rig.client->connect(*Uri::parse(uri), [&](const Result<Flow, QString>& flow) { found = flow; });
    rig.until([&] { return found.has_value(); });
    return found.value();
}

} // namespace

class TransportTest : public QObject {
    Q_OBJECT

private slots:
    void picksTheTransportBySize_data()
    {
        QTest::addColumn<QString>("medium");
        QTest::addColumn<int>("size");
        QTest::addColumn<QString>("transport");
        QTest::newRow("small") << "either 127.0.0.1" << 100 << "UDP";
        QTest::newRow("large") << "either 127.0.0.1" << 1300 << "TCP";
        QTest::newRow("large on IPv6") << "either ::1" << 1300 << "TCP";
        QTest::newRow("UDP by choice") << "udp 127.0.0.1" << 60'000 << "UDP";
        QTest::newRow("UDP by choice on IPv6") << "udp ::1" << 60'000 << "UDP";
        QTest::newRow("huge") << "tcp 127.0.0.1" << 5'000'000 << "TCP";
    }

    void picksTheTransportBySize()
    {
        QFETCH(int, size);
        WF_FETCH_RIG(rig);
        QVERIFY(rig.ask(messageOfSize(size)).ok());
        const IncomingRequest request = rig.nextRequest();
        QCOMPARE(request.message().body().bytes.size(), size);
        QTEST(toString(request.flow().transport), "transport");
        QTEST(request.message().via().transport, "transport");
        QCOMPARE(request.flow().local, rig.serverAddress);
        QCOMPARE(rig.flow.local.host, rig.serverAddress.host);
    }

    void aCallThatMovedToTcpStaysThere()
    {
        Rig rig("either 127.0.0.1");
        Call call(rig, draft(Method::Invite).setBody(sdp(QByteArray(2000, 'a'))));
        QVERIFY(call.answer());
        QCOMPARE(call.caller.session->flow().local, call.callee.session->flow().remote);
        call.caller.session->hangUp();
        QVERIFY(call.untilBothEnded());
        QVERIFY(rig.sent("BYE")[0].flow.transport == Transport::Tcp);
    }

    void theConnectionBesideUdpIsKeptOpenToo()
    {
        Rig rig("either 127.0.0.1");
        rig.server.reset();
        QUdpSocket udp;
        QTcpServer tcp;
        QVERIFY(udp.bind(rig.serverAddress.host, rig.serverAddress.port));
        QVERIFY(tcp.listen(rig.serverAddress.host, rig.serverAddress.port));
        rig.client->post(messageOfSize(2000), rig.flow);
        WF_UNTIL(rig, tcp.hasPendingConnections());
        QTcpSocket& beside = *tcp.nextPendingConnection();
        QByteArray received;
        WF_UNTIL(rig, (received += beside.readAll()).endsWith(QByteArray(2000, '\0')));

        rig.client->sendKeepAlive(rig.flow);
        WF_UNTIL(rig, udp.hasPendingDatagrams() && beside.bytesAvailable() >= 4);
        QCOMPARE(udp.receiveDatagram().data(), "\r\n\r\n");
        QCOMPARE(beside.readAll(), "\r\n\r\n");
    }

    void fallsBackToUdpWhenTcpIsRefused()
    {
        Rig rig("either 127.0.0.1");
        rig.server.reset();
        QUdpSocket udpOnly;
        QVERIFY(udpOnly.bind(rig.serverAddress.host, rig.serverAddress.port));
        rig.client->post(messageOfSize(2000), rig.flow);
        WF_UNTIL(rig, udpOnly.hasPendingDatagrams());
        QCOMPARE(parsed(udpOnly.receiveDatagram().data()).via().transport, "UDP");
        QVERIFY(rig.closedAtClient.empty());
    }

    void aRequestTooLargeForUdpFailsAlone()
    {
        Rig rig("udp 127.0.0.1");
        QCOMPARE(rig.ask(messageOfSize(70'000)).source, Reply::Source::Unreachable);
        QVERIFY(rig.ask(messageOfSize(1)).ok() && rig.closedAtClient.empty());
    }

    void aServerThatGoesAndComesBack_data()
    {
        QTest::addColumn<QString>("medium");
        for (const char* medium : {"udp 127.0.0.1", "tcp 127.0.0.1", "either 127.0.0.1", "udp ::1", "tcp ::1"})
            QTest::newRow(medium) << medium;
    }

    void aServerThatGoesAndComesBack()
    {
        WF_FETCH_RIG(rig);
        rig.server.reset();
        rig.client->sendKeepAlive(rig.flow);
        WF_UNTIL(rig, !rig.closedAtClient.empty());
        QCOMPARE(rig.closedAtClient[0], rig.flow);
        const Reply reply = rig.ask(messageOfSize(2000));
        QCOMPARE(reply.source, Reply::Source::Unreachable);
        QVERIFY(reply.response.reason() != reasonPhrase(reply.status()));

        Endpoint again;
        QVERIFY(again.listen(rig.serverAddress));
        QVERIFY(rig.ask(draft(Method::Options)).ok());
    }

    void aClientThatGoesIsReportedAndUnreachable()
    {
        Rig rig("tcp 127.0.0.1");
        QVERIFY(rig.ask(draft(Method::Register)).ok());
        const Flow flow = rig.nextRequest().flow();
        Party ringing;
        ringing.session = Session::invite(*rig.server, draft(Method::Invite), flow, ringing.handlers());
        WF_UNTIL(rig, !rig.atClient.empty());
        rig.client.reset();
        WF_UNTIL(rig, !rig.closedAtServer.empty());
        QCOMPARE(rig.closedAtServer[0], flow);
        QCOMPARE(ringing.ends.size(), 1U);
        QCOMPARE(ringing.ends[0].cause, SessionEnd::Cause::Unreachable);
        Party late;
        late.session = Session::invite(*rig.server, draft(Method::Invite), flow, late.handlers());
        QVERIFY(late.ends.empty());
        WF_UNTIL(rig, !late.ends.empty());
        QCOMPARE(late.ends[0].cause, SessionEnd::Cause::Unreachable);
    }

    void findsLocalhostAndSaysWhatIsWrong()
    {
        Rig rig("udp 127.0.0.1");
        const QString uri = "sip:localhost:" + QString::number(rig.serverAddress.port);
        for (const char* transport : {"", ";transport=TCP"}) {
            rig.flow = *findFlow(rig, uri + transport);
            QVERIFY(rig.ask(draft(Method::Register)).ok());
            QCOMPARE(rig.nextRequest().flow().remote, rig.flow.local);
        }
        QVERIFY(!findFlow(rig, uri + ";transport=sctp"));
        QCOMPARE(Endpoint().listen(rig.serverAddress).error(), qt_error_string(EADDRINUSE));
        rig.server.reset();
        WF_UNTIL(rig, !rig.closedAtClient.empty());
        QCOMPARE(findFlow(rig, "sip:" + rig.serverAddress.toString() + ";transport=tcp").error(), "Connection refused");
    }

    // "localhost" is 127.0.0.1 and then ::1.
    void triesTheNextAddressOfAName()
    {
        if (!hasIpv6())
            QSKIP("This machine has no ::1");
        // It does not listen, so it refuses, and keeps the port from other tests.
        QTcpSocket first;
        QVERIFY(first.bind(QHostAddress::LocalHost, 0));
        Rig rig("udp 127.0.0.1");
        const net::Address second{QHostAddress::LocalHostIPv6, first.localPort()};
        QVERIFY(rig.server->listen(second));
        const auto flow = findFlow(rig, QString("sip:localhost:%1;transport=tcp").arg(second.port));
        QVERIFY(flow);
        QCOMPARE(flow->remote, second);
        rig.flow = *flow;
        QVERIFY(rig.ask(draft(Method::Register)).ok());
    }

    void aWildcardListenerKnowsWhereItWasAsked()
    {
        for (const QHostAddress wildcard : {QHostAddress::AnyIPv4, QHostAddress::Any}) {
            Rig rig("udp 127.0.0.1");
            const net::Address asked{QHostAddress("127.0.0.2"), rig.server->listen({wildcard, 0})->port};
            for (const char* transport : {";transport=udp", ";transport=tcp"}) {
                rig.flow = *findFlow(rig, "sip:" + asked.toString() + transport);
                QVERIFY(rig.ask(draft(Method::Register)).ok());
                QCOMPARE(rig.nextRequest().flow().local.toString(), asked.toString());
            }
        }
    }

    void answersAtTheSourceWithRportAndAtTheViaWithout()
    {
        Rig rig("udp 127.0.0.1");
        QUdpSocket source;
        QUdpSocket named;
        QVERIFY(source.bind(QHostAddress::LocalHost, 0) && named.bind(QHostAddress::LocalHost, 0));
        const QByteArray via = "UDP phone.example:" + QByteArray::number(named.localPort());
        for (const QByteArray& bytes : {QByteArray("rubbish"), rawOptions(via + ";rport"), rawOptions(via)})
            source.writeDatagram(bytes, rig.serverAddress.host, rig.serverAddress.port);
        WF_UNTIL(rig, source.hasPendingDatagrams() && named.hasPendingDatagrams());
        QCOMPARE(parsed(source.receiveDatagram().data()).via().params.value(u"rport").toInt(), source.localPort());
        QCOMPARE(parsed(named.receiveDatagram().data()).via().params.value(u"received"), "127.0.0.1");
        QCOMPARE(rig.server->counters().malformed, 1U);
    }

    void readsSplitSegmentsAnswersPingsAndDropsAnEndlessMessage()
    {
        Rig rig("udp 127.0.0.1");
        QTcpSocket peer;
        peer.connectToHost(rig.serverAddress.host, rig.serverAddress.port);
        QVERIFY(peer.waitForConnected());
        peer.setSocketOption(QAbstractSocket::LowDelayOption, 1);
        peer.write("\r\n\r\n");
        WF_UNTIL(rig, peer.bytesAvailable() >= 2);
        QCOMPARE(peer.readAll(), "\r\n");
        for (const char byte : rawOptions("TCP h")) {
            peer.putChar(byte);
            peer.flush();
            QCoreApplication::processEvents();
        }
        peer.write(rawOptions("TCP h") + rawOptions("TCP h") + rawOptions("TCP h").replace(": 2", ": 999999999"));
        WF_UNTIL(rig, peer.state() == QAbstractSocket::UnconnectedState);
        const QByteArray responses = peer.readAll();
        QCOMPARE(responses.count("SIP/2.0 200 "), 3);
        QCOMPARE(responses.count("SIP/2.0 413 "), 1);
    }

    void manyClientsShareAProcess()
    {
        Rig rig("udp 127.0.0.1");
        constexpr int clients = 300; // within the usual limit of 1024 descriptors
        std::deque<Endpoint> endpoints(clients);
        std::vector<PendingPtr> pending;
        int answered = 0;
        for (Endpoint& endpoint : endpoints) {
            Uri uri = Uri::at(rig.serverAddress);
            uri.params.set("transport", pending.size() % 2 ? "tcp" : "udp");
            pending.push_back(endpoint.connect(uri, [&](const Result<Flow, QString>& flow) {
                pending.push_back(
                    endpoint.send(draft(Method::Options), *flow, [&](const Reply& reply) { answered += reply.ok(); }));
            }));
        }
        WF_UNTIL(rig, answered == clients);
    }
};

WF_SUITE(TransportTest)
#include "transport_test.moc"

#include "server/monitor.h"
#include "stall.h"
#include "support/rig.h"
#include "support/runner.h"

#include <QTcpSocket>

using namespace wf;
using namespace wf::test;
using server::Monitor;

class MonitorTest : public QObject {
    Q_OBJECT

    static QByteArray fetch(const Monitor& monitor, const QByteArray& path)
    {
        QTcpSocket socket;
        socket.connectToHost(QHostAddress::LocalHost, monitor.url().section(':', -1).toUShort());
        socket.write("GET " + path + " HTTP/1.0\r\n\r\n");
        eventually([&] { return socket.state() == QAbstractSocket::UnconnectedState; });
        return socket.readAll();
    }

private slots:
    void metricsFollowTheFloor()
    {
        Rig rig;
        const auto monitor = Monitor::start(rig.server(), *Monitor::readAddress("0"));
        const auto shows = [&](const QByteArrayList& lines) {
            // The server answers first and counts afterwards.
            for (const QByteArray& line : lines)
                eventually([&] { return fetch(**monitor, "/metrics").contains("\nwatchfloor_" + line + '\n'); }, line);
        };
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b");
        shows({"devices 2", "calls 0", "floor_access_seconds_count 0", R"(dropped_packets_total{kind="sip"} 0)"});
        a.talk();
        b.run("press");
        b.next<event::Queued>();
        shows({"calls 1", "calls_started_total 1", "floor_talkers 1", "floor_queue_depth 1",
               "floor_access_seconds_count 1", R"(floor_access_seconds_bucket{le="+Inf"} 1)"});
        a.run("release");
        b.next<event::Granted>();
        shows({"floor_queue_depth 0", "floor_access_seconds_count 1", "floor_queue_wait_seconds_count 1"});
        b.run("quit");
        eventually([&] { return fetch(**monitor, "/metrics").contains("floor_talkers 0"); });
    }

    void healthFailsWhileTheMediaThreadIsStuck()
    {
        Rig rig;
        const auto monitor = Monitor::start(rig.server(), *Monitor::readAddress("127.0.0.1:0"));
        QVERIFY(fetch(**monitor, "/health").contains(" 200 "));
        Stall stall(rig.server().threads().media);
        const QByteArray stuck = fetch(**monitor, "/health");
        stall.end();
        QVERIFY(stuck.contains(" 503 "));
        QVERIFY(fetch(**monitor, "/health").endsWith("ok\n"));
        QVERIFY(fetch(**monitor, "/other").contains(" 404 "));
    }

    void itIsOnLoopbackUnlessToldOtherwise()
    {
        QCOMPARE(Monitor::readAddress("9464")->toString(), "127.0.0.1:9464");
        QCOMPARE(Monitor::readAddress("[::]:9464")->toString(), "[::]:9464");
        for (const QString text : {"", "70000", "port", "host:1", "127.0.0.1:"})
            QVERIFY2(!Monitor::readAddress(text), qPrintable(text));
        Rig rig;
        const auto first = Monitor::start(rig.server(), *Monitor::readAddress("0"));
        QVERIFY(Monitor::start(rig.server(), *Monitor::readAddress((*first)->url().section(':', -1)))
                    .error()
                    .contains("in use"));
    }
};

WF_SUITE(MonitorTest)
#include "monitor_test.moc"

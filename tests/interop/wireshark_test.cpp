#include "support/process.h"
#include "support/runner.h"

#include <QStandardPaths>
#include <QUdpSocket>

#include <csignal>

using namespace wf;
using namespace wf::test;

// Captures a real call on loopback, and asks Wireshark's dissectors what we said.
class WiresharkTest : public QObject {
    Q_OBJECT

    // The distinct rows of these fields, in the packets that match.
    QStringList rows(const QString& filter, const QString& fields) const
    {
        QStringList arguments =
            m_decodeAs + QStringList{"-n", "-r", m_capture, "-Y", filter, "-T", "fields", "-E", "separator=|"};
        for (const QString& field : fields.split(' '))
            arguments << "-e" << (field.startsWith("mcptt.") ? "rtcp.app_data." + field : field);
        Process tshark(m_tshark, arguments);
        if (tshark.exitStatus() != 0)
            return {"tshark failed: " + tshark.errors()};
        QStringList found = QString::fromUtf8(tshark.output()).split('\n', Qt::SkipEmptyParts);
        found.removeDuplicates();
        return found;
    }
    QStringList floorRows(int subtype, const QString& fields) const
    {
        return rows(QString("rtcp.app.name == \"MCPT\" && rtcp.app.subtype == %1").arg(subtype), fields);
    }

    void talk(Rig& rig)
    {
        Unit& a = rig.radio(
            "a", "fire", {.options = {.packing = client::AmrPacking::OctetAligned, .amrMode = 2}, .transport = "udp"});
        Unit& b =
            rig.radio("b", "fire", {.options = {.packing = client::AmrPacking::OctetAligned}, .transport = "tcp"});
        Unit& c = rig.radio("c");
        Unit& chief = rig.radio("chief");
        a.run("alias pump");
        a.talk();
        eventually([&] { return rig.server().statistics().forwardedMedia > 5; });
        b.run("press");
        b.next<event::Queued>();
        c.run("press");
        c.next<event::Denied>();
        b.run("release");
        chief.talk("preempt");
        chief.run("release");
        b.next<event::Idle>();
        b.run("emergency on");
        b.next<event::Granted>();
        a.next<event::Emergency>();
        b.run("quit");
    }

    QTemporaryDir m_folder;
    const QString m_tshark = QStandardPaths::findExecutable("tshark");
    const QString m_capture = m_folder.filePath("call.pcapng");
    QStringList m_decodeAs;

private slots:
    void initTestCase()
    {
        if (m_tshark.isEmpty())
            QSKIP("tshark is not installed");
        // An address that nothing else uses keeps other traffic out of the capture.
        const qint64 pid = QCoreApplication::applicationPid();
        const QString host = QString("127.77.%1.%2").arg(pid / 250 % 250).arg(pid % 250 + 1);
        Rig rig(siteText("queue_depth = 1\nmax_talk_seconds = 25", "sip:" + host + ":0"));
        const quint16 port = rig.server().listening().front().address.port;
        Process capture(m_tshark, {"-n", "-l", "-i", "lo", "-f", "host " + host, "-w", m_capture, "-P", "-T", "fields",
                                   "-e", "udp.length"});

        // A datagram of a length of its own shows that the capture has come that far.
        QUdpSocket marks;
        marks.bind(QHostAddress(host));
        const auto mark = [&](int size) {
            eventually([&] {
                marks.writeDatagram(QByteArray(size, ' '), QHostAddress(host), marks.localPort());
                return !capture.isRunning() || capture.output().contains('\n' + QByteArray::number(size + 8) + '\n');
            });
        };
        mark(1);
        if (!capture.isRunning() && capture.errors().contains("ermission"))
            QSKIP("Capturing needs root, or membership of the group wireshark");
        talk(rig);
        mark(3);
        capture.signal(SIGINT);
        QCOMPARE(capture.exitStatus(), 0);

        m_decodeAs = {"-d", QString("udp.port==%1,sip").arg(port), "-d", QString("tcp.port==%1,sip").arg(port)};
        // The ports come from our SDP, as Wireshark reads it.
        const QStringList ports =
            rows("sip.Status-Code == 200 && sdp && ip.src == " + host + " && sip.Contact contains \"isfocus\"",
                 "sdp.media.port");
        QCOMPARE(ports.size(), 1);
        m_decodeAs << "-d"
                   << "udp.port==" + ports[0].section(',', 1) + ",rtcp";
    }

    void nothingIsMalformed()
    {
        QCOMPARE(rows("(sip || rtp || rtcp) && (_ws.malformed || _ws.expert.severity == error)",
                      "frame.number _ws.expert.message"),
                 QStringList{});
    }

    void sip()
    {
        QCOMPARE(rows("sip.CSeq.method == \"REGISTER\" && sip.Status-Code == 401", "sip.auth.realm")
                     .value(0)
                     .section(',', 0, 0),
                 "\"example.org\"");
        QCOMPARE(rows("sip.Method == \"PUBLISH\"", "sip.r-uri sip.Event sip.Expires"),
                 (QStringList{"sip:mcptt@example.org|poc-settings|4294967295",
                              "sip:mcptt@example.org|presence|4294967295"}));
        const QString call = R"(sip.Method == "INVITE" && sip.from.addr contains ":a@" && xml.cdata == "prearranged")";
        QCOMPARE(
            rows(call, "mime_multipart.header.content-type sip.P-Preferred-Service"),
            QStringList{"application/sdp,application/vnd.3gpp.mcptt-info+xml|urn:urn-7:3gpp-service.ims.icsi.mcptt"});
        QVERIFY(rows(call, "xml.cdata").value(0).contains(uri("fire")));
        QCOMPARE(
            rows(R"(sip.Method == "INVITE" && sip.from.addr contains ":b@" && sip.to.tag)", "sip.Resource-Priority"),
            QStringList{"mcpttp.15"});
    }

    void sdp()
    {
        const QString fields = "sdp.media.media sdp.media.proto sdp.mime.type sdp.sample_rate sdp.fmtp.parameter";
        const QString offer =
            rows(R"(sip.Method == "INVITE" && sip.from.addr contains ":a@" && xml.cdata == "prearranged")", fields)
                .value(0);
        QVERIFY2(offer.startsWith("audio,application|RTP/AVP,udp|AMR-WB"), qPrintable(offer));
        for (const char* parameter : {"|16000|", "octet-align=1", "mc_queueing", "mc_priority=99", "mc_granted",
                                      "mc_implicit_request", "mc_floor_ssrc="})
            QVERIFY2(offer.contains(parameter), qPrintable(offer));
        const QString answer =
            rows(R"(sip.Status-Code == 200 && sip.from.addr contains ":a@" && sdp)", fields).value(0);
        for (const char* parameter : {"octet-align=1", "mc_priority=3", "mc_granted", "mc_ssrc="})
            QVERIFY2(answer.contains(parameter), qPrintable(answer));
    }

    void floor()
    {
        QCOMPARE(floorRows(0, "mcptt.priority").filter("9"), QStringList{"9"});
        QCOMPARE(floorRows(1, "mcptt.duration mcptt.priority"), (QStringList{"25|3", "25|9"}));
        QCOMPARE(floorRows(2, "rtcp.mcptt.granted_partys_id rtcp.mcptt.func_alias"),
                 (QStringList{uri("a") + '|' + uri("pump"), uri("chief") + '|', uri("b") + '|'}));
        QCOMPARE(floorRows(3, "mcptt.rej_cause.floor_deny"), QStringList{"7"});
        QCOMPARE(floorRows(6, "mcptt.rej_cause.floor_revoke"), QStringList{"4"});
        QCOMPARE(floorRows(9, "mcptt.queue_pos_inf mcptt.queue_pri_lev"), (QStringList{"1|3", "1|9"}));
        QVERIFY(!floorRows(4, "rtcp.ssrc.identifier").isEmpty());
        QVERIFY(!floorRows(5, "mcptt.msg_seq_num").isEmpty());
        // Bits D and F: an emergency, with queueing.
        QCOMPARE(floorRows(1, "mcptt.floor_ind").value(1).toUInt(nullptr, 0), 0x1400U);
    }

    void speechCarriesTheSsrcThatTheServerAssigned()
    {
        const uint assigned = floorRows(1, "mcptt.rtcp").value(0).toUInt(nullptr, 0);
        // 12.65 kbit/s is 34 octets from the talker, who aligns them, and 33 to the listeners.
        QCOMPARE(rows(QString("rtp.ssrc == %1").arg(assigned), "rtp.p_type udp.length"),
                 (QStringList{"96|54", "96|53"}));
    }
};

WF_SUITE(WiresharkTest)
#include "wireshark_test.moc"

#include "signalling/tshark.h"
#include "support/runner.h"
#include "trace/description.h"
#include "trace/inbox.h"
#include "trace/mask.h"
#include "trace/pcap.h"
#include "trace/quality.h"
#include "wire/packet/session_message.h"

#include <thread>

namespace wf::test {

class TraceTest : public QObject {
    Q_OBJECT

    using Protocol = net::Traced::Protocol;

    static QByteArray sip(const QByteArray& line, const QByteArray& sequence, const QByteArray& headers = {},
                          const QByteArray& body = {})
    {
        return line + "\r\nVia: SIP/2.0/UDP host;branch=z9hG4bK1\r\nCall-ID: one\r\nCSeq: " + sequence + "\r\n" +
               headers + "Content-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body;
    }
    static QByteArray bytesOf(const Bytes& bytes) { return QByteArrayView(bytes).toByteArray(); }
    static QByteArray floor(const wire::FloorMessage& message)
    {
        return bytesOf(wire::encode(wire::FloorPacket{message}));
    }
    static QString fieldsOf(const QByteArray& datagram)
    {
        const trace::Description description = trace::describe({.protocol = Protocol::Floor, .bytes = datagram});
        QStringList lines{description.title};
        for (const trace::Field& field : description.fields)
            lines << field.name + ": " + field.value;
        return lines.join("; ");
    }

private slots:
    void masks_data()
    {
        QTest::addColumn<QString>("text");
        // What stands in braces is secret.
        const auto row = [](const char* name, const char* text) { QTest::newRow(name) << text; };
        row("digest",
            "Authorization: Digest username=\"a\", nonce=\"n\", uri=\"sip:x\", response=\"{0af3}\", nc=01\r\n");
        row("folded", "proxy-authorization : Digest realm=\"r\",\r\n\tRESPONSE = {0af3},qop=auth\r\nTo: <sip:a@b>\r\n");
        row("unclosed quote", "Authorization: Digest {username=}\"{a}, response=\"{0af3}\"\r\n");
        row("rspauth", "Authentication-Info: qop=auth, rspauth=\"{77aa}\", cnonce=\"c\"\r\n");
        row("bearer", "Authorization: Bearer {eyJ.abc-d_e==}\r\nExpires: 5\r\n");
        row("basic", "Authorization: Basic {dXNlcjpwdw==}\r\n");
        row("token header", "To: a\r\nX-Access-Token: {abc.def}\r\n");
        row("token parameter", "Contact: <sip:a@b;access_token={abc}>;q=1\r\n");
        row("token element", "<mcptt-access-token type=\"Normal\">\n<mcpttString>{eyJ.x}</mcpttString>"
                             "</mcptt-access-token><session-type>chat</session-type>");
        row("prefixed", "<m:mcptt-access-token>{<![CDATA[eyJ]]>}</m:mcptt-access-token><a>b</a>");
        row("cut short", "<mcptt-access-token><mcpttString>{eyJ}");
        row("empty element", "<mcptt-access-token/><session-type>chat</session-type>");
        row("password", "INVITE sips:al:{pa%24s}@host:5061 SIP/2.0\r\nCall-Info: <https://al:{pw}@host/>\r\n");
        row("ports", "Contact: <sip:a@host:5060>, <sip:[::1]:5060>, <sip:host:5060>, <sip:b@c>\r\n");
        row("sdes", "a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:{WVNfX1+/c2Vt==}|2^20|1:4;inline:{QUJD}\r\na=x\r\n");
        row("in a REFER", "uri=\"sip:g@x?Priv=1&amp;body=a%3Dcrypto%3A1%20X%20inline%3A{WV%2B%2FN}%0D%0A"
                          "%3Cmcptt-access-token%3E{eyJ}%3C%2Fmcptt-access-token%3E\"");
        row("challenge", "WWW-Authenticate: Digest realm=\"r\", nonce=\"n\"\r\n\r\nStraße");
    }

    void masks()
    {
        QFETCH(QString, text);
        QByteArray plain;
        QByteArray masked;
        bool secret = false;
        for (const char octet : text.toUtf8()) {
            if (octet == '{' || octet == '}') {
                secret = octet == '{';
                continue;
            }
            plain += octet;
            masked += !secret ? octet : masked.contains("inline") && !masked.contains("token") ? 'X' : '*';
        }
        QCOMPARE(trace::maskSip(plain), masked);
    }

    void masksFloorMessagesAndLongSecrets()
    {
        QCOMPARE(trace::maskFloor(floor(wire::FloorTaken{.grantedParty = "sip:a:pw@b"})),
                 floor(wire::FloorTaken{.grantedParty = "sip:a:**@b"}));
        const auto connect = [](std::uint8_t key) {
            return bytesOf(wire::encode(wire::SessionPacket{wire::SessionConnect{.keyMessage = Bytes(9, key)}}));
        };
        QCOMPARE(trace::maskFloor(connect(7)), connect('*'));
        QVERIFY(!trace::maskSip("<mcptt-access-token>" + QByteArray("Z<b>").repeated(20'000)).contains('Z'));
    }

    void namesFloorFields()
    {
        const QByteArray granted =
            QByteArray::fromHex("81cc0007 11223344 4d435054 0102001e 0e06a000 00010000 00020500 0d028400");
        QCOMPARE(fieldsOf(granted), "Floor Granted; Duration: 30 s; Audio SSRC of Granted Participant: 2684354561 "
                                    "(0xa0000001); Floor Priority: 5; Floor Indicator: 0x8400 (A normal call, F "
                                    "queueing supported); Subtype: 1; SSRC: 287454020 (0x11223344)");
        QVERIFY(
            fieldsOf(floor(wire::FloorRevoke{wire::RevokeCause::Preempted})).contains("4 (media burst pre-empted)"));
        QVERIFY(fieldsOf(floor(wire::FloorDeny{wire::DenyCause::RetryAfter})).contains("4 (retry-after"));
        QVERIFY(fieldsOf(floor(wire::FloorTaken{.grantedUsers = {"sip:a@b", "sip:c@d"}}))
                    .contains("List of Granted Users: sip:a@b, sip:c@d"));
        QVERIFY(fieldsOf(granted + floor(wire::FloorIdle{7})).startsWith("Floor Granted + Floor Idle"));
        for (qsizetype size = 0; size < granted.size(); ++size)
            QVERIFY(fieldsOf(granted.first(size)).startsWith("Unreadable"));
        QVERIFY(
            fieldsOf(QByteArray::fromHex("81cc0003 11223344 4d435054 01011e00")).contains("Duration: Malformed: 1e"));
    }

    void namesSessionFields()
    {
        const auto session = [](const wire::SessionMessage& message) {
            return fieldsOf(bytesOf(wire::encode(wire::SessionPacket{message, Ssrc{1}, true})));
        };
        const wire::SessionIdentity call{wire::SessionType::Prearranged, "sip:call@b"};
        QCOMPARE(session(wire::SessionConnect{.session = call,
                                              .group = "sip:fire@b",
                                              .streams = wire::MediaStreams{1, 2},
                                              .answerState = wire::AnswerState::Confirmed,
                                              .invitingUser = "sip:a@b"}),
                 "Connect; MCPTT Session Identity: 3 (prearranged): sip:call@b; MCPTT Group Identity: sip:fire@b; "
                 "Media Streams: audio in m-line 1, floor control in m-line 2; Answer State: 1 (confirmed); "
                 "Inviting MCPTT User Identity: sip:a@b; Subtype: 16 (acknowledgment required); SSRC: 1 (0x00000001)");
        QVERIFY(session(wire::SessionDisconnect{call, wire::ReasonCause::Inactivity})
                    .contains("Reason Cause: 4 (inactivity)"));
        QVERIFY(
            session(wire::SessionAcknowledge{wire::ReasonCode::Busy}).startsWith("Acknowledge; Reason Code: 1 (busy)"));
        QVERIFY(fieldsOf(QByteArray::fromHex("82cc0003 11223344 4d435043 06010100"))
                    .contains("Reason Code: Malformed: 01"));
    }

    void onlyARefreshThatGoesWellIsRoutine()
    {
        trace::History history;
        const auto routine = [&](const QByteArray& bytes) {
            history.add({.bytes = bytes});
            return history.records().back()->routine;
        };
        const auto ask = [&](const QByteArray& number, const QByteArray& more = {}) {
            return routine(sip("REGISTER sip:b SIP/2.0", number + " REGISTER", "Contact: <sip:a@h>\r\n" + more));
        };
        const auto answer = [&](const QByteArray& status) { return routine(sip("SIP/2.0 " + status, "1 REGISTER")); };
        QVERIFY(!ask("1") && !answer("401 Unauthorized") && !ask("2") && !answer("200 OK"));
        QVERIFY(ask("3") && answer("401 Unauthorized") && ask("4") && answer("200 OK"));
        QVERIFY(ask("5") && !ask("5") && !answer("200 OK"));
        QVERIFY(ask("6") && !answer("403 Forbidden") && !ask("7") && !answer("200 OK"));
        QVERIFY(!ask("8", "Expires: 0\r\n") && !answer("200 OK"));
        QVERIFY(routine("\r\n\r\n"));
    }

    void inboxLosesNothingBetweenThreads()
    {
        trace::Inbox inbox;
        const auto send = [&inbox](bool outgoing) {
            for (int number = 0; number < 2000; ++number)
                inbox.put({.protocol = Protocol::Floor, .outgoing = outgoing, .bytes = QByteArray::number(number)});
        };
        const std::jthread one(send, false);
        const std::jthread other(send, true);
        std::array<int, 2> next{};
        bool inOrder = true;
        eventually([&] {
            for (const net::Traced& message : inbox.take())
                inOrder = message.bytes.toInt() == next.at(message.outgoing)++ && inOrder;
            return next == std::array{2000, 2000};
        });
        QVERIFY(inOrder);
    }

    void historyIsBounded()
    {
        trace::History history;
        for (std::size_t count = 0; count < trace::History::mostRecords + 5; ++count)
            history.add({.protocol = Protocol::Floor});
        QCOMPARE(history.records().front()->number, 6U);
        for (int count = 0; count < 3; ++count)
            history.add({.protocol = Protocol::Floor, .bytes = QByteArray(trace::History::mostBytes / 2, 'x')});
        QCOMPARE(history.records().size(), 2U);
    }

    void wiresharkReadsEveryTransport()
    {
        if (tsharkProgram().isEmpty())
            QSKIP("tshark is not installed");
        trace::History history;
        QStringList expected;
        const QByteArray sdp = "v=0\r\no=- 1 1 IN IP4 192.0.2.1\r\ns=-\r\nc=IN IP4 192.0.2.1\r\nt=0 0\r\nm=audio 30000 "
                               "RTP/SAVP 97\r\na=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:" +
                               QByteArray(40, 'K') + "\r\n";
        for (const auto& [ours, theirs] :
             {std::pair{"192.0.2.1", "::ffff:192.0.2.2"}, {"2001:db8::1", "2001:db8::2"}}) {
            const QString source = QString(ours).contains(':') ? QString('|') + ours : ours + QString('|');
            const auto add = [&, local = QHostAddress(ours),
                              remote = QHostAddress(theirs)](Protocol protocol, bool out, quint16 port,
                                                             const QByteArray& bytes, const QString& row) {
                history.add({protocol, out, {local, 50'001}, {remote, port}, bytes});
                if (out)
                    expected << source + '|' + row;
                else
                    expected << (source.startsWith('|') ? "|2001:db8::2|" : "192.0.2.2||") + row;
            };
            const QByteArray invite =
                trace::maskSip(sip("INVITE sip:b SIP/2.0", "1 INVITE", "Content-Type: application/sdp\r\n", sdp));
            const QByteArray ringing = sip("SIP/2.0 180 Ringing", "1 INVITE");
            const QByteArray large = sip("NOTIFY sip:a SIP/2.0", "2 NOTIFY", {}, QByteArray(100'000, 'x'));
            add(Protocol::SipDatagram, true, 15'071, invite, "INVITE||||");
            add(Protocol::Floor, true, 20'033, floor(wire::FloorRequest{5}), "||0||");
            add(Protocol::Floor, false, 20'033, floor(wire::FloorGranted{30s}), "||1|30|");
            // 5061 is the port of TLS, but the file holds clear text.
            for (const quint16 port : {15'071, 5061}) {
                add(Protocol::SipStream, true, port, invite, "INVITE||||");
                add(Protocol::SipStream, false, port, ringing, "|180|||");
                add(Protocol::SipStream, false, port, large, "NOTIFY||||");
                expected.insert(expected.size() - 1, QString(expected.last()).remove("NOTIFY"));
                add(Protocol::SipStream, true, port, sip("SIP/2.0 200 OK", "2 NOTIFY"), "|200|||");
            }
        }
        const QTemporaryDir folder;
        QCOMPARE(trace::Pcap::save(history.records(), folder.filePath("a.pcap")), QString());
        // Wireshark remarks on any wrong checksum or sequence number in the last column.
        QCOMPARE(dissect(folder.filePath("a.pcap"), "ip.src ipv6.src sip.Method sip.Status-Code rtcp.app.subtype "
                                                    "rtcp.app_data.mcptt.duration _ws.expert.message")
                     .join('\n'),
                 expected.join('\n'));
        QVERIFY(trace::Pcap::save(history.records(), folder.filePath("no/a.pcap")).contains("No such file"));
    }

    void percentilesAreByNearestRank()
    {
        trace::Figures figures;
        for (int access = 200; access > 0; --access)
            figures.addGrant(std::chrono::milliseconds(access));
        QVERIFY(figures.access(50) == 100ms && figures.access(95) == 190ms);
        QVERIFY(figures.access(99) == 198ms && figures.access(100) == 200ms);
    }

    void onlyTheFirstGrantOfAPressThatDidNotWaitCounts()
    {
        trace::Quality quality;
        const auto apply = [&](const auto&... events) { (quality.apply(events), ...); };
        using namespace event;
        apply(Requesting{"a"}, Granted{"a", 30s, 20ms}, Granted{"a", 9s, 5000ms}, Released{"a"});
        apply(Requesting{"a"}, Queued{"a", 2}, Queued{"a", 1}, Granted{"a", 30s, 4000ms}, Released{"a"});
        apply(Requesting{"a"}, Offered{"a"}, Granted{"a", 30s, 1500ms}, Released{"a"});
        apply(Requesting{directCall}, Granted{directCall, 30s, 7000ms}, Released{directCall});
        apply(Patch{"p", "A", {"a", "b"}, true}, Requesting{"a"}, Requesting{"b"}, Granted{"a", 30s, 40ms},
              Granted{"b", 30s, 40ms});
        QCOMPARE(quality.overall().grants(), 2);
        QCOMPARE(quality.overall().waits(), 2);
        QVERIFY(quality.overall().access(100) == 40ms);
        QCOMPARE(quality.groups().at("a").grants(), 2);
        QCOMPARE(quality.groups().at("b").grants(), 1);
    }
};

WF_SUITE(TraceTest)

} // namespace wf::test

#include "trace_test.moc"

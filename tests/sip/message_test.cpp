#include "base/time.h"
#include "sip/parser.h"
#include "sip/stream_framer.h"
#include "support/runner.h"

#include <random>

using namespace wf;
using namespace wf::sip;

namespace {

QByteArray compactInvite()
{
    return "INVITE sip:mcptt@example.org;gr=a%2Bb SIP/2.0\r\n"
           "v: SIP/2.0/UDP [::1]:5062;branch=z9hG4bK1;rport, SIP/2.0/TCP far.example\r\n"
           "f: \"Desk, \\\"one\\\" <é>\" <sip:desk1@Example.org>;tag=7\r\n"
           "t: sip:mcptt@example.org\r\n"
           "i: call-1\r\n"
           "CSeq: 4 INVITE\r\n"
           "m: <sip:desk1@[::1]:5062>;+g.3gpp.mcptt;+g.3gpp.icsi-ref=\"urn%3Aurn-7%3Amcptt\"\r\n"
           "a: *;+g.3gpp.mcptt;require;explicit,\r\n *;+g.3gpp.icsi-ref=\"a,b\";require\r\n"
           "k: timer, tdialog\r\n"
           "x: 90;refresher=uac\r\n"
           "o: presence\r\n"
           "r: <cid:1@example.org>\r\n"
           "Expires: 4294967295\r\n"
           "c: multipart/mixed;boundary=b1\r\n"
           "l: 4\r\n\r\nbody";
}

} // namespace

class MessageTest : public QObject {
    Q_OBJECT

private slots:
    void uris_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("identity"); // none: refused
        const auto row = [](const char* text, const char* identity = "") { QTest::newRow(text) << text << identity; };
        row("sip:a@h", "sip:a@h");
        row("sips:a@h:5061;transport=tcp;lr?subject=x", "sip:a@h");
        row("sip:[2001:db8::1]:5060", "sip:[2001:db8::1]");
        row("sip:s@h;gr=urn:uuid:1%2B%3B", "sip:s@h");
        row("sip:s@h;gr=fire@h", "sip:s@h");
        row("sip:a%40b@h", "sip:a%40b@h");
        row("tel:+15551234;phone-context=x", "tel:+15551234");
        for (const char* bad :
             {"", "sip:", "sip:a@", "sip:@h", "sip:a%00b@h", "sip:a%zzb@h", "sip:a%4@h", "sip:a%0D%0A@h", "sip:%FF@h",
              "sip:h:0", "sip:h:65536", "sip:::1", "sip:[x]", "sip:a b@h", "http://h", "sip:a@b@h"})
            row(bad);
    }

    void uris()
    {
        QFETCH(QString, text);
        const auto uri = Uri::parse(text);
        QTEST(uri ? uri->addressOfRecord() : QString(), "identity");
        if (uri)
            QCOMPARE(uri->toString(), text);
    }

    void readsCompactAndFoldedHeaders_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("CRLF") << compactInvite();
        QTest::newRow("LF") << compactInvite().replace("\r\n", "\n");
        QTest::newRow("bytes beyond the length") << QByteArray(compactInvite() + "more");
        QTest::newRow("written again") << parseMessage(compactInvite())->toBytes();
    }

    void readsCompactAndFoldedHeaders()
    {
        QFETCH(QByteArray, bytes);
        const auto message = parseMessage(bytes);
        QVERIFY(message);
        QVERIFY(message->method() == Method::Invite);
        QCOMPARE(message->requestUri().params.value(u"GR"), "a%2Bb");
        QCOMPARE(message->via().sentBy, "[::1]:5062");
        QCOMPARE(message->from().displayName, "Desk, \"one\" <é>");
        QCOMPARE(message->from().uri.addressOfRecord(), "sip:desk1@example.org");
        QCOMPARE(message->from().tag(), "7");
        QCOMPARE(message->cseq().number, 4U);
        QVERIFY(message->contact()->params.has(u"+g.3gpp.mcptt"));
        QCOMPARE(message->contact()->toString(), message->header(u"contact"));
        QCOMPARE(message->list(u"ACCEPT-CONTACT").size(), 2);
        QVERIFY(message->lists(u"Supported", u"tdialog"));
        QCOMPARE(message->seconds(u"Session-Expires"), 90s);
        QCOMPARE(message->header(u"Event"), "presence");
        QCOMPARE(message->header(u"Refer-To"), "<cid:1@example.org>");
        QCOMPARE(message->expires(), maxExpires);
        QCOMPARE(message->body(), (Body{"multipart/mixed;boundary=b1", "body"}));
    }

    void refusesBadMessages_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<int>("status"); // 0: dropped unanswered
        const auto row = [](const char* name, const char* from, const QByteArray& to, int status) {
            QTest::newRow(name) << compactInvite().replace(QByteArray(from), to) << status;
        };
        row("no Call-ID", "i: call-1\r\n", "", 400);
        row("no From", "\nf:", "\nX-F:", 400);
        row("no Via", "\nv:", "\nX-V:", 0);
        row("two To", "i: call", "To: <sip:b@h>\r\ni: call", 400);
        row("cut identity", "sip:desk1@Example", "sip:desk1%00x@Example", 400);
        row("CSeq of another method", "4 INVITE", "4 BYE", 400);
        row("CSeq too great", "4 INVITE", "4294967296 INVITE", 400);
        row("short body", "l: 4", "l: 5", 400);
        row("negative length", "l: 4", "l: -4", 400);
        row("two lengths", "l: 4", "l: 4\r\nContent-Length: 3", 400);
        row("no colon", "o: presence", "presence", 400);
        row("other scheme", "INVITE sip:", "INVITE http:", 416);
        row("other version", " SIP/2.0\r\nv", " SIP/3.0\r\nv", 0);
        row("NUL", "presence", QByteArray("a\0b", 3), 0);
        row("long head", "presence", QByteArray(17000, 'a'), 0);
        row("long list", "tdialog", QByteArray("a,").repeated(600), 0);
    }

    void refusesBadMessages()
    {
        QFETCH(QByteArray, bytes);
        const auto message = parseMessage(bytes);
        QVERIFY(!message);
        QTEST(message.error().answerable ? code(message.error().status) : 0, "status");
    }

    void keepsUnknownMethodsAndStatuses()
    {
        const auto request = parseMessage(compactInvite().replace("INVITE", "DANCE"));
        QVERIFY(request->method() == Method::Unknown);
        QVERIFY(request->toBytes().startsWith("DANCE sip:"));
        const QByteArray response = "SIP/2.0 299 Très bien" + compactInvite().mid(compactInvite().indexOf('\r'));
        QVERIFY(parseMessage(response)->toBytes().startsWith("SIP/2.0 299 Très bien\r\n"));
    }

    void readsSeconds()
    {
        QCOMPARE(parseSeconds(u"99999999999999999999999"), maxExpires);
        QVERIFY(!parseSeconds(u"-1"));
        QCOMPARE(Message().add("Retry-After", "5 (busy);duration=9").seconds(u"Retry-After"), 5s);
    }

    void writesAndReadsWarnings()
    {
        Message response = Message::response(Status::Forbidden).addWarning("example.org", {120, "not \"affiliated\""});
        QCOMPARE(response.header(u"Warning").replace('"', '|'), "399 example.org |120 not \\|affiliated\\||");
        response.add("Warning", R"(301 h "no code, at all", 399 h:5060 "149 INFO follows", 399 h "1234")");
        QCOMPARE(response.warnings(), (std::vector<McpttWarning>{{120, "not \"affiliated\""}, {149, "INFO follows"}}));
        QVERIFY(response.hasWarning(149) && !response.hasWarning(399));
    }

    void textStaysText()
    {
        const QString text = "a\"\\>;x=,\r\nExtra: 1\r\n\r\n";
        Message message = *parseMessage(compactInvite());
        const size_t headers = message.headers().size();
        message.setRequestUri({.user = "a b>@;?", .host = "h", .params = Params().set("p", "> \r\n")})
            .set("From", NameAddr{{.user = "u", .host = "h"}, text, Params().set("tag", text)})
            .add("Subject" + text, text)
            .addWarning(text, {100, text})
            .setBody({text, "body"});
        const QByteArray bytes = message.toBytes();
        QCOMPARE(bytes.count('\n'), static_cast<qsizetype>(headers) + 4);
        QVERIFY(!bytes.contains("\nExtra"));
        const QString flat = QString(text).replace('\r', ' ').replace('\n', ' ');
        QCOMPARE(message.from().displayName, flat);
        QCOMPARE(message.from().tag(), flat);
        QCOMPARE(Uri::parse(Uri{.user = "a b>@;?", .host = "h"}.toString())->user, "a b>@;?");
        QCOMPARE(Message::response(Status::Ok, text).toBytes().count('\n'), 3);
    }

    void framesAStreamCutAnywhere()
    {
        const QByteArray stream = "\r\n" + compactInvite() + "\r\n\r\n" + compactInvite();
        for (const qsizetype step : {1, 2, 7, 100, 5000}) {
            StreamFramer framer;
            QByteArrayList frames;
            for (qsizetype at = 0; at < stream.size(); at += step) {
                framer.feed(stream.mid(at, step));
                for (auto frame = framer.next(); frame.kind != StreamFramer::Kind::Incomplete; frame = framer.next())
                    frames += frame.bytes;
            }
            QCOMPARE(frames, (QByteArrayList{"", compactInvite(), "", "", compactInvite()}));
        }
    }

    void givesUpOnAStreamWithoutBounds()
    {
        for (const QByteArray& bytes :
             {QByteArray(maxHeadSize, 'a'), compactInvite().replace("l: 4", "l: 99999999999999999999999"),
              compactInvite().replace("l: 4", "l: four")}) {
            StreamFramer framer;
            framer.feed(bytes);
            QCOMPARE(framer.next().kind, StreamFramer::Kind::Broken);
        }
    }

    // Whatever is accepted has the core headers, and means the same when written and read again.
    void survivesDamage()
    {
        std::mt19937 random(3261);
        const QByteArray awkward("\0\r\n \t:;,\"\\<>%@[]=/\xff"
                                 "09",
                                 21);
        int accepted = 0;
        for (int round = 0; round < 4000; ++round) {
            QByteArray bytes = compactInvite();
            for (auto edits = 1 + random() % 3; edits > 0; --edits) {
                const auto at = static_cast<qsizetype>(random() % bytes.size());
                const auto cut = static_cast<qsizetype>(random() % 8 == 0 ? random() % 40 : random() % 2);
                bytes.replace(at, std::min(cut, bytes.size() - at),
                              awkward.mid(static_cast<qsizetype>(random() % 24), 1));
            }
            const auto message = parseMessage(bytes);
            if (!message)
                continue;
            ++accepted;
            const auto again = parseMessage(message->toBytes());
            QVERIFY2(again, bytes.toPercentEncoding(" :;,<>@=/"));
            QVERIFY(!message->callId().isEmpty() && !message->from().uri.isEmpty());
            QCOMPARE(again->from(), message->from());
            QCOMPARE(again->body(), message->body());
        }
        QVERIFY(accepted > 400 && accepted < 3600);
    }
};

WF_SUITE(MessageTest)
#include "message_test.moc"

// The parts of multicast that need no network.
#include "floor/bearer_watch.h"
#include "floor/conversation.h"
#include "mcptt/bearer.h"
#include "server/bearer_pool.h"
#include "site/site_file.h"
#include "support/runner.h"
#include "trace/description.h"
#include "trace/mask.h"
#include "voice/splice.h"

using namespace wf;
using floor::BearerWatch;
using floor::Conversation;
using voice::Path;

namespace {

constexpr Instant at(int milliseconds)
{
    return Instant(1h) + std::chrono::milliseconds(milliseconds);
}

// As "Map@0 Unmap@500".
QString runUntil(Conversation& conversation, int milliseconds)
{
    QStringList steps;
    while (expired(conversation.nextDeadline(), at(milliseconds))) {
        const Instant now = *conversation.nextDeadline();
        constexpr std::array names{"None", "Map", "Unmap", "Release"};
        steps << names.at(static_cast<std::size_t>(conversation.advanceTo(now))) +
                     QString("@%1").arg((now - at(0)) / 1ms);
    }
    return steps.join(' ');
}

mcptt::Bearer bearerOn(const QString& address, const QString& source)
{
    return {.tmgi = {0x0a, 0xbc, 0x01},
            .group = "sip:fire@example.org",
            .address = {QHostAddress(address), 5004},
            .source = {QHostAddress(source), 40000},
            .key = wire::SdesKey{.key = QByteArray(28, 'k')},
            .mapInterval = 500ms};
}

sip::Message messageWith(const mcptt::Bodies& bodies)
{
    return sip::Message::request(sip::Method::Message).setBody(mcptt::writeBodies(bodies));
}

QByteArray textOf(const mcptt::Bodies& bodies)
{
    return "MESSAGE sip:a@example.org SIP/2.0\r\n\r\n" + mcptt::writeBodies(bodies).bytes;
}

Result<site::Site, QString> siteWith(const QByteArray& keys)
{
    return site::parseSite("format = 1\ndomain = 'example.org'\n" + keys, "site.toml");
}

} // namespace

class BearerTest : public QObject {
    Q_OBJECT

private slots:
    void mapsAtT16UntilT15AndUnmapsAtT17()
    {
        Conversation conversation({.t15 = 1200ms}, at(0));
        QCOMPARE(runUntil(conversation, 1199), "Map@0 Map@500 Map@1000");
        QCOMPARE(conversation.advanceTo(at(1199)), Conversation::Step::None);
        QVERIFY(conversation.isMapped());
        QCOMPARE(runUntil(conversation, 1200), "Unmap@1200");
        QVERIFY(!conversation.isMapped());
        conversation.speech(true, at(1250));
        conversation.end(at(1250));
        QCOMPARE(runUntil(conversation, 60'000), "Unmap@1400 Unmap@1600 Release@1800");
        QVERIFY(!conversation.nextDeadline());
    }

    void speechRestartsT15()
    {
        Conversation conversation({.t15 = 1200ms}, at(0));
        runUntil(conversation, 1100);
        conversation.speech(false, at(1100));
        QCOMPARE(runUntil(conversation, 2300), "Map@1500 Map@2000 Unmap@2300");
    }

    void anEarlyEndUnmapsAtOnce()
    {
        Conversation conversation({}, at(0));
        conversation.speech(true, at(0));
        conversation.end(at(10));
        QCOMPARE(runUntil(conversation, 60'000), "Unmap@10 Unmap@210 Unmap@410 Release@610");
    }

    void quickMapsFollowSpeech()
    {
        Conversation conversation({}, at(0));
        runUntil(conversation, 0);
        conversation.speech(true, at(20));
        QCOMPARE(runUntil(conversation, 1700), "Map@120 Map@220 Map@320 Map@420 Map@520 Map@620 Map@1120 Map@1620");
    }

    void onlyAMapStartsTheListening()
    {
        BearerWatch watch(500ms);
        watch.arrived(BearerWatch::Arrival::Speech, at(0));
        watch.arrived(BearerWatch::Arrival::FloorMessage, at(10));
        QVERIFY(!watch.isListening() && !watch.nextDeadline());
        watch.arrived(BearerWatch::Arrival::Map, at(500));
        QVERIFY(watch.isListening());
    }

    void silenceEndsIt_data()
    {
        QTest::addColumn<bool>("inSpeech");
        QTest::addColumn<int>("patience");
        QTest::newRow("idle") << false << 1200;
        QTest::newRow("in speech") << true << 400;
    }

    void silenceEndsIt()
    {
        QFETCH(bool, inSpeech);
        QFETCH(int, patience);
        BearerWatch watch(500ms);
        watch.arrived(BearerWatch::Arrival::Map, at(0));
        if (inSpeech)
            watch.arrived(BearerWatch::Arrival::Speech, at(0));
        watch.advanceTo(at(patience - 1));
        QVERIFY(watch.isListening());
        watch.advanceTo(at(patience));
        QVERIFY(!watch.isListening());
    }

    void aBearerThatFailsAgainMustBeSteadyForLonger()
    {
        BearerWatch watch(500ms);
        int now = 0;
        const auto timeToListen = [&] {
            const int from = now;
            for (watch.arrived(BearerWatch::Arrival::Map, at(now)); !watch.isListening();)
                watch.arrived(BearerWatch::Arrival::Map, at(now += 500));
            return now - from;
        };
        QList<int> times;
        for (int failure = 0; failure < 8; ++failure) {
            times << timeToListen();
            watch.advanceTo(at(now += 5000));
        }
        QCOMPARE(times, (QList{0, 2000, 4000, 8000, 16'000, 32'000, 60'000, 60'000}));
        // One that loses every other Map is never trusted.
        for (int map = 0; map < 200; ++map)
            watch.arrived(BearerWatch::Arrival::Map, at(now += 1000));
        QVERIFY(!watch.isListening());
    }

    // Wherever the burst ends, and whichever one Map is lost.
    void aSoundBearerIsNeverGivenUp()
    {
        for (const Duration t16 : {100ms, 500ms, 1000ms}) {
            for (int run = 0; run < 50 * 12; ++run) {
                const int burstEnd = 1000 + 20 * (run / 12);
                const int lostMap = 1 + run % 12;
                Conversation conversation({.t16 = t16}, at(0));
                BearerWatch watch(t16);
                for (int now = 0, maps = 0; now < 5000; now += 10) {
                    if (now >= 700 && now <= burstEnd && now % 20 == 0) {
                        conversation.speech(true, at(now));
                        watch.arrived(BearerWatch::Arrival::Speech, at(now));
                    }
                    if (conversation.advanceTo(at(now)) == Conversation::Step::SendMap && maps++ != lostMap)
                        watch.arrived(BearerWatch::Arrival::Map, at(now));
                    watch.advanceTo(at(now));
                    if (!watch.isListening())
                        QFAIL(qPrintable(QString("Given up in run %1 at %2 ms").arg(run).arg(now)));
                }
            }
        }
    }

    void theTwoPathsMakeOneStream()
    {
        voice::Splice splice;
        QList<int> heard;
        // Both the unicast numbers and the timestamps wrap.
        const auto send = [&](Path path, int first, int last) {
            for (int frame = first; frame <= last; ++frame) {
                const wire::RtpHeader header{
                    .sequence = static_cast<std::uint16_t>(frame + (path == Path::Unicast ? 65534 : 1025)),
                    .timestamp = static_cast<std::uint32_t>(320 * (frame - 4)),
                    .ssrc = Ssrc{1}};
                if (const auto sequence = splice.admit(header, 1, path, at(20 * last)))
                    heard << static_cast<std::uint16_t>(*sequence - 65534);
            }
        };
        send(Path::Unicast, 0, 2);
        send(Path::Multicast, 2, 2);
        send(Path::Multicast, 4, 6);
        send(Path::Unicast, 3, 4);
        send(Path::Multicast, 8, 8);
        send(Path::Unicast, 5, 10);
        send(Path::Unicast, 12, 12);
        QCOMPARE(heard, (QList{0, 1, 2, 4, 5, 6, 3, 8, 7, 9, 10, 12}));
    }

    void ourOwnVoiceIsDropped()
    {
        voice::Splice splice;
        splice.exclude(Ssrc{1});
        splice.exclude(Ssrc{2});
        QVERIFY(!splice.admit({.ssrc = Ssrc{1}}, 1, Path::Multicast, at(0)));
        QVERIFY(splice.admit({.ssrc = Ssrc{3}}, 1, Path::Multicast, at(0)));
        QVERIFY(splice.admit({.ssrc = Ssrc{4}}, 1, Path::Unicast, at(0)));
    }

    void anAnnouncementReadsBack()
    {
        for (const mcptt::Bearer& sent :
             {bearerOn("239.192.0.7", "192.0.2.1"), bearerOn("ff35::8000:7", "2001:db8::1")}) {
            const auto bodies = mcptt::readBodies(messageWith(mcptt::announcementOf(sent, 8)));
            QCOMPARE(bodies ? QString() : bodies.error(), "");
            const wire::MbmsAnnouncement& announcement = bodies->mbms->announcements.at(0);
            const auto read = mcptt::readBearer(announcement, *bodies->sdp, true);
            QVERIFY(read && !announcement.cancelled);
            QVERIFY(read->map() == sent.map() && read->source == sent.source && read->key == sent.key);
            QVERIFY(read->format == sent.format && read->mapInterval == sent.mapInterval);
        }
        QVERIFY(textOf(mcptt::announcementOf(bearerOn("239.192.0.7", "192.0.2.1"), 8))
                    .contains("m=application 5004 udp MCPTT\r\nc=IN IP4 239.192.0.7/8\r\n"));
        QVERIFY(mcptt::readBodies(messageWith(mcptt::cancellationOf({1, 2, 3})))->mbms->announcements.at(0).cancelled);
    }

    void anUnfitBearerIsPassedOver()
    {
        const auto isTaken = [](bool secure, const std::function<void(mcptt::Bearer&)>& change) {
            mcptt::Bearer bearer = bearerOn("239.192.0.7", "192.0.2.1");
            change(bearer);
            const auto bodies = mcptt::readBodies(messageWith(mcptt::announcementOf(bearer, 1)));
            return mcptt::readBearer(bodies->mbms->announcements.at(0), *bodies->sdp, secure).has_value();
        };
        QVERIFY(isTaken(false, [](mcptt::Bearer& bearer) { bearer.key.reset(); }));
        QVERIFY(!isTaken(true, [](mcptt::Bearer& bearer) { bearer.key.reset(); }));
        QVERIFY(!isTaken(false, [](mcptt::Bearer&) {}));
        QVERIFY(!isTaken(true, [](mcptt::Bearer& bearer) { bearer.address.host = bearer.source.host; }));
        QVERIFY(!isTaken(true, [](mcptt::Bearer& bearer) { bearer.group.clear(); }));
        QVERIFY(!isTaken(true, [](mcptt::Bearer& bearer) { bearer.mapInterval = 0ms; }));
    }

    void listeningStatus()
    {
        const auto parse = [](const QByteArray& status, const QByteArray& tmgi) {
            return wire::parseMbmsUsage(
                "<mcptt-mbms-usage-info xmlns='urn:3gpp:ns:mcpttMbmsUsage:1.0'><mbms-listening-status>"
                "<mbms-listening-status>" +
                status + "</mbms-listening-status><TMGI>" + tmgi +
                "</TMGI></mbms-listening-status><version>1</version></mcptt-mbms-usage-info>");
        };
        QVERIFY(parse("listening", "00000100F110")->status ==
                (wire::MbmsListeningStatus{true, {{0, 0, 1, 0, 0xf1, 0x10}}}));
        QVERIFY(!parse("not-listening", "0abc01")->status->listening);
        QVERIFY(parse("perhaps", "0abc01").error().contains("'perhaps'"));
        QVERIFY(parse("listening", "0a-bc-01").error().contains("TMGI"));
        QVERIFY(parse("listening", "0abc").error().contains("TMGI"));
    }

    void theLadderNamesThem()
    {
        const mcptt::Bearer bearer = bearerOn("239.192.0.7", "192.0.2.1");
        const auto summaryOf = [](const mcptt::Bodies& bodies) {
            return trace::describe({.bytes = textOf(bodies)}).summary;
        };
        const auto described = [](const wire::MulticastMessage& message) {
            return trace::describe({.protocol = net::Traced::Protocol::Floor,
                                    .bytes = QByteArrayView(wire::encode({message, Ssrc{1}})).toByteArray()});
        };
        QCOMPARE(summaryOf(mcptt::announcementOf(bearer, 1)), "MBMS bearer announcement");
        QCOMPARE(summaryOf(mcptt::cancellationOf(bearer.tmgi)), "MBMS bearer cancellation");
        QCOMPARE(summaryOf({.mbms = wire::MbmsUsage{.status = wire::MbmsListeningStatus{false, {bearer.tmgi}}}}),
                 "MBMS not-listening");
        QCOMPARE(described(bearer.map()).title, "Map Group To Bearer");
        QCOMPARE(described(bearer.map()).fields.at(1).value, "0ABC01");
        QCOMPARE(described(wire::UnmapGroup{"sip:fire@example.org"}).title, "Unmap Group To Bearer");
        const QByteArray announcement = textOf(mcptt::announcementOf(bearer, 1));
        QVERIFY(announcement.contains(bearer.key->key.toBase64()));
        QVERIFY(!trace::maskSip(announcement).contains(bearer.key->key.toBase64().left(8)));
    }

    void noAddressIsLentTwice()
    {
        const auto site = siteWith("[multicast]\naddresses = '239.192.0.6/31'");
        const auto pool = std::make_shared<server::BearerPool>();
        auto first = pool->take(*site->multicast, "one");
        const auto second = pool->take(*site->multicast, "two");
        QCOMPARE((QSet{first->address, second->address}),
                 (QSet{QHostAddress("239.192.0.6"), QHostAddress("239.192.0.7")}));
        QVERIFY(!pool->take(*site->multicast, "three"));
        const server::BearerPool::Lease ended = *first;
        QCOMPARE(pool->groupOf(ended.tmgi), "one");
        first.reset();
        const auto third = pool->take(*site->multicast, "three");
        QCOMPARE(third->address, ended.address);
        QCOMPARE(pool->groupOf(ended.tmgi), "");
    }

    void siteKeys()
    {
        QVERIFY(!siteWith("")->multicast);
        const auto site = siteWith("[multicast]\naddresses = 'ff35::/32'\nport = 6000\nttl = 8\nmin_devices = 10\n"
                                   "conversation_seconds = 60\nmap_milliseconds = 250\nunmap_milliseconds = 100");
        QCOMPARE(site ? QString() : site.error(), "");
        const site::Multicast& keys = *site->multicast;
        QVERIFY(keys.firstAddress == QHostAddress("ff35::") && keys.addressCount == 65536 && keys.port == 6000);
        QVERIFY(keys.ttl == 8 && keys.fewestDevices == 10 && keys.t15 == 60s && keys.t16 == 250ms && keys.t17 == 100ms);
    }

    void siteMistakes_data()
    {
        QTest::addColumn<QByteArray>("keys");
        QTest::addColumn<QString>("start");
        const auto row = [](const char* name, const QByteArray& keys, const char* start) {
            QTest::newRow(name) << "[multicast]\n" + keys << "site.toml:" + QString(start);
        };
        row("none", "", R"(3: [multicast] needs "addresses")");
        row("unicast", "addresses = '10.0.0.0/24'", R"(4: "10.0.0.0/24" is no block of multicast addresses; write)");
        row("nonsense", "addresses = 'all'", R"(4: "all" is no block)");
        row("too wide", "addresses = '239.0.0.0/2'", R"(4: "239.0.0.0/2" is no block)");
        row("reserved", "addresses = '224.0.0.0/4'", R"(4: "224.0.0.0/4" is reserved)");
        row("link-local", "addresses = 'ff02::/120'", R"(4: "ff02::/120" is reserved)");
        row("slow", "addresses = '239.1.0.0/24'\nmap_milliseconds = 5000",
            R"(5: "map_milliseconds" must be a whole number from 100 to 1000)");
        row("slip", "adresses = '239.1.0.0/24'", R"(4: unknown key "adresses" in [multicast]; did you mean)");
    }

    void siteMistakes()
    {
        QFETCH(QByteArray, keys);
        QFETCH(QString, start);
        const auto site = siteWith(keys);
        QVERIFY(!site);
        QCOMPARE(site.error().left(start.size()), start);
    }
};

WF_SUITE(BearerTest)
#include "bearer_test.moc"

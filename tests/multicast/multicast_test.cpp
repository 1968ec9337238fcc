#include "journal/sound_files.h"
#include "multicast/lan.h"
#include "server/call_bearers.h"
#include "support/runner.h"

#include <QElapsedTimer>
#include <QJsonArray>

using namespace wf;
using namespace wf::test;
using Subtype = wire::FloorSubtype;

namespace {

constexpr int unmapSubtype = 1;

QSet<QHostAddress> speechAddresses(Switch& network)
{
    QSet<QHostAddress> addresses;
    for (const Datagram& datagram : network.sent()) {
        if (datagram.isSpeech() && datagram.to.host.isMulticast())
            addresses << datagram.to.host;
    }
    return addresses;
}

// As someone on the network would try it, with no key.
bool isReadableSpeech(const Datagram& datagram)
{
    const auto packet = wire::parseRtp(datagram.bytes);
    if (!datagram.isSpeech() || !packet)
        return false;
    const auto payload = wire::parseAmrWb(packet->payload, wire::AmrWbPacking::BandwidthEfficient);
    return payload && payload->count == 1 && payload->frames().front().type == wire::AmrWbType::Rate23850 &&
           packet->payload.size() == 61;
}

bool namesAnyone(const Datagram& datagram)
{
    return QByteArrayView(datagram.bytes).contains("example.org");
}

// Those whom the unit's next bursts were from, each heard whole.
QStringList hearsAtOnce(const Lan::Unit& listener, const QMap<QString, Phrase>& phrases)
{
    QStringList whole;
    for (qsizetype i = 0; i < phrases.size(); ++i) {
        const QJsonObject heard = listener->next("heard");
        const QString user = heard["user"].toString();
        const auto recording = journal::loadSound(heard["file"].toString());
        if (recording && phrases.contains(user) && matchPhrase(phrases[user], *recording).whole())
            whole << user;
    }
    whole.sort();
    return whole;
}

} // namespace

class MulticastTest : public QObject {
    Q_OBJECT

    static void clearAndProtected()
    {
        QTest::addColumn<QString>("scheme");
        QTest::newRow("clear") << "sip";
        QTest::newRow("protected") << "sips";
    }

private slots:
    void initTestCase()
    {
        if (const QString whyNot = enterOwnNetwork(); !whyNot.isEmpty())
            QSKIP(qPrintable(whyNot));
    }

    void speechIsSentOnce_data()
    {
        QTest::addColumn<QString>("scheme");
        QTest::addColumn<QString>("group");
        QTest::addColumn<bool>("ipv6");
        QTest::newRow("clear, chat") << "sip"
                                     << "kind = 'chat'" << false;
        QTest::newRow("protected, prearranged") << "sips"
                                                << "" << false;
        QTest::newRow("IPv6") << "sips"
                              << "kind = 'chat'" << true;
    }

    void speechIsSentOnce()
    {
        QFETCH(QString, scheme);
        QFETCH(QString, group);
        QFETCH(bool, ipv6);
        if (ipv6 && !QFile::exists("/proc/sys/net/ipv6"))
            QSKIP("This kernel has no IPv6");
        Lan lan({.schemes = {scheme}, .group = group, .ipv6 = ipv6});
        auto& a = lan.add("a");
        auto& b = lan.add("b", {"--octet-align"});
        auto& c = lan.add("c", {"--pre-established"});
        lan.converse(a, {&b, &c});

        const Phrase phrase = lan.say(a, 3);
        lan.hears(b, a, phrase);
        lan.hears(c, a, phrase);
        QVERIFY(eventually([&] { return a.count("idle") == 2 && b.count("idle") == 2 && c.count("idle") == 2; }));
        const int packets = lan.multicastSpeech();
        QVERIFY2(packets >= framesIn(phrase) && packets <= framesIn(phrase) + 5, QByteArray::number(packets));
        QVERIFY(lan.count({}, Subtype::Taken) > 0 && lan.count({}, Subtype::Idle) > 0);
        for (const Lan::Unit* listener : {&b, &c}) {
            QCOMPARE(lan.speechTo(*listener), 0);
            QCOMPARE(lan.count(listener->address, Subtype::Taken), 0);
            QCOMPARE(lan.count(listener->address, Subtype::Idle), 0);
        }
        QCOMPARE(lan.network.count({}, isReadableSpeech), scheme == "sip" ? packets : 0);
        QCOMPARE(lan.network.count({}, namesAnyone) > 0, scheme == "sip");

        // The talker's own voice came back to it twice, and this is the first that it hears.
        lan.talk(b, {&a, &c}, 1);
        QCOMPARE(lan.speechTo(a), 0);
        QCOMPARE(a.count("heard"), 1);
        QCOMPARE(a.count("taken"), 1);
    }

    void theRestHearByUnicast()
    {
        Lan lan({.group = "kind = 'chat'\nreceive_only = ['e']"});
        auto& a = lan.add("a");
        auto& b = lan.add("b");
        auto& c = lan.add("c");
        auto& unreached = lan.add("d");
        auto& e = lan.add("e");
        unreached.cutMulticast();
        const Phrase first = lan.say(a, 1);
        for (const Lan::Unit* listener : {&b, &c, &unreached, &e})
            lan.hears(*listener, a, first);
        for (const Lan::Unit* unit : {&a, &b, &c, &e})
            unit->awaitMulticast(true);
        c->write("pause on");
        c.awaitMulticast(false);
        lan.network.forget();

        lan.talk(a, {&b, &unreached, &e});
        QVERIFY(lan.multicastSpeech() > 0);
        QCOMPARE(lan.speechTo(unreached), lan.multicastSpeech());
        QVERIFY(lan.count(unreached.address, Subtype::Taken) > 0);
        QCOMPARE(lan.speechTo(b) + lan.speechTo(c) + lan.speechTo(e), 0);
        QCOMPARE(unreached.count("multicast"), 0);
        QCOMPARE(c.count("heard"), 1);

        c->write("pause off");
        c.awaitMulticast(true);
        lan.talk(a, {&b, &c, &unreached, &e}, 1);
    }

    void aProtectedMemberEndsMulticastInClear()
    {
        Lan lan({.schemes = {"sip", "sips"}, .multicast = "min_devices = 2"});
        auto& a = lan.add("a");
        auto& b = lan.add("b");
        lan.converse(a, {&b});
        auto& c = lan.add("c", {}, 1);
        auto& d = lan.add("d", {}, 1);
        a.awaitMulticast(false);
        b.awaitMulticast(false);
        lan.talk(c, {&a, &b, &d}, 1);
        d.awaitMulticast(true);
        lan.talk(c, {&a, &b, &d}, 1);
        QVERIFY(lan.multicastSpeech() > 0);
        QCOMPARE(lan.network.count({}, isReadableSpeech), 0);
    }

    void severalTalkers()
    {
        Lan lan({.group = "kind = 'chat'\nmax_talkers = 2"});
        auto& a = lan.add("a");
        auto& b = lan.add("b");
        auto& c = lan.add("c");
        lan.converse(a, {&b, &c});

        const Phrase longer = lan.say(a, 7);
        QVERIFY(eventually([&] { return lan.multicastSpeech() > 0; }));
        const Phrase shorter = lan.say(b, 2);
        QCOMPARE(hearsAtOnce(c, {{uri("a"), longer}, {uri("b"), shorter}}), (QStringList{uri("a"), uri("b")}));
        lan.hears(a, b, shorter);
        lan.hears(b, a, longer);
        QCOMPARE(lan.speechTo(a) + lan.speechTo(b) + lan.speechTo(c), 0);
        QVERIFY(lan.count({}, Subtype::ReleaseMultiTalker) > 0);
        QCOMPARE(lan.count(c.address, Subtype::ReleaseMultiTalker) + lan.count(c.address, Subtype::Taken), 0);
        QList<qsizetype> talkers;
        for (int i = 0; i < 4; ++i)
            talkers << c->next("taken")["talkers"].toArray().size();
        QCOMPARE(talkers, (QList<qsizetype>{1, 1, 2, 1}));
        QCOMPARE(a.count("heard"), 1);
        QCOMPARE(b.count("heard"), 2);
    }

    void aTalkOverReachesOnlyItsAudience()
    {
        Lan lan({.group = "kind = 'chat'\ntalk_over = true\ntalk_over_radios_hear = 'overridden'"});
        auto& a = lan.add("a");
        auto& b = lan.add("b");
        auto& desk = lan.add("desk");
        lan.converse(a, {&b, &desk});

        const Phrase under = lan.say(a, 7);
        QVERIFY(eventually([&] { return lan.multicastSpeech() > 0; }));
        const Phrase over = lan.say(desk, 2, "over");
        lan.hears(a, desk, over);
        lan.hears(b, a, under);
        lan.hears(desk, a, under);
        QVERIFY(lan.speechTo(a) >= framesIn(over));
        QCOMPARE(lan.speechTo(b), 0);
        QCOMPARE(b.count("heard"), 2);
        QVERIFY(!b->output().contains("desk"));
    }

    void theQueueHandsTheFloorOn()
    {
        Lan lan({});
        auto& a = lan.add("a");
        auto& b = lan.add("b");
        auto& c = lan.add("c");
        lan.converse(a, {&b, &c});

        const Phrase first = lan.say(a, 5);
        QVERIFY(eventually([&] { return lan.multicastSpeech() > 0; }));
        const Phrase second = lan.say(b, 2);
        b->next("queued");
        lan.hears(c, a, first);
        lan.hears(c, b, second);
        lan.hears(a, b, second);
        QCOMPARE(lan.speechTo(c) + lan.count(c.address, Subtype::Taken), 0);
    }

    void anEmergencyOnAPatch()
    {
        Lan lan({.group = "[[group]]\nid = 'ems'\nmembers = ['*']"});
        auto& a = lan.add("a");
        auto& b = lan.add("b");
        auto& desk = lan.add("desk");
        desk->write("join ems\npatch fire ems");
        for (const Lan::Unit* unit : {&a, &b, &desk})
            (*unit)->next("patch");
        lan.converse(a, {&b, &desk});

        a->write("emergency on\nwait granted\nwait 0.2\nrelease");
        QVERIFY(b->next("emergency")["active"].toBool());
        QCOMPARE(b->next("heard")["user"].toString(), uri("a"));
        lan.talk(a, {&b}, 1);
        QVERIFY(lan.multicastSpeech() > 0);
        QCOMPARE(lan.speechTo(b), 0);
    }

    void aCutInMidBurstLosesNothing_data() { clearAndProtected(); }

    void aCutInMidBurstLosesNothing()
    {
        QFETCH(QString, scheme);
        Lan lan({.schemes = {scheme}});
        auto& a = lan.add("a");
        auto& b = lan.add("b");
        auto& c = lan.add("c");
        lan.converse(a, {&b, &c});

        // Long enough for multicast to return within it, too.
        const Phrase phrase = lan.say(a, 17);
        QVERIFY(eventually([&] { return lan.multicastSpeech() > 10; }));
        b.cutMulticast();
        QElapsedTimer clock;
        clock.start();
        b.awaitMulticast(false);
        qInfo("fell back after %lld ms", clock.restart());
        b.mendMulticast();
        // The talker falls back too, and is not sent its own words.
        a.cutMulticast();
        b.awaitMulticast(true);
        qInfo("returned after %lld ms", clock.elapsed());
        lan.hears(b, a, phrase);
        lan.hears(c, a, phrase);
        a.awaitMulticast(false);
        QCOMPARE(lan.speechTo(a) + a.count("heard") + a.count("revoked"), 0);
        QVERIFY(lan.speechTo(b) > 0 && lan.speechTo(b) < framesIn(phrase));
        QCOMPARE(lan.speechTo(c), 0);

        lan.network.forget();
        lan.talk(a, {&b, &c}, 1);
        QCOMPARE(lan.speechTo(b), 0);
        QCOMPARE(b.count("heard"), 3);
        QCOMPARE(b.count("taken"), 3);
    }

    void aBurstWithinTheCutIsHeardAndNoneTwice_data() { clearAndProtected(); }

    // The server sends again the burst before the cut, which was heard, and the one after it, which was not.
    void aBurstWithinTheCutIsHeardAndNoneTwice()
    {
        QFETCH(QString, scheme);
        Lan lan({.schemes = {scheme}});
        auto& a = lan.add("a");
        auto& b = lan.add("b");
        auto& c = lan.add("c");
        lan.converse(a, {&b, &c});
        lan.talk(a, {&b, &c}, 1);
        b.cutMulticast();
        lan.talk(c, {&a, &b}, 1);
        b.awaitMulticast(false);
        lan.talk(a, {&b, &c}, 1);
        QCOMPARE(b.count("heard"), 4);
        QCOMPARE(b.count("taken"), 4);
    }

    void theBearerIsGivenBackAfterT15()
    {
        Lan lan({.schemes = {"sip"}, .multicast = "conversation_seconds = 2"});
        auto& a = lan.add("a");
        auto& b = lan.add("b");
        auto& c = lan.add("c");
        lan.converse(a, {&b, &c});
        for (const Lan::Unit* unit : {&a, &b, &c})
            unit->awaitMulticast(false);
        const auto isUnmap = [](const Datagram& datagram) { return datagram.isControl(unmapSubtype); };
        QVERIFY(eventually([&] { return lan.network.count({}, isUnmap) == 3; }));
        QVERIFY(eventually([&] { return !readFile("/proc/" + b.host.id() + "/net/mcfilter").contains("wire"); }));
        lan.converse(b, {&a, &c});
        QVERIFY(readFile("/proc/" + b.host.id() + "/net/mcfilter").contains("wire"));
    }

    void onlyTheServerIsHeard()
    {
        Lan lan({.schemes = {"sip"}, .multicast = "min_devices = 2"});
        auto& a = lan.add("a");
        auto& b = lan.add("b");
        lan.converse(a, {&b});
        lan.talk(a, {&b}, 1);

        // The same burst under another SSRC, from the server's own machine.
        const auto other = net::MediaSocket::bindMulticastSource(lan.network.addressOf(1), 1);
        QVERIFY(other && lan.multicastSpeech() > 0);
        for (Datagram datagram : std::vector(lan.network.sent())) {
            if (datagram.isSpeech() && datagram.to.host.isMulticast()) {
                ++datagram.bytes[11];
                (*other)->send(datagram.bytes, net::Peer(datagram.to));
            }
        }
        lan.talk(a, {&b}, 1);
        QCOMPARE(b.count("heard"), 3);
    }

    void theOthersMoveOnWhenOneLeaves()
    {
        Lan lan({.multicast = "min_devices = 2"});
        auto& a = lan.add("a");
        auto& b = lan.add("b");
        auto& c = lan.add("c");
        lan.converse(a, {&b, &c});

        const Phrase phrase = lan.say(a, 9);
        QVERIFY(eventually([&] { return lan.multicastSpeech() > 0; }));
        c->write("leave");
        b.awaitMulticast(false);
        const QSet<QHostAddress> before = speechAddresses(lan.network);
        lan.network.forget();
        b.awaitMulticast(true);
        lan.hears(b, a, phrase);
        lan.talk(a, {&b}, 1);
        QCOMPARE(speechAddresses(lan.network).size(), 1);
        QVERIFY(!speechAddresses(lan.network).intersects(before));
    }

    void aKeyEndsWhenOneWhoHasItLeaves()
    {
        using floor::LegId;
        Switch network;
        const Host anyone;
        network.plug(anyone, 2); // a switch with nothing on it sends nothing
        floor::FloorServer floor({.t1 = 1min}, 1);
        server::MediaCounters counters{};
        std::map<LegId, std::vector<mcptt::Bearer>> told;
        const site::Multicast settings{
            .firstAddress = QHostAddress("239.192.0.0"), .addressCount = 2, .fewestDevices = 2};
        server::CallBearers bearers(
            {uri("fire"), settings, std::make_shared<server::BearerPool>()}, floor, counters,
            [&](const std::vector<LegId>& legs, const mcptt::Bodies& bodies) {
                const auto sdp = wire::parseSdp(bodies.sdp ? wire::writeSdp(*bodies.sdp) : QByteArray());
                for (const LegId leg : sdp ? legs : std::vector<LegId>())
                    told[leg].push_back(*mcptt::readBearer(bodies.mbms->announcements.at(0), *sdp, true));
            });
        constexpr LegId talker{1};
        constexpr LegId stayer{2};
        constexpr LegId leaver{3};
        for (const LegId leg : {stayer, leaver, talker}) {
            bearers.join(leg, network.addressOf(1), true);
            std::ignore = floor.join(leg, {.user = std::to_string(static_cast<int>(leg))},
                                     leg == talker ? floor::ImplicitRequest::Requested : floor::ImplicitRequest::None,
                                     Clock::now());
        }
        wire::RtpHeader header{.ssrc = Ssrc{7}};
        const auto speakUntilCarried = [&] {
            return eventually([&] {
                if (!told[stayer].empty())
                    bearers.setListening(stayer, told[stayer].back().tmgi, true);
                ++header.sequence;
                bearers.carry(talker, header, {.amrWb = {{}}}, Clock::now());
                return network.count({}, &Datagram::isSpeech) > 0;
            });
        };
        const auto opens = [&](const mcptt::Bearer& bearer) {
            net::SrtpReceiver receiver(*bearer.key);
            return network.count(
                {}, [&](const Datagram& sent) { return sent.isSpeech() && receiver.unprotect(sent.bytes); });
        };
        QVERIFY(speakUntilCarried());
        QVERIFY(opens(told[leaver].back()) > 0);

        network.forget();
        bearers.leave(leaver);
        std::ignore = floor.leave(leaver, Clock::now());
        QVERIFY(speakUntilCarried());
        QCOMPARE(told[leaver].size(), 1U);
        QCOMPARE(opens(told[leaver].back()), 0);
        QVERIFY(opens(told[stayer].back()) > 0);

        QCOMPARE(counters.multicastListeners.load(), 1);
        QVERIFY(!bearers.setListening(stayer, told[stayer].back().tmgi, false).empty());
        QCOMPARE(counters.multicastListeners.load(), 0);
        QCOMPARE(counters.multicastFallBacks.load(), 1U);
    }
};

WF_SUITE(MulticastTest)
#include "multicast_test.moc"

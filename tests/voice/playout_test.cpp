#include "support/runner.h"
#include "support/speech.h"
#include "voice/amr_wb_codec.h"
#include "voice/playout.h"

#include <random>

using namespace wf;
using namespace wf::voice;

namespace {

// A talker, a network that the test may disturb, and a speaker, in simulated time.
struct BurstRig {
    struct Packet {
        std::uint16_t sequence;
        std::uint32_t timestamp;
        std::vector<wire::AmrWbFrame> frames;
        Duration arrival;
    };

    // Both counters wrap within the burst.
    explicit BurstRig(const std::vector<wire::AmrWbFrame>& spoken, std::size_t perPacket = 1)
        : sent(decodeAmrWb(spoken))
    {
        for (std::size_t at = 0; at < spoken.size(); at += perPacket) {
            const auto frames = std::span(spoken).subspan(at, std::min(perPacket, spoken.size() - at));
            if (frames.front().type != wire::AmrWbType::NoData)
                packets.push_back({static_cast<std::uint16_t>(65520 + packets.size()),
                                   static_cast<std::uint32_t>(0xffffe000 + at * 320),
                                   {frames.begin(), frames.end()},
                                   static_cast<int>(at) * 20ms});
        }
    }

    void play(std::optional<Duration> idleAt = {})
    {
        std::ranges::stable_sort(packets, {}, &Packet::arrival);
        const Duration finishAt = idleAt.value_or(packets.back().arrival);
        auto next = packets.begin();
        for (Duration now{}; !playout.done() && now < 60s; now += 1ms) {
            for (; next != packets.end() && next->arrival <= now; ++next)
                playout.push(next->sequence, next->timestamp, {.amrWb = next->frames}, Instant(now));
            if (now >= finishAt)
                playout.finish(Instant(now));
            if (now % 10ms == 0ms) {
                const Block block = playout.pull(Instant(now));
                heard.insert(heard.end(), block.begin(), block.end());
            }
        }
        recording = playout.takeRecording();
    }

    // When the speaker played this frame, less when it was sent.
    std::optional<Duration> delayOf(std::size_t frame) const
    {
        const auto found = std::ranges::search(heard, SampleView(sent).subspan(frame * frameSamples + 80, 80));
        if (found.empty())
            return std::nullopt;
        return durationOf(found.begin() - heard.begin()) - durationOf(frame * frameSamples + 80);
    }

    // Each block of speech reached the speaker, in order. After a wait its first half is blended.
    bool heardAllSpeech() const
    {
        std::size_t at = 0;
        for (std::size_t start = 0; start < sent.size(); start += blockSamples) {
            const SampleView tail = SampleView(sent).subspan(start + 80, 80);
            if (isSilent(SampleView(sent).subspan(start / frameSamples * frameSamples, frameSamples)))
                continue;
            while (at < heard.size() && !std::ranges::equal(SampleView(heard).subspan(at + 80, 80), tail))
                at += blockSamples;
            if (at == heard.size())
                return false;
        }
        return true;
    }

    Samples sent;
    std::vector<Packet> packets;
    Playout playout{{.record = true}};
    Samples heard;
    Samples recording;
};

// The phrase several times over, with a pause of a second between.
std::vector<wire::AmrWbFrame> framesOf(const test::Phrase& phrase, int times, Dtx dtx = Dtx::Off)
{
    Samples speech = phrase.samples;
    for (int i = 1; i < times; ++i) {
        speech.resize(speech.size() + sampleRate);
        speech.insert(speech.end(), phrase.samples.begin(), phrase.samples.end());
    }
    return encodeAmrWb(speech, wire::AmrWbType::Rate23850, dtx);
}

} // namespace

class PlayoutTest : public QObject {
    Q_OBJECT

    const test::Phrase m_phrase = test::makePhrase(1);
    const std::vector<wire::AmrWbFrame> m_short = framesOf(m_phrase, 1);
    const std::vector<wire::AmrWbFrame> m_long = framesOf(m_phrase, 6);

private slots:
    void cleanNetworkAddsOneBlock()
    {
        for (const std::size_t perPacket : {1, 3, 12}) {
            BurstRig rig(m_long, perPacket);
            rig.play();
            QVERIFY(std::ranges::equal(SampleView(rig.heard).subspan(blockSamples, rig.sent.size()), rig.sent));
            QCOMPARE(rig.playout.duration(), durationOf(rig.sent.size()));
            QCOMPARE(rig.playout.counts().played, std::ssize(m_long));
            QCOMPARE(rig.playout.counts().concealed, 0);
        }
    }

    void losesNothing_data()
    {
        using Packets = std::vector<BurstRig::Packet>;
        QTest::addColumn<std::function<void(Packets&)>>("disturb");
        const auto row = [](const char* name, const std::function<void(Packets&)>& disturb) {
            QTest::newRow(name) << disturb;
        };
        const auto from = [&](const char* name, void (*change)(BurstRig::Packet&)) {
            row(name, [=](Packets& p) { std::for_each(p.begin() + 25, p.end(), change); });
        };
        row("two swapped", [](Packets& p) { p[20].arrival += 25ms; });
        row("overtaken by three", [](Packets& p) { p[20].arrival += 70ms; });
        row("first overtaken", [](Packets& p) { p[0].arrival += 55ms; });
        row("all twice", [](Packets& p) {
            for (BurstRig::Packet again : Packets(p)) {
                again.arrival += 90ms;
                p.push_back(again);
            }
        });
        row("all at once", [](Packets& p) { std::ranges::for_each(p, [](auto& each) { each.arrival = 0ms; }); });
        row("redundant frames", [](Packets& p) {
            for (std::size_t i = p.size() - 1; i > 0; --i) {
                p[i].frames.insert(p[i].frames.begin(), p[i - 1].frames.front());
                p[i].timestamp -= 320;
            }
        });
        row("timestamp stands still",
            [](Packets& p) { std::ranges::for_each(p, [](auto& each) { each.timestamp = 5; }); });
        row("swapped across a jump", [](Packets& p) {
            std::for_each(p.begin() + 25, p.end(), [](auto& each) { each.timestamp += 64000; });
            p[24].arrival += 25ms;
        });
        from("stall", [](auto& p) { p.arrival = std::max<Duration>(p.arrival, 1100ms); });
        from("longer route", [](auto& p) { p.arrival += 300ms; });
        from("timestamp jumps on", [](auto& p) { p.timestamp += 0x7000'0000; });
        from("timestamp jumps back", [](auto& p) { p.timestamp -= 16000; });
        from("sequence jumps on", [](auto& p) { p.sequence += 20000; });
        from("sequence jumps back", [](auto& p) { p.sequence -= 20; });
        from("both start again", [](auto& p) {
            p.sequence -= 9000;
            p.timestamp -= 900'000;
        });
    }

    void losesNothing()
    {
        QFETCH(std::function<void(std::vector<BurstRig::Packet>&)>, disturb);
        BurstRig rig(m_short);
        disturb(rig.packets);
        rig.play();
        QCOMPARE(rig.playout.counts().lost, 0);
        QCOMPARE(rig.playout.counts().played, std::ssize(m_short));
        QVERIFY(rig.recording == rig.sent);
        QVERIFY(rig.heardAllSpeech());
    }

    void growsToTheJitter()
    {
        for (unsigned seed = 0; seed < 10; ++seed) {
            std::mt19937 random(seed);
            BurstRig rig(m_long);
            for (auto& packet : rig.packets)
                packet.arrival += static_cast<int>(random() % 80) * 1ms;
            rig.play();
            QVERIFY2(rig.recording == rig.sent && rig.heardAllSpeech(), qPrintable(QString::number(seed)));
            const auto delay = rig.delayOf(m_long.size() - 5);
            QVERIFY(delay >= 70ms && delay <= 100ms);
        }
    }

    void aSpellOfJitterLeavesNoDelayBehind()
    {
        std::mt19937 random(1);
        BurstRig rig(framesOf(m_phrase, 8));
        for (auto& packet : std::span(rig.packets).first(150))
            packet.arrival += static_cast<int>(random() % 250) * 1ms;
        rig.play();
        QVERIFY(rig.heardAllSpeech());
        QCOMPARE(rig.delayOf(rig.packets.size() - 5), 10ms);
    }

    // Ten times the 200 ppm of a poor crystal, so that 50 s show what eight minutes would.
    void clockDriftAddsNoDelay()
    {
        const auto frames = framesOf(m_phrase, 22);
        for (const int ppm : {-2000, 2000}) {
            BurstRig rig(frames);
            for (auto& packet : rig.packets)
                packet.arrival += packet.arrival * ppm / 1'000'000;
            const Duration drift = rig.packets[frames.size() - 5].arrival - static_cast<int>(frames.size() - 5) * 20ms;
            rig.play();
            QVERIFY(rig.recording == rig.sent && rig.heardAllSpeech());
            const auto played =
                std::ranges::find_end(rig.heard, SampleView(rig.sent).last(5 * frameSamples - 80).first(80));
            const Duration delay = durationOf(played.begin() - rig.heard.begin()) -
                                   durationOf((frames.size() - 5) * frameSamples + 80) - drift;
            QVERIFY2(delay >= 0ms && delay <= 25ms, qPrintable(QString::number(delay / 1ms)));
        }
    }

    void catchesUpInSilences_data()
    {
        QTest::addColumn<int>("heldFromMs");
        QTest::addColumn<int>("heldUntilMs");
        QTest::newRow("a late answer gets three seconds at once") << 0 << 3000;
        QTest::newRow("one stall") << 500 << 900;
    }

    void catchesUpInSilences()
    {
        QFETCH(int, heldFromMs);
        QFETCH(int, heldUntilMs);
        BurstRig rig(m_long);
        for (auto& packet : rig.packets) {
            if (packet.arrival >= heldFromMs * 1ms)
                packet.arrival = std::max<Duration>(packet.arrival, heldUntilMs * 1ms);
        }
        rig.play();
        QVERIFY(rig.recording == rig.sent);
        QVERIFY(rig.heardAllSpeech());
        QVERIFY(rig.delayOf(50) >= (heldUntilMs - heldFromMs - 100) * 1ms);
        QCOMPARE(rig.delayOf(m_long.size() - 5), 10ms);
    }

    void concealsLossAtTheLevelOfSpeech()
    {
        BurstRig rig(m_short);
        rig.packets.erase(rig.packets.begin() + 19, rig.packets.begin() + 21);
        rig.play();
        QCOMPARE(rig.playout.counts().lost, 2);
        QVERIFY(rig.playout.counts().concealed >= 2);
        QCOMPARE(rig.recording.size(), rig.sent.size());
        const auto level = [](const Samples& samples, std::size_t frame, std::size_t shift = 0) {
            return levelOf(SampleView(samples).subspan(frame * frameSamples + shift, frameSamples)).dbov;
        };
        QVERIFY(std::abs(level(rig.heard, 19, blockSamples) - level(rig.sent, 19)) < 1.5);
        for (const std::size_t frame : {19, 20, 21, 22})
            QVERIFY2(std::abs(level(rig.recording, frame) - level(rig.sent, frame)) < 6,
                     qPrintable(
                         QString("%1: %2 %3").arg(frame).arg(level(rig.recording, frame)).arg(level(rig.sent, frame))));
    }

    void steadyLossDoesNotPileUpDelay()
    {
        BurstRig rig(m_long);
        const auto lost =
            std::erase_if(rig.packets, [](const auto& packet) { return packet.arrival % 200ms == 100ms; });
        rig.play();
        QCOMPARE(rig.playout.counts().lost, static_cast<int>(lost));
        QCOMPARE(rig.recording.size(), rig.sent.size());
        QVERIFY(durationOf(rig.heard.size()) < durationOf(rig.sent.size()) + 150ms);
    }

    void countsDamagedAndHopelesslyLateFrames()
    {
        BurstRig rig(m_short);
        rig.packets[5].frames[0].good = false;
        rig.packets[20].arrival += 500ms;
        rig.play();
        QCOMPARE(rig.playout.counts().lost, 2);
        QCOMPARE(rig.playout.counts().late, 1);
        QCOMPARE(rig.recording.size(), rig.sent.size());
    }

    void outageIsLostOnceAndNotWaitedForTwice()
    {
        BurstRig rig(m_long);
        rig.packets.erase(rig.packets.begin() + 30, rig.packets.begin() + 330);
        rig.play();
        QCOMPARE(rig.playout.counts().lost, 300);
        QCOMPARE(rig.recording.size(), rig.sent.size());
        QVERIFY(durationOf(rig.heard.size()) < durationOf(rig.sent.size()) + 150ms);
    }

    void dtxPausesAreNotLoss()
    {
        BurstRig rig(framesOf(m_phrase, 2, Dtx::On));
        QVERIFY(rig.packets.size() < rig.sent.size() / frameSamples - 20);
        rig.play();
        QCOMPARE(rig.playout.counts().lost, 0);
        QCOMPARE(rig.recording.size(), rig.sent.size());
        const auto second = test::matchPhrase(m_phrase, SampleView(rig.heard).subspan(2 * sampleRate));
        QVERIFY2(second.whole() && second.start > 200ms && second.start < 235ms, second.describe().c_str());
    }

    void playsTheTailThatFloorIdleOvertook()
    {
        BurstRig rig(m_short);
        rig.play(rig.packets.back().arrival - 200ms);
        QVERIFY(rig.recording == rig.sent);
        QVERIFY(rig.heardAllSpeech());
        QVERIFY(rig.playout.done());
        rig.playout.push(100, 0, {.amrWb = m_short}, Instant(5s));
        QCOMPARE(rig.playout.buffered(), 0ms);
    }

    void waitingForFloorIdleIsNeitherLostNorRecorded()
    {
        BurstRig rig(m_short);
        rig.play(4s);
        QCOMPARE(rig.playout.counts().lost, 0);
        QVERIFY(rig.recording == rig.sent);
        QVERIFY(isSilent(SampleView(rig.heard).subspan(rig.sent.size() + 10 * blockSamples)));
        QCOMPARE(durationOf(rig.heard.size()), 4130ms);
    }

    void finishedBurstEndsThoughPacketsGoOn()
    {
        BurstRig rig(m_long);
        rig.play(1s);
        QVERIFY(durationOf(rig.heard.size()) < 3200ms);
    }

    void emptyBurstEnds()
    {
        Playout playout({.record = true});
        playout.finish(Instant());
        QCOMPARE(playout.pull(Instant(100ms)), Block{});
        QVERIFY(!playout.done());
        playout.pull(Instant(120ms));
        QVERIFY(playout.done());
        QVERIFY(playout.takeRecording().empty());
    }

    void holdsTenSecondsAndKeepsTheFirstWord()
    {
        BurstRig rig(m_long);
        for (auto& packet : rig.packets)
            packet.arrival = 0ms;
        rig.play();
        QCOMPARE(rig.playout.counts().overflowed, std::ssize(m_long) - 500);
        QVERIFY(std::ranges::equal(rig.recording, SampleView(rig.sent).first(500 * frameSamples)));
    }

    void levelFollowsTheBlock()
    {
        Playout playout;
        playout.push(0, 0, wire::payloadOf(std::span(m_short).first(4)), Instant());
        QCOMPARE(playout.level().dbov, Level::quietest);
        for (int i = 1; i < 6; ++i) {
            const Block block = playout.pull(Instant(i * 10ms));
            QCOMPARE(playout.level().dbov, levelOf(block).dbov);
        }
        QVERIFY(playout.level().meter() > 0.6F);
    }

    void nonsenseAlwaysEnds()
    {
        for (unsigned seed = 0; seed < 30; ++seed) {
            std::mt19937 random(seed);
            BurstRig rig(m_short);
            for (auto& packet : rig.packets) {
                packet.sequence += random() % (1U << random() % 17);
                packet.timestamp += random() % (1U << random() % 32);
                packet.arrival += static_cast<int>(random() % 200) * 1ms;
            }
            rig.play();
            QVERIFY2(rig.playout.done(), qPrintable(QString::number(seed)));
            QCOMPARE(durationOf(rig.recording.size()), rig.playout.duration());
        }
    }
};

WF_SUITE(PlayoutTest)
#include "playout_test.moc"

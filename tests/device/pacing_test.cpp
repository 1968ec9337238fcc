#include "device/line_devices.h"
#include "support/runner.h"
#include "support/speech.h"
#include "voice/level.h"

#include <numeric>
#include <thread>

using namespace wf;
using namespace wf::device;
using namespace wf::voice;

namespace {

Block steadyBlock()
{
    Block block;
    block.fill(8000);
    return block;
}

// A device that calls back every 10 ms and a media thread that polls, in simulated time.
struct SpeakerRig {
    explicit SpeakerRig(int deviceRate = 48000) : rate(deviceRate) { line->opened(rate, 1, now); }

    void run(Duration length, bool sound, Duration poll = 4ms)
    {
        for (const Instant end = now + length; now < end; now += 1ms) {
            if (alive && now.time_since_epoch() % (buffersAtOnce * 10ms) == 0ms) {
                const std::size_t start = played.size();
                played.resize(start + buffersAtOnce * rate / 100);
                line->render(std::span(played).subspan(start));
            }
            if (now.time_since_epoch() % poll != 0ms)
                continue;
            for (int wanted = speaker.blocksWanted(now); sound && wanted > 0; --wanted, ++written) {
                speaker.write(steadyBlock());
                queued = line->ring().size() / (rate / 100);
            }
        }
    }

    // Unbroken stretches of sound, in blocks.
    std::vector<int> stretches() const
    {
        std::vector<int> lengths;
        const auto loud = [](Sample sample) { return sample > 4000; };
        for (auto at = played.begin(); (at = std::find_if(at, played.end(), loud)) != played.end();) {
            const auto end = std::find_if_not(at, played.end(), loud);
            lengths.push_back(static_cast<int>((end - at + 2) / (rate / 100)));
            at = end;
        }
        return lengths;
    }

    int rate;
    Instant now;
    std::unique_ptr<Line> line = std::make_unique<Line>(LineKind::Playback, now);
    LineSpeaker speaker{*line};
    bool alive = true;
    int buffersAtOnce = 1;
    Samples played;
    int written = 0;
    std::size_t queued = 0; // blocks, after the last write
};

} // namespace

class PacingTest : public QObject {
    Q_OBJECT

private slots:
    void ringMixesDownAndSpreadsOut()
    {
        const auto ring = std::make_unique<SampleRing>();
        ring->push(Samples{10, 20, -4, -8, 1}, 2);
        Samples out(6, 99);
        QCOMPARE(ring->pop(out, 2), 2U);
        QCOMPARE(out, (Samples{15, 15, -6, -6, 99, 99}));
    }

    void ringKeepsOrderBetweenThreads()
    {
        const auto ring = std::make_unique<SampleRing>();
        Samples sent(3 * SampleRing::capacity);
        std::iota(sent.begin(), sent.end(), Sample{});
        const std::jthread producer([&] {
            for (std::size_t at = 0; at < sent.size(); at += 384) {
                while (ring->size() > SampleRing::capacity / 2)
                    std::this_thread::yield();
                ring->push(SampleView(sent).subspan(at, 384));
            }
        });
        Samples received(sent.size());
        for (std::size_t at = 0; at < received.size();)
            at += ring->pop(std::span(received).subspan(at, std::min<std::size_t>(777, received.size() - at)));
        QVERIFY(received == sent);
    }

    void microphoneDropsOldSound()
    {
        const auto line = std::make_unique<Line>(LineKind::Capture, Instant());
        LineMicrophone microphone(*line);
        line->opened(44100, 1, Instant());
        const auto word = test::makePhrase(1, 1);
        line->capture(Samples(5 * 44100, 9000));
        line->capture(Samples(44100 / 2));
        line->capture(resample(word.samples, sampleRate, 44100));

        Samples heard;
        microphone.read(heard);
        QCOMPARE(durationOf(heard.size()), 500ms);
        QVERIFY(isSilent(SampleView(heard).first(4000)));
        QVERIFY(test::matchPhrase(word, heard).whole());

        line->capture(Samples(4410, 9000));
        microphone.discard();
        line->capture(Samples(441));
        heard.clear();
        microphone.read(heard);
        QCOMPARE(heard, Samples(blockSamples));
    }

    void speakerSettlesOnOneBlock()
    {
        for (const int rate : {48000, 44100, 16000}) {
            SpeakerRig rig(rate);
            rig.run(5s, true);
            QCOMPARE(rig.queued, 1U);
            rig.run(100ms, false);
            QCOMPARE(rig.stretches(), std::vector{rig.written});
        }
    }

    void aBusyThreadKeepsMoreInHandBeforeAnyUnderrun()
    {
        SpeakerRig rig;
        rig.run(20s, true, 8ms);
        QCOMPARE(rig.queued, 2U);
        QCOMPARE(rig.stretches().size(), 1U);
    }

    void soDoesOneThatDecodesManyStreams()
    {
        SpeakerRig rig;
        rig.speaker.noteLoad(100);
        rig.run(20s, true);
        rig.run(30ms, true, 1h);
        rig.run(1s, true);
        QCOMPARE(rig.stretches().size(), 1U);

        rig.speaker.noteLoad(1);
        rig.run(20s, true);
        QCOMPARE(rig.queued, 1U);
    }

    void marginGrowsAfterUnderrunsAndShrinksLater()
    {
        SpeakerRig rig;
        rig.buffersAtOnce = 4;
        rig.run(1s, true);
        rig.played.clear();
        rig.run(20s, true);
        QCOMPARE(rig.stretches().size(), 1U);
        QCOMPARE(rig.queued, 4U);

        rig.buffersAtOnce = 1;
        rig.run(60s, true);
        QCOMPARE(rig.queued, 1U);
    }

    void pauseIsNoUnderrunAndTheNextSoundIsPromptAndWhole()
    {
        SpeakerRig rig;
        for (int round = 0; round < 6; ++round) {
            rig.run(100ms, false, 50ms);
            rig.played.clear();
            rig.written = 0;
            rig.run(200ms, true);
            QVERIFY(rig.queued <= 2);
            QVERIFY(rig.played[48 * 30] > 4000);
            rig.run(50ms, false);
            QCOMPARE(rig.stretches(), std::vector{rig.written});
        }
    }

    void speakerKeepsTimeWhileTheDeviceIsAway()
    {
        SpeakerRig rig;
        QCOMPARE(rig.line->status(rig.now).state, DeviceState::Opening);
        rig.run(1s, true);
        QCOMPARE(rig.line->status(rig.now).state, DeviceState::Working);

        rig.alive = false;
        rig.run(1s, true);
        QCOMPARE(rig.line->status(rig.now), (DeviceStatus{DeviceState::Stalled, "The speaker is not responding."}));
        QVERIFY(!rig.line->hung(rig.now));
        rig.written = 0;
        rig.run(4s, true);
        QCOMPARE(rig.written, 400);
        QVERIFY(rig.line->hung(rig.now));

        rig.line->closed(DeviceFault::Lost);
        rig.line->opened(48000, 1, rig.now);
        QCOMPARE(rig.line->status(rig.now).state, DeviceState::Missing);
        rig.alive = true;
        rig.played.clear();
        rig.run(1s, true);
        QCOMPARE(rig.line->status(rig.now), DeviceStatus{DeviceState::Working});
        QCOMPARE(rig.stretches().size(), 1U);
    }

    void nullSpeakerFollowsTheClock()
    {
        NullSpeaker speaker;
        int written = 0;
        for (Duration now{}; now <= 7s; now += 7ms) {
            for (int wanted = speaker.blocksWanted(Instant(now)); wanted > 0; --wanted, ++written)
                speaker.write({});
        }
        QCOMPARE(written, 701);
        QCOMPARE(speaker.blocksWanted(Instant(7050ms)), 5);
        QCOMPARE(speaker.blocksWanted(Instant(7100ms)), 1);
        speaker.write({});
        QCOMPARE(speaker.blocksWanted(Instant(7105ms)), 0);
        QCOMPARE(speaker.blocksWanted(Instant(60s)), 1);
        QVERIFY(!speaker.working() && !NullMicrophone().working());
    }
};

WF_SUITE(PacingTest)
#include "pacing_test.moc"

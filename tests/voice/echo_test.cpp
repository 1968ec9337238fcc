#include "support/runner.h"
#include "support/speech.h"
#include "voice/echo_canceller.h"
#include "voice/level.h"

using namespace wf;

class EchoTest : public QObject {
    Q_OBJECT

private slots:
    // The far end talks for 25 seconds into a room with two reflections; then the near end answers.
    void theEchoGoesAndTheNearVoiceStays()
    {
        voice::Samples far;
        for (unsigned seed = 1; far.size() < 400000; ++seed)
            std::ranges::copy(test::makePhrase(seed).samples, std::back_inserter(far));
        const test::Phrase near = test::makePhrase(99);
        far.resize(416000 + near.samples.size() + 3200);
        std::fill(far.begin() + 400000, far.end(), 0);
        voice::Samples microphone(far.size());
        for (std::size_t i = 1500; i < far.size(); ++i)
            microphone[i] =
                voice::saturate(0.4F * static_cast<float>(far[i - 960]) + 0.15F * static_cast<float>(far[i - 1500]));
        std::ranges::copy(near.samples, microphone.begin() + 416000);

        voice::EchoCanceller canceller;
        voice::Samples cleaned;
        for (std::size_t at = 0; at + voice::blockSamples <= far.size(); at += voice::blockSamples) {
            voice::Block played;
            std::copy_n(&far[at], played.size(), played.begin());
            canceller.played(played);
            voice::Samples heard(&microphone[at], &microphone[at] + played.size());
            canceller.clean(heard);
            std::ranges::copy(heard, std::back_inserter(cleaned));
        }
        const auto level = [](const voice::Samples& samples) {
            return voice::levelOf(voice::SampleView(samples).subspan(352000, 48000)).dbov;
        };
        QVERIFY2(level(cleaned) < level(microphone) - 20,
                 qPrintable(QString::number(level(microphone) - level(cleaned))));
        QCOMPARE(test::matchPhrase(near, cleaned).wordsHeard(), near.words);
    }
};

WF_SUITE(EchoTest)
#include "echo_test.moc"

#include "support/runner.h"
#include "support/speech.h"
#include "voice/amr_wb_codec.h"
#include "voice/level.h"

#include <random>

using namespace wf;
using namespace wf::test;
using namespace wf::voice;

namespace {

Samples throughCodec(SampleView speech)
{
    return decodeAmrWb(encodeAmrWb(speech));
}

} // namespace

// Call tests trust matchPhrase, so it must fail when it should.
class SpeechTest : public QObject {
    Q_OBJECT

private slots:
    void phraseIsLoudAtBothEnds()
    {
        const Samples samples = makePhrase(7).samples;
        QVERIFY(samples == makePhrase(7).samples);
        QCOMPARE(durationOf(samples.size()), 1200ms);
        QVERIFY(levelOf(SampleView(samples).first(frameSamples)).dbov > -20);
        QVERIFY(levelOf(SampleView(samples).last(frameSamples)).dbov > -20);
    }

    void findsAQuietPhraseWithAShortenedPause()
    {
        const Phrase phrase = makePhrase(7);
        Samples recording = throughCodec(phrase.samples);
        recording.erase(recording.begin() + 4200, recording.begin() + 5000);
        recording.insert(recording.begin(), 8003, 0);
        for (Sample& sample : recording)
            sample /= 8;
        const PhraseMatch match = matchPhrase(phrase, recording);
        QVERIFY2(match.whole() && match.start >= 495ms && match.start <= 515ms, match.describe().c_str());
    }

    void tellsWholeFromClippedOrAnother()
    {
        constexpr std::size_t cut = 30 * sampleRate / 1000;
        for (unsigned seed = 0; seed < 25; ++seed) {
            const Phrase phrase = makePhrase(seed);
            const SampleView samples = phrase.samples;
            const Samples whole = throughCodec(samples);
            const PhraseMatch same = matchPhrase(phrase, whole);
            QVERIFY2(same.whole(), same.describe().c_str());
            const PhraseMatch other = matchPhrase(makePhrase(seed + 1), whole);
            QVERIFY2(!other.whole() && other.wordsHeard() == 0, other.describe().c_str());
            const PhraseMatch late = matchPhrase(phrase, throughCodec(samples.subspan(cut)));
            QVERIFY2(!late.heard(0) && late.wordsHeard() == 3, late.describe().c_str());
            const PhraseMatch early = matchPhrase(phrase, throughCodec(samples.first(samples.size() - cut)));
            QVERIFY2(!early.heard(3) && early.wordsHeard() == 3, early.describe().c_str());
        }
    }

    void refusesSilenceNoiseAndDisorder()
    {
        const Phrase phrase = makePhrase(7);
        QCOMPARE(matchPhrase(phrase, {}).wordsHeard(), 0);
        Samples noise(2 * sampleRate);
        QCOMPARE(matchPhrase(phrase, noise).wordsHeard(), 0);
        std::ranges::generate(noise, [random = std::mt19937(1)]() mutable { return static_cast<Sample>(random()); });
        QCOMPARE(matchPhrase(phrase, noise).wordsHeard(), 0);

        Samples rotated = phrase.samples;
        std::ranges::rotate(rotated, rotated.begin() + 4500);
        QVERIFY(!matchPhrase(phrase, rotated).whole());
    }
};

WF_SUITE(SpeechTest)
#include "speech_test.moc"

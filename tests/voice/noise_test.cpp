#include "support/runner.h"
#include "support/speech.h"
#include "voice/level.h"
#include "voice/noise_suppressor.h"

#include <random>

using namespace wf;

class NoiseTest : public QObject {
    Q_OBJECT

    std::mt19937 m_random{1};

    voice::Samples inNoise(voice::Samples sound)
    {
        std::normal_distribution<float> noise(0, 60);
        for (voice::Sample& sample : sound)
            sample = voice::saturate(float(sample) + noise(m_random));
        return sound;
    }

private slots:
    void noiseGoesAndTheFirstWordStays()
    {
        const test::Phrase phrase = test::makePhrase(1);
        voice::NoiseSuppressor suppressor;
        suppressor.learn(inNoise(voice::Samples(3 * voice::sampleRate)));
        suppressor.beginBurst();
        voice::Samples burst = phrase.samples;
        burst.resize(burst.size() + voice::sampleRate);
        burst = inNoise(burst);
        const voice::Samples before = burst;
        suppressor.clean(burst);

        const test::PhraseMatch match = test::matchPhrase(phrase, burst);
        QVERIFY2(match.whole(), match.describe().c_str());
        const auto start = [](voice::SampleView sound) { return voice::levelOf(sound.first(800)).dbov; };
        const auto end = [](voice::SampleView sound) { return voice::levelOf(sound.last(4000)).dbov; };
        QVERIFY(start(before) - start(burst) < 2);
        QVERIFY(end(before) - end(burst) > 10);
    }

    void aBurstBeforeItKnowsTheRoomIsUntouched()
    {
        voice::NoiseSuppressor suppressor;
        suppressor.beginBurst();
        voice::Samples burst = test::makePhrase(1).samples;
        suppressor.clean(burst);
        QVERIFY(burst == test::makePhrase(1).samples);
    }

    void whatWasSaidBeforeThePressStaysPrivate()
    {
        voice::NoiseSuppressor suppressor;
        suppressor.learn(voice::Samples(2 * voice::sampleRate));
        suppressor.learn(test::makePhrase(1).samples);
        suppressor.beginBurst();
        voice::Samples burst(1600);
        suppressor.clean(burst);
        QVERIFY(voice::isSilent(burst));
    }
};

WF_SUITE(NoiseTest)
#include "noise_test.moc"

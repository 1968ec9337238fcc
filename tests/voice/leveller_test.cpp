#include "support/runner.h"
#include "support/speech.h"
#include "voice/level.h"
#include "voice/leveller.h"

using namespace wf;

class LevellerTest : public QObject {
    Q_OBJECT

    // The level of the second half of a phrase that came in at this level.
    static float levelled(float dbov)
    {
        const voice::Samples speech = test::makePhrase(1, 8).samples;
        const float gain = voice::gainOf(dbov - voice::levelOf(speech).dbov);
        voice::Leveller leveller;
        voice::Samples out;
        for (std::size_t at = 0; at + voice::blockSamples <= speech.size(); at += voice::blockSamples) {
            voice::Block block;
            for (std::size_t i = 0; i < block.size(); ++i)
                block[i] = voice::saturate(float(speech[at + i]) * gain);
            leveller.apply(block);
            out.insert(out.end(), block.begin(), block.end());
        }
        return voice::levelOf(voice::SampleView(out).subspan(out.size() / 2)).dbov;
    }

private slots:
    void quietAndLoudTalkersEndWithinSixDecibels()
    {
        const auto [least, most] = std::minmax({levelled(-40), levelled(-30), levelled(-20), levelled(-12)});
        QVERIFY2(most - least < 6, qPrintable(QString("%1 to %2").arg(least).arg(most)));
    }

    void noiseIsNotBroughtUp() { QVERIFY(levelled(-65) < -60); }
};

WF_SUITE(LevellerTest)
#include "leveller_test.moc"

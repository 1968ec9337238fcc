#include "client/transmission.h"
#include "support/runner.h"

using namespace wf;

class TransmissionTest : public QObject {
    Q_OBJECT

    // Speaks a frame every 20 ms, and keeps the first sample of each frame that leaves.
    struct Bench {
        void speak(int frames, bool loud)
        {
            for (int i = 0; i < frames; ++i) {
                now += voice::frameTime;
                speech.hear(voice::Samples(voice::frameSamples, static_cast<voice::Sample>(loud ? ++said : 0)), now);
                while (const auto frame = speech.nextFrame(now)) {
                    ++framesSent;
                    if (frame->front() != 0)
                        sent << frame->front();
                }
            }
        }
        int behind() const { return said - (sent.isEmpty() ? 1000 : sent.last()); }

        client::Transmission speech;
        Instant now;
        int said = 1000;
        int framesSent = 0;
        QList<int> sent;
    };

private slots:
    void theWaitForTheGrantIsMadeUpInAPause()
    {
        Bench bench;
        bench.speak(15, true);
        QVERIFY(bench.sent.isEmpty());
        bench.speech.granted(bench.now);
        bench.speak(10, true);
        QCOMPARE(bench.sent.first(), 1001);
        QVERIFY2(bench.framesSent <= 12, "no faster than it was spoken");
        bench.speak(30, false);
        bench.speak(10, true);
        QVERIFY(bench.behind() <= 2);
        QCOMPARE(bench.sent.size(), bench.sent.last() - 1000);
    }

    void theLastWordLeavesAfterTheKeyIsUp()
    {
        Bench bench;
        bench.speak(5, true);
        bench.speech.keyUp(bench.now);
        bench.speak(3, true); // still in the sound card
        bench.speak(20, true);
        QVERIFY(!bench.speech.isOver());
        bench.speech.granted(bench.now);
        bench.speak(12, true);
        QVERIFY(bench.speech.isOver());
        QCOMPARE(bench.sent.size(), 8);
    }

    void aSilentTapAsksForNothing()
    {
        Bench bench;
        bench.speak(5, false);
        bench.speech.keyUp(bench.now);
        QVERIFY(bench.speech.isOver());
    }

    void nothingSaidWhileQueuedIsSent()
    {
        Bench bench;
        bench.speak(5, true);
        bench.speech.queued();
        bench.speak(50, true);
        bench.speech.granted(bench.now);
        bench.speak(2, true);
        QCOMPARE(bench.sent, (QList{1056, 1057}));
    }

    void aKeyLetGoBeforeBeingQueuedWithdraws()
    {
        Bench bench;
        bench.speak(5, true);
        bench.speech.keyUp(bench.now);
        bench.speech.queued();
        QVERIFY(bench.speech.isOver());
    }

    void aClipWaitsInTheQueueAndKeepsItsPauses()
    {
        Bench bench{.speech = client::Transmission(std::make_shared<voice::Samples>(50 * voice::frameSamples))};
        bench.speech.queued();
        bench.speech.granted(bench.now);
        bench.speak(25, true);
        QCOMPARE(bench.framesSent, 26);
        bench.speak(25, true);
        QVERIFY(bench.speech.isOver() && bench.sent.isEmpty());
        QCOMPARE(bench.speech.spoken(), 1020ms);
    }
};

WF_SUITE(TransmissionTest)
#include "transmission_test.moc"

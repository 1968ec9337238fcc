#include "client/reception.h"
#include "support/runner.h"
#include "support/speech.h"
#include "voice/amr_wb_codec.h"

using namespace wf;

// Floor control and speech come by different ports, so either may be first.
class ReceptionTest : public QObject {
    Q_OBJECT

private slots:
    void order_data()
    {
        QTest::addColumn<int>("takenAt"); // in frames
        QTest::addColumn<int>("idleAt");
        QTest::addColumn<bool>("withSsrc");
        QTest::newRow("in order") << 0 << 30 << true;
        QTest::newRow("speech before Taken") << 5 << 30 << true;
        QTest::newRow("Idle overtakes the tail") << 0 << 24 << true;
        QTest::newRow("Idle overtakes it all") << 0 << 0 << true;
        QTest::newRow("a server that gives no SSRC") << 0 << 30 << false;
    }

    void order()
    {
        QFETCH(int, takenAt);
        QFETCH(int, idleAt);
        QFETCH(bool, withSsrc);
        std::vector<event::Heard> heard;
        client::Reception reception("g", true, [&](const client::Event& event) {
            if (const auto* burst = event.as<event::Heard>())
                heard.push_back(*burst);
        });
        const test::Phrase phrase = test::makePhrase(1, 2);
        const auto frames = voice::encodeAmrWb(phrase.samples);
        voice::Mixer mixer;
        Instant now;
        // The second burst has the first one's SSRC.
        for (int step = 0; step < 200; ++step, now += voice::frameTime) {
            const int frame = step % 100;
            if (frame == takenAt)
                reception.setTalkers({{.user = "a", .audioSsrc = withSsrc ? std::optional(Ssrc{7}) : std::nullopt}},
                                     now);
            if (frame == idleAt)
                reception.setTalkers({}, now);
            if (frame < std::ssize(frames))
                reception.push({frame == 0, 96, std::uint16_t(step), std::uint32_t(step * 320), Ssrc{7}},
                               {.amrWb = {frames[frame]}}, now);
            reception.play(mixer, 1, now);
            reception.play(mixer, 1, now + voice::blockTime);
        }
        QCOMPARE(heard.size(), 2U);
        for (const event::Heard& burst : heard) {
            QCOMPARE(burst.user, "a");
            QCOMPARE(burst.lostFrames, 0);
            QVERIFY(test::matchPhrase(phrase, *burst.speech).whole());
        }
    }
};

WF_SUITE(ReceptionTest)
#include "reception_test.moc"

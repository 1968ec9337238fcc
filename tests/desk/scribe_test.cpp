#include "desk/scribe.h"
#include "support/runner.h"

using namespace wf;

class ScribeTest : public QObject {
    Q_OBJECT

private slots:
    void anOverrideMarksOnlyABurstThatHadBegun()
    {
        journal::Entry last;
        desk::Scribe scribe("desk", [&](journal::Entry entry, const auto&) { last = std::move(entry); });
        const auto outcomeOfBurstAt = [&](Instant began) {
            scribe.observe(event::Overridden{{.group = "fire", .user = "a", .kind = wire::OverrideKind::Preempted}});
            scribe.observe(event::Taped{.group = "fire",
                                        .user = "a",
                                        .began = began,
                                        .last = true,
                                        .speech = std::make_shared<const voice::Recorded>()});
            return last.outcome;
        };
        QCOMPARE(outcomeOfBurstAt(Clock::now() - 1s), journal::Outcome::Preempted);
        QCOMPARE(outcomeOfBurstAt(Clock::now() + 1h), journal::Outcome::Complete);
    }
};

WF_SUITE(ScribeTest)
#include "scribe_test.moc"

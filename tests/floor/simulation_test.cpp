#include "floor/simulation/simulation.h"
#include "support/runner.h"

namespace wf::test {

// WATCHFLOOR_SEEDS and WATCHFLOOR_FIRST_SEED choose the runs. A single one prints all that happens in it.
class SimulationTest : public QObject {
    Q_OBJECT

    static std::uint64_t setting(const char* name, std::uint64_t usual)
    {
        return qEnvironmentVariableIsSet(name) ? qEnvironmentVariable(name).toULongLong() : usual;
    }

private slots:
    void rulesHoldOnABadNetwork()
    {
        const std::uint64_t first = setting("WATCHFLOOR_FIRST_SEED", 1);
        const std::uint64_t seeds = setting("WATCHFLOOR_SEEDS", 3000);
        QVERIFY2(seeds > 0, "WATCHFLOOR_SEEDS must be a positive number");
        SimulationTally tally;
        for (std::uint64_t seed = first; seed < first + seeds; ++seed)
            if (const auto broken = simulateFloor(seed, tally, seeds == 1))
                QFAIL(qPrintable(QString("Broken: %1. Replay with WATCHFLOOR_SEEDS=1 WATCHFLOOR_FIRST_SEED=%2")
                                     .arg(QString::fromStdString(*broken))
                                     .arg(seed)));
        qInfo() << seeds << "seeds:" << tally.messages << "messages," << tally.grants << "grants," << tally.revokes
                << "revokes," << tally.forwarded << "packets forwarded";

        // Runs in which nothing happens would keep every rule.
        if (seeds >= 1000)
            for (const std::uint64_t count : {tally.forwarded, tally.grants, tally.revokes, tally.dualFloors,
                                              tally.multiTalkers, tally.emergenciesWaiting, tally.agreementsOnTalkers})
                QVERIFY(count > seeds / 10);
    }
};

WF_SUITE(SimulationTest)

} // namespace wf::test

#include "simulation_test.moc"

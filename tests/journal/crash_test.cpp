#include "keeping.h"
#include "support/process.h"
#include "support/runner.h"

#include <csignal>
#include <list>
#include <random>

using namespace wf;
using namespace wf::test;
using journal::EntryKind;
using journal::Outcome;

// The console's own process, killed in the middle of a burst.
class CrashTest : public QObject {
    Q_OBJECT

    Process console(Rig& rig) const
    {
        return {"watchfloor",
                {"--data", m_data.path(), "--server", rig.server().localUri(), "--user", uri("desk"), "--events"}};
    }
    std::vector<journal::Entry> bursts(EntryKind kind) const
    {
        const auto store = journal::Store::open(m_data.path(), journal::Store::Access::Read);
        return store ? entriesIn(**store, {.kind = kind}) : std::vector<journal::Entry>{};
    }

    // Gives how much of what had been spoken is missing afterwards.
    void killAndRestart(EntryKind kind, unsigned seed, std::chrono::milliseconds& missing)
    {
        Rig rig;
        Unit& a = rig.radio("a");
        const auto frames = [&] { return static_cast<int>(rig.server().statistics().forwardedMedia); };
        std::list<Process> senders;
        const auto say = [&](const Phrase& phrase) {
            const QString line = "say " + rig.file(phrase);
            if (kind == EntryKind::Heard)
                a.start(line);
            else
                senders.emplace_back("watchfloor", QStringList{"--data", m_data.path(), "--send", line});
        };
        const std::size_t earlier = bursts(kind).size();
        const Phrase finished = makePhrase(seed, 1);
        const Phrase cut = makePhrase(seed + 100, 40);
        const QDateTime before = QDateTime::currentDateTime();
        std::chrono::milliseconds spoken{};
        {
            Process doomed = console(rig);
            doomed.next("joined");
            say(finished);
            QVERIFY(eventually([&] { return bursts(kind).size() == earlier + 1; }));
            doomed.next("idle");
            const int start = frames();
            const int moment = 70 + static_cast<int>(std::mt19937(seed)() % 60);
            say(cut);
            QVERIFY(eventually([&] { return frames() >= start + moment; }));
            doomed.signal(SIGKILL);
            spoken = (frames() - start) * voice::frameTime;
            QCOMPARE(doomed.exitStatus(), -1);
        }
        const QDateTime killed = QDateTime::currentDateTime();
        rig.remove(a);

        Process next = console(rig);
        next.next("registered");
        QVERIFY(eventually([&] { return bursts(kind).size() == earlier + 2; }));
        const auto store = journal::Store::open(m_data.path(), journal::Store::Access::Read);
        const auto entries = bursts(kind);
        QCOMPARE(entries[earlier].outcome, Outcome::Complete);
        QVERIFY(matchPhrase(finished, speechOf(**store, entries[earlier])).whole());

        const journal::Entry& last = entries.back();
        QCOMPARE(last.outcome, Outcome::Interrupted);
        QCOMPARE(last.userName + " on " + last.groupName, kind == EntryKind::Heard ? "Unit A on Fire" : "Desk on Fire");
        QVERIFY(last.start > before && last.start > entries[earlier].start && last.start < killed);
        const voice::Samples speech = speechOf(**store, last);
        QCOMPARE(speech.size(), std::size_t(last.length / voice::frameTime) * voice::frameSamples);
        const Phrase kept = makePhrase(cut.seed, static_cast<int>(last.length / 320ms));
        QVERIFY2(matchPhrase(kept, speech).whole(), matchPhrase(kept, speech).describe().c_str());
        // The program under test has no sound device.
        QCOMPARE(last.missed, kind == EntryKind::Heard ? journal::Missed::NoSpeaker : journal::Missed::No);
        missing = spoken - last.length;
        qInfo() << "Killed after" << spoken.count() << "ms of speech;" << missing.count() << "ms are missing";
    }

    QTemporaryDir m_data;

private slots:
    void atMostTheLastSecondIsLost_data()
    {
        QTest::addColumn<bool>("talking");
        QTest::addColumn<unsigned>("seed");
        const unsigned first = qEnvironmentVariableIntValue("WATCHFLOOR_SEED");
        for (unsigned seed = first + 1; seed <= first + 2; ++seed)
            QTest::addRow("%s, seed %u", seed % 2 ? "hearing" : "talking", seed) << (seed % 2 == 0) << seed;
    }

    void atMostTheLastSecondIsLost()
    {
        QFETCH(bool, talking);
        QFETCH(unsigned, seed);
        // A busy machine can hold any program up for a second, though not every time.
        std::chrono::milliseconds missing = 1h;
        for (int attempt = 0; attempt < 3 && missing > 1s && !QTest::currentTestFailed(); ++attempt)
            killAndRestart(talking ? EntryKind::Sent : EntryKind::Heard, seed, missing);
        QVERIFY(missing <= 1s);
    }
};

WF_SUITE(CrashTest)
#include "crash_test.moc"

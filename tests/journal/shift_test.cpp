#include "keeping.h"
#include "support/process.h"
#include "support/runner.h"
#include "voice/level.h"

#include <atomic>
#include <complex>

using namespace wf;
using namespace wf::test;
using journal::EntryKind;
using journal::Missed;

// A console that keeps a journal, on a real server.
class ShiftTest : public QObject {
    Q_OBJECT

    struct Shift {
        explicit Shift(const client::Options& options = {})
            : desk(rig.unit("desk", {.options = options, .seat = desk::Seat::Console, .journalFolder = folder.path()}))
        {
            desk.next<event::Joined>();
            desk.next<event::Joined>();
        }
        journal::Entry logged(EntryKind kind, const QString& name = {}, Where where = Where::current())
        {
            return desk
                .next<event::Logged>(
                    [&](const auto& x) {
                        return x.entry.kind == kind && !x.entry.replayed &&
                               (name.isEmpty() || x.entry.userName == name);
                    },
                    where)
                .entry;
        }

        QTemporaryDir folder;
        Rig rig{siteText("[[group]]\nid = 'ems'\nname = 'EMS'\nmembers = ['*']")};
        Unit& a = rig.radio("a");
        Unit& b = rig.radio("b", "ems");
        Unit& desk;
    };

    // The share of the sound's power that is at this pitch.
    static double share(voice::SampleView sound, double hertz)
    {
        std::complex<double> sum;
        double power = 1;
        for (std::size_t i = 0; i < sound.size(); ++i) {
            sum += double(sound[i]) * std::polar(1.0, 2 * M_PI * hertz * double(i) / voice::sampleRate);
            power += double(sound[i]) * sound[i];
        }
        return 2 * std::norm(sum) / double(sound.size()) / power;
    }
    static voice::SampleView at(const event::Heard& heard, std::size_t milliseconds)
    {
        return heard.speech && heard.speech->size() > 16 * (milliseconds + 100)
                   ? voice::SampleView(*heard.speech).subspan(16 * milliseconds, 1600)
                   : voice::SampleView{};
    }

private slots:
    void burstsAreLoggedWithWhoPreemptedWhom()
    {
        // Word of who pre-empted comes by SIP, and marks only a burst that is still being played. So the media thread
        // is held from the desk's floor request until that word is here.
        std::atomic<bool> holding = false;
        Shift shift({.tracer = [&](const net::Traced& traced) {
            if (traced.outgoing && traced.protocol == net::Traced::Protocol::Floor)
                holding.wait(true);
        }});
        shift.a.talk();
        shift.desk.next<event::Taken>();
        eventually([&] { return shift.desk.ear->heard().size() > 10 * voice::frameSamples; });
        const Phrase phrase = makePhrase(1, 2);
        holding = true;
        shift.desk.start("say " + shift.rig.file(phrase) + " preempt");
        shift.desk.next<event::Overridden>();
        holding = false;
        holding.notify_all();
        const journal::Entry heard = shift.logged(EntryKind::Heard);
        QCOMPARE(heard.userName + " on " + heard.groupName + ": " + heard.text, "Unit A on Fire: Pre-empted by Desk");
        QCOMPARE(heard.outcome, journal::Outcome::Preempted);
        QCOMPARE(shift.logged(EntryKind::Override).by, "Desk");

        const journal::Entry sent = shift.logged(EntryKind::Sent);
        shift.desk.ear->forget();
        shift.desk.station().submit(command::Replay{sent.id});
        QCOMPARE(shift.desk.next<event::Replaying>().entry, sent);
        QVERIFY(!shift.desk.next<event::Replaying>().entry);
        QCOMPARE(matchPhrase(phrase, shift.desk.ear->heard()).wordsHeard(), 2);

        Process exporter("watchfloor", {"--data", shift.folder.path(), "--export", shift.folder.filePath("log.csv")});
        QCOMPARE(exporter.exitStatus(), 0);
        QVERIFY(readFile(shift.folder.filePath("log.csv")).contains("Pre-empted by Desk"));
    }

    void bothSidesOfADuplexCallAreRecorded()
    {
        Shift shift;
        shift.desk.start("call a duplex");
        shift.a.next<event::Ringing>();
        shift.a.run("answer");
        shift.desk.next<event::Connected>();
        const Phrase said = makePhrase(5, 3);
        const Phrase heard = makePhrase(6, 2);
        shift.a.run("say " + shift.rig.file(heard));
        // The echo canceller may take a little from the first word.
        shift.desk.mouth->prepare(said.samples);
        eventually([&] { return shift.desk.mouth->hasSpoken(); });
        shift.desk.run("hangup");

        const journal::Entry sent = shift.logged(EntryKind::Sent);
        QCOMPARE(sent.userName + ": " + sent.groupName, "Desk: Call with Unit A");
        const auto store = journal::Store::open(shift.folder.path(), journal::Store::Access::Read);
        QVERIFY(matchPhrase(said, speechOf(**store, sent)).wordsHeard() > 0);
        eventually([&] {
            return std::ranges::any_of(
                entriesIn(**store, {.kind = EntryKind::Heard}),
                [&](const journal::Entry& entry) { return matchPhrase(heard, speechOf(**store, entry)).whole(); });
        });
    }

    void aBurstOnAPatchIsRecordedOnce()
    {
        Shift shift;
        shift.desk.run("patch fire ems");
        shift.desk.next<event::Patch>();
        const Phrase phrase = makePhrase(7, 3);
        shift.desk.run("say " + shift.rig.file(phrase));
        const journal::Entry sent = shift.logged(EntryKind::Sent);
        const auto store = journal::Store::open(shift.folder.path(), journal::Store::Access::Read);
        QCOMPARE((*store)->frames(sent.id)->size(), std::size_t(sent.length / voice::frameTime));
        QVERIFY(matchPhrase(phrase, speechOf(**store, sent)).whole());
    }

    void everyStepOfAnEmergencyIsLogged()
    {
        Shift shift;
        shift.a.run("alert on");
        shift.desk.next<event::Incidents>([](const auto& x) { return !x.open.empty(); });
        shift.desk.run("acknowledge");
        shift.desk.run("clear a false knocked");
        QStringList steps;
        for (int i = 0; i < 5; ++i)
            steps << shift.logged(EntryKind::Emergency, "Unit A").text;
        steps.sort();
        QCOMPARE(steps, (QStringList{"Acknowledged by Desk", "Alert ended", "Alert raised",
                                     "Cleared as false by Desk: knocked", "Incident opened"}));
    }

    void whatIsHeardWhileWaitingInTheQueueIsNotMissed()
    {
        Shift shift;
        shift.a.talk();
        shift.desk.run("press");
        shift.desk.next<event::Queued>();
        const Phrase phrase = makePhrase(2, 4);
        shift.a.mouth->prepare(phrase.samples);
        eventually([&] { return shift.a.mouth->hasSpoken(); });
        shift.desk.run("release");
        shift.a.run("release");
        QCOMPARE(shift.logged(EntryKind::Heard, "Unit A").missed, Missed::No);
    }

    void whatCouldNotBeHeardIsMarkedAndCaughtUpOnFaster()
    {
        Shift shift;
        const Phrase phrase = makePhrase(2, 4);
        const QString say = "say " + shift.rig.file(phrase);
        shift.a.start(say);
        shift.b.run(say);
        QCOMPARE(shift.logged(EntryKind::Heard, "Unit A").missed, Missed::No);
        QCOMPARE(shift.logged(EntryKind::Heard, "Unit B").missed, Missed::Overlapped);
        shift.desk.talk();
        shift.b.run(say);
        QCOMPARE(shift.logged(EntryKind::Heard).missed, Missed::Transmitting);
        shift.desk.run("release");
        shift.desk.run("mute fire on");
        shift.a.run(say);
        QCOMPARE(shift.logged(EntryKind::Heard).missed, Missed::Muted);
        shift.desk.next<event::Unheard>(
            [](const auto& x) { return x.byGroup.value(uri("ems")) == 2 && x.byGroup.value(uri("fire")) == 1; });

        shift.desk.ear->forget();
        shift.desk.run("catchup");
        for (const Missed why : {Missed::Overlapped, Missed::Transmitting, Missed::Muted})
            QCOMPARE(shift.desk.next<event::Replaying>().entry.value_or(journal::Entry{}).missed, why);
        QVERIFY(!shift.desk.next<event::Replaying>().entry);
        shift.desk.next<event::Unheard>([](const auto& x) { return x.byGroup.isEmpty(); });
        const double tempo = 3.0 * double(phrase.samples.size()) / double(shift.desk.ear->heard().size());
        QVERIFY2(tempo > 1.1 && tempo < 1.5, qPrintable(QString::number(tempo)));
        QVERIFY(shift.desk.attempt("catchup").contains("nothing"));
    }

    void alertTonesHaveTheirPitches()
    {
        Shift shift;
        shift.desk.run("tone 2");
        const auto heard = shift.a.next<event::Heard>();
        QVERIFY(share(at(heard, 80), 1500) > 0.7 && share(at(heard, 330), 800) > 0.7);
        shift.desk.run("tone 3 ems");
        const auto pulsed = shift.b.next<event::Heard>();
        QVERIFY(share(at(pulsed, 80), 1000) > 0.7 && voice::isSilent(at(pulsed, 350)));
    }

    void aToneDoesNotUnkeyTheOperator()
    {
        Shift shift;
        shift.desk.talk();
        shift.desk.run("tone 1");
        const Phrase phrase = makePhrase(3, 2);
        shift.desk.mouth->prepare(phrase.samples);
        eventually([&] { return shift.rig.server().statistics().forwardedMedia > 170; });
        QCOMPARE(shift.desk.count<event::Released>(), 0);
        shift.desk.run("release");
        const auto heard = shift.a.next<event::Heard>();
        QVERIFY(share(at(heard, 1000), 1000) > 0.7);
        QCOMPARE(matchPhrase(phrase, *heard.speech).wordsHeard(), 2);
    }

    void theMarkerSoundsOnlyOnAnIdleFloor()
    {
        Shift shift;
        shift.b.talk();
        shift.desk.next<event::Taken>();
        shift.desk.run("select fire ems");
        shift.desk.run("marker on");
        QVERIFY(share(at(shift.a.next<event::Heard>(), 200), 700) > 0.7);
        shift.b.run("release");
        shift.b.next<event::Idle>();
        QCOMPARE(shift.b.count<event::Taken>() + shift.desk.count<event::Granted>() + shift.desk.count<event::Queued>(),
                 0);
    }

    void whatComesWhileALargeJournalIsCheckedIsNotLost()
    {
        const QTemporaryDir folder;
        const auto open = [&] {
            return std::move(*journal::Store::open(folder.path(), journal::Store::Access::Write));
        };
        QVERIFY(
            open()->add(std::array{journal::Addition{{.start = QDateTime::currentDateTime()}, 1, Bytes(32 << 20)}}));
        Rig rig;
        Unit& desk = rig.unit("desk", {.journalFolder = folder.path()});
        desk.station().submit(command::Search{{.kind = EntryKind::Heard}, 1});
        QCOMPARE(desk.next<event::Found>().entries.size(), 1U);
        rig.remove(desk);
        QCOMPARE(open()->count({.kind = EntryKind::Link}), 1);
    }

    void aJournalThatCannotBeOpenedIsToldOfAndSpeechGoesOn()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("journal.sqlite"), QByteArray(4096, 'x'));
        Rig rig;
        Unit& desk = rig.radio("desk", "fire", {.journalFolder = folder.path()});
        QVERIFY(desk.next<event::JournalState>().problem.contains("journal.sqlite"));
        const Phrase phrase = makePhrase(4, 1);
        rig.radio("a").run("say " + rig.file(phrase));
        desk.hears("a", phrase);
        QVERIFY(!desk.attempt("replay").isEmpty());
    }
};

WF_SUITE(ShiftTest)
#include "shift_test.moc"

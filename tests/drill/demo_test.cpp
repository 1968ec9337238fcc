#include "drill/demo.h"
#include "drill/scenario.h"
#include "support/rig.h"
#include "support/runner.h"

using namespace wf;

class DemoTest : public QObject {
    Q_OBJECT

private slots:
    void theOperatorHearsUnitsAndIsAnswered()
    {
        const site::Site site = drill::Scenario::demo()->site;
        const QString fireground = site.uriOf("fire1");
        const QString mutualAid = site.uriOf("mutual");
        const auto demo = drill::Demo::start();
        QCOMPARE(demo ? QString() : demo.error(), QString());
        net::Threads threads;
        test::Unit console(threads, {.account = (*demo)->account(), .seat = desk::Seat::Console});

        QCOMPARE(console.next<event::Selected>().groups, QStringList{fireground});
        // This burst sets the call up, so its position travels in the INVITE.
        const auto opening = console.next<event::Taken>([&](const auto& taken) { return taken.group == fireground; });
        QVERIFY(!opening.talkers.empty() && opening.talkers.front().position);
        QCOMPARE(opening.talkers.front().alias, site.uriOf("Attack"));
        console.next<event::FloorChanged>([&](const event::FloorChanged& changed) {
            const wire::GroupFloor& floor = changed.floor;
            return floor.group == fireground && floor.talkers.size() == 2 && floor.queue.size() == 2;
        });

        // The story has nothing for this group until much later, so whoever talks there is answering.
        console.next<event::Joined>([&](const event::Joined& joined) { return joined.group == mutualAid; });
        console.run("say " + drill::Demo::cannedPhrase() + " mutual");
        const auto answer = console.next<event::Heard>([&](const auto& heard) { return heard.group == mutualAid; });
        QCOMPARE(answer.user, site.uriOf("county5"));

        const auto first =
            console.next<event::Heard>([&](const auto& heard) { return heard.user == site.uriOf("engine12"); });
        QCOMPARE(first.group, fireground);
        QVERIFY(first.speech && std::ranges::max(*first.speech) > 3000);
        QCOMPARE(console.count<event::Error>(), 0);
    }

    void unitsTakeTheOperatorsCalls()
    {
        const drill::Scenario scenario = *drill::Scenario::demo();
        const site::Site& site = scenario.site;
        const auto demo = drill::Demo::start();
        QVERIFY(demo);
        net::Threads threads;
        test::Unit console(threads,
                           {.account = (*demo)->account(), .options = {.meters = true}, .seat = desk::Seat::Console});
        // An open microphone may send a burst of silence first.
        const auto hears = [&](const char* id, test::Where where = test::Where::current()) {
            console.next<event::Heard>(
                [&](const event::Heard& heard) {
                    return heard.group == directCall && heard.user == site.uriOf(id) &&
                           std::ranges::any_of(*heard.speech, [](voice::Sample sample) { return sample > 1000; });
                },
                where);
        };
        const auto hangUp = [&] {
            console.run("hangup");
            console.next<event::Ended>();
        };
        // With no floor to mark a burst's end, speech is told by the talker's meter. The speaker also plays tones.
        const auto speaks = [&](const char* id, test::Where where = test::Where::current()) {
            const auto isLoud = [&](const event::TalkerLevel& talker) {
                return talker.group == directCall && talker.user == site.uriOf(id) && talker.level > 0.55F;
            };
            console.next<event::Levels>(
                [&](const event::Levels& levels) { return std::ranges::any_of(levels.talkers, isLoud); }, where);
        };
        QHash<QString, qsizetype> devices;
        const auto hasSignedIn = [&](const drill::Part& part) {
            return devices.value(part.user) == std::ranges::count(scenario.story.parts, part.user, &drill::Part::user);
        };
        while (!std::ranges::all_of(scenario.story.parts, hasSignedIn) && !QTest::currentTestFailed()) {
            const auto presence = console.next<event::PresenceChanged>();
            for (const wire::UnitPresence& unit : presence.units)
                devices[unit.user] = unit.devices;
        }

        console.run("call car34");
        QVERIFY(console.next<event::Ended>().reason.contains("declined"));

        console.run("call medic2");
        hears("medic2");
        console.run("say " + drill::Demo::cannedPhrase());
        hears("medic2");
        hangUp();

        console.run("call car60 duplex");
        console.next<event::Connected>([](const auto& connected) { return connected.call.kind == DirectKind::Duplex; });
        speaks("car60");
        hangUp();
        hears("car60");

        console.run("listen plow4");
        speaks("plow4");
        hangUp();
        hears("plow4");

        console.run("adhoc air1 county5");
        hears("air1");
        hears("county5");
        hangUp();
        QCOMPARE(console.count<event::Error>(), 0);
    }

    void itStopsWhileUnitsSignIn() { QVERIFY(drill::Demo::start()); }
};

WF_SUITE(DemoTest)
#include "demo_test.moc"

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
        const site::Site site = drill::Scenario::demo()->site;
        const auto demo = drill::Demo::start();
        QVERIFY(demo);
        net::Threads threads;
        test::Unit console(threads, {.account = (*demo)->account(), .seat = desk::Seat::Console});
        const auto loudness = [&] {
            const auto heard = console.next<event::Heard>([](const auto& burst) { return burst.group == directCall; });
            return std::pair(heard.user, heard.speech && !heard.speech->empty() ? std::ranges::max(*heard.speech) : 0);
        };
        const auto hears = [&](const char* id) {
            const auto [user, peak] = loudness();
            return user == site.uriOf(id) && peak > 1000;
        };
        const auto hangUp = [&] {
            console.run("hangup");
            console.next<event::Ended>();
        };
        // With no floor to mark a burst's end, the speech is told by the speaker.
        const auto sounds = [&] {
            console.ear->forget();
            return test::eventually([&] {
                return std::ranges::count_if(console.ear->heard(), [](voice::Sample sample) { return sample > 1000; }) >
                       1000;
            });
        };
        // By now every unit has signed in.
        console.next<event::FloorChanged>([](const auto& changed) { return changed.floor.talkers.size() == 2; });
        for (const site::Group& group : site.groups()) {
            if (group.scope == CallScope::Group)
                console.run("mute " + group.id + " on");
        }

        console.run("call car34");
        QVERIFY(console.next<event::Ended>().reason.contains("declined"));

        console.run("call medic2");
        QVERIFY(hears("medic2"));
        console.run("say " + drill::Demo::cannedPhrase());
        QVERIFY(hears("medic2"));
        hangUp();

        console.run("call car60 duplex");
        console.next<event::Connected>([](const auto& connected) { return connected.call.kind == DirectKind::Duplex; });
        QVERIFY(sounds());
        hangUp();
        QVERIFY(hears("car60"));

        console.run("listen plow4");
        QVERIFY(sounds());
        hangUp();
        QVERIFY(hears("plow4"));

        console.run("adhoc air1 county5");
        QCOMPARE((QSet{loudness().first, loudness().first}), (QSet{site.uriOf("air1"), site.uriOf("county5")}));
        hangUp();
        QCOMPARE(console.count<event::Error>(), 0);
    }

    void itStopsWhileUnitsSignIn() { QVERIFY(drill::Demo::start()); }
};

WF_SUITE(DemoTest)
#include "demo_test.moc"

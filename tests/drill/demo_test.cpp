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

    void itStopsWhileUnitsSignIn() { QVERIFY(drill::Demo::start()); }
};

WF_SUITE(DemoTest)
#include "demo_test.moc"

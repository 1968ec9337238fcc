#include "drill/demo.h"
#include "drill/scenario.h"
#include "drill/stage.h"
#include "support/rig.h"
#include "support/runner.h"

using namespace wf;
using drill::Scene;

// Each scene breaks off the one before it, as an impatient visitor would have it.
class SceneTest : public QObject {
    Q_OBJECT

    struct Visit {
        Visit()
        {
            console.next<event::FloorChanged>([](const auto& changed) { return changed.floor.talkers.size() == 2; });
        }
        void play(Scene scene)
        {
            console.forget();
            demo->play(scene);
        }
        void seesFloor(Scene scene, std::size_t talkers, std::size_t queued, test::Where where = test::Where::current())
        {
            console.next<event::FloorChanged>(
                [&](const event::FloorChanged& changed) {
                    const wire::GroupFloor& floor = changed.floor;
                    return floor.group == demo->groupOf(scene) && floor.talkers.size() == talkers &&
                           floor.queue.size() == queued;
                },
                where);
        }
        void hears(const char* id, Scene scene, test::Where where = test::Where::current())
        {
            console.next<event::Taken>(
                [&](const event::Taken& taken) {
                    return taken.group == demo->groupOf(scene) &&
                           std::ranges::count(taken.talkers, site.uriOf(id), &event::Talker::user) > 0;
                },
                where);
        }

        const site::Site site = drill::Scenario::demo()->site;
        const std::unique_ptr<drill::Demo> demo = std::move(*drill::Demo::start());
        net::Threads threads;
        test::Unit console{threads, {.account = demo->account(), .seat = desk::Seat::Console}};
    };

private slots:
    void eachShowsWhatItsCaptionSays()
    {
        Visit visit;
        visit.play(Scene::Queue);
        visit.seesFloor(Scene::Queue, 1, 2);
        visit.play(Scene::TwoTalkers);
        visit.seesFloor(Scene::TwoTalkers, 2, 1);
        visit.play(Scene::Preemption);
        visit.hears("engine12", Scene::Preemption);
        visit.hears("chief1", Scene::Preemption);
        visit.play(Scene::TalkOver);
        visit.seesFloor(Scene::TalkOver, 2, 0);
        visit.play(Scene::Broadcast);
        visit.hears("chief1", Scene::Broadcast);
        QVERIFY(!visit.console.attempt("say " + drill::Demo::cannedPhrase() + " fire1").isEmpty());

        visit.play(Scene::PrivateCall);
        QCOMPARE(visit.console.next<event::Ringing>().call.user, visit.site.uriOf("battalion2"));
        visit.play(Scene::Patch);
        visit.console.next<event::Ended>();
        QVERIFY(visit.console.next<event::Patch>().active);
        visit.console.next<event::Heard>(
            [&](const event::Heard& heard) { return heard.user == visit.site.uriOf("car40"); });
        visit.play(Scene::Emergency);
        QVERIFY(!visit.console.next<event::Patch>().active);
        visit.console.next<event::Incidents>([&](const event::Incidents& incidents) {
            return std::ranges::count(incidents.open, visit.site.uriOf("car21"), &wire::Incident::user) > 0;
        });

        visit.play(Scene::LostLink);
        visit.console.next<event::Offline>();
        visit.console.next<event::Registered>();
        visit.hears("engine12", Scene::LostLink);
    }

    void aSceneEndsTheStorysCallsForHelp()
    {
        // The story is cut down to those, and halts while both are on.
        drill::Scenario scenario = *drill::Scenario::demo();
        std::erase_if(scenario.story.cues, [](const drill::Cue& cue) {
            const desk::Command& command = cue.deed.command;
            return !command.is<command::Peril>() && !command.is<command::Emergency>() && !command.is<command::Clear>();
        });
        for (int raised = 0; drill::Cue & cue : scenario.story.cues)
            cue = {drill::Cue::After::LastBegan, ++raised <= 2 ? 0h : 1h, cue.deed};
        const QTemporaryDir folder;
        auto server = std::move(*server::Server::start(scenario.site, folder.path()));
        scenario.fingerprint = server->fingerprint();
        const client::Account account = scenario.account(scenario.story.operatorUser, server->localUri());
        net::Threads threads;
        drill::Stage stage(threads, scenario, std::move(server), folder.path());
        test::Unit console(threads, {.account = account, .seat = desk::Seat::Console});
        QVERIFY(console.next<event::Peril>().active);
        console.next<event::Incidents>([](const auto& incidents) { return !incidents.open.empty(); });
        // Long enough for the demo's own dispatcher to have learnt of it too.
        console.next<event::Heard>([&](const auto& heard) { return heard.user == scenario.site.uriOf("medic7"); });

        stage.play(Scene::Patch, [] {});
        console.next<event::Incidents>([](const auto& incidents) { return incidents.open.empty(); });
        QVERIFY(console.next<event::Patch>().active);
    }
};

WF_SUITE(SceneTest)
#include "scene_test.moc"

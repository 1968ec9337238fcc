#include "drill/demo.h"
#include "support/runner.h"
#include "ui/demo/demo_fitting.h"
#include "ui/live_console.h"

#include <QAction>

namespace wf::test {

// The Scenario menu, fitted as the program fits it, against the real demo.
class ScenarioTest : public QObject {
    Q_OBJECT

private slots:
    void aChosenSceneIsCaptionedSelectedAndPlayed()
    {
        const std::unique_ptr<drill::Demo> site = std::move(*drill::Demo::start());
        net::Threads threads;
        ConsoleRig console(std::nullopt, site->account().user);
        const std::unique_ptr<ui::Fitting> fitting = demo::makeFitting(*site);
        Unit self(threads, {.account = site->account(), .seat = desk::Seat::Console});
        connectWindow(console.window, self);
        fitting->attach(console.window, self.station());
        // The story opens with two talkers, by when every unit has signed in.
        self.next<event::FloorChanged>([](const auto& changed) { return changed.floor.talkers.size() == 2; });
        QVERIFY(console.textOf("caption").contains("warehouse fire"));

        console.click("scenario");
        ConsoleRig::choose("scene:queue");
        QVERIFY(console.textOf("caption").startsWith("Car 34 talks on Police North"));
        const auto lists = [&](const QString& view, const QString& name) {
            return !console.rowsOf(view).filter(name).isEmpty();
        };
        QVERIFY(eventually([&] { return console.textOf("groupName") == "Police North"; }, "the scene's group"));
        QVERIFY(eventually([&] { return lists("talkers", "Car 34") && lists("queue", "Car 21"); }, "the queue"));

        console.click("scenario");
        QVERIFY(ConsoleRig::choice("scene:queue")->isChecked());
        ConsoleRig::choose("scene:");
        QVERIFY(console.textOf("caption").contains("warehouse fire"));
    }
};

WF_SUITE(ScenarioTest, QApplication)

} // namespace wf::test

#include "scenario_test.moc"

#include "support/rig.h"
#include "support/runner.h"
#include "ui/console_rig.h"
#include "ui/frame_pacer.h"

#include <QPaintEvent>

namespace wf::test {

// What is painted, and when, while many groups talk.
class PaceTest : public QObject {
    Q_OBJECT

    struct PaintWatcher : QObject {
        explicit PaintWatcher(QWidget* widget) { widget->installEventFilter(this); }
        bool eventFilter(QObject*, QEvent* event) override
        {
            if (event->type() == QEvent::Paint)
                painted += static_cast<QPaintEvent*>(event)->region();
            return false;
        }

        QRegion painted;
    };

    // A window that has just painted a frame.
    struct Paced {
        explicit Paced(std::chrono::milliseconds interval = std::chrono::hours(1))
        {
            window.show();
            ConsoleRig::activate(&window);
            QCoreApplication::processEvents();
            pacer = std::make_unique<ui::FramePacer>(
                window, [this] { return crowded; }, interval);
            change();
        }
        void change()
        {
            watcher.painted = QRegion();
            window.update();
            QCoreApplication::sendPostedEvents();
        }
        bool isPainted() const
        {
            QCoreApplication::sendPostedEvents();
            return !watcher.painted.isEmpty();
        }

        bool crowded = true;
        QWidget window;
        PaintWatcher watcher{&window};
        std::unique_ptr<ui::FramePacer> pacer;
    };

private slots:
    void onlyRoutineTrafficWaits()
    {
        const QString group = scene::uri("ems");
        for (const desk::Event& pressing : std::vector<desk::Event>{
                 event::Emergency{group, true}, event::Incidents{}, event::Requesting{group}, event::Granted{group},
                 event::Revoked{group}, event::Released{group}, event::Offline{}}) {
            Paced paced;
            QVERIFY(paced.isPainted());
            paced.pacer->note(scene::taken("ems", {"medic7"}));
            paced.change();
            QVERIFY(!paced.isPainted());
            paced.pacer->note(pressing);
            QVERIFY(paced.isPainted());
        }
    }

    void inputIsAnsweredAtOnce()
    {
        Paced paced;
        paced.change();
        QVERIFY(!paced.isPainted());
        QTest::keyClick(&paced.window, Qt::Key_A);
        QVERIFY(paced.isPainted());
    }

    void lightTrafficNeverWaits()
    {
        Paced paced;
        paced.crowded = false;
        paced.change();
        QVERIFY(paced.isPainted());
    }

    void aHeldFrameComesByItself()
    {
        Paced paced(50ms);
        paced.change();
        eventually([&] { return paced.isPainted(); }, "the frame");
    }

    void aTalkerRepaintsOneRowOfTheUnits()
    {
        ConsoleRig rig;
        const auto* units = rig.find<QListView>("units");
        PaintWatcher watcher(units->viewport());
        rig.apply({scene::taken("ems", {"medic7"})});
        eventually([&] { return !watcher.painted.isEmpty(); }, "the row");
        QCOMPARE(watcher.painted.boundingRect().height(), units->sizeHintForRow(0));
    }
};

WF_SUITE(PaceTest, QApplication)

} // namespace wf::test

#include "pace_test.moc"

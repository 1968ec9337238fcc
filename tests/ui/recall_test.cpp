#include "support/runner.h"
#include "ui/console_rig.h"
#include "ui/panels/timeline.h"

#include <QComboBox>
#include <QLineEdit>
#include <QToolTip>
#include <QTreeView>

namespace wf::test {

// The timeline, the log, replay and catching up.
class RecallTest : public QObject {
    Q_OBJECT

    struct Recalling : ConsoleRig {
        explicit Recalling(const std::vector<journal::Entry>& entries = scene::history())
        {
            apply({event::JournalState{}});
            answer(entries);
        }
        QPoint pointOfBar(std::size_t bar) const { return timeline->chart().bars.at(bar).rect.center(); }
        void press(Qt::Key key) const { QTest::keyClick(timeline, key); }

        ui::Timeline* timeline = find<ui::Timeline>("timeline");
        QTreeView* log = find<QTreeView>("log");
    };

    // One every ten seconds, up to the present.
    static std::vector<journal::Entry> steadyTraffic(int count)
    {
        std::vector<journal::Entry> entries;
        for (int id = 1; id <= count; ++id)
            entries.push_back(scene::burst(id, (count + 1 - id) * 10, "fire1", id % 2 ? "engine12" : "ladder4"));
        return entries;
    }

private slots:
    void nothingIsOfferedWithoutAWorkingJournal()
    {
        ConsoleRig rig;
        const auto tryAll = [&] {
            rig.clickTile("ems", &ui::TileLayout::replay);
            QTest::keyClick(ConsoleRig::focus(), Qt::Key_F5);
            QTest::keyClick(ConsoleRig::focus(), Qt::Key_F6);
            return rig.sent();
        };
        QCOMPARE(tryAll(), "");
        QVERIFY(rig.find("export")->toolTip().contains("No journal"));
        rig.apply({event::JournalState{{}, "The disk is full"}, event::Unheard{{{scene::uri("ems"), 1}}}});
        rig.window.setClock([] { return scene::now().addSecs(3600); });
        QCOMPARE(tryAll(), "");
        QVERIFY(rig.searches.empty());
        QCOMPARE(rig.textOf("journalNotice"), "Nothing is being recorded: The disk is full");
        rig.apply({event::JournalState{}});
        QCOMPARE(tryAll(), "replay ems; replay; catchup");
        QCOMPARE(rig.textOf("journalNotice"), "");
    }

    void theUnheardAreCountedPlayedAndDismissed()
    {
        Recalling rig;
        QVERIFY(rig.find("catchUp")->toolTip().contains("missed nothing"));
        const QRect before = rig.tiles()->geometry();
        rig.apply({event::Unheard{{{scene::uri("north"), 2}, {QString(), 1}}}});
        QCOMPARE(rig.textOf("catchUp"), "Catch up · 3");
        QCOMPARE(rig.tile("north").footer.word, "2 missed");
        rig.click("catchUp");
        rig.click("dismissUnheard");
        rig.apply({event::Replaying{scene::history()[6], true}, event::Unheard{}});
        QCOMPARE(rig.textOf("playing"), "Catching up: Car 21 · Police North · 14:31:09 · Esc stops");
        QVERIFY(rig.tile("north").replaying);
        QCOMPARE(rig.tiles()->geometry(), before);
        rig.click("catchUp");
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_Escape);
        QCOMPARE(rig.sent(), "catchup; dismiss; catchup; stop");
        rig.apply({event::Replaying{}});
        QCOMPARE(rig.textOf("playing"), "");
    }

    void theTimelineShowsWhoSpokeAndAClickReplays()
    {
        Recalling rig;
        rig.apply({event::Logged{scene::burst(11, 20, "", "car34")}});
        QCOMPARE(rig.timeline->chart().lanes.join(", "),
                 "Fireground 1, EMS Dispatch, Police North, Police South, Command, Calls");
        const QImage image = rig.timeline->viewport()->grab().toImage();
        const auto colourOf = [&](std::size_t bar) {
            return image.pixelColor(rig.timeline->chart().bars.at(bar).rect.bottomRight() - QPoint(4, 2));
        };
        QCOMPARE(colourOf(0), ui::colour(ui::Ink::ReceiveWash));
        QCOMPARE(colourOf(1), ui::colour(ui::Ink::TransmitWash));
        QCOMPARE(colourOf(3), ui::colour(ui::Ink::Amber));
        QCOMPARE(colourOf(6), ui::colour(ui::Ink::Panel));
        QCOMPARE(colourOf(9), ui::colour(ui::Ink::Alarm));

        QHelpEvent hover(QEvent::ToolTip, rig.pointOfBar(3), {});
        QApplication::sendEvent(rig.timeline->viewport(), &hover);
        QVERIFY2(QToolTip::text().contains("Pre-empted by Watch Chief"), qPrintable(QToolTip::text()));
        QTest::mouseClick(rig.timeline->viewport(), Qt::LeftButton, {}, rig.pointOfBar(3));
        QCOMPARE(rig.sent(), "replay 4");
    }

    void aLiveBurstGrowsUntilItIsLogged()
    {
        Recalling rig(std::vector<journal::Entry>{});
        const auto bars = [&] { return rig.timeline->chart().bars; };
        rig.apply({scene::taken("ems", {"medic7"})});
        const int width = bars().at(0).rect.width();
        rig.window.setClock([] { return scene::now().addSecs(4); });
        QVERIFY(bars().at(0).rect.width() > width);
        rig.apply({event::Idle{scene::uri("ems")}});
        QCOMPARE(bars().at(0).burst.stage, ui::Burst::Stage::Ended);
        rig.apply({event::Logged{scene::burst(1, 0, "ems", "medic7")}});
        QCOMPARE(bars().size(), 1U);
        QCOMPARE(bars().at(0).burst.stage, ui::Burst::Stage::Logged);

        rig.apply({event::Granted{scene::uri("ems")}, event::Logged{scene::burst(2, -4, "ems", "dispatch1")},
                   event::Released{scene::uri("ems")}});
        QCOMPARE(bars().size(), 2U);
    }

    void zoomingOutFetchesTheShift()
    {
        const auto entries = steadyTraffic(1200);
        Recalling rig(entries);
        QCOMPARE(rig.timeline->chart().bars.size(), 12U);
        QWheelEvent wheel(rig.pointOfBar(5), {}, {}, {0, 1200}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(rig.timeline->viewport(), &wheel);
        QVERIFY(rig.timeline->span() == 30s);
        for (int step = 0; step < 12; ++step)
            rig.press(Qt::Key_Minus);
        QVERIFY(rig.timeline->span() == std::chrono::hours(12) && rig.timeline->isFollowing());
        rig.answer(entries);
        QCOMPARE(rig.timeline->chart().bars.size(), entries.size());
    }

    void aDragPansAndStopsFollowing()
    {
        Recalling rig;
        QWidget* view = rig.timeline->viewport();
        const QPoint from = rig.pointOfBar(0);
        const QPoint to = from + QPoint(100, 0);
        QTest::mousePress(view, Qt::LeftButton, {}, from);
        QMouseEvent move(QEvent::MouseMove, to, to, Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(view, &move);
        QTest::mouseRelease(view, Qt::LeftButton, {}, to);
        rig.window.setClock([] { return scene::now().addSecs(60); });
        QVERIFY(std::abs(rig.pointOfBar(0).x() - to.x()) <= 1);
        QCOMPARE(rig.sent(), "");
        rig.click("backToNow");
        QVERIFY(rig.timeline->isFollowing());
    }

    void theLogPagesAndKeepsItsPlace()
    {
        const auto entries = steadyTraffic(300);
        Recalling rig(entries);
        rig.showTab(1);
        QCOMPARE(rig.log->model()->rowCount(), 200);
        rig.log->scrollToBottom();
        rig.answer(entries);
        QCOMPARE(rig.log->model()->rowCount(), 300);

        const QPoint top(20, 10);
        QTest::mouseClick(rig.log->viewport(), Qt::LeftButton, {}, top);
        const QPersistentModelIndex chosen = rig.log->currentIndex();
        const QString replay = QString("replay %1").arg(300 - chosen.row());
        rig.apply({event::Logged{scene::burst(301, 1, "ems", "medic7")}});
        QCOMPARE(rig.rowsOf("log").front(), "EMS Dispatch · Medic 7 · Received · 4.0 s");
        QCOMPARE(rig.log->indexAt(top), QModelIndex(chosen));
        QVERIFY(rig.log->selectionModel()->isSelected(chosen));
        QTest::mouseClick(rig.log->viewport(), Qt::LeftButton, {}, top);
        QTest::mouseDClick(rig.log->viewport(), Qt::LeftButton, {}, top);
        QTest::keyClick(rig.log, Qt::Key_Return);
        QCOMPARE(rig.sent(), replay + "; " + replay);
    }

    void theLogStopsGrowingAndFetchesWhatItLetGo()
    {
        const auto entries = steadyTraffic(1050);
        Recalling rig(std::vector{entries.front()});
        const QAbstractItemModel& log = *rig.log->model();
        for (const journal::Entry& entry : entries)
            rig.window.apply(event::Logged{entry});
        rig.showTab(1);
        rig.answer(entries);
        QCOMPARE(log.rowCount(), 1000);
        rig.log->scrollToBottom();
        rig.answer(entries);
        QCOMPARE(log.rowCount(), 1050);
    }

    void theLogIsFiltered()
    {
        Recalling rig;
        rig.showTab(1);
        rig.find<QComboBox>("logKind")->setCurrentText("Received");
        rig.click("unheardOnly");
        rig.click("logSearch");
        QTest::keyClicks(ConsoleRig::focus(), "car 21");
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_Return);
        QCOMPARE(ConsoleRig::focus(), rig.log);
        const journal::Query query = rig.searches.back().query;
        QVERIFY(query.words == "car 21" && query.unheardOnly && query.kind == journal::EntryKind::Heard);
        // The answers to the earlier filters come too, and must be ignored.
        rig.answer(scene::history());
        QCOMPARE(rig.rowsOf("log"), QStringList{"Police North · Car 21 · Received · Unheard: muted · 10.0 s"});

        journal::Entry replayed = scene::history()[6];
        replayed.replayed = true;
        rig.apply({event::Logged{replayed}, event::Logged{scene::burst(11, 5, "north", "car21")}});
        QCOMPARE(rig.rowsOf("log"), QStringList{"Police North · Car 21 · Received · 10.0 s"});
        rig.click("logSearch");
        rig.showTab(2);
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_Space);
        QCOMPARE(rig.sent(), "press keyboard; release keyboard");
    }
};

WF_SUITE(RecallTest, QApplication)

} // namespace wf::test

#include "recall_test.moc"

#include "support/runner.h"
#include "ui/board/page_tabs.h"
#include "ui/console_rig.h"
#include "ui/models/wording.h"

#include <QLineEdit>
#include <QSignalSpy>

namespace wf::test {

class BoardTest : public QObject {
    Q_OBJECT

    struct BoardRig : ConsoleRig {
        using ConsoleRig::ConsoleRig;

        ui::PageTabs* tabs() const { return find<ui::PageTabs>("pages"); }
        QPoint body(const QString& id) const { return pointOf(id, &ui::TileLayout::name); }
        QPoint tab(int at) const { return tabs()->tabRect(at).center(); }
        QPoint tabFromTiles(int at) const { return tiles()->viewport()->mapFromGlobal(tabs()->mapToGlobal(tab(at))); }

        void unlock()
        {
            click("arrange");
            apply({});
        }
        static void pull(QWidget* widget, QPoint from, QPoint to)
        {
            QTest::mousePress(widget, Qt::LeftButton, {}, from);
            for (const QPoint point : {(from + to) / 2, to}) {
                QMouseEvent move(QEvent::MouseMove, point, widget->mapToGlobal(point), {}, Qt::LeftButton, {});
                QApplication::sendEvent(widget, &move);
            }
        }
        void drag(QPoint from, QPoint to, QWidget* widget = nullptr)
        {
            widget = widget ? widget : tiles()->viewport();
            pull(widget, from, to);
            QTest::mouseRelease(widget, Qt::LeftButton, {}, to);
            apply({});
        }
        void onTab(int at, const QString& choice)
        {
            QContextMenuEvent event(QContextMenuEvent::Mouse, tab(at), tabs()->mapToGlobal(tab(at)));
            QApplication::sendEvent(tabs(), &event);
            choose(choice);
            apply({});
        }
        void name(const QString& text)
        {
            find<QLineEdit>("pageName")->setText(text);
            QTest::keyClick(find("pageName"), Qt::Key_Return);
            apply({});
        }
        QString shown() const
        {
            QStringList ids;
            const QAbstractItemModel* model = tiles()->model();
            for (int row = 0; row < model->rowCount(); ++row)
                ids << ui::Wording::nameIn(model->index(row, 0).data(ui::KeyRole).toString());
            return ids.join(' ');
        }
        // Every page but "All", as a click on its tab shows it.
        QString pages()
        {
            const int before = tabs()->currentIndex();
            QStringList all;
            for (int at = 1; at < tabs()->count(); ++at) {
                tabs()->setCurrentIndex(at);
                all << tabs()->tabText(at) + ": " + shown();
            }
            tabs()->setCurrentIndex(before);
            apply({});
            return all.join("; ");
        }
    };

    static constexpr auto siteOrder = "fire1 fire ems north south command highway hospitals aid";
    static constexpr auto sitePages =
        "Fire: fire1 fire command; Medical: ems hospitals; Police: north south; Public works: highway aid";

private slots:
    void nothingMovesWhileLocked()
    {
        BoardRig rig;
        rig.drag(rig.body("ems"), rig.body("fire1"));
        rig.drag(rig.body("ems"), rig.tabFromTiles(1));
        rig.tiles()->setCurrentIndex(rig.tiles()->indexOf(scene::uri("ems")));
        QTest::keyClick(rig.tiles(), Qt::Key_Left, Qt::ShiftModifier);
        QCOMPARE(rig.shown(), siteOrder);
        rig.openTileMenu("ems");
        QVERIFY(!ConsoleRig::choice("move")->isEnabled() && ConsoleRig::choice("move")->toolTip().contains("locked"));
        QApplication::activePopupWidget()->close();
        rig.drag(rig.tab(1), rig.tab(3), rig.tabs());
        QTest::keyClick(rig.tabs(), Qt::Key_Right, Qt::ShiftModifier);
        QCOMPARE(rig.pages(), sitePages);
        QCOMPARE(rig.sent(), "");
    }

    void tilesAndTabsAreDragged()
    {
        BoardRig rig;
        const QSignalSpy changes(&rig.window, &ui::MainWindow::layoutChanged);
        rig.unlock();
        rig.drag(rig.body("ems"), rig.pointOf("fire1", &ui::TileLayout::bolt));
        rig.drag(rig.body("fire"), rig.body("aid"));
        QCOMPARE(rig.shown(), "ems fire1 north south command highway hospitals aid fire");
        rig.drag(rig.body("north"), rig.tabFromTiles(1));
        rig.drag(rig.tab(1), rig.tab(3), rig.tabs());
        QCOMPARE(rig.tabs()->currentPage(), "Fire");
        rig.drag(rig.body("north"), rig.body("fire"));
        QCOMPARE(rig.pages(),
                 "Medical: ems hospitals; Police: south; Fire: fire1 north fire command; Public works: highway aid");
        QCOMPARE(rig.sent(), "");
        QCOMPARE(changes.size(), 6);
        rig.apply({scene::taken("north", {"car21"})});
        QCOMPARE(rig.tabs()->markAt(2).word, "");
        rig.clickTile("north", &ui::TileLayout::name);
        QCOMPARE(rig.sent(), "select north");
    }

    void whatIsNotAMove()
    {
        BoardRig rig;
        rig.unlock();
        rig.drag(rig.pointOf("ems", &ui::TileLayout::bolt), rig.body("fire1"));
        QCOMPARE(rig.sent(), "press ems pointer; release pointer");
        rig.drag(rig.pointOf("ems", &ui::TileLayout::volume), rig.body("fire1"));
        QVERIFY(rig.sent().endsWith("volume ems 0"));
        rig.drag(rig.body("ems"), {-50, 50});
        rig.drag(rig.body("ems"), rig.tabFromTiles(0));

        BoardRig::pull(rig.tiles()->viewport(), rig.body("ems"), rig.body("fire1"));
        QVERIFY(rig.find("tileDrag")->isVisible());
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_Space);
        QTest::keyClick(ConsoleRig::focus(), Qt::Key_Escape);
        QVERIFY(!rig.find("tileDrag")->isVisible());
        QTest::mouseRelease(rig.tiles()->viewport(), Qt::LeftButton, {}, rig.body("fire1"));
        QCOMPARE(rig.sent(), "press keyboard; release keyboard; stop");
        QCOMPARE(rig.shown(), siteOrder);
        QCOMPARE(rig.pages(), sitePages);
    }

    void theKeyboardAndMenusDoTheSame()
    {
        BoardRig rig;
        QTest::keyClick(rig.find("arrange"), Qt::Key_Return);
        rig.tiles()->setFocus(Qt::TabFocusReason);
        for (int step = 0; step < 2; ++step)
            QTest::keyClick(ConsoleRig::focus(), Qt::Key_Right, Qt::ShiftModifier);
        QVERIFY(rig.shown().startsWith("fire ems fire1 north"));
        for (const char* choice : {"earlier", "page:Police"}) {
            QTest::keyClick(rig.tiles(), Qt::Key_F10, Qt::ShiftModifier);
            ConsoleRig::choose("move");
            ConsoleRig::choose(choice);
        }
        QVERIFY(rig.shown().startsWith("fire fire1 ems north"));
        QTest::keyClick(rig.tabs(), Qt::Key_Right);
        QTest::keyClick(rig.tabs(), Qt::Key_Right, Qt::ShiftModifier);
        rig.onTab(4, "pageLeft");
        QCOMPARE(rig.pages(),
                 "Medical: ems hospitals; Fire: fire command; Public works: highway aid; Police: north south fire1");
        QCOMPARE(rig.sent(), "");
    }

    void pagesAreAddedRenamedAndRemoved()
    {
        BoardRig rig;
        rig.unlock();
        rig.click("addPage");
        for (const char* refused : {" ", "police", "All"}) {
            rig.name(refused);
            QVERIFY(!rig.find("confirmPage")->isEnabled());
        }
        rig.name("Night");
        rig.drag(rig.body("north"), rig.tabFromTiles(5));
        rig.tabs()->setCurrentIndex(3);
        rig.onTab(3, "renamePage");
        rig.name("Law");
        QCOMPARE(rig.tabs()->currentPage(), "Law");
        QVERIFY(rig.pages().endsWith("Law: south; Public works: highway aid; Night: north"));
        rig.onTab(5, "removePage");
        rig.onTab(1, "removePage");
        QCOMPARE(rig.pages(), "Medical: ems hospitals fire1 fire command; Law: south north; Public works: highway aid");
        for (int left = 3; left > 0; --left)
            rig.onTab(1, "removePage");
        QCOMPARE(rig.pages(), "");
        QCOMPARE(rig.shown(), siteOrder);
        rig.click("resetBoard");
        rig.apply({});
        rig.click("confirmReset");
        QCOMPARE(rig.pages(), sitePages);
    }

    void tabsShrinkBeforeTheyScroll()
    {
        BoardRig rig;
        rig.unlock();
        rig.click("addPage");
        rig.name("Everything for the night shift");
        QVERIFY(rig.tabs()->rect().contains(rig.tabs()->tabRect(0) | rig.tabs()->tabRect(5)));
    }

    void groupsComeAndGoWithoutMovingOthers()
    {
        BoardRig rig;
        rig.unlock();
        rig.drag(rig.body("ems"), rig.tabFromTiles(3));
        rig.drag(rig.body("ems"), rig.body("fire"));
        wire::Directory site = scene::directory();
        std::erase_if(site.groups, [](const auto& group) { return group.uri == scene::uri("ems"); });
        site.groups.insert(site.groups.begin(), {.uri = scene::uri("east"), .name = "East", .page = "Police"});
        rig.apply({event::Left{scene::uri("ems")}});
        scene::signIn(rig.window, site);
        QVERIFY(rig.pages().contains("Police: north south east;"));

        BoardRig next(std::nullopt);
        QVERIFY(next.window.restoreLayout(rig.window.saveLayout()));
        site.groups.push_back({.uri = scene::uri("ems"), .name = "EMS", .page = "Medical"});
        scene::signIn(next.window, site);
        QCOMPARE(next.shown(), "fire1 ems fire north south command highway hospitals aid east");
        QVERIFY(next.pages().contains("Medical: hospitals; Police: north south ems east;"));
        QCOMPARE(next.textOf("arrange"), "Lock");
    }

    void damagedBytesChangeNothing()
    {
        BoardRig rig;
        rig.unlock();
        rig.drag(rig.body("ems"), rig.body("fire1"));
        const QByteArray good = rig.window.saveLayout();
        BoardRig next;
        const QSignalSpy changes(&next.window, &ui::MainWindow::layoutChanged);
        for (qsizetype at = 0; at < good.size(); ++at) {
            QByteArray bad = good;
            bad[at] = static_cast<char>(bad[at] ^ 0x42);
            QVERIFY(!next.window.restoreLayout(bad) && !next.window.restoreLayout(good.left(at)));
        }
        QCOMPARE(next.shown(), siteOrder);
        QCOMPARE(next.textOf("arrange"), "Arrange");
        QVERIFY(next.window.restoreLayout(good));
        QCOMPARE(next.shown(), rig.shown());
        QVERIFY(changes.isEmpty());
    }
};

WF_SUITE(BoardTest, QApplication)

} // namespace wf::test

#include "board_test.moc"

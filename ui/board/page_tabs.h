#pragma once

#include "ui/models/tile_model.h"

#include <QTabBar>

namespace wf::ui {

class Arrangement;

// "All", and then a tab for each page. A tab that is not in front shows the most pressing thing behind it.
class PageTabs : public QTabBar {
    Q_OBJECT

public:
    PageTabs(const TileModel& tiles, Arrangement& arrangement);

    // Empty for "All".
    QString pageAt(int tab) const { return m_pages.value(tab); }
    QString currentPage() const { return pageAt(currentIndex()); }
    Status markAt(int tab) const { return m_marks.value(tab); }

    // Of `page`, or of a new one if that is empty.
    void askForName(const QString& page);
    void askToReset();
    void cancelDrag();

signals:
    void pageChanged();

protected:
    QSize tabSizeHint(int tab) const override;
    QSize minimumTabSizeHint(int tab) const override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void refreshPages();
    void refreshMarks();
    void showMenu(int tab, QPoint where);
    QString titleAt(int tab) const;

    const TileModel& m_tiles;
    Arrangement& m_arrangement;
    QStringList m_pages;
    QHash<QString, int> m_tabOfGroup;
    QString m_heldPage;
    int m_dropTab = -1;
    QList<Status> m_marks;
};

} // namespace wf::ui

#pragma once

#include "ui/models/tile_model.h"

#include <QTabBar>

namespace wf::ui {

// "All", and then a tab for each page. A tab that is not in front shows the most pressing thing behind it.
class PageTabs : public QTabBar {
    Q_OBJECT

public:
    explicit PageTabs(const TileModel& tiles);

    // Empty for "All".
    QString currentPage() const { return m_pages.value(currentIndex()); }
    Status markAt(int tab) const { return m_marks.value(tab); }

signals:
    void pageChanged();

protected:
    QSize tabSizeHint(int tab) const override;
    QSize minimumTabSizeHint(int tab) const override { return tabSizeHint(tab); }
    void paintEvent(QPaintEvent* event) override;

private:
    void refreshPages();
    void refreshMarks();
    QString titleAt(int tab) const;

    const TileModel& m_tiles;
    QStringList m_pages;
    QList<Status> m_marks;
};

} // namespace wf::ui

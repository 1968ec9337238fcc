#include "ui/signalling/ladder_view.h"

#include "trace/description.h"
#include "ui/models/wording.h"
#include "ui/signalling/ladder_model.h"

#include <QEvent>
#include <QStyledItemDelegate>

namespace wf::signalling {

using ui::Ink;
using ui::px;
using ui::textFont;

namespace {

constexpr int headingHeight = 15;

// The parts of a row. The lifelines are the sides of `arrow`.
struct Rung {
    explicit Rung(const QRect& row)
        : time(row.x() + px(4), row.y(), px(82), row.height()),
          gap(time.right(), row.y(), px(60), row.height()),
          group(row.right() - row.width() / 6, row.y(), row.width() / 6, row.height()),
          arrow(QPoint(gap.right() + px(10), row.top()), QPoint(group.left() - px(10), row.bottom()))
    {}

    QRect time;
    QRect gap;
    QRect group;
    QRect arrow;
};

class RungDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override { return {1, px(19)}; }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const auto& model = *static_cast<const LadderModel*>(index.model());
        const Rung rung(option.rect);
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, colour(Ink::AccentWash));
        if (option.state.testFlag(QStyle::State_HasFocus))
            ui::paint::box(*painter, option.rect, 0, Qt::transparent, colour(Ink::Accent));
        ui::paint::text(*painter, rung.time, model.timeAt(index.row()), textFont(12), Ink::Dim);
        ui::paint::text(*painter, rung.gap, model.gapAt(index.row()), textFont(11), Ink::Dim, Qt::AlignRight);
        ui::paint::text(*painter, rung.group, model.groupAt(index.row()), textFont(12), Ink::Text);
        for (const int x : {rung.arrow.left() - 1, rung.arrow.right()})
            painter->fillRect(x, option.rect.top(), 2, option.rect.height(), colour(Ink::Faint));
        paintArrow(*painter, rung.arrow, model.recordAt(index.row()));
        painter->restore();
    }

private:
    // The words stand in a break of the arrow, which saves a line on each row.
    static void paintArrow(QPainter& painter, const QRect& span, const trace::Record& record)
    {
        const trace::Description description = trace::describe(record);
        const Ink ink = description.trouble ? Ink::Wait
                        : record.routine    ? Ink::Dim
                        : record.isFloor()  ? Ink::Receive
                                            : Ink::Accent;
        const ui::Status title{ui::Wording::oneLine(description.title),
                               description.trouble ? ui::Glyph::Refused : ui::Glyph::None, ink};
        const QString summary = ui::Wording::oneLine(description.summary);
        const QFont titleFont = textFont(12, QFont::DemiBold);
        const int summaryWidth = summary.isEmpty() ? 0 : ui::paint::statusWidth({summary}, textFont(12)) + px(6);
        const int width = std::min(ui::paint::statusWidth(title, titleFont) + summaryWidth, span.width() - px(48));
        const QRect words(span.center().x() - width / 2, span.top(), width, span.height());
        const int taken = ui::paint::status(painter, words, title, titleFont);
        if (taken + px(6) < width)
            ui::paint::text(painter, words.adjusted(taken + px(6), 0, 0, 0), summary, textFont(12), Ink::Dim);

        const int y = span.center().y() + 1;
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setPen(QPen(colour(ink), 1, record.isFloor() ? Qt::DashLine : Qt::SolidLine));
        painter.drawLine(span.left() + 1, y, words.left() - px(6), y);
        painter.drawLine(words.right() + px(6), y, span.right() - 1, y);
        const QPointF tip(record.outgoing ? span.right() : span.left() + 1, y + 0.5);
        const int back = record.outgoing ? -px(9) : px(9);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour(ink));
        const std::array head{tip, tip + QPointF(back, -px(4)), tip + QPointF(back, px(4))};
        painter.drawPolygon(head.data(), static_cast<int>(head.size()));
    }
};

} // namespace

LadderView::LadderView(LadderModel& model) : List("ladder", tr("Messages between the console and the server"))
{
    setModel(&model);
    setItemDelegate(new RungDelegate(this));
    setSelectionMode(SingleSelection);
    setVerticalScrollMode(ScrollPerItem);
    // So that the lifelines do not move when the list has filled.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setViewportMargins(0, px(headingHeight), 0, 0);
    setMinimumHeight(px(40));
}

// The viewport's own painting does not come here.
bool LadderView::event(QEvent* event)
{
    const bool handled = List::event(event);
    if (event->type() == QEvent::Paint)
        paintHeading();
    return handled;
}

void LadderView::paintHeading()
{
    QPainter painter(this);
    const Rung rung(QRect(0, 0, viewport()->width(), px(headingHeight)));
    const auto name = [&](int lifeline, const QString& text) {
        ui::paint::text(painter, QRect(lifeline - px(50), 0, px(100), px(headingHeight)), text,
                        textFont(11, QFont::DemiBold), Ink::Dim, Qt::AlignHCenter);
    };
    name(rung.arrow.left(), tr("Console"));
    name(rung.arrow.right(), tr("Server"));
}

} // namespace wf::signalling

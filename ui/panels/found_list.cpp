#include "ui/panels/found_list.h"

#include "ui/models/wording.h"

#include <QStyledItemDelegate>

namespace wf::ui {
namespace {

QString withoutAccents(const QString& text)
{
    QString plain = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    plain.removeIf([](QChar letter) { return letter.isMark(); });
    return plain;
}

// The panel is narrow, so names and reasons wrap.
class FoundDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex& index) const override
    {
        const auto row = rowAt<FoundRow>(index);
        return {1, heightOf(row.name, textFont(13)) + heightOf(row.whyNot, textFont(11)) + px(14)};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const auto row = rowAt<FoundRow>(index);
        const bool usable = row.whyNot.isEmpty();
        if (static_cast<const QListView*>(parent())->currentIndex() == index) {
            paint::box(*painter, option.rect.adjusted(0, 1, 0, -1), px(5), colour(usable ? Ink::AccentWash : Ink::Card),
                       colour(usable ? Ink::Accent : Ink::Faint));
        }
        QRect rect(option.rect.topLeft() + QPoint(px(29), px(7)), QSize(px(textWidth), option.rect.height()));
        paint::shape(*painter, QRect(option.rect.left() + px(7), rect.top(), px(14), px(16)), row.shape,
                     usable ? Ink::Accent : Ink::Faint);
        painter->save();
        painter->setFont(textFont(13));
        painter->setPen(colour(usable ? Ink::Text : Ink::Dim));
        painter->drawText(rect, Qt::TextWordWrap, row.name);
        rect.setTop(rect.top() + heightOf(row.name, textFont(13)));
        painter->setFont(textFont(11));
        painter->setPen(colour(Ink::Wait));
        painter->drawText(rect, Qt::TextWordWrap, row.whyNot);
        painter->restore();
    }

private:
    static constexpr int textWidth = 166;

    static int heightOf(const QString& text, const QFont& font)
    {
        const QRect room(0, 0, px(textWidth), 0);
        return text.isEmpty() ? 0 : QFontMetrics(font).boundingRect(room, Qt::TextWordWrap, text).height();
    }
};

} // namespace

QString FoundRow::describe() const
{
    return Wording::dotted({name, shape == Glyph::Check ? FoundList::tr("On") : QString(), whyNot});
}

FoundList::FoundList() : List("found", tr("Groups and actions found")), m_model(new FoundModel(this))
{
    setModel(m_model);
    setItemDelegate(new FoundDelegate(this));
    setUniformItemSizes(false);
    // The arrows reach it from the find field.
    setFocusPolicy(Qt::NoFocus);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    hide();
}

bool FoundList::matches(const QString& name, const QString& typed)
{
    const QString plain = withoutAccents(name);
    return std::ranges::all_of(withoutAccents(typed).split(' ', Qt::SkipEmptyParts),
                               [&](const QString& word) { return plain.contains(word); });
}

void FoundList::present(const std::vector<Action>& groups, const std::vector<Action>& actions)
{
    const QString chosen = currentIndex().data(KeyRole).toString();
    std::vector<FoundRow> rows;
    rows.reserve(groups.size() + actions.size());
    for (const Action& group : groups)
        rows.push_back({group.key, group.name, {}, Glyph::Group});
    for (const Action& action : actions)
        rows.push_back({action.key, action.name, action.whyNot, action.ticked ? Glyph::Check : Glyph::Menu});
    m_found = groups;
    m_found.insert(m_found.end(), actions.begin(), actions.end());
    if (rows == m_model->rows())
        return;
    m_model->setRows(rows);
    setCurrentIndex(m_model->index(m_model->rowOf(chosen)));
    scheduleDelayedItemsLayout();
    updateGeometry();
    setVisible(!rows.empty());
}

void FoundList::suggest()
{
    setCurrentIndex(m_model->index(!m_found.empty() && !m_found.front().weighty ? 0 : -1));
}

bool FoundList::step(int rows)
{
    const int row = std::max(currentIndex().row() + rows, 0);
    setCurrentIndex(m_model->index(row));
    return row < m_model->rowCount();
}

const Action* FoundList::current() const
{
    return currentIndex().isValid() ? &m_found[currentIndex().row()] : nullptr;
}

QSize FoundList::sizeHint() const
{
    int height = 0;
    for (int row = 0; row < m_model->rowCount(); ++row)
        height += sizeHintForRow(row);
    return {0, height};
}

} // namespace wf::ui

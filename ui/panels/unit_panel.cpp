#include "ui/panels/unit_panel.h"

#include "ui/models/tile_model.h"
#include "ui/models/unit_model.h"
#include "ui/panels/unit_actions.h"

#include <QLineEdit>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>

namespace wf::ui {
namespace {

constexpr int unitRowHeight = 30;

// A Unit, or a Tile that the find field has found.
class UnitDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override { return {1, px(unitRowHeight)}; }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const bool isGroup = index.data(RowRole).metaType() == QMetaType::fromType<Tile>();
        const Status status = isGroup ? Status{index.row() == 0 ? UnitPanel::tr("Enter") : UnitPanel::tr("Group"),
                                               Glyph::Group, Ink::Accent}
                                      : rowAt<Unit>(index).status;
        if (status.shape == Glyph::Emergency || (isGroup && index.row() == 0)) {
            paint::box(*painter, option.rect.adjusted(0, 1, 0, -1), px(5),
                       colour(isGroup ? Ink::AccentWash : Ink::AlarmWash));
        }
        if (option.state.testFlag(QStyle::State_Selected)) {
            paint::box(*painter, option.rect.adjusted(0, 1, 0, -1), px(5),
                       colour(status.shape == Glyph::Emergency ? Ink::AlarmWash : Ink::AccentWash),
                       colour(Ink::Accent));
        }
        QRect rect = option.rect.adjusted(px(7), 0, -px(7), 0);
        paint::shape(*painter, QRect(rect.left(), rect.top(), px(14), rect.height()), status.shape, status.ink);
        rect.setLeft(rect.left() + px(22));
        const QFont font = textFont(12, status.ink == Ink::Dim ? QFont::Normal : QFont::Medium);
        rect.setRight(rect.right() - paint::text(*painter, rect, status.word, font, status.ink, Qt::AlignRight) -
                      px(6));
        const bool absent = status.shape == Glyph::Ring || status.shape == Glyph::Offline;
        paint::text(*painter, rect, index.data().toString(), textFont(14), absent ? Ink::Dim : Ink::Text);
    }
};

} // namespace

UnitPanel::UnitPanel(const Situation& situation, Commander& commander, TileModel& tiles)
    : m_situation(situation),
      m_find(new QLineEdit),
      m_foundGroups(new QSortFilterProxyModel(this)),
      m_foundUnits(new QSortFilterProxyModel(this)),
      m_groups(new List("foundGroups", tr("Groups found"))),
      m_units(new List("units", tr("Units")))
{
    identify(this, "unitPanel", tr("Units"));
    identify(m_find, "find", tr("Find a unit or group"));
    m_find->setPlaceholderText(tr("Find a unit or group  Ctrl+K"));
    m_find->setFont(textFont(13));
    // Only a deliberate click or Ctrl+K may put the focus where Space does not talk.
    m_find->setFocusPolicy(Qt::ClickFocus);
    m_foundGroups->setSourceModel(&tiles);
    m_foundUnits->setSourceModel(new UnitModel(situation, this));
    for (const auto& [list, found] : {std::pair(m_groups, m_foundGroups), std::pair(m_units, m_foundUnits)}) {
        found->setFilterCaseSensitivity(Qt::CaseInsensitive);
        list->setModel(found);
        list->setItemDelegate(new UnitDelegate(list));
    }

    setFixedWidth(px(224));
    QBoxLayout* column = makeColumn(this, 6, {8, 12, 8, 8});
    Label* heading = makeHeading(tr("Units"));
    QBoxLayout* headingRow = makeRow(nullptr, 0, {5, 0, 0, 2});
    headingRow->addWidget(heading);
    column->addLayout(headingRow);
    column->addWidget(m_find);
    column->addWidget(m_groups);
    column->addWidget(m_units, 1);
    auto* actions = new UnitActions(situation, commander);
    column->addWidget(actions);

    // A unit that the filter hides is deselected, so nobody is called who cannot be seen.
    m_units->setSelectionMode(List::ExtendedSelection);
    connect(m_units->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this, actions] {
        QStringList users;
        for (const QModelIndex& index : m_units->selectionModel()->selectedIndexes())
            users << index.data(KeyRole).toString();
        actions->setUnits(users);
    });
    connect(m_find, &QLineEdit::textChanged, this, &UnitPanel::filter);
    connect(m_find, &QLineEdit::returnPressed, this, &UnitPanel::accept);
    connect(&situation, &Situation::siteChanged, this, &UnitPanel::filter);
    connect(m_groups, &List::clicked, this, &UnitPanel::choose);
    connect(m_units, &List::doubleClicked, this, [this](const QModelIndex& index) {
        if (const QString group = rowAt<Unit>(index).group; m_situation.group(group))
            emit groupWanted(group);
    });
    filter();
}

void UnitPanel::beginFind()
{
    window()->activateWindow();
    m_find->setFocus();
    m_find->selectAll();
}

void UnitPanel::endFind()
{
    m_find->clear();
    emit findEnded();
}

void UnitPanel::filter()
{
    constexpr int mostGroupsShown = 5;
    const QString text = m_find->text().trimmed();
    m_foundGroups->setFilterFixedString(text);
    m_foundUnits->setFilterFixedString(text);
    const int groups = text.isEmpty() ? 0 : std::min(m_foundGroups->rowCount(), mostGroupsShown);
    m_groups->setFixedHeight(groups * px(unitRowHeight));
    m_groups->setVisible(groups > 0);
    if (!text.isEmpty())
        m_units->setPlaceholder(tr("No unit matches"));
    else
        m_units->setPlaceholder(m_situation.directoryRefused() ? tr("Units appear here once they are heard")
                                                               : QString());
}

// With no group to go to, the units stay filtered.
void UnitPanel::accept()
{
    if (!m_groups->isHidden() && m_foundGroups->rowCount() > 0)
        choose(m_foundGroups->index(0, 0));
    else
        emit findEnded();
}

void UnitPanel::choose(const QModelIndex& group)
{
    emit groupWanted(group.data(KeyRole).toString());
    endFind();
}

} // namespace wf::ui

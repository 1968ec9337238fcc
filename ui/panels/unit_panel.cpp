#include "ui/panels/unit_panel.h"

#include "ui/models/tile_model.h"
#include "ui/models/unit_model.h"
#include "ui/panels/found_list.h"
#include "ui/panels/unit_actions.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>

namespace wf::ui {
namespace {

constexpr int unitRowHeight = 30;

class UnitDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override { return {1, px(unitRowHeight)}; }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Status status = rowAt<Unit>(index).status;
        if (status.shape == Glyph::Emergency)
            paint::box(*painter, option.rect.adjusted(0, 1, 0, -1), px(5), colour(Ink::AlarmWash));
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
      m_commander(commander),
      m_tiles(tiles),
      m_find(new QLineEdit),
      m_foundUnits(new QSortFilterProxyModel(this)),
      m_found(new FoundList),
      m_units(new List("units", tr("Units")))
{
    identify(this, "unitPanel", tr("Units"));
    identify(m_find, "find", tr("Find a unit, group or action"));
    m_find->setPlaceholderText(tr("Unit, group, action  Ctrl+K"));
    m_find->setFont(textFont(13));
    // Only a deliberate click or Ctrl+K may put the focus where Space does not talk.
    m_find->setFocusPolicy(Qt::ClickFocus);
    m_find->installEventFilter(this);
    m_foundUnits->setSourceModel(new UnitModel(situation, this));
    m_foundUnits->setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_units->setModel(m_foundUnits);
    m_units->setItemDelegate(new UnitDelegate(m_units));
    m_units->setMinimumHeight(px(unitRowHeight));
    m_units->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);

    setFixedWidth(px(224));
    QBoxLayout* column = makeColumn(this, 6, {8, 12, 8, 8});
    Label* heading = makeHeading(tr("Units"));
    QBoxLayout* headingRow = makeRow(nullptr, 0, {5, 0, 0, 2});
    headingRow->addWidget(heading);
    column->addLayout(headingRow);
    column->addWidget(m_find);
    column->addWidget(m_found);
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
    connect(m_find, &QLineEdit::textChanged, this, [this] {
        filter();
        m_found->suggest();
        // Whoever types a unit's name must not run an action that happens to hold the same letters.
        if (const Action* first = m_found->current();
            first && !m_situation.group(first->key) && m_foundUnits->rowCount() > 0)
            m_found->setCurrentIndex({});
    });
    connect(m_find, &QLineEdit::returnPressed, this, &UnitPanel::accept);
    connect(&situation, &Situation::siteChanged, this, &UnitPanel::filter);
    connect(&situation, &Situation::ticked, this, [this] {
        if (m_found->isVisible())
            findOthers();
    });
    connect(m_found, &List::clicked, this, &UnitPanel::accept);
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
    const QString text = m_find->text().trimmed();
    m_foundUnits->setFilterFixedString(text);
    findOthers();
    if (!text.isEmpty())
        m_units->setPlaceholder(tr("No unit matches"));
    else
        m_units->setPlaceholder(m_situation.directoryRefused() ? tr("Units appear here once they are heard")
                                                               : QString());
}

void UnitPanel::findOthers()
{
    const QString text = m_find->text().trimmed();
    std::vector<Action> groups;
    for (const Tile& tile : m_tiles.rows()) {
        if (!text.isEmpty() && FoundList::matches(tile.name, text))
            groups.push_back({tile.key, tile.name, [this, group = tile.key] { emit groupWanted(group); }});
    }
    // One letter would find nearly all of them.
    std::vector<Action> actions =
        text.size() > 1 ? Actions::of(window(), m_situation, m_commander) : std::vector<Action>();
    std::erase_if(actions, [&](const Action& action) { return !FoundList::matches(action.name, text); });
    std::ranges::stable_sort(actions, {}, [&](const Action& action) {
        return std::pair(!action.name.startsWith(text, Qt::CaseInsensitive), !action.whyNot.isEmpty());
    });
    m_found->present(groups, actions);
}

void UnitPanel::accept()
{
    findOthers();
    const Action* action = m_found->current();
    if (!action) {
        if (m_foundUnits->rowCount() > 0 && !m_find->text().trimmed().isEmpty())
            goToUnits();
        else
            endFind();
    } else if (action->run && action->whyNot.isEmpty()) {
        const auto run = action->run;
        endFind();
        run();
    }
}

// The units stay filtered.
void UnitPanel::goToUnits()
{
    if (m_foundUnits->rowCount() == 0) {
        m_found->step(m_found->model()->rowCount()); // back onto the last row
        return;
    }
    m_units->selectionModel()->setCurrentIndex(m_foundUnits->index(0, 0), QItemSelectionModel::ClearAndSelect);
    m_units->setFocus(Qt::TabFocusReason);
}

bool UnitPanel::eventFilter(QObject*, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Up && key != Qt::Key_Down)
        return false;
    if (!m_found->step(key == Qt::Key_Up ? -1 : 1))
        goToUnits();
    return true;
}

} // namespace wf::ui

#include "ui/lists/lists_dialog.h"

#include "ui/dialogs/file_chooser.h"
#include "ui/lists/import_dialog.h"
#include "ui/models/wording.h"

#include <QTreeView>

namespace wf::lists {
namespace {

constexpr int listsWidth = 700;

} // namespace

ListsDialog::ListsDialog(ListStore* store, QWidget* console)
    : Dialog("listsDialog", tr("Lists"), console),
      m_store(*store),
      m_rows(new ui::TextRows(headings(), this)),
      m_view(m_rows->makeView("imported", tr("Imported units and groups"), {80, 200, 290, 130}, 300)),
      m_count(ui::makeParagraph("count", {}, listsWidth, ui::Ink::Text)),
      m_problem(ui::makeParagraph("problem", {}, listsWidth, ui::Ink::Transmit)),
      m_selectAll(new ui::Button("selectAll", tr("Select all"))),
      m_remove(new ui::Button("remove", tr("Remove")))
{
    column()->addWidget(ui::makeParagraph(
        "advice",
        tr("Units and groups imported into this profile. If the server lists none, the console uses these and joins "
           "the groups. If it has its own, these only add what it lacks."),
        listsWidth));
    m_view->setSelectionMode(QAbstractItemView::ExtendedSelection);
    column()->addWidget(m_view);
    column()->addWidget(m_count);
    column()->addWidget(m_problem);
    auto* import = new ui::Button("import", tr("Import a CSV file…"), ui::filled(ui::Ink::Accent));
    auto* done = new ui::Button("close", tr("Close"));
    QBoxLayout* buttons = ui::makeRow(nullptr, 8, {0, 8, 0, 0});
    buttons->addWidget(m_selectAll);
    buttons->addWidget(m_remove);
    buttons->addStretch();
    buttons->addWidget(done);
    buttons->addWidget(import);
    column()->addLayout(buttons);
    import->setDefault(true);
    import->setFocus();

    connect(import, &ui::Button::clicked, this, &ListsDialog::chooseFile);
    connect(done, &ui::Button::clicked, this, &Dialog::reject);
    connect(m_selectAll, &ui::Button::clicked, m_view, &QTreeView::selectAll);
    connect(m_remove, &ui::Button::clicked, this, &ListsDialog::removeSelected);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ListsDialog::showSelection);
    connect(store, &ListStore::changed, this, &ListsDialog::refresh);
    refresh();
}

QStringList ListsDialog::headings()
{
    return {tr("Kind"), tr("Name"), tr("Address"), tr("Page")};
}

QStringList ListsDialog::cellsOf(const site::ListEntry& entry)
{
    return {entry.kind == site::ListKind::Group ? tr("Group") : tr("Unit"), ui::Wording::oneLine(entry.name),
            ui::Wording::oneLine(entry.address), ui::Wording::oneLine(entry.page)};
}

void ListsDialog::refresh()
{
    const QList<site::ListEntry>& entries = m_store.lists().entries();
    QList<ui::TextRows::Row> rows;
    for (const site::ListEntry& entry : entries)
        rows << ui::TextRows::Row{cellsOf(entry)};
    m_rows->setRows(rows);
    const auto groups = std::ranges::count(entries, site::ListKind::Group, &site::ListEntry::kind);
    const QString none = tr("Nothing has been imported yet");
    ui::setParagraph(m_count,
                     rows.isEmpty() ? none : tr("Units: %1 · Groups: %2").arg(rows.size() - groups).arg(groups));
    m_selectAll->setRefusal(rows.isEmpty() ? none : QString());
    showSelection();
}

void ListsDialog::showSelection()
{
    m_remove->setRefusal(m_view->selectionModel()->hasSelection() ? QString() : tr("Select what to remove"),
                         tr("A group that was joined because of the list is left"));
}

void ListsDialog::removeSelected()
{
    QStringList addresses;
    for (const QItemSelectionRange& range : m_view->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            addresses << m_store.lists().entries().at(row).address;
    }
    m_store.change([addresses](site::Lists& lists) { lists.remove(addresses); }, this,
                   [this](const QString& problem) { ui::setParagraph(m_problem, problem); });
}

void ListsDialog::chooseFile()
{
    auto* chooser = ui::presentOnce<ui::FileChooser>(this, tr("Import a list"), tr("Preview"));
    if (!chooser)
        return;
    chooser->setNameFilters({tr("Lists (*.csv *.CSV *.tsv *.txt)"), tr("All files (*)")});
    connect(chooser, &QFileDialog::fileSelected, this, [this](const QString& path) {
        m_store.readSheet(path, this, [this](const Result<site::Sheet, QString>& sheet) {
            ui::setParagraph(m_problem, sheet ? QString() : sheet.error());
            if (sheet)
                ui::presentAfresh<ImportDialog>(this, m_store, *sheet);
        });
    });
}

} // namespace wf::lists

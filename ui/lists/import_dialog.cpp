#include "ui/lists/import_dialog.h"

#include "ui/lists/lists_dialog.h"
#include "ui/models/wording.h"

#include <QComboBox>
#include <QFileInfo>
#include <QLineEdit>
#include <QSpinBox>
#include <QTreeView>

namespace wf::lists {
namespace {

constexpr int importWidth = 1060;

} // namespace

ImportDialog::ImportDialog(ListStore& store, const site::Sheet& sheet, QWidget* parent)
    : Dialog("importDialog", tr("Import %1").arg(ui::Wording::oneLine(QFileInfo(sheet.path).fileName()).left(60)),
             parent),
      m_store(store),
      m_sheet(sheet),
      m_rows(new ui::TextRows(QStringList{tr("Line")} + ListsDialog::headings() << tr("Outcome"), this)),
      m_summary(ui::makeParagraph("summary", {}, importWidth, ui::Ink::Text)),
      m_confirm(new ui::Button("confirmImport", tr("Import"), ui::filled(ui::Ink::Accent)))
{
    if (sheet.guessedCodePage) {
        column()->addWidget(ui::makeParagraph(
            "encoding", tr("The file is read as Windows-1252. If names look wrong, save it as UTF-8."), importWidth,
            ui::Ink::Wait));
    }
    addMapping(site::ListImport::guessMapping(sheet));
    QTreeView* view = m_rows->makeView("preview", tr("Preview"), {50, 70, 160, 220, 90, 470}, 270);
    column()->addWidget(view);
    // The column may cut a reason short.
    auto* outcome = new ui::Label({}, ui::textFont(13), ui::Ink::Dim);
    outcome->setObjectName("outcome");
    outcome->setFixedWidth(ui::px(importWidth));
    column()->addWidget(outcome);
    connect(m_rows, &QAbstractItemModel::modelReset, outcome, &QLabel::clear);
    connect(view->selectionModel(), &QItemSelectionModel::currentRowChanged, outcome,
            [this, outcome](const QModelIndex& row) {
                outcome->setText(row.siblingAtColumn(m_rows->columnCount({}) - 1).data().toString());
            });
    column()->addWidget(m_summary);
    addButtons(m_confirm);
    setFocus();
    connect(m_confirm, &ui::Button::clicked, this, &ImportDialog::import);
    connect(&store, &ListStore::changed, this, &ImportDialog::preview);
    preview();
}

void ImportDialog::addMapping(const site::Mapping& guess)
{
    QFormLayout* columns = ui::makeForm();
    m_address = addColumnChoice(columns, "addressColumn", tr("Id or URI"), guess.address);
    m_name = addColumnChoice(columns, "nameColumn", tr("Name"), guess.name);
    m_kind = addColumnChoice(columns, "kindColumn", tr("Kind"), guess.kind);
    m_page = addColumnChoice(columns, "pageColumn", tr("Page of a group"), guess.page);

    QFormLayout* rules = ui::makeForm();
    m_usualKind = new QComboBox;
    m_usualKind->addItems({tr("Units"), tr("Groups")});
    m_usualKind->setCurrentIndex(static_cast<int>(guess.usualKind));
    ui::addToForm(rules, "usualKind", tr("Rows with no kind are"), m_usualKind);
    m_firstLine = new QSpinBox;
    m_firstLine->setButtonSymbols(QSpinBox::NoButtons);
    m_firstLine->setRange(1, m_sheet.rows.last().line + 1);
    m_firstLine->setValue(guess.firstLine);
    ui::addToForm(rules, "firstLine", tr("Start at line"), m_firstLine);
    m_template = new QLineEdit(site::ListImport::templateFor(m_store.domain()));
    m_template->setToolTip(tr("Makes a URI of a bare id or number, which takes the place of {id}"));
    ui::addToForm(rules, "uriTemplate", tr("URI template"), m_template);
    connect(m_usualKind, &QComboBox::currentIndexChanged, this, &ImportDialog::preview);
    connect(m_firstLine, &QSpinBox::valueChanged, this, &ImportDialog::preview);
    connect(m_template, &QLineEdit::textChanged, this, &ImportDialog::preview);

    QBoxLayout* both = ui::makeRow(nullptr, 28);
    both->addLayout(columns, 1);
    both->addLayout(rules, 1);
    column()->addLayout(both);
}

QComboBox* ImportDialog::addColumnChoice(QFormLayout* form, const QString& name, const QString& title, int chosen)
{
    auto* choice = new QComboBox;
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->setMinimumContentsLength(20);
    choice->addItem(tr("No column"));
    // A column is known by its heading and its first entry. A title fills one cell only.
    for (int column = 0; column < m_sheet.width; ++column) {
        QStringList examples;
        for (auto row = m_sheet.rows.begin(); row != m_sheet.rows.end() && examples.size() < 2; ++row) {
            if (!row->cells.value(column).isEmpty() && (row->cells.size() > 1 || m_sheet.width == 1))
                examples << ui::Wording::oneLine(row->cells[column]).left(24);
        }
        choice->addItem(tr("Column %1: %2").arg(QString::number(column + 1), examples.join(", ")));
    }
    choice->setCurrentIndex(chosen + 1);
    ui::addToForm(form, name, title, choice);
    connect(choice, &QComboBox::currentIndexChanged, this, &ImportDialog::preview);
    return choice;
}

site::Mapping ImportDialog::mapping() const
{
    return {.firstLine = m_firstLine->value(),
            .address = m_address->currentIndex() - 1,
            .name = m_name->currentIndex() - 1,
            .kind = m_kind->currentIndex() - 1,
            .page = m_page->currentIndex() - 1,
            .usualKind = static_cast<site::ListKind>(m_usualKind->currentIndex()),
            .uriTemplate = m_template->text().trimmed()};
}

void ImportDialog::preview()
{
    const site::Mapping chosen = mapping();
    const QString problem = chosen.address < 0 ? tr("Choose the column that holds the ids or URIs")
                                               : site::ListImport::templateProblem(chosen.uriTemplate);
    const std::array outcomes{tr("New"), tr("Changes what was imported"), tr("Already imported")};
    std::array<int, 3> counts{};
    site::Lists trial = m_store.lists();
    QList<ui::TextRows::Row> rejected;
    QList<ui::TextRows::Row> taken;
    m_good.clear();
    for (const site::ImportedRow& row : site::ListImport::rowsOf(m_sheet, chosen)) {
        QStringList cells = QStringList{QString::number(row.line)} + ListsDialog::cellsOf(row.entry);
        if (!row.rejection.isEmpty()) {
            rejected << ui::TextRows::Row{cells << tr("Rejected: %1").arg(ui::Wording::oneLine(row.rejection)),
                                          ui::Ink::Transmit};
            continue;
        }
        const site::ListChange change = trial.add(row.entry);
        ++counts.at(static_cast<std::size_t>(change));
        taken << ui::TextRows::Row{cells << outcomes.at(static_cast<std::size_t>(change)),
                                   change == site::ListChange::Unchanged ? ui::Ink::Dim : ui::Ink::Text};
        m_good << row.entry;
    }
    m_rows->setRows(rejected + taken);

    const QString summary = tr("New: %1 · Changed: %2 · Already imported: %3 · Rejected: %4")
                                .arg(counts[0])
                                .arg(counts[1])
                                .arg(counts[2])
                                .arg(rejected.size());
    m_summary->setStatus({problem.isEmpty() ? summary : problem, ui::Glyph::None,
                          problem.isEmpty() && rejected.isEmpty() ? ui::Ink::Text : ui::Ink::Wait});
    m_summary->show();
    m_confirm->setRefusal(problem.isEmpty() && counts[0] + counts[1] == 0 ? tr("There is nothing new to import")
                                                                          : problem,
                          rejected.isEmpty() ? QString() : tr("Rejected rows are left out"));
}

void ImportDialog::import()
{
    m_confirm->setRefusal(tr("Importing…"));
    const auto add = [entries = m_good](site::Lists& lists) {
        for (const site::ListEntry& entry : entries)
            lists.add(entry);
    };
    m_store.change(add, this, [this](const QString& problem) {
        if (problem.isEmpty())
            return accept();
        m_summary->setStatus({problem, ui::Glyph::None, ui::Ink::Transmit});
        m_confirm->setRefusal({});
    });
}

} // namespace wf::lists

#include "ui/panels/log_panel.h"

#include "ui/dialogs/export_dialog.h"
#include "ui/input/commander.h"
#include "ui/models/entry_words.h"
#include "ui/models/rights.h"
#include "ui/theme/table.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace wf::ui {
namespace {

class LogDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override { return {1, px(24)}; }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, colour(Ink::AccentWash));
        const int column = index.column();
        const bool figure = column == LogModel::TimeColumn || column == LogModel::LengthColumn;
        const Status status = column == LogModel::WhatColumn
                                  ? EntryWords::what(static_cast<const LogModel*>(index.model())->entryAt(index.row()))
                                  : Status{index.data().toString(), Glyph::None, figure ? Ink::Dim : Ink::Text};
        paint::status(*painter, option.rect.adjusted(px(6), 0, -px(6), 0), status, textFont(13),
                      column == LogModel::LengthColumn ? Qt::AlignRight : Qt::AlignLeft);
    }
};

} // namespace

LogPanel::LogPanel(const Situation& situation, Commander& commander)
    : m_situation(situation),
      m_commander(commander),
      m_log(new LogModel(situation, commander, this)),
      m_tools(new QWidget),
      m_search(new QLineEdit),
      m_kind(new QComboBox),
      m_unheardOnly(new QCheckBox(tr("Unheard only"))),
      m_export(new Button("export", tr("Export…")))
{
    auto* table = new Table("log", tr("Log"), *m_log);
    table->setItemDelegate(new LogDelegate(table));
    table->header()->setSectionResizeMode(LogModel::WhatColumn, QHeaderView::Stretch);
    table->header()->resizeSection(LogModel::TimeColumn, px(152));
    table->header()->resizeSection(LogModel::GroupColumn, px(130));
    table->header()->resizeSection(LogModel::WhoColumn, px(120));
    table->header()->resizeSection(LogModel::LengthColumn, px(70));
    makeColumn(this, 0)->addWidget(table);
    makeTools();

    connect(table, &Table::activated, this, [this](const QModelIndex& index) {
        const journal::Entry& entry = m_log->entryAt(index.row());
        if (entry.recorded && Rights(m_situation).whyNotRecall().isEmpty())
            m_commander.send(command::Replay{entry.id});
    });
    QScrollBar* bar = table->verticalScrollBar();
    const auto fetchAtTheEnd = [this, bar] {
        if (bar->maximum() > 0 && bar->sliderPosition() == bar->maximum())
            m_log->fetchOlder();
    };
    connect(bar, &QScrollBar::valueChanged, this, fetchAtTheEnd);
    connect(bar, &QScrollBar::actionTriggered, this, fetchAtTheEnd);
    // Out of the field, so that Space talks again.
    connect(m_search, &QLineEdit::returnPressed, this, [this, table] {
        applyFilter();
        table->setFocus();
    });
    connect(&situation, &Situation::journalChanged, this, &LogPanel::showRights);
    showRights();
}

void LogPanel::makeTools()
{
    identify(m_search, "logSearch", tr("Search the log"));
    m_search->setPlaceholderText(tr("Search the log"));
    m_search->setMaxLength(200);
    m_search->setMinimumWidth(px(110));
    identify(m_kind, "logKind", tr("Kind of entry"));
    m_kind->addItem(tr("All kinds"));
    using enum journal::EntryKind;
    for (const journal::EntryKind kind : {Heard, Sent, Refused, Emergency, Override, Call, Link})
        m_kind->addItem(EntryWords::kind(kind), static_cast<int>(kind));
    m_unheardOnly->setObjectName("unheardOnly");
    QBoxLayout* row = makeRow(m_tools, 8);
    for (QWidget* tool : std::initializer_list<QWidget*>{m_search, m_kind, m_unheardOnly, m_export}) {
        tool->setFont(textFont(13, tool->font().weight()));
        tool->setFixedHeight(px(28));
        row->addWidget(tool);
    }

    m_typing.setSingleShot(true);
    m_typing.setInterval(200ms);
    connect(&m_typing, &QTimer::timeout, this, &LogPanel::applyFilter);
    connect(m_search, &QLineEdit::textChanged, this, [this] { m_typing.start(); });
    connect(m_kind, &QComboBox::currentIndexChanged, this, &LogPanel::applyFilter);
    connect(m_unheardOnly, &QCheckBox::toggled, this, &LogPanel::applyFilter);
    connect(m_export, &Button::clicked, this, &LogPanel::showExport);
}

void LogPanel::applyFilter()
{
    journal::Query filter{.words = m_search->text().simplified(), .unheardOnly = m_unheardOnly->isChecked()};
    if (m_kind->currentData().isValid())
        filter.kind = static_cast<journal::EntryKind>(m_kind->currentData().toInt());
    m_log->setFilter(filter);
}

void LogPanel::showRights()
{
    const QString whyNot = Rights(m_situation).whyNotRecall();
    if (!whyNot.isEmpty() && m_tools->isAncestorOf(window()->focusWidget()))
        window()->setFocus();
    for (QWidget* tool : std::initializer_list<QWidget*>{m_search, m_kind, m_unheardOnly}) {
        tool->setEnabled(whyNot.isEmpty());
        tool->setToolTip(plainTip(whyNot));
    }
    m_export->setRefusal(whyNot, tr("Save a time range as a table, as recordings or as an ICS 309 form"));
}

void LogPanel::showExport()
{
    applyFilter();
    if (!m_exportDialog)
        m_exportDialog = new ExportDialog(m_situation, m_commander, window());
    m_exportDialog->offer(m_log->filter());
}

} // namespace wf::ui

#include "ui/dialogs/export_dialog.h"

#include "ui/dialogs/file_chooser.h"
#include "ui/input/commander.h"
#include "ui/models/entry_words.h"
#include "ui/models/rights.h"
#include "ui/models/wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QLineEdit>
#include <QProgressBar>
#include <QRegularExpression>
#include <QStandardPaths>

namespace wf::ui {

ExportDialog::ExportDialog(const Situation& situation, Commander& commander, QWidget* console)
    : Dialog("exportDialog", tr("Export the log"), console),
      m_situation(situation),
      m_commander(commander),
      m_form(situation, commander),
      m_from(new QDateTimeEdit),
      m_to(new QDateTimeEdit),
      m_filtered(new QCheckBox(tr("Only what passes the Log's filter"))),
      m_format(new QComboBox),
      m_incident(new QLineEdit),
      m_operator(new QLineEdit(situation.unitName(situation.user()))),
      m_position(new QLineEdit),
      m_path(new QLineEdit),
      m_progress(new QProgressBar),
      m_cancel(new Button("cancelExport", tr("Cancel export"))),
      m_start(new Button("startExport", tr("Export"), filled(Ink::Accent)))
{
    setAttribute(Qt::WA_DeleteOnClose, false);
    if (const auto role = situation.roleOf(situation.user()))
        m_position->setText(Wording::role(*role));
    arrange();
    m_cancel->setRefusal(tr("No export is running"));
    connect(m_format, &QComboBox::currentIndexChanged, this, &ExportDialog::showFormat);
    connect(m_start, &Button::clicked, this, &ExportDialog::start);
    connect(m_cancel, &Button::clicked, this, [this] {
        if (m_form.isRunning())
            m_form.cancel();
        else
            m_commander.send(command::CancelExport{});
    });
    connect(&situation, &Situation::exporting, this, &ExportDialog::showProgress);
    connect(&m_form, &Ics309Job::progressed, this, &ExportDialog::showProgress);
    connect(&m_form, &Ics309Job::failed, this, [this](const QString& reason) {
        showProgress({event::Exporting::State::Failed});
        m_status->setStatus({reason, Glyph::None, Ink::Wait});
    });
}

void ExportDialog::arrange()
{
    for (QDateTimeEdit* time : {m_from, m_to}) {
        time->setDisplayFormat(Wording::dateFormat() + " HH:mm");
        time->setButtonSymbols(QDateTimeEdit::NoButtons);
    }
    for (QLineEdit* field : {m_incident, m_operator, m_position})
        field->setMaxLength(80);
    m_format->addItems(
        {tr("Table (CSV)"), tr("Recordings (a folder of WAV files)"), tr("ICS 309 communications log (PDF)")});
    m_filtered->setObjectName("filtered");
    identify(m_progress, "exportProgress", tr("Progress"));
    m_progress->setTextVisible(false);
    auto* choose = new Button("browse", tr("Browse…"));
    auto* dismiss = new Button("closeExport", tr("Close"));
    connect(choose, &Button::clicked, this, &ExportDialog::browse);
    connect(dismiss, &Button::clicked, this, &ExportDialog::close);

    column()->addStrut(px(520));
    addField("from", tr("From"), m_from);
    addField("to", tr("To"), m_to);
    column()->addWidget(m_filtered);
    addField("format", tr("Format"), m_format);
    addField("incident", tr("Incident name"), m_incident);
    addField("operator", tr("Radio operator"), m_operator);
    addField("position", tr("Position"), m_position);
    addField("path", tr("Save as"), m_path)->addWidget(choose);
    column()->addWidget(m_progress);
    m_status = addText({});
    m_status->setObjectName("exportStatus");
    m_status->setFixedSize(px(520), px(36));
    QBoxLayout* buttons = makeRow(nullptr, 8);
    buttons->addWidget(m_cancel);
    buttons->addStretch();
    buttons->addWidget(dismiss);
    buttons->addWidget(m_start);
    column()->addLayout(buttons);
    m_start->setDefault(true);
}

void ExportDialog::offer(const journal::Query& filter)
{
    if (!m_running) {
        const QDateTime now = m_situation.now().toLocalTime();
        const QDateTime nextMinute = now.addMSecs(60'000 - now.time().msecsSinceStartOfDay() % 60'000);
        m_from->setDateTime(nextMinute.addSecs(-std::chrono::seconds(std::chrono::hours(12)).count()));
        m_to->setDateTime(nextMinute);
        m_filter = filter;
        const bool narrows = filter != journal::Query{};
        m_filtered->setEnabled(narrows);
        m_filtered->setChecked(narrows);
        m_filtered->setToolTip(plainTip(narrows ? filterInWords() : tr("The Log has no filter set")));
        QString folder = m_path->text().isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)
                                                  : QFileInfo(m_path->text()).path();
        if (!QFileInfo(folder).isDir())
            folder = QDir::homePath();
        m_path->setText(QDir(folder).filePath(now.toString("'watchfloor-'yyyyMMdd-HHmmss")));
        showFormat();
    }
    present();
    setFocus();
}

QString ExportDialog::filterInWords() const
{
    return Wording::dotted({m_filter.words, m_filter.kind ? EntryWords::kind(*m_filter.kind) : QString(),
                            m_filter.unheardOnly ? tr("Unheard only") : QString()});
}

ExportDialog::Format ExportDialog::format() const
{
    return static_cast<Format>(m_format->currentIndex());
}

void ExportDialog::showFormat()
{
    const bool form = format() == Format::Ics309;
    for (QLineEdit* field : {m_incident, m_operator, m_position}) {
        field->setEnabled(form);
        field->setToolTip(plainTip(form ? QString() : tr("Only the ICS 309 form has this")));
    }
    static const QRegularExpression suffix("\\.(csv|pdf)$", QRegularExpression::CaseInsensitiveOption);
    m_path->setText(m_path->text().remove(suffix) + (form ? ".pdf" : format() == Format::Csv ? ".csv" : ""));
}

void ExportDialog::browse()
{
    if (auto* chooser = presentOnce<FileChooser>(this, tr("Save as"), tr("Choose"))) {
        chooser->setAcceptMode(QFileDialog::AcceptSave);
        chooser->selectFile(m_path->text());
        connect(chooser, &QFileDialog::fileSelected, this, [this](const QString& path) {
            m_path->setText(path);
            showFormat();
        });
    }
}

QString ExportDialog::whyNotStart() const
{
    const QFileInfo target(m_path->text());
    if (m_from->dateTime() >= m_to->dateTime())
        return tr("The range must end after it begins.");
    if (target.isRelative() || !target.dir().exists())
        return tr("Choose a folder that exists.");
    if (target.exists())
        return tr("%1 exists already. Choose another name.").arg(target.fileName());
    return Rights(m_situation).whyNotRecall();
}

void ExportDialog::start()
{
    const QString whyNot = whyNotStart();
    m_status->setStatus({whyNot, Glyph::None, Ink::Wait});
    if (!whyNot.isEmpty())
        return;
    journal::Query query = m_filtered->isChecked() ? m_filter : journal::Query{};
    query.from = m_from->dateTime();
    query.to = m_to->dateTime();
    if (format() == Format::Ics309) {
        m_form.start({m_incident->text(), *query.from, *query.to, m_operator->text(), m_position->text(),
                      m_situation.now(), m_filtered->isChecked() ? filterInWords() : QString()},
                     query, m_path->text());
    } else {
        m_commander.send(
            command::Export{format() == Format::Csv ? journal::ExportFormat::Csv : journal::ExportFormat::Recordings,
                            m_path->text(), query});
    }
}

void ExportDialog::showProgress(const event::Exporting& progress)
{
    using enum event::Exporting::State;
    m_running = progress.state == Running;
    m_start->setRefusal(m_running ? tr("An export is running") : QString());
    m_cancel->setRefusal(m_running ? QString() : tr("No export is running"));
    const int total = std::max(progress.total, 1);
    m_progress->setRange(0, total);
    m_progress->setValue(progress.state == Done ? total : m_running ? std::min(progress.done, progress.total) : 0);
    switch (progress.state) {
    case Running:
        m_status->setStatus({progress.total > 0 ? tr("Writing %1 of %2…").arg(progress.done).arg(progress.total)
                                                : tr("Reading the journal…")});
        break;
    case Done:
        m_status->setStatus({tr("Saved as %1").arg(progress.path), Glyph::None, Ink::Receive});
        break;
    case Cancelled:
        m_status->setStatus({tr("Cancelled. Nothing was saved.")});
        break;
    case Failed:
        m_status->setStatus(
            {tr("The export failed, and nothing was saved. The console's notice says why."), Glyph::None, Ink::Wait});
        break;
    }
}

} // namespace wf::ui

#pragma once

#include "ui/dialogs/dialog.h"
#include "ui/forms/ics309_job.h"

class QCheckBox;
class QComboBox;
class QDateTimeEdit;
class QLineEdit;
class QProgressBar;

namespace wf::ui {

// Saves a time range of the journal. Closing only hides it: Esc, which stops the transmitter, must not end an export.
class ExportDialog : public Dialog {
    Q_OBJECT

public:
    ExportDialog(const Situation& situation, Commander& commander, QWidget* console);

    // Shows it, set to the last twelve hours unless an export is running.
    void offer(const journal::Query& filter);

private:
    enum class Format { Csv, Recordings, Ics309 };

    void arrange();
    Format format() const;
    QString filterInWords() const;
    void showFormat();
    void browse();
    QString whyNotStart() const;
    void start();
    void showProgress(const event::Exporting& progress);

    const Situation& m_situation;
    Commander& m_commander;
    Ics309Job m_form;
    journal::Query m_filter;
    bool m_running = false;
    QDateTimeEdit* m_from;
    QDateTimeEdit* m_to;
    QCheckBox* m_filtered;
    QComboBox* m_format;
    QLineEdit* m_incident;
    QLineEdit* m_operator;
    QLineEdit* m_position;
    QLineEdit* m_path;
    QProgressBar* m_progress;
    Label* m_status = nullptr;
    Button* m_cancel;
    Button* m_start;
};

} // namespace wf::ui

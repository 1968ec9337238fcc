#pragma once

#include "ui/models/log_model.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace wf::ui {

class Button;
class ExportDialog;

// The journal as a table. Its filter and buttons are a widget of their own, to go beside the tabs.
class LogPanel : public QWidget {
    Q_OBJECT

public:
    LogPanel(const Situation& situation, Commander& commander);

    QWidget* tools() const { return m_tools; }

private:
    void makeTools();
    void applyFilter();
    void showRights();
    void showExport();

    const Situation& m_situation;
    Commander& m_commander;
    LogModel* m_log;
    QWidget* m_tools;
    QLineEdit* m_search;
    QComboBox* m_kind;
    QCheckBox* m_unheardOnly;
    Button* m_export;
    ExportDialog* m_exportDialog = nullptr;
    QTimer m_typing;
};

} // namespace wf::ui

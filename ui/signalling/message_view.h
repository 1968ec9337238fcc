#pragma once

#include "trace/history.h"

#include <QPlainTextEdit>

namespace wf::signalling {

// One message to read and copy: what it means, then its fields or its text.
class MessageView : public QPlainTextEdit {
    Q_OBJECT

public:
    MessageView();

    void showMessage(const trace::Record& record);
    void showNote(const QString& note);
    void showHint();

protected:
    void changeEvent(QEvent* event) override;
    // Qt's own would wait for the menu.
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void write();

    std::optional<trace::Record> m_record;
    QString m_note;
};

} // namespace wf::signalling

#include "ui/signalling/message_view.h"

#include "trace/description.h"
#include "ui/input/menus.h"
#include "ui/models/wording.h"
#include "ui/theme/controls.h"

#include <QContextMenuEvent>

namespace wf::signalling {
namespace {

// Laying out more would keep the talk key waiting.
constexpr qsizetype mostShown = 16 * 1024;

// Nothing from the network may reorder or hide the text around it.
QString legible(QString text)
{
    text.replace("\r\n", "\n");
    for (QChar& character : text) {
        const bool control = character.category() == QChar::Other_Control && character != '\n' && character != '\t';
        if (control || character.category() == QChar::Other_Format)
            character = QChar::ReplacementCharacter;
    }
    return text;
}

} // namespace

MessageView::MessageView()
{
    ui::identify(this, "message", tr("The selected message"));
    setReadOnly(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    setTabChangesFocus(true);
    setUndoRedoEnabled(false);
    setFrameShape(QFrame::NoFrame);
    setFont(ui::textFont(12));
    setMinimumHeight(ui::px(40));
    showHint();
}

void MessageView::showMessage(const trace::Record& record)
{
    m_record = record;
    write();
}

void MessageView::showNote(const QString& note)
{
    m_record.reset();
    m_note = note;
    write();
}

void MessageView::showHint()
{
    showNote(tr("Select a message to read what it means and what it holds. Solid arrows are SIP, and dashed ones are "
                "floor control. Passwords and keys are masked."));
}

void MessageView::changeEvent(QEvent* event)
{
    QPlainTextEdit::changeEvent(event);
    // The theme's colours are in the text.
    if (event->type() == QEvent::StyleChange)
        QMetaObject::invokeMethod(this, &MessageView::write, Qt::QueuedConnection);
}

void MessageView::contextMenuEvent(QContextMenuEvent* event)
{
    QMenu* menu = ui::makeMenu("messageMenu", this);
    ui::addChoice(
        menu, "copy", tr("Copy"), [this] { copy(); },
        textCursor().hasSelection() ? QString() : tr("Nothing is selected"));
    ui::addChoice(menu, "selectAll", tr("Select all"), [this] { selectAll(); });
    menu->popup(event->globalPos());
}

void MessageView::write()
{
    using ui::Ink;
    clear();
    QTextCursor cursor(document());
    const auto add = [&cursor](const QString& text, Ink ink, QFont::Weight weight = QFont::Normal) {
        QTextCharFormat format;
        format.setForeground(colour(ink));
        format.setFontWeight(weight);
        cursor.insertText(legible(text), format);
    };
    if (!m_record)
        return add(m_note, Ink::Dim);

    cursor.beginEditBlock();
    const trace::Description description = trace::describe(*m_record);
    add(description.title + "  ", Ink::Text, QFont::DemiBold);
    add(description.meaning + '\n', Ink::Dim);
    qsizetype room = mostShown;
    for (const trace::Field& field : description.fields) {
        if (room <= 0)
            break;
        add(field.name + ": ", Ink::Dim);
        add(field.value.left(room).replace('\n', ' ') + '\n', Ink::Text);
        room -= field.name.size() + field.value.size();
    }
    if (!m_record->isFloor()) {
        add(QString::fromUtf8(m_record->bytes.left(room)).trimmed() + '\n', Ink::Text);
        room -= m_record->bytes.size();
    }
    if (room < 0)
        add(tr("The rest is not shown. A saved pcap has all of it.") + '\n', Ink::Wait);
    const QString local = m_record->local.toString();
    const QString remote = m_record->remote.toString();
    add(ui::Wording::dotted({m_record->outgoing ? local + " → " + remote : remote + " → " + local,
                             m_record->protocol == net::Traced::Protocol::SipStream ? "TCP" : "UDP",
                             tr("%1 bytes").arg(m_record->bytes.size())}),
        Ink::Dim);
    cursor.endEditBlock();
    moveCursor(QTextCursor::Start);
}

} // namespace wf::signalling

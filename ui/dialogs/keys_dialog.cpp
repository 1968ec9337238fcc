#include "ui/dialogs/keys_dialog.h"

namespace wf::ui {

KeysDialog::KeysDialog(QWidget* console) : Dialog("keysDialog", tr("Keys"), console)
{
    column()->setSpacing(px(6));
    const auto add = [this](const QString& key, const QString& effect) {
        auto* cap = new Panel;
        cap->setSurface(Ink::Card, Ink::Line);
        cap->setFixedSize(px(116), px(24));
        auto* name = new Label(key, textFont(13, QFont::DemiBold));
        name->setAlignment(Qt::AlignHCenter);
        makeRow(cap, 0)->addWidget(name);
        QBoxLayout* row = makeRow(nullptr, 14);
        row->addWidget(cap);
        row->addWidget(new Label(effect, textFont(14)), 1);
        column()->addLayout(row);
    };
    add(tr("Space"), tr("Hold to talk on the selection"));
    add(tr("Shift+Space"), tr("Hold to pre-empt the talker"));
    add(tr("Esc"), tr("Stop transmitting everywhere, and stop a replay"));
    add(tr("1 to 9"), tr("Select a tile; with Ctrl, add it"));
    add(tr("Ctrl+click"), tr("Add a tile or unit to the selection, or take it out"));
    add(tr("F1 to F3, F4"), tr("Send an alert tone; turn the marker on or off"));
    add(tr("F5, F6"), tr("Replay the last burst; catch up"));
    add(tr("F7"), tr("Answer the call"));
    add(tr("Shift+F7"), tr("Decline the call, or hang up"));
    add(tr("F9"), tr("Acknowledge the emergency"));
    add(tr("Ctrl+K"), tr("Find a unit, group or action"));
    add(tr("Tab, Enter"), tr("Move to a control, and press or hold it"));
    add(tr("Shift+F10"), tr("Open the menu of the tile or page in focus"));
    add(tr("Shift+arrows"), tr("Move the tile or page, if the board is unlocked"));
    add(tr("Delete"), tr("Cut off or remove the unit in focus"));
    add(tr("+, −, End"), tr("Set a tile's volume; zoom the timeline, return to now"));
    add(tr("?"), tr("Show this list"));
    auto* close = new Button("close", tr("Close"));
    connect(close, &Button::clicked, this, &KeysDialog::accept);
    column()->addWidget(close, 0, Qt::AlignRight);
    setFocus();
}

} // namespace wf::ui

#include "ui/talk_keys/talk_keys_dialog.h"

#include "ui/talk_keys/talk_keys.h"

namespace wf::talk_keys {

using ui::Glyph;
using ui::Ink;

TalkKeysDialog::TalkKeysDialog(TalkKeys* keys, QWidget* console)
    : Dialog("talkKeysDialog", tr("Talk keys"), console), m_keys(keys)
{
    addText(tr("These talk on the selected groups, even while you work in another program. That program gets the key "
               "too, so choose one that types nothing."));
    if (isWayland()) {
        addText(tr("Wayland hides other programs' keys. Make desktop shortcuts that run “watchfloor --send press” and "
                   "“watchfloor --send release”. Pedals can be added here."),
                Ink::Text)
            ->setObjectName("waylandHint");
    }
    m_list = ui::makeColumn(nullptr, 6);
    column()->addLayout(m_list);
    m_empty = addText(tr("No key or pedal has been added yet."), Ink::Text);
    m_prompt = addText({}, Ink::Accent);
    m_prompt->setObjectName("prompt");
    m_advice = addText({}, Ink::Wait);
    m_advice->setObjectName("advice");

    m_add = new ui::Button("addTalkKey", {}, ui::filled(Ink::Accent));
    auto* done = new ui::Button("close", tr("Close"));
    QBoxLayout* buttons = ui::makeRow(nullptr, 8, {0, 8, 0, 0});
    buttons->addWidget(m_add);
    buttons->addStretch();
    buttons->addWidget(done);
    column()->addLayout(buttons);

    connect(done, &ui::Button::clicked, this, &TalkKeysDialog::close);
    connect(m_add, &ui::Button::clicked, keys, [this] {
        m_remark.clear();
        if (m_keys->isChoosing())
            m_keys->stopChoosing();
        else
            m_keys->startChoosing();
    });
    connect(keys, &TalkKeys::alreadyBound, this,
            [this](const QString& name) { m_remark = tr("“%1” is already a talk key.").arg(name); });
    connect(keys, &TalkKeys::bindingsChanged, this, &TalkKeysDialog::showBindings);
    connect(keys, &TalkKeys::stateChanged, this, &TalkKeysDialog::showState);
    showBindings();
    m_add->setFocus();
}

void TalkKeysDialog::hideEvent(QHideEvent* event)
{
    if (m_keys)
        m_keys->stopChoosing();
    Dialog::hideEvent(event);
}

TalkKeysDialog::Row TalkKeysDialog::makeRowFor(const Binding& binding)
{
    auto* panel = new ui::Panel;
    panel->setSurface(Ink::Card, Ink::Line);
    panel->setFixedWidth(ui::px(400));
    auto* lamp = new ui::Label({}, ui::textFont(12));
    lamp->setObjectName("lamp");
    auto* mode = new ui::Button("mode", {});
    mode->setRefusal({}, tr("Hold talks while the key is down. Toggle talks from one press to the next."));
    auto* remove = new ui::Button("remove", tr("Remove"));
    remove->setAccessibleName(tr("Remove %1").arg(binding.name));

    QBoxLayout* words = ui::makeColumn(nullptr, 2);
    words->addWidget(new ui::Label(binding.name, ui::textFont(13, QFont::DemiBold)));
    words->addWidget(lamp);
    QBoxLayout* row = ui::makeRow(panel, 8, {12, 8, 8, 8});
    row->addLayout(words, 1);
    row->addWidget(mode);
    row->addWidget(remove);
    m_list->addWidget(panel);

    const Input input = binding.input;
    connect(remove, &ui::Button::clicked, m_keys, [this, input] { m_keys->remove(input); });
    connect(mode, &ui::Button::clicked, m_keys, [this, input] {
        const auto now = std::ranges::find(m_keys->bindings(), input, &Binding::input);
        m_keys->setMode(input, now->mode == Mode::Hold ? Mode::Toggle : Mode::Hold);
    });
    setTabOrder(m_rows.isEmpty() ? m_add : m_rows.last().mode->nextInFocusChain(), mode);
    setTabOrder(mode, remove);
    return {input, panel, lamp, mode};
}

// Rows that remain are kept, and the keyboard's focus with them.
void TalkKeysDialog::showBindings()
{
    const Bindings& bindings = m_keys->bindings();
    m_remark.clear();
    m_rows.removeIf([&](const Row& row) {
        if (std::ranges::count(bindings, row.input, &Binding::input) > 0)
            return false;
        row.panel->hide();
        row.panel->deleteLater();
        return true;
    });
    for (qsizetype i = 0; i < bindings.size(); ++i) {
        if (i == m_rows.size())
            m_rows << makeRowFor(bindings[i]);
        const QString mode = bindings[i].mode == Mode::Hold ? tr("Hold") : tr("Toggle");
        m_rows[i].mode->setText(mode);
        m_rows[i].mode->setAccessibleName(tr("Mode of %1: %2").arg(bindings[i].name, mode));
    }
    m_empty->setVisible(bindings.isEmpty());
    showState();
}

void TalkKeysDialog::showState()
{
    for (const Row& row : std::as_const(m_rows))
        row.lamp->setStatus(lampFor(row.input));
    const bool choosing = m_keys->isChoosing();
    m_add->setText(choosing ? tr("Cancel") : tr("Add a key or pedal"));
    m_add->setAccessibleName(m_add->text());
    m_prompt->setText(choosing ? tr("Press the key, mouse button or pedal now. It will not transmit.") : m_remark);
    m_advice->setText(m_keys->advice().join('\n'));
    for (ui::Label* label : {m_prompt, m_advice})
        label->setVisible(!label->text().isEmpty());
}

ui::Status TalkKeysDialog::lampFor(const Input& input) const
{
    if (const QString reason = m_keys->whyNot(input); !reason.isEmpty())
        return {reason, Glyph::Offline, Ink::Wait};
    if (m_keys->aggregator().isDown(input))
        return {tr("Down"), Glyph::Dot, Ink::Transmit};
    if (m_keys->aggregator().isLatchedBy(input))
        return {tr("On"), Glyph::Microphone, Ink::Transmit};
    return {tr("Ready"), Glyph::Ring, Ink::Dim};
}

} // namespace wf::talk_keys

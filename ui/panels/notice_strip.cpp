#include "ui/panels/notice_strip.h"

#include "ui/input/commander.h"
#include "ui/models/rights.h"
#include "ui/models/wording.h"
#include "ui/theme/controls.h"

namespace wf::ui {

NoticeStrip::NoticeStrip(const Situation& situation, Commander& commander)
    : m_situation(situation), m_say(new Button("sayPhrase", tr("Say a test phrase"), filled(Ink::Wait)))
{
    identify(this, "notices", tr("Notices"));
    auto* dismiss = new Button("dismissError", {});
    dismiss->setAccessibleName(tr("Dismiss"));
    dismiss->setLook({Ink::Wait, Ink::WaitWash, Ink::WaitWash}, Glyph::Close);
    makeColumn(this, 2);
    m_sound = addNotice("soundNotice", m_say);
    m_journal = addNotice("journalNotice", nullptr);
    m_error = addNotice("errorNotice", dismiss);
    hide();

    connect(m_say, &Button::clicked, this, [this, &commander] { commander.send(command::Say{m_phrase}); });
    connect(dismiss, &Button::clicked, this, [this] { setNotice(m_error, {}, Glyph::None); });
    connect(&situation, &Situation::groupsChanged, this, &NoticeStrip::offerPhrase);
    connect(&situation, &Situation::workedGroupChanged, this, &NoticeStrip::offerPhrase);
    connect(&situation, &Situation::journalChanged, this, [this] {
        setNotice(m_journal, m_situation.journalState() ? Rights(m_situation).whyNotRecall() : QString(),
                  Glyph::Refused);
    });
    connect(&situation, &Situation::ticked, this, [this] {
        if (!m_error->text().isEmpty() && m_errorUntil <= m_situation.now())
            setNotice(m_error, {}, Glyph::None);
    });
    offerPhrase();
}

Label* NoticeStrip::addNotice(const QString& objectName, Button* button)
{
    auto* panel = new Panel;
    panel->setSurface(Ink::WaitWash, Ink::Wait);
    // Low, since the bottom panel must show some rows under all three notices.
    panel->setFixedHeight(px(26));
    auto* label = new Label({}, textFont(13, QFont::Medium));
    label->setObjectName(objectName);
    QBoxLayout* row = makeRow(panel, 8, {12, 0, 2, 0});
    row->addWidget(label, 1);
    if (button) {
        button->setFixedHeight(px(22));
        row->addWidget(button);
    }
    layout()->addWidget(panel);
    panel->hide();
    return label;
}

void NoticeStrip::setNotice(Label* label, const QString& text, Glyph shape)
{
    QWidget* panel = label->parentWidget();
    if (text.isEmpty() && panel->isAncestorOf(window()->focusWidget()))
        window()->setFocus();
    label->setStatus({Wording::oneLine(text), shape, Ink::Wait});
    panel->setVisible(!text.isEmpty());
    setVisible(!m_sound->text().isEmpty() || !m_journal->text().isEmpty() || !m_error->text().isEmpty());
}

void NoticeStrip::setCannedPhrase(const QString& file)
{
    m_phrase = file;
    offerPhrase();
}

void NoticeStrip::showSound(const event::Sound& sound)
{
    m_problems = sound;
    const bool noSpeaker = !sound.speakerProblem.isEmpty();
    const bool noMicrophone = !sound.microphoneProblem.isEmpty();
    QString text;
    if (noSpeaker && noMicrophone) {
        QStringList reasons{sound.speakerProblem, sound.microphoneProblem};
        reasons.removeDuplicates();
        text = tr("You can neither hear nor be heard: %1").arg(Wording::dotted(reasons));
    } else if (noSpeaker) {
        text = tr("You cannot hear speech or alarms: %1").arg(sound.speakerProblem);
    } else if (noMicrophone) {
        text = tr("You cannot be heard: %1").arg(sound.microphoneProblem);
    }
    setNotice(m_sound, Wording::dotted({text, sound.detour}),
              noSpeaker      ? Glyph::Muted
              : noMicrophone ? Glyph::Microphone
                             : Glyph::Speaker);
    offerPhrase();
}

void NoticeStrip::showError(const event::Error& error)
{
    constexpr auto shownFor = 20s;
    m_errorUntil = m_situation.now().addSecs(shownFor.count());
    setNotice(m_error, Wording::dotted({m_situation.groupName(error.group), error.message}), Glyph::Refused);
}

void NoticeStrip::offerPhrase()
{
    m_say->setVisible(!m_phrase.isEmpty() && !m_problems.microphoneProblem.isEmpty());
    m_say->setRefusal(Rights(m_situation).whyNotTalkOnSelection(), tr("Transmit a recording on the selected group"));
}

} // namespace wf::ui

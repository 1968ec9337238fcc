#include "ui/panels/header.h"

#include "ui/dialogs/dialog.h"
#include "ui/dialogs/file_chooser.h"
#include "ui/dialogs/retention_dialog.h"
#include "ui/input/commander.h"
#include "ui/input/hold_button.h"
#include "ui/input/menus.h"
#include "ui/models/rights.h"
#include "ui/models/wording.h"
#include "ui/panels/tone_keys.h"
#include "ui/theme/meter.h"

namespace wf::ui {

Header::Header(const Situation& situation, Commander& commander)
    : m_situation(situation),
      m_commander(commander),
      m_product(new Label("Watchfloor", textFont(17, QFont::Bold))),
      m_identity(new Label({}, textFont(13), Ink::Dim)),
      m_link(new Label({}, textFont(13))),
      m_allCallState(new Label({}, textFont(13, QFont::DemiBold))),
      m_tones(new ToneKeys(situation, commander)),
      m_allCall(new HoldButton("allCall", tr("All call"), commander, command::AllCall{command::Key::Pointer})),
      m_patch(new Button("patch", tr("Unpatch"))),
      m_catchUp(new Button("catchUp", tr("Catch up · %1").arg(88))),
      m_microphone(new Meter("microphoneMeter", tr("Mic"), Ink::Receive)),
      m_selected(new Meter("selectMeter", tr("Select"), Ink::Accent)),
      m_unselected(new Meter("unselectMeter", tr("Unselect"), Ink::Dim)),
      m_clock(new Label({}, textFont(20, QFont::DemiBold))),
      m_menu(new Button("menu", {}))
{
    identify(this, "header", tr("Header"));
    m_identity->setObjectName("identity");
    m_link->setObjectName("link");
    m_allCallState->setObjectName("allCallState");
    m_allCallState->setAlignment(Qt::AlignRight);
    m_clock->setObjectName("clock");
    m_clock->setFixedWidth(m_clock->fontMetrics().horizontalAdvance("44:44:44") + px(2));
    m_menu->setAccessibleName(tr("Menu"));
    m_menu->setLook({}, Glyph::Menu);
    // As wide as its longer word, so that the all call key beside it never moves.
    m_patch->setLook({}, Glyph::Patch);
    m_patch->setFixedWidth(m_patch->sizeHint().width());
    // In height too, or each new count would lay out the whole window.
    m_catchUp->setFixedSize(m_catchUp->sizeHint() - QSize(px(10), 0));
    m_product->setFixedWidth(m_product->sizeHint().width());

    setFixedHeight(px(50));
    QBoxLayout* row = makeRow(this, 10, {16, 0, 12, 0});
    for (QWidget* widget : {m_product, m_identity, m_link})
        row->addWidget(widget);
    row->addStretch();
    for (QWidget* widget : std::initializer_list<QWidget*>{m_allCallState, m_tones, m_allCall, m_patch, m_catchUp,
                                                           m_microphone, m_selected, m_unselected, m_clock, m_menu})
        row->addWidget(widget);

    connect(m_menu, &Button::clicked, this, &Header::showMenu);
    connect(&situation, &Situation::siteChanged, this, &Header::showSite);
    connect(&situation, &Situation::groupsChanged, this, &Header::showAllCall);
    connect(&situation, &Situation::workedGroupChanged, this, &Header::showAllCall);
    connect(&situation, &Situation::ticked, this, &Header::showTime);
    connect(&situation, &Situation::groupsChanged, this, &Header::showPatch);
    connect(&situation, &Situation::workedGroupChanged, this, &Header::showPatch);
    connect(m_patch, &Button::clicked, this, [this] {
        if (selectedPatch())
            m_commander.send(command::Unpatch{m_situation.selection().front()});
        else
            m_commander.send(command::Patch{m_situation.selection()});
    });
    connect(&situation, &Situation::journalChanged, this, &Header::showCatchUp);
    connect(&situation, &Situation::unheardChanged, this, &Header::showCatchUp);
    connect(m_catchUp, &Button::clicked, this, &Header::catchUp);
    showCatchUp();
    showSite();
    showPatch();
    showTime();
}

void Header::showLevels(const event::Levels& levels)
{
    m_microphone->setLevel(levels.microphone);
    m_selected->setLevel(levels.selected);
    m_unselected->setLevel(levels.unselected);
}

void Header::addSpeakerKey(QWidget* key)
{
    auto* row = static_cast<QBoxLayout*>(layout());
    row->insertWidget(row->indexOf(m_clock), key);
    setTabOrder(m_catchUp, key);
}

void Header::paintEvent(QPaintEvent*)
{
    QPainter(this).fillRect(rect(), colour(Ink::Panel));
}

// What is least needed gives way, so that every key stays.
void Header::resizeEvent(QResizeEvent*)
{
    m_product->setVisible(width() >= px(1540));
    m_selected->setVisible(width() >= px(1440));
    m_unselected->setVisible(width() >= px(1440));
    m_tones->setNarrow(width() < px(1280));
    showIdentity();
}

void Header::showCatchUp()
{
    const int unheard = m_situation.unheard();
    const bool running = m_situation.replaying().catchingUp;
    m_catchUp->setText(unheard > 0 ? tr("Catch up · %1").arg(unheard) : tr("Catch up"));
    m_catchUp->setLook(running ? filled(Ink::Wait) : outlined(Ink::Wait));
    if (running)
        m_catchUp->setRefusal({}, tr("Stop catching up (F6)"));
    else
        m_catchUp->setRefusal(Rights(m_situation).whyNotCatchUp(), tr("Play what you could not have heard (F6)"));
}

void Header::catchUp()
{
    if (m_catchUp->isEnabled())
        m_commander.send(command::CatchUp{});
}

void Header::announce()
{
    if (auto* chooser = presentOnce<AnnouncementChooser>(window())) {
        connect(chooser, &QFileDialog::fileSelected, this,
                [this](const QString& file) { m_commander.send(command::Say{file}); });
    }
}

void Header::askRetention()
{
    if (const auto* dialog = presentOnce<RetentionDialog>(window(), m_situation.journalState()->retention)) {
        connect(dialog, &RetentionDialog::chosen, this,
                [this](const journal::Retention& retention) { m_commander.send(command::Retain{retention}); });
    }
}

// As much of it as leaves room for the state of the link and of the all call.
void Header::showIdentity()
{
    const auto role = m_situation.roleOf(m_situation.user());
    const QString name = m_situation.unitName(m_situation.user());
    const QString alias = Wording::nameIn(m_situation.alias());
    const QString guise = Wording::dotted(
        {alias.isEmpty() ? alias : tr("as %1").arg(alias), m_situation.privacy() ? tr("name withheld") : QString()});
    const QStringList forms{Wording::dotted({name, role ? Wording::role(*role) : QString(), guise}),
                            Wording::dotted({name, guise}), guise.isEmpty() ? name : guise, name};
    const int room = width() - layout()->sizeHint().width() + m_identity->sizeHint().width();
    const auto fitting = std::ranges::find_if(
        forms, [&](const QString& form) { return paint::statusWidth({form}, m_identity->font()) <= room; });
    m_identity->setText(fitting == forms.end() ? name : *fitting);
    m_identity->setToolTip(plainTip(forms.front()));
}

void Header::showSite()
{
    switch (m_situation.link()) {
    case Link::Connecting:
        m_link->setStatus({tr("Connecting…"), Glyph::Waiting, Ink::Wait});
        break;
    case Link::Connected:
        m_link->setStatus(m_situation.isEncrypted() ? Status{tr("Connected · encrypted"), Glyph::Dot, Ink::Receive}
                                                    : Status{tr("Connected · not encrypted"), Glyph::Dot, Ink::Wait});
        break;
    case Link::Offline:
        m_link->setStatus(
            {Wording::dotted({tr("Offline"), m_situation.offlineReason()}), Glyph::Offline, Ink::Transmit});
        break;
    }
    showIdentity();
}

void Header::showAllCall()
{
    const auto group = std::ranges::find_if(m_situation.groups(), &Group::isAllCall);
    const bool exists = group != m_situation.groups().end();
    m_allCall->setVisible(exists);
    m_allCallState->setVisible(exists);
    if (!exists)
        return;

    const Call& call = group->call;
    Look look = outlined(Ink::Broadcast);
    Status state;
    if (const auto own = group->ownStatus()) {
        state = *own;
        if (call.turn == Turn::Transmitting)
            state.word = Wording::dotted({state.word, Wording::timeLeft(m_situation.now(), call.turnEnds)});
        else if (group->refusal)
            state.word = Wording::dotted({state.word, group->refusal->reason});
        look = call.turn == Turn::None ? outlined(own->ink) : filled(own->ink);
    } else if (!call.speakers.empty()) {
        state = {tr("%1 to everyone").arg(m_situation.talkerNames(*group)), Glyph::Speaker, Ink::Broadcast};
        look = filled(Ink::Broadcast);
    }
    m_allCallState->setStatus(state);
    showIdentity();
    m_allCall->setLook(look, Glyph::Broadcast);
    m_allCall->setRefusal(Rights(m_situation).whyNotTalk(*group), tr("Hold to talk to everyone on the site"));
}

// The patch that holds the whole selection, if one does.
const event::Patch* Header::selectedPatch() const
{
    const QStringList& selection = m_situation.selection();
    const event::Patch* patch = m_situation.patchOf(selection.value(0));
    const auto isInIt = [&](const QString& group) { return patch->groups.contains(group); };
    return patch && std::ranges::all_of(selection, isInIt) ? patch : nullptr;
}

void Header::showPatch()
{
    const Rights rights(m_situation);
    const event::Patch* patch = selectedPatch();
    m_patch->setText(patch ? tr("Unpatch") : tr("Patch"));
    m_patch->setLook(patch ? outlined(Ink::Accent) : Look{}, Glyph::Patch);
    if (patch)
        m_patch->setRefusal(rights.whyNotDispatch(), tr("Part %1 again").arg(m_situation.groupNames(patch->groups)));
    else
        m_patch->setRefusal(rights.whyNotPatch(), tr("Join the selected groups into one floor"));
}

void Header::showTime()
{
    m_clock->setText(Wording::timeOfDay(m_situation.now()));
    showAllCall();
}

void Header::showMenu()
{
    QMenu* menu = makeMenu("mainMenu", this);
    addChoice(
        menu, "joinGroup", tr("Join a group…"), [this] { emit joinWanted(); }, Rights(m_situation).whyNotAsk());
    addChoice(
        menu, "announce", tr("Announce…"), [this] { announce(); }, Rights(m_situation).whyNotTalkOnSelection());
    addAliases(menu);
    const bool privacy = m_situation.privacy();
    tickChoice(addChoice(menu, "privacy", tr("Withhold my name from listeners"),
                         [this, privacy] { m_commander.send(command::Privacy{!privacy}); }),
               privacy);
    const bool designated = m_situation.designated();
    tickChoice(
        addChoice(
            menu, "designate", tr("Calls ring here only"),
            [this, designated] { m_commander.send(command::Designate{!designated}); },
            m_situation.directoryRefused() ? tr("This server does not offer it") : Rights(m_situation).whyNotAsk()),
        designated);
    menu->addSeparator();
    tickChoice(addChoice(menu, "darkTheme", tr("Dark theme"), [this] { emit themeChosen(Theme::Dark); }),
               currentTheme() == Theme::Dark);
    tickChoice(addChoice(menu, "lightTheme", tr("Light theme"), [this] { emit themeChosen(Theme::Light); }),
               currentTheme() == Theme::Light);
    menu->addSeparator();
    // Also while the journal has a problem, which may be a full disk.
    addChoice(
        menu, "retention", tr("Retention…"), [this] { askRetention(); },
        m_situation.journalState() ? QString() : Rights(m_situation).whyNotRecall());
    menu->addActions(window()->actions());
    addChoice(menu, "talkKeys", tr("Talk keys…"), [this] { emit talkKeysWanted(); });
    addChoice(menu, "keys", tr("Keys"), [this] { emit keyListWanted(); });
    addChoice(menu, "signOut", tr("Sign out"), [this] { emit signOutWanted(); });
    popUpUnder(menu, m_menu);
}

void Header::addAliases(QMenu* menu)
{
    QStringList aliases = m_situation.directory() ? m_situation.directory()->aliases : QStringList();
    if (!m_situation.alias().isEmpty() && !aliases.contains(m_situation.alias()))
        aliases << m_situation.alias();
    const QString whyNot =
        aliases.isEmpty() ? tr("The server lists no functional alias for you") : Rights(m_situation).whyNotAsk();
    QMenu* choices = menu->addMenu(tr("Functional alias"));
    choices->menuAction()->setObjectName("aliases");
    choices->menuAction()->setEnabled(whyNot.isEmpty());
    choices->menuAction()->setToolTip(plainTip(whyNot));
    aliases.prepend(QString());
    for (const QString& alias : aliases) {
        tickChoice(addChoice(choices, "alias:" + alias, alias.isEmpty() ? tr("None") : Wording::nameIn(alias),
                             [this, alias] { m_commander.send(command::Alias{alias}); }),
                   alias == m_situation.alias());
    }
}

} // namespace wf::ui

#include "ui/input/actions.h"

#include "ui/input/commander.h"
#include "ui/input/menus.h"
#include "ui/models/rights.h"

#include <QAbstractButton>
#include <QRegularExpression>
#include <QTabBar>
#include <QTextDocumentFragment>

namespace wf::ui {
namespace {

QString withoutMnemonics(QString text)
{
    static const QRegularExpression mark("&(.)");
    return text.replace(mark, "\\1");
}

// A QAction with no tooltip gives its text instead.
QString whyDisabled(const QAction& choice)
{
    const QString tip = choice.toolTip();
    if (tip == QAction(choice.text()).toolTip())
        return Actions::tr("Not available now");
    return Qt::mightBeRichText(tip) ? QTextDocumentFragment::fromHtml(tip).toPlainText() : tip;
}

} // namespace

std::vector<Action> Actions::of(QWidget* console, const Situation& situation, Commander& commander)
{
    Actions actions(console);
    if (const auto menu = unopenedMenuOf(console->findChild<QAbstractButton*>("menu")))
        actions.addMenu(menu.get(), menu, {}, {});
    actions.addListening(situation, commander);
    actions.addTabs("recallTabs", tr("Show: %1"));
    actions.addTabs("pages", tr("Page: %1"));
    actions.addButtons();
    return std::move(actions.m_actions);
}

void Actions::addMenu(const QMenu* menu, const std::shared_ptr<QMenu>& owner, const QString& heading,
                      const QString& whyNot)
{
    for (QAction* choice : menu->actions()) {
        if (choice->isSeparator() || !choice->isVisible())
            continue;
        const QString text = withoutMnemonics(choice->text());
        const QString name = heading.isEmpty() ? text : tr("%1: %2").arg(heading, text);
        const QString reason = !whyNot.isEmpty() || choice->isEnabled() ? whyNot : whyDisabled(*choice);
        if (const QMenu* inner = choice->menu()) {
            addMenu(inner, owner, name, reason);
            continue;
        }
        const auto run = [owner, choice = QPointer(choice)] {
            if (choice)
                choice->trigger();
        };
        m_actions.push_back(
            {"menu:" + name, name, run, reason, choice->isChecked(), choice->objectName() == "signOut"});
    }
}

void Actions::addListening(const Situation& situation, Commander& commander)
{
    m_actions.push_back({"replay", tr("Replay the last burst"), [&commander] { commander.send(command::Replay{}); },
                         Rights(situation).whyNotRecall()});
    for (const Group& group : situation.groups()) {
        const command::Mute mute{group.entry.uri, !group.listening.muted};
        if (!group.isAllCall() && (!mute.on || situation.selection().contains(mute.group))) {
            m_actions.push_back({.key = "mute:" + mute.group,
                                 .name = (mute.on ? tr("Mute %1") : tr("Unmute %1")).arg(group.entry.name),
                                 .run = [&commander, mute] { commander.send(mute); },
                                 .weighty = mute.on});
        }
    }
}

void Actions::addTabs(const QString& bar, const QString& form)
{
    auto* tabs = m_console->findChild<QTabBar*>(bar);
    for (int tab = 0; tabs && tab < tabs->count(); ++tab) {
        const QString name = form.arg(withoutMnemonics(tabs->tabText(tab)));
        m_actions.push_back({bar + ':' + name, name, [tabs, tab] { tabs->setCurrentIndex(tab); }});
    }
}

// A button that is not named here is never pressed.
void Actions::addButtons()
{
    enum class Care { None, Weighty, OwnKey };
    const auto add = [this](const QString& objectName, Care care, bool evenIfHidden = false) {
        auto* button = m_console->findChild<QAbstractButton*>(objectName);
        if (!button || (!button->isVisible() && !evenIfHidden))
            return;
        Action action{.key = objectName,
                      .name = button->accessibleName().isEmpty() ? button->text() : button->accessibleName(),
                      .weighty = care != Care::None};
        if (!button->isEnabled())
            action.whyNot = button->accessibleDescription();
        if (action.whyNot.isEmpty() && care == Care::OwnKey)
            action.whyNot = tr("For safety, only its own button or key does this");
        if (care != Care::OwnKey)
            action.run = [button] { button->click(); };
        m_actions.push_back(action);
    };
    for (const char* name : {"export", "arrange", "addPage", "resetBoard"})
        add(name, Care::None, true);
    for (const char* name : {"catchUp", "backToNow", "goToGroup", "clearIncident", "talkOnCall"})
        add(name, Care::None);
    add("dismissUnheard", Care::Weighty, true);
    for (const char* name : {"patch", "clearQueue", "decline", "hangUp"})
        add(name, Care::Weighty);
    for (const char* name : {"acknowledge", "answer", "tone1", "tone2", "tone3", "marker", "allCall", "emergency",
                             "peril", "preempt", "talkOver", "broadcast"})
        add(name, Care::OwnKey);
}

} // namespace wf::ui

#include "ui/models/rights.h"

namespace wf::ui {

QString Rights::whyNotAsk() const
{
    if (m_situation.link() == Link::Connected)
        return {};
    return m_situation.link() == Link::Connecting ? tr("Not connected to the server yet")
                                                  : tr("Offline: %1").arg(m_situation.offlineReason());
}

QString Rights::whyNotUse(const Group& group) const
{
    if (m_situation.link() != Link::Connected)
        return whyNotAsk();
    if (group.isDirectCall() && !group.joined)
        return tr("No call is connected");
    return group.joined ? QString() : tr("You have not joined %1").arg(group.entry.name);
}

QString Rights::whyNotTalk(const Group& group, PressKind kind) const
{
    if (const QString reason = whyNotUse(group); !reason.isEmpty())
        return reason;
    if (group.isDirectCall() && m_situation.call()->call.kind == DirectKind::Listening)
        return tr("You are only listening to %1").arg(group.entry.name);
    if (group.isDirectCall() && m_situation.call()->opensMicrophone() && kind != PressKind::Normal)
        return tr("Your microphone is already open");
    if (group.isDirectCall() && kind == PressKind::TalkOver)
        return tr("Talking over is for groups only");
    if (group.entry.receiveOnly)
        return tr("You may only listen on %1").arg(group.entry.name);
    if (kind != PressKind::Normal && m_situation.directory() && !m_situation.directory()->mayPreempt)
        return tr("Your priority is too low to override a talker");
    if (kind == PressKind::TalkOver && group.listed && !group.entry.talkOver)
        return tr("%1 does not allow talking over").arg(group.entry.name);
    return {};
}

QString Rights::whyNotTalkOnSelection(PressKind kind) const
{
    QString reason = m_situation.link() == Link::Connected ? tr("Select a group first") : whyNotAsk();
    for (const Group* group : m_situation.selectedGroups()) {
        reason = whyNotTalk(*group, kind);
        if (reason.isEmpty())
            break;
    }
    return reason;
}

QString Rights::whyNotQueue(const Group& group) const
{
    if (const QString reason = whyNotTalk(group); !reason.isEmpty())
        return reason;
    if (!group.entry.queueing)
        return tr("%1 has no queue").arg(group.entry.name);
    return group.call.turn == Turn::None ? QString() : tr("You have already asked for the floor");
}

QString Rights::whyNotRemove(const wire::FloorPlace& place) const
{
    // A request that names nobody would clear the whole queue.
    return place.user.isEmpty() ? tr("A user whose name is withheld cannot be singled out") : whyNotCutOff(place);
}

QString Rights::whyNotCutOff(const wire::FloorPlace& place) const
{
    if (m_situation.link() != Link::Connected || place.user == m_situation.user())
        return whyNotAsk();
    const auto own = m_situation.roleOf(m_situation.user());
    if (!own)
        return {};
    if (own == Role::Radio)
        return whyNotDispatch();
    if (m_situation.roleOf(place.user) > own)
        return tr("%1 outranks you").arg(m_situation.unitName(place.user));
    if (place.urgency == Urgency::Emergency && own != Role::Supervisor)
        return tr("Only a supervisor may overrule an emergency");
    return {};
}

QString Rights::whyNotClearQueue(const Group& group) const
{
    if (group.isDirectCall())
        return tr("Only a group's queue can be cleared");
    if (const QString reason = whyNotUse(group); !reason.isEmpty() || !group.listed)
        return reason;
    QString reason = tr("Nobody is waiting");
    for (const wire::FloorPlace& place : group.floor.queue) {
        // Clearing names nobody, so it also reaches those whose names are withheld.
        reason = whyNotCutOff(place);
        if (reason.isEmpty())
            break;
    }
    return reason;
}

QString Rights::whyNotDispatch() const
{
    if (m_situation.roleOf(m_situation.user()) == Role::Radio)
        return tr("Only a dispatcher or a supervisor may do this");
    return whyNotAsk();
}

QString Rights::whyNotCall(const QStringList& users, const command::Call& form) const
{
    if (m_situation.link() != Link::Connected)
        return whyNotAsk();
    // An emergency call takes the place of any other.
    if (m_situation.ongoingCall() && !form.emergency)
        return tr("You are already in a call");
    const wire::Directory* directory = m_situation.directory();
    if (!directory)
        return {};
    if (!directory->mayCall)
        return tr("You may not make private calls");
    if (form.commencement == Commencement::Forced && !directory->mayForceAnswer)
        return tr("You may not force an answer");
    if (users.isEmpty())
        return tr("Select a unit first");
    const auto mayAnswer = [&](const QString& user) {
        return m_situation.presence(user).devices > 0 || m_situation.isOnlyImported(user);
    };
    if (std::ranges::any_of(users, mayAnswer))
        return {};
    return users.size() == 1 ? tr("%1 is offline").arg(m_situation.unitName(users.front()))
                             : tr("All of these units are offline");
}

QString Rights::whyNotListen(const QStringList& users) const
{
    if (m_situation.link() != Link::Connected)
        return whyNotAsk();
    if (!m_situation.directory() || !m_situation.directory()->mayListen)
        return tr("You do not have the right to listen in");
    if (users.size() != 1)
        return tr("Select one unit");
    if (m_situation.roleOf(users.front()) != Role::Radio)
        return tr("Only a radio can be listened to");
    if (m_situation.ongoingCall())
        return tr("You are already in a call");
    return m_situation.presence(users.front()).devices > 0
               ? QString()
               : tr("%1 is offline").arg(m_situation.unitName(users.front()));
}

QString Rights::whyNotAssign(const QStringList& users) const
{
    const QString reason = whyNotDispatch();
    return reason.isEmpty() && users.size() != 1 ? tr("Select one unit") : reason;
}

QString Rights::whyNotPatch() const
{
    if (const QString reason = whyNotDispatch(); !reason.isEmpty())
        return reason;
    const std::vector<const Group*> groups = m_situation.selectedGroups();
    if (groups.size() < 2)
        return tr("Select two or more groups with Ctrl+click");
    for (const Group* group : groups) {
        if (const event::Patch* patch = m_situation.patchOf(group->entry.uri))
            return tr("%1 is already in %2").arg(group->entry.name, Situation::patchName(*patch));
        if (!group->joined)
            return whyNotUse(*group);
    }
    return {};
}

QString Rights::whyNotRecall() const
{
    const event::JournalState* state = m_situation.journalState();
    if (!state)
        return tr("No journal is being kept");
    return state->problem.isEmpty() ? QString() : tr("Nothing is being recorded: %1").arg(state->problem);
}

QString Rights::whyNotCatchUp() const
{
    const QString reason = whyNotRecall();
    return reason.isEmpty() && m_situation.unheard() == 0 ? tr("You have missed nothing") : reason;
}

} // namespace wf::ui

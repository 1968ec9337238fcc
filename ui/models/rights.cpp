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
    return group.joined ? QString() : tr("You have not joined %1").arg(group.entry.name);
}

QString Rights::whyNotTalk(const Group& group, PressKind kind) const
{
    if (const QString reason = whyNotUse(group); !reason.isEmpty())
        return reason;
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

QString Rights::whyNotOverrule(const wire::FloorPlace& place) const
{
    if (m_situation.link() != Link::Connected || place.user == m_situation.user())
        return whyNotAsk();
    if (place.user.isEmpty())
        return tr("A user whose name is withheld cannot be singled out");
    const auto own = m_situation.roleOf(m_situation.user());
    if (!own)
        return {};
    if (own == Role::Radio)
        return tr("Only a dispatcher or a supervisor may do this");
    if (m_situation.roleOf(place.user) > own)
        return tr("%1 outranks you").arg(m_situation.unitName(place.user));
    if (place.urgency == Urgency::Emergency && own != Role::Supervisor)
        return tr("Only a supervisor may overrule an emergency");
    return {};
}

QString Rights::whyNotClearQueue(const Group& group) const
{
    if (const QString reason = whyNotUse(group); !reason.isEmpty() || !group.listed)
        return reason;
    QString reason = tr("Nobody is waiting");
    for (const wire::FloorPlace& place : group.floor.queue) {
        // Clearing names nobody, so it also reaches those whose names are withheld.
        const bool withheld = place.user.isEmpty() && place.urgency != Urgency::Emergency;
        reason = withheld ? QString() : whyNotOverrule(place);
        if (reason.isEmpty())
            break;
    }
    return reason;
}

} // namespace wf::ui

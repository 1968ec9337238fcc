// The part of the situation that is the direct call and the patches.
#include "ui/models/situation.h"
#include "ui/models/wording.h"

namespace wf::ui {

bool Situation::applyToCalls(const desk::Event& event)
{
    using Stage = DirectCall::Stage;
    if (const auto* calling = event.as<event::Calling>()) {
        follow(calling->call, Stage::Calling);
    } else if (const auto* ringing = event.as<event::Ringing>()) {
        follow(ringing->call, Stage::Ringing);
    } else if (const auto* connected = event.as<event::Connected>()) {
        follow(connected->call, Stage::Connected);
    } else if (const auto* ended = event.as<event::Ended>()) {
        follow(ended->call, Stage::Ended, Wording::oneLine(ended->reason));
    } else if (const auto* patch = event.as<event::Patch>()) {
        std::erase_if(m_patches, [&](const event::Patch& known) { return known.patch == patch->patch; });
        if (patch->active)
            m_patches.push_back(*patch);
    } else {
        return false;
    }
    return true;
}

void Situation::follow(const event::Call& call, DirectCall::Stage stage, const QString& reason)
{
    // Floor events of the call before may have trailed its end.
    if (!ongoingCall() || stage == DirectCall::Stage::Ended)
        m_callFloor = {.entry = {.uri = directCall}};
    m_call = {call, stage, ongoingCall() && m_call->stage == stage ? m_call->since : now(), reason};
    m_callFloor.entry.name = call.users.isEmpty() ? unitName(call.user) : unitNames(call.users);
    if (call.kind == DirectKind::AdHoc && call.incoming)
        m_callFloor.entry.name = tr("%1 and others").arg(m_callFloor.entry.name);
    m_callFloor.joined = stage == DirectCall::Stage::Connected;
    m_callFloor.emergency = call.emergency;
}

const DirectCall* Situation::ongoingCall() const
{
    return m_call && m_call->stage != DirectCall::Stage::Ended ? &*m_call : nullptr;
}

const event::Patch* Situation::patchOf(const QString& group) const
{
    const auto patch = std::ranges::find_if(m_patches, [&](auto& one) { return one.groups.contains(group); });
    return patch == m_patches.end() ? nullptr : &*patch;
}

QString Situation::unitNames(const QStringList& users) const
{
    QStringList names;
    for (const QString& user : users)
        names << unitName(user);
    return names.join(", ");
}

QString Situation::groupNames(const QStringList& uris) const
{
    QStringList names;
    for (const QString& uri : uris)
        names << groupName(uri);
    return names.join(", ");
}

QString Situation::patchName(const event::Patch& patch)
{
    return tr("Patch %1").arg(Wording::oneLine(patch.name)).trimmed();
}

QString Situation::describe(const event::Missing& missing) const
{
    return (missing.abandoned ? tr("The call was abandoned: no answer from %1")
                              : tr("The call goes ahead with no answer from %1"))
        .arg(unitNames(missing.users));
}

} // namespace wf::ui

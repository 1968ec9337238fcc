#include "desk/scribe.h"

#include "base/overloaded.h"

namespace wf::desk {
namespace {

using journal::EntryKind;
using journal::Outcome;

// A revoked talker may go on for T3, and the tail is played after that.
constexpr auto longestFate = 5s;

QString withPosition(const QString& text, const std::optional<Position>& position)
{
    return position
               ? QString("%1 (%2, %3)").arg(text).arg(position->latitude, 0, 'f', 5).arg(position->longitude, 0, 'f', 5)
               : text;
}

Outcome outcomeOf(wire::RevokeCause cause)
{
    return cause == wire::RevokeCause::Preempted         ? Outcome::Preempted
           : cause == wire::RevokeCause::ByAnotherClient ? Outcome::CutOff
           : cause == wire::RevokeCause::BurstTooLong    ? Outcome::TimedOut
                                                         : Outcome::Lost;
}

} // namespace

Scribe::Scribe(QString self, Write write) : m_self(std::move(self)), m_write(std::move(write)) {}

void Scribe::observe(const Event& event)
{
    namespace e = wf::event;
    event.visit(Overloaded{
        [this](const e::DirectoryChanged& changed) {
            for (const wire::UnitEntry& unit : changed.directory.units)
                m_names[unit.uri] = unit.name;
            for (const wire::GroupEntry& group : changed.directory.groups)
                m_names[group.uri] = group.name;
        },
        [this](const e::Taped& part) { noteBurst(part); },
        [this](const e::Released& released) {
            m_fates.remove({released.group, m_self});
        },
        [this](const e::Revoked& revoked) {
            m_fates[{revoked.group, m_self}] = {outcomeOf(revoked.cause), {}, revoked.reason, Clock::now()};
        },
        [this](const e::Overridden& overridden) { noteOverride(overridden.what); },
        [this](const e::Denied& denied) { note(EntryKind::Refused, denied.group, m_self, denied.reason); },
        [this](const e::Broadcast& broadcast) {
            if (broadcast.scope != CallScope::Group)
                note(EntryKind::Override, broadcast.group, {}, tr("Broadcast"));
        },
        [this](const e::Patch& patch) {
            QStringList names;
            for (const QString& group : patch.groups)
                names << nameOf(group);
            note(EntryKind::Override, {}, {},
                 (patch.active ? tr("Patch %1 joins %2") : tr("Patch %1 no longer joins %2"))
                     .arg(patch.name, names.join(", ")));
        },
        [this](const e::Emergency& x) { noteUrgency(Urgency::Emergency, x.group, x.active, x.user); },
        [this](const e::Peril& x) { noteUrgency(Urgency::ImminentPeril, x.group, x.active, x.user); },
        [this](const e::Alert& alert) {
            note(EntryKind::Emergency, alert.group, alert.user,
                 withPosition(alert.active ? tr("Alert raised") : tr("Alert ended"), alert.position));
        },
        [this](const e::Incidents& incidents) { noteAcknowledgements(incidents.open); },
        [this](const e::Cleared& cleared) {
            const wire::Clearance& how = cleared.clearance;
            const QString text =
                (how.verdict == wire::Verdict::Real ? tr("Cleared as real by %1") : tr("Cleared as false by %1"))
                    .arg(nameOf(how.by));
            note(EntryKind::Emergency, how.group, how.user, how.note.isEmpty() ? text : text + ": " + how.note);
        },
        [this](const e::Connected& connected) {
            const event::Call& call = connected.call;
            m_callName = (call.kind == DirectKind::Listening ? tr("Listening to %1")
                          : call.kind == DirectKind::AdHoc   ? tr("Ad hoc call with %1")
                                                             : tr("Call with %1"))
                             .arg(nameOf(call.user));
            note(EntryKind::Call, directCall, call.incoming ? call.user : m_self, tr("Connected"));
        },
        [this](const e::Ended& ended) {
            if (!ended.connected)
                m_callName = tr("Call with %1").arg(nameOf(ended.call.user));
            note(EntryKind::Call, directCall, ended.call.incoming ? ended.call.user : m_self, ended.reason);
        },
        [this](const e::Registered&) { note(EntryKind::Link, {}, m_self, tr("Signed in")); },
        [this](const e::Offline& offline) { note(EntryKind::Link, {}, m_self, offline.reason); },
        [](const auto&) {},
    });
}

journal::Entry Scribe::entry(EntryKind kind, const QString& group, const QString& user, const QString& text) const
{
    const bool direct = group == directCall;
    return {.start = QDateTime::currentDateTimeUtc(),
            .kind = kind,
            .urgency = m_urgency.value(group),
            .group = direct ? QString() : group,
            .groupName = direct ? m_callName : nameOf(group),
            .user = user,
            .userName = nameOf(user),
            .text = text};
}

void Scribe::note(EntryKind kind, const QString& group, const QString& user, const QString& text) const
{
    m_write(entry(kind, group, user, text), {});
}

void Scribe::noteBurst(const event::Taped& part)
{
    if (!part.speech)
        return;
    journal::Entry burst =
        entry(part.sent ? EntryKind::Sent : EntryKind::Heard, part.group, part.sent ? m_self : part.user);
    burst.start =
        burst.start.addMSecs(std::chrono::duration_cast<std::chrono::milliseconds>(part.began - Clock::now()).count());
    burst.length = part.length;
    burst.lostFrames = part.lostFrames;
    burst.missed = static_cast<journal::Missed>(part.masking);
    // Word of an override may come after its burst has been logged, and is then not about the next one.
    if (const Fate fate = part.last ? m_fates.take({part.group, burst.user}) : Fate{};
        fate.outcome != Outcome::Complete && fate.at >= part.began && Clock::now() - fate.at < longestFate) {
        burst.outcome = fate.outcome;
        burst.by = fate.by;
        burst.text = fate.text;
    }
    m_write(std::move(burst), part);
}

void Scribe::noteOverride(const wire::Override& what)
{
    const QString by = what.by.isEmpty() ? tr("someone") : nameOf(what.by);
    Fate fate{Outcome::TimedOut, {}, tr("Talked too long"), Clock::now()};
    if (what.kind == wire::OverrideKind::Preempted)
        fate = {Outcome::Preempted, by, tr("Pre-empted by %1").arg(by), fate.at};
    else if (what.kind == wire::OverrideKind::CutOff)
        fate = {Outcome::CutOff, by, tr("Cut off by %1").arg(by), fate.at};
    // Our own burst has been logged already, on its Floor Revoke.
    if (what.user != m_self)
        m_fates[{what.group, what.user}] = fate;
    journal::Entry step = entry(EntryKind::Override, what.group, what.user, fate.text);
    step.by = fate.by;
    m_write(step, {});
}

void Scribe::noteUrgency(Urgency urgency, const QString& group, bool active, const QString& user)
{
    m_urgency[group] = urgency;
    if (urgency == Urgency::Emergency)
        note(EntryKind::Emergency, group, user, active ? tr("Emergency raised") : tr("Emergency ended"));
    else
        note(EntryKind::Emergency, group, user, active ? tr("Imminent peril raised") : tr("Imminent peril ended"));
    if (!active)
        m_urgency.remove(group);
}

void Scribe::noteAcknowledgements(const std::vector<wire::Incident>& open)
{
    const QHash<QString, QString> before = std::exchange(m_acknowledgedBy, {});
    for (const wire::Incident& incident : open) {
        m_acknowledgedBy[incident.user] = incident.acknowledgedBy;
        if (!before.contains(incident.user))
            note(EntryKind::Emergency, incident.group, incident.user,
                 withPosition(tr("Incident opened"), incident.position));
        if (!incident.acknowledgedBy.isEmpty() && incident.acknowledgedBy != before.value(incident.user))
            note(EntryKind::Emergency, incident.group, incident.user,
                 tr("Acknowledged by %1").arg(nameOf(incident.acknowledgedBy)));
    }
}

QString Scribe::nameOf(const QString& uri) const
{
    return m_names.value(uri, m_otherNames.value(uri, uri.section(':', 1).section('@', 0, 0)));
}

} // namespace wf::desk

#include "desk/board.h"

namespace wf::desk {
namespace {

constexpr float unselectedDecibels = -9;

} // namespace

Board::Board(client::Client& client, bool followsRosters, std::function<void(Event)> publish)
    : m_client(client), m_followsRosters(followsRosters), m_publish(std::move(publish))
{}

void Board::select(const QStringList& groups)
{
    m_selection = groups;
    m_selection.removeDuplicates();
    applyAll();
    m_publish(event::Selected{m_selection});
}

QStringList Board::selectedGroups() const
{
    if (!m_selection.contains(directCall))
        return m_selection;
    return m_beforeCall && !m_beforeCall->isEmpty() ? *m_beforeCall : m_groups.mid(0, 1);
}

void Board::add(const QString& group)
{
    if (m_groups.contains(group))
        return;
    m_groups << group;
    if (m_selection.isEmpty())
        select({group});
    else
        apply(group);
}

void Board::remove(const QString& group)
{
    m_groups.removeAll(group);
    if (m_beforeCall)
        m_beforeCall->removeAll(group);
    if (m_selection.removeAll(group) > 0)
        select(m_selection.isEmpty() ? m_groups.mid(0, 1) : m_selection);
}

void Board::adjust(const QString& group, const std::function<void(event::Listening&)>& change)
{
    event::Listening now = listening(group);
    change(now);
    m_listening[group] = now;
    apply(group);
    m_publish(now);
}

void Board::hush(std::chrono::seconds time)
{
    m_hushed = time > 0s;
    m_hushEnd.set(m_hushed ? Deadline(Clock::now() + time) : std::nullopt);
    applyAll();
    m_publish(event::Hush{time});
}

void Board::setNeighbour(const QString& user, bool on)
{
    if (on)
        m_neighbours << user;
    else
        m_neighbours.remove(user);
    m_client.onMedia([users = m_neighbours](client::MediaPlane& media) { media.setNeighbours(users); });
    m_publish(event::Neighbour{user, on});
}

void Board::followRoster(const QString& group)
{
    m_rosters << group;
    apply(group);
}

void Board::observe(const Event& event)
{
    if (const auto* joined = event.as<event::Joined>()) {
        add(joined->group);
    } else if (event.is<event::Patch>()) {
        applyAll();
    } else if (event.is<event::Connected>() && !m_beforeCall) {
        m_beforeCall = m_selection;
        select({directCall});
    } else if (event.is<event::Ended>() && m_beforeCall) {
        const QStringList groups = selectedGroups();
        m_beforeCall.reset();
        // The next call must not be silent because this one was muted.
        m_listening.remove(directCall);
        select(groups);
    } else if (const auto* emergency = event.as<event::Emergency>()) {
        if (emergency->active)
            m_inEmergency << emergency->group;
        else
            m_inEmergency.remove(emergency->group);
        apply(emergency->group);
    } else if (const auto* incidents = event.as<event::Incidents>()) {
        m_withIncident.clear();
        for (const wire::Incident& incident : incidents->open)
            m_withIncident << incident.group;
        applyAll();
    }
}

void Board::applyAll()
{
    for (const QString& group : m_groups)
        apply(group);
    apply(directCall);
}

bool Board::isUrgent(const QString& group) const
{
    return m_inEmergency.contains(group) || m_withIncident.contains(group);
}

client::Loudness Board::loudnessOf(const QString& group) const
{
    const event::Listening wish = listening(group);
    const bool selected = m_selection.contains(group);
    // Whatever the operator has set, a call for help is heard in full.
    if (isUrgent(group))
        return {.selected = selected, .emergency = true};
    const bool hushed = m_hushed && !selected && group != directCall;
    // Squared, because the ear does not hear a slider's travel as a straight line.
    const float gain = wish.muted || hushed ? 0 : wish.volume * wish.volume;
    return {
        .gain = selected ? gain : gain * voice::gainOf(unselectedDecibels), .selected = selected, .gainApart = gain};
}

void Board::apply(const QString& group)
{
    const QStringList patched = m_client.patches().groupsOf(m_client.patches().patchOf(group));
    for (const QString& each : client::Patches::spansServers(patched) ? patched : QStringList{group}) {
        if (each == group || m_groups.contains(each))
            applyToChannel(each);
    }
}

// The groups of a patch have the same speech, which is treated as the most wanted of them.
void Board::applyToChannel(const QString& ofGroup)
{
    const QString group = m_client.channelOf(ofGroup);
    client::Loudness loudness{0, false, false, 0};
    bool paused = true;
    bool roster = false;
    const QString patch = m_client.patches().patchOf(ofGroup);
    for (const QString& part : patch == ofGroup ? QStringList{group} : m_client.patches().groupsOf(patch)) {
        if (part != ofGroup && !m_groups.contains(part))
            continue;
        const client::Loudness own = loudnessOf(part);
        loudness = {std::max(loudness.gain, own.gain), loudness.selected || own.selected,
                    loudness.emergency || own.emergency, std::max(loudness.gainApart, own.gainApart)};
        paused = paused && listening(part).paused && !isUrgent(part);
        roster = roster || m_rosters.contains(part) || (m_followsRosters && own.selected);
    }
    m_client.onMedia([group, loudness](client::MediaPlane& media) { media.setLoudness(group, loudness); });
    if (group != directCall)
        m_client.group(group).followRoster(roster);
    if (paused == m_paused.contains(group))
        return;
    if (paused)
        m_paused << group;
    else
        m_paused.remove(group);
    m_client.onChannel(group, [paused](client::Channel& channel) { channel.setPaused(paused); });
}

} // namespace wf::desk

#include "desk/board.h"

namespace wf::desk {
namespace {

constexpr float unselectedDecibels = -9;

} // namespace

Board::Board(client::Client& client, std::function<void(Event)> publish)
    : m_client(client), m_publish(std::move(publish))
{}

void Board::select(const QStringList& groups)
{
    m_selection = groups;
    m_selection.removeDuplicates();
    applyAll();
    m_publish(event::Selected{m_selection});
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
    m_inEmergency.remove(group);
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

void Board::observe(const Event& event)
{
    if (const auto* emergency = std::get_if<event::Emergency>(&event)) {
        if (emergency->active)
            m_inEmergency << emergency->group;
        else
            m_inEmergency.remove(emergency->group);
        apply(emergency->group);
    } else if (const auto* incidents = std::get_if<event::Incidents>(&event)) {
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
}

void Board::apply(const QString& group)
{
    const event::Listening wish = listening(group);
    const bool selected = m_selection.contains(group);
    // Whatever the operator has set, a call for help is heard in full.
    const bool urgent = m_inEmergency.contains(group) || m_withIncident.contains(group);
    // Squared, because the ear does not hear a slider's travel as a straight line.
    const float gain = wish.muted ? 0 : wish.volume * wish.volume * (selected ? 1 : voice::gainOf(unselectedDecibels));
    m_client.onMedia([group, loudness = client::Loudness{urgent ? 1 : gain, selected}](client::MediaPlane& media) {
        media.setLoudness(group, loudness);
    });

    const bool paused = wish.paused && !urgent;
    if (paused == m_paused.contains(group))
        return;
    if (paused)
        m_paused << group;
    else
        m_paused.remove(group);
    m_client.onChannel(group, [paused](client::Channel& channel) { channel.setPaused(paused); });
}

} // namespace wf::desk

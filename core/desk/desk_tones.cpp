// The commands for the tones that are transmitted.
#include "desk/desk.h"
#include "voice/alert_tones.h"

namespace wf::desk {
namespace {

constexpr auto markerInterval = 10s;

} // namespace

void Desk::run(const command::Tone& tone, const Done& done)
{
    using command::AlertTone;
    if (const auto groups = channelsFor(tone.group, reportingErrors(done))) {
        const auto make = tone.tone == AlertTone::Steady    ? voice::steadyAlert
                          : tone.tone == AlertTone::HighLow ? voice::highLowAlert
                                                            : voice::pulsedAlert;
        m_transmitter.sendTone({*groups, !tone.group.isEmpty()}, std::make_shared<const voice::Samples>(make()), done);
    }
}

void Desk::run(const command::Marker& marker, const Done& done)
{
    forEachGroup(marker.group, done, [&](const QString& group) {
        if (marker.on && group != directCall && group != allCall())
            m_marked << group;
        else
            m_marked.remove(group);
        publish(event::Marker{group, m_marked.contains(group)});
        if (!m_markerClock.isSet())
            m_markerClock.setIn(0s);
    });
}

void Desk::sendMarkers()
{
    const auto clip = std::make_shared<const voice::Samples>(voice::channelMarker());
    for (const QString& group : m_marked)
        m_client.onChannel(m_client.channelOf(group), [clip](client::Channel& channel) { channel.mark(clip); });
    if (!m_marked.isEmpty())
        m_markerClock.setIn(markerInterval);
}

} // namespace wf::desk

// The commands for the journal, and for the tones that are transmitted.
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

bool Desk::hasJournal(const Done& done) const
{
    if (!m_logbook)
        done(tr("Only a console keeps a journal"));
    return m_logbook.has_value();
}

void Desk::run(const command::Replay& replay, const Done& done)
{
    if (hasJournal(done))
        m_recall->replay({replay.entry, replay.group == directCall ? QString() : m_client.resolve(replay.group)}, done);
}

void Desk::run(const command::CatchUp&, const Done& done)
{
    if (hasJournal(done))
        m_recall->catchUp(done);
}

void Desk::run(const command::Dismiss&, const Done& done)
{
    if (hasJournal(done)) {
        m_recall->dismiss();
        done({});
    }
}

void Desk::run(const command::Search& search, const Done& done)
{
    if (hasJournal(done))
        m_logbook->search(search, done);
}

void Desk::run(const command::Export& order, const Done& done)
{
    if (hasJournal(done))
        m_logbook->startExport(order, done);
}

void Desk::run(const command::CancelExport&, const Done& done)
{
    if (hasJournal(done)) {
        m_logbook->cancelExport();
        done({});
    }
}

void Desk::run(const command::Retain& retain, const Done& done)
{
    if (hasJournal(done))
        m_logbook->retain(retain.retention, done);
}

void Desk::run(const command::Name& name, const Done& done)
{
    if (m_logbook)
        m_logbook->scribe().setOtherNames(name.names);
    done({});
}

} // namespace wf::desk

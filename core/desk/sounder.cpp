#include "desk/sounder.h"

#include "base/overloaded.h"

namespace wf::desk {
namespace {

using voice::Tone;

// So that a tap on the key is heard to be refused too.
constexpr auto shortestDenial = 400ms;
constexpr auto talkTimeWarning = 5s;

} // namespace

Sounder::Sounder(client::Client& client, std::function<bool()> isKeyed)
    : m_client(client),
      m_isKeyed(std::move(isKeyed)),
      m_shortestDenial([this](Instant) { keysUp(); }),
      m_talkTime([this](Instant now) {
          if (m_warnAt.removeIf([&](const auto& entry) { return entry.value() <= now; }) > 0)
              play(Tone::TimeNearlyUp);
          watchTalkTime();
      })
{}

void Sounder::observe(const Event& event)
{
    event.visit(Overloaded{
        [this](const event::Granted& granted) {
            silence(Tone::Denied);
            silence(Tone::Queued);
            play(Tone::Permit);
            if (granted.limit >= 2 * talkTimeWarning && !m_warnAt.contains(granted.group))
                m_warnAt[granted.group] = Clock::now() + granted.limit - talkTimeWarning;
            watchTalkTime();
        },
        [this](const event::Offered&) { play(Tone::Permit); },
        [this](const event::Queued& queued) {
            // Once, and not for each step up the queue.
            if (!m_queued.contains(queued.group))
                play(Tone::Queued);
            m_queued << queued.group;
        },
        [this](const event::Denied& denied) {
            if (denied.cause == wire::DenyCause::Other)
                return play(Tone::NoAnswer);
            play(Tone::Denied);
            m_shortestDenial.setIn(shortestDenial);
        },
        [this](const event::Revoked&) { play(Tone::Preempted); },
        [this](const event::Released& released) {
            m_queued.remove(released.group);
            m_warnAt.remove(released.group);
        },
        [this](const event::Ringing& ringing) { play(ringing.call.incoming ? Tone::Ringing : Tone::RingBack); },
        [this](const event::Connected&) { endRinging(Tone::Connected); },
        [this](const event::Ended& ended) {
            endRinging(ended.connected || ended.byUser ? Tone::Ended : Tone::NoAnswer);
        },
        [this](const event::Offline&) { play(Tone::NoAnswer); },
        [this](const event::JournalState& journal) {
            if (std::exchange(m_recording, journal.problem.isEmpty()) && !m_recording)
                play(Tone::DeviceLost);
        },
        [this](const event::Peril& peril) {
            if (peril.active && peril.user != m_client.user())
                play(Tone::Peril);
        },
        [this](const event::Incidents& incidents) {
            setEmergencyAlarm(std::ranges::any_of(incidents.open, [this](const wire::Incident& incident) {
                return incident.acknowledgedBy.isEmpty() && incident.user != m_client.user();
            }));
        },
        [](const auto&) {},
    });
}

void Sounder::keysUp()
{
    // It lasts until the key is let go, unless another of the selected groups was granted.
    if (!m_shortestDenial.isSet() && (!m_isKeyed() || !m_warnAt.isEmpty()))
        silence(Tone::Denied);
}

void Sounder::endRinging(Tone next)
{
    silence(Tone::Ringing);
    silence(Tone::RingBack);
    play(next);
}

void Sounder::setEmergencyAlarm(bool on)
{
    if (std::exchange(m_alarming, on) == on)
        return;
    if (on)
        play(Tone::Emergency);
    else
        silence(Tone::Emergency);
}

void Sounder::watchTalkTime()
{
    m_talkTime.set(m_warnAt.isEmpty() ? Deadline{} : std::ranges::min(m_warnAt.values()));
}

void Sounder::play(Tone tone)
{
    m_client.onMedia([tone](client::MediaPlane& media) { media.play(tone); });
}

void Sounder::silence(Tone tone)
{
    m_client.onMedia([tone](client::MediaPlane& media) { media.silence(tone); });
}

} // namespace wf::desk

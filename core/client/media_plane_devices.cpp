// Which speaker plays what, and the alarms for devices that fail.
#include "client/media_plane.h"

namespace wf::client {
namespace {

constexpr auto deviceWatchInterval = 50ms;
// While no speech can be heard.
constexpr auto deafAlarmInterval = 15s;

struct Detours {
    Q_DECLARE_TR_FUNCTIONS(Detours)
};

} // namespace

void MediaPlane::useDevices(const device::Choice& choice)
{
    if (!m_devices)
        return;
    m_devices->choose(choice);
    const bool apart = !choice.unselect.id.isEmpty() && choice.unselect.id != choice.select.id;
    m_unselect.speaker = apart ? &m_devices->unselectSpeaker() : nullptr;
    m_intake.startAfresh();
    if (m_check.isRunning())
        m_check.stop();
}

void MediaPlane::checkSound(bool on)
{
    if (on)
        m_check.start();
    else if (m_check.isRunning())
        m_check.stop();
    wake();
}

// Speech stays on speakers that the operator has chosen. Alarms go wherever they can be heard.
MediaPlane::Routing MediaPlane::route()
{
    const bool second = m_unselect.works();
    const bool failed = m_devices && m_select.speaker->status().isFaulty();
    Outlet* selected = failed && second ? &m_unselect : &m_select;
    return {.tones = failed && !second && m_spare.works() ? &m_spare : selected,
            .selected = selected,
            .unselected = second ? &m_unselect : &m_select};
}

event::Sound MediaPlane::soundState() const
{
    event::Sound sound{m_intake.problem()};
    QStringList detours;
    if (const device::DeviceStatus microphone = m_intake.microphone().status(); !microphone.isFaulty())
        detours << microphone.cause;

    const device::DeviceStatus select = m_select.speaker->status();
    if (!select.isFaulty()) {
        detours << select.cause;
        if (m_unselect.speaker && m_unselect.speaker->status().isFaulty())
            detours << Detours::tr("%1 Unselected groups play on the select speaker.")
                           .arg(m_unselect.speaker->status().cause);
    } else if (m_unselect.works()) {
        detours << Detours::tr("%1 Everything plays on the unselect speaker.").arg(select.cause);
    } else {
        sound.speakerProblem = select.cause;
        if (m_spare.works())
            detours << Detours::tr("Alarms play on the system's default speaker.");
    }
    detours.removeAll(QString());
    detours.removeDuplicates();
    sound.detour = detours.join(' ');
    return sound;
}

void MediaPlane::watchDevices(Instant now)
{
    if (now < m_nextWatch)
        return;
    m_nextWatch = now + deviceWatchInterval;
    if (device::Catalogue catalogue = m_devices->catalogue(); catalogue != m_catalogue)
        m_sink(event::SoundDevices{m_catalogue = std::move(catalogue)});
    const event::Sound sound = soundState();
    if (std::exchange(m_sound, sound) != sound)
        m_sink(sound);

    // A device that was never there has its notice, and no alarm.
    bool alarm = false;
    const std::array<const device::Device*, 3> devices{&m_intake.microphone(), m_select.speaker, m_unselect.speaker};
    for (std::size_t i = 0; i < devices.size(); ++i) {
        const device::DeviceStatus status = devices[i] ? devices[i]->status() : device::DeviceStatus{};
        // The alarm for a stand-in waits until that can play it.
        if (devices[i] && status.state == device::DeviceState::Opening)
            continue;
        const bool well = status.state == device::DeviceState::Working && status.cause.isEmpty();
        alarm = (std::exchange(m_wasWell[i], well) && !status.cause.isEmpty()) || alarm;
    }
    const bool spare = !sound.speakerProblem.isEmpty() && m_spare.works();
    const bool spareIsNew = !std::exchange(m_spareWorked, spare);
    if (alarm || (spare && (spareIsNew || expired(m_nextAlarm, now)))) {
        play(voice::Tone::DeviceLost);
        m_nextAlarm = now + deafAlarmInterval;
    }

    const bool unheard = isKeyed() && wantsMicrophone() && !sound.microphoneProblem.isEmpty();
    if (!std::exchange(m_deadMicrophoneTold, unheard) && unheard && !alarm)
        play(voice::Tone::DeadMicrophone);
}

} // namespace wf::client

#include "device/finder.h"

namespace wf::device {
namespace {

QString pcmOf(const QString& id)
{
    return id.startsWith(pulsePrefix) ? "pulse:DEVICE=\"" + id.mid(pulsePrefix.size()) + '"'
                                      : id.mid(alsaPrefix.size());
}

} // namespace

Target Finder::find(const Side& side, bool fromServer)
{
    if (!m_chosen.id.isEmpty())
        return findChosen(side);
    return fromServer ? findDefault(side) : Target{};
}

Target Finder::findChosen(const Side& side)
{
    Target target{.pcm = pcmOf(m_chosen.id), .naming = {.device = m_chosen.name}};
    // ALSA moves nothing: opening the device tells whether it is there.
    if (!m_chosen.id.startsWith(pulsePrefix))
        return target;
    if (const Present* present = side.find(m_chosen.id)) {
        m_seen = true;
        target.serial = present->serial;
    } else {
        target.absent = m_seen ? DeviceFault::Lost : DeviceFault::NotFound;
    }
    return target;
}

Target Finder::findDefault(const Side& side)
{
    const Present* usual = side.find(side.defaultId);
    const QString before = std::exchange(m_lastDefault, side.defaultId);
    const bool changedOnPurpose = before != side.defaultId && side.find(before);
    if (usual && (m_home.id.isEmpty() || changedOnPurpose))
        m_home = usual->device;

    if (const Present* home = side.find(m_home.id))
        return {.pcm = home == usual ? QString() : pcmOf(m_home.id), .serial = home->serial};
    // A monitor in a microphone's place would transmit whatever the operator hears.
    if (usual && !usual->monitor)
        return {.serial = usual->serial, .naming = {.device = usual->device.name, .inPlaceOf = m_home.name}};
    return {.absent = m_home.id.isEmpty() ? DeviceFault::NotFound : DeviceFault::Lost};
}

} // namespace wf::device

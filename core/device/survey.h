#pragma once

#include "device/choice.h"

#include <functional>
#include <stop_token>

// Which devices the machine has. PortAudio sees a sound server as one device, and lists only when it starts.
namespace wf::device {

constexpr QLatin1String pulsePrefix("pulse:");
constexpr QLatin1String alsaPrefix("alsa:");

struct Present {
    Named device;
    quint64 serial = 0;   // another one each time it is plugged in
    bool monitor = false; // a source that records a speaker
    bool operator==(const Present&) const = default;
};

// The microphones, or the speakers.
struct Side {
    QList<Present> devices;
    QString defaultId; // of the sound server, and not always among the devices

    const Present* find(const QString& id) const;
    bool operator==(const Side&) const = default;
};

struct Survey {
    bool fromServer = false; // of PulseAudio or PipeWire; otherwise of ALSA
    Side capture;
    Side playback;
    bool operator==(const Survey&) const = default;
};

// Tells what there is, at once and whenever it may have changed, until it is stopped. A frozen server does not hold it
// up.
void watchDevices(const std::stop_token& stop, const std::function<void(const Survey&)>& tell);

} // namespace wf::device

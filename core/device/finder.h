#pragma once

#include "device/line.h"
#include "device/survey.h"

namespace wf::device {

// Where a line is to be opened. Whenever this changes, the line is opened again.
struct Target {
    std::optional<DeviceFault> absent; // why it must stay closed
    QString pcm;                       // ALSA's name; empty for the default
    quint64 serial = 0;
    Naming naming;
    bool operator==(const Target&) const = default;
};

// Finds one line's device among those present.
//
// A sound server moves the streams of a device that vanishes to another, and tells nobody. So a chosen device is used
// only while it is listed, and a default that takes the place of a vanished one is named as such.
class Finder {
public:
    // Also takes the present default as the proper one.
    void choose(const Named& device) { *this = Finder(device); }
    explicit Finder(const Named& device = {}) : m_chosen(device) {}

    Target find(const Side& side, bool fromServer);

private:
    Target findChosen(const Side& side);
    Target findDefault(const Side& side);

    Named m_chosen;
    bool m_seen = false;
    Named m_home; // the default, unless it became so by another's vanishing
    QString m_lastDefault;
};

} // namespace wf::device

#pragma once

#include "device/device.h"

#include <memory>

namespace wf::device {

// The default microphone and speaker, through PortAudio. A process has one at a time.
//
// A thread of its own opens the devices, and keeps trying while one is missing or lost. The constructor returns at
// once; the destructor gives that thread half a second to close them, then leaves it to finish alone.
class SoundSystem {
public:
    // A direction that is not wanted is never opened, and reports Missing.
    struct Wanted {
        bool microphone = true;
        bool speaker = true;
    };

    SoundSystem() : SoundSystem(Wanted{}) {}
    explicit SoundSystem(Wanted wanted);
    ~SoundSystem();

    Microphone& microphone();
    Speaker& speaker();

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace wf::device

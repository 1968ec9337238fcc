#pragma once

#include "device/choice.h"
#include "device/device.h"

#include <memory>

namespace wf::device {

// A microphone and speakers, through PortAudio. A process has one at a time.
//
// A thread of its own opens the devices, and keeps trying while one is missing or lost; another watches which there
// are. No call waits for either. The destructor gives them half a second, then leaves them to finish alone.
class SoundSystem {
public:
    // A direction that is not wanted is never opened, and reports Missing.
    struct Wanted {
        bool microphone = true;
        bool speaker = true;
        Choice choice;
    };

    SoundSystem() : SoundSystem(Wanted{}) {}
    explicit SoundSystem(const Wanted& wanted);
    ~SoundSystem();

    void choose(const Choice& choice);
    Catalogue catalogue() const;

    Microphone& microphone();
    Speaker& speaker();
    // Missing unless one is chosen.
    Speaker& unselectSpeaker();
    // The system's default, open only while it is the last place where an alarm could be heard.
    Speaker& spareSpeaker();

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace wf::device

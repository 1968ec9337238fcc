#pragma once

#include <portaudio.h>

#include <memory>
#include <string>

// What opening sound devices needs from the operating system.
namespace wf::device {

// Keeps what the sound libraries print, on this thread and on those they start, off standard error.
// Afterwards the thread must not log, nor use any file or socket that it did not open itself.
void hushSoundLibraries();

// Points `parameters` at a device by its ALSA name, for as long as the result is kept. That finds one plugged in since
// PortAudio made its list, which it can only make again by closing every stream.
[[nodiscard]] std::shared_ptr<void> useDeviceByName(PaStreamParameters& parameters, const std::string& name);

} // namespace wf::device

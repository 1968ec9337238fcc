#pragma once

#include <portaudio.h>

// What opening sound devices needs from the operating system.
namespace wf::device {

// Keeps what the sound libraries print, on this thread and on those they start, off standard error.
// Afterwards the thread must not log, nor use any file or socket that it did not open itself.
void hushSoundLibraries();

// Points `parameters` at the system's default device by name. That finds one plugged in since PortAudio made its list,
// which it can only make again by closing every stream.
void useDefaultDeviceByName(PaStreamParameters& parameters);

} // namespace wf::device

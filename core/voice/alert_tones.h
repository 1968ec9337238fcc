#pragma once

#include "voice/samples.h"

// The tones that are transmitted, unlike those of tones.h.
namespace wf::voice {

// Two seconds each.
Samples steadyAlert();  // 1000 Hz
Samples highLowAlert(); // 1500 and 800 Hz, 250 ms each
Samples pulsedAlert();  // 1000 Hz, 250 ms on and off

// 700 Hz for half a second, and quieter.
Samples channelMarker();

} // namespace wf::voice

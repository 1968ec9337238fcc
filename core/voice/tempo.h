#pragma once

#include "voice/samples.h"

namespace wf::voice {

// The same speech at the same pitch, `factor` times as fast.
Samples speedUp(SampleView speech, float factor);

} // namespace wf::voice

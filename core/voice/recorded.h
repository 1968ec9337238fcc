#pragma once

#include "voice/samples.h"
#include "wire/packet/media/amr_wb.h"

#include <variant>

namespace wf::voice {

// Part of a burst, for the journal, which keeps AMR-WB. That is recorded as it came, with SpeechLost or NoData for a
// frame that did not, so that nothing is encoded twice. Any other speech is samples, in whole frames of 20 ms.
using Recorded = std::variant<std::vector<wire::AmrWbFrame>, Samples>;

} // namespace wf::voice

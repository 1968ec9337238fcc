#pragma once

#include "wire/body/sdp.h"
#include "wire/body/words.h"

// What the reader and the writer of SDP share.
namespace wf::wire {

constexpr Vocabulary<MediaDirection, 4> directionWords{{"sendrecv", "sendonly", "recvonly", "inactive"}};

// The text after "a=fmtp:MCPTT".
Result<FloorParameters, QString> parseFloorParameters(const QString& text);
QString writeFloorParameters(const FloorParameters& parameters);

} // namespace wf::wire

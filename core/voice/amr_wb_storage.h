#pragma once

#include "wire/packet/media/amr_wb.h"

// RFC 4867 5.3: a frame as files and the codec libraries hold it, with one header byte before its bits.
namespace wf::voice {

using StoredFrame = std::array<std::uint8_t, 61>;

inline std::size_t storedSize(wire::AmrWbType type)
{
    return 1 + wire::speechBytes(type);
}

StoredFrame toStorage(const wire::AmrWbFrame& frame);

// The frame at the start of `bytes`.
Result<wire::AmrWbFrame, wire::MediaError> fromStorage(ByteView bytes);

} // namespace wf::voice

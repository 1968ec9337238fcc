#pragma once

#include <string_view>

namespace wf::wire {

// Why a media packet could not be read or written.
enum class MediaError {
    Truncated,
    WrongVersion,
    BadPadding,
    NotRtp,
    NotRtcp,
    ReservedFrameType,
    BadFrameCount,
    WrongLength,
    BufferTooSmall
};

std::string_view describe(MediaError error);

} // namespace wf::wire

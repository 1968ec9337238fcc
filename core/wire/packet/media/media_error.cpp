#include "wire/packet/media/media_error.h"

namespace wf::wire {

std::string_view describe(MediaError error)
{
    switch (error) {
    case MediaError::Truncated:
        return "the packet ends too soon";
    case MediaError::WrongVersion:
        return "the RTP version is not 2";
    case MediaError::BadPadding:
        return "the padding does not fit the packet";
    case MediaError::NotRtp:
        return "the payload type is not one that RTP may use";
    case MediaError::NotRtcp:
        return "the packet holds no RTCP report";
    case MediaError::ReservedFrameType:
        return "an AMR-WB frame has a reserved type";
    case MediaError::BadFrameCount:
        return "an AMR-WB payload must hold from 1 to 12 frames";
    case MediaError::WrongLength:
        return "the payload is longer than its frames";
    case MediaError::BufferTooSmall:
        return "the buffer is too small for the packet";
    }
    return "unknown error";
}

} // namespace wf::wire

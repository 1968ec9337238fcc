#include "voice/amr_wb_storage.h"

#include "voice/amr_wb_codec.h"
#include "voice/sound_file.h"

#include <algorithm>

namespace wf::voice {
namespace {

constexpr std::string_view amrWbMagic = "#!AMR-WB\n";
constexpr unsigned qualityBit = 0x04;

bool isAmrWbFile(ByteView file)
{
    return file.size() >= amrWbMagic.size() && std::ranges::equal(file.first(amrWbMagic.size()), amrWbMagic);
}

} // namespace

StoredFrame toStorage(const wire::AmrWbFrame& frame)
{
    StoredFrame stored{
        static_cast<std::uint8_t>(static_cast<unsigned>(frame.type) << 3 | (frame.good ? qualityBit : 0))};
    std::ranges::copy(frame.bits, stored.begin() + 1);
    return stored;
}

Result<wire::AmrWbFrame, wire::MediaError> fromStorage(ByteView bytes)
{
    if (bytes.empty())
        return Failure{wire::MediaError::Truncated};
    const auto type = wire::amrWbType(bytes[0] >> 3 & 0x0f);
    if (!type)
        return Failure{wire::MediaError::ReservedFrameType};
    if (bytes.size() < storedSize(*type))
        return Failure{wire::MediaError::Truncated};

    wire::AmrWbFrame frame{.type = *type, .good = (bytes[0] & qualityBit) != 0};
    const std::size_t size = wire::speechBytes(*type);
    std::ranges::copy(bytes.subspan(1, size), frame.bits.begin());
    if (size > 0)
        frame.bits[size - 1] &= static_cast<std::uint8_t>(0xff << (size * 8 - wire::speechBits(*type)));
    return frame;
}

Result<std::vector<wire::AmrWbFrame>, std::string> readAmrWbFrames(ByteView file)
{
    if (!isAmrWbFile(file))
        return Failure{"it is not a single-channel AMR-WB file"};
    std::vector<wire::AmrWbFrame> frames;
    for (ByteView rest = file.subspan(amrWbMagic.size()); !rest.empty();) {
        const auto frame = fromStorage(rest);
        if (!frame) {
            const bool cut = frame.error() == wire::MediaError::Truncated;
            return Failure{"its frame " + std::to_string(frames.size() + 1) +
                           (cut ? " is cut short" : " has a reserved type")};
        }
        frames.push_back(*frame);
        rest = rest.subspan(storedSize(frame->type));
    }
    return frames;
}

Result<Samples, std::string> readAmrWb(ByteView file)
{
    const auto frames = readAmrWbFrames(file);
    if (!frames)
        return Failure{frames.error()};
    return decodeAmrWb(*frames);
}

Bytes writeAmrWbFrames(std::span<const wire::AmrWbFrame> frames)
{
    Bytes file(amrWbMagic.begin(), amrWbMagic.end());
    for (const wire::AmrWbFrame& frame : frames) {
        const StoredFrame stored = toStorage(frame);
        file.insert(file.end(), stored.data(), stored.data() + storedSize(frame.type));
    }
    return file;
}

Result<Samples, std::string> readSound(ByteView file)
{
    return isAmrWbFile(file) ? readAmrWb(file) : readWav(file);
}

} // namespace wf::voice

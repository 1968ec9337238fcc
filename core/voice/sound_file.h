#pragma once

#include "base/bytes.h"
#include "base/result.h"
#include "voice/samples.h"
#include "wire/packet/media/amr_wb.h"

#include <string>

// The contents of sound files. An error is a clause to put after the file's name.
namespace wf::voice {

// A small file can stand for hours of sound, which would fill the memory.
constexpr std::chrono::seconds longestSound = 10min;
constexpr const char* soundTooLong = "it is longer than 10 minutes";

// PCM of 8, 16, 24 or 32 bits, or floating point, at any rate and with any number of channels, to 16 kHz mono.
Result<Samples, std::string> readWav(ByteView file);
Bytes writeWav(SampleView samples);

// The storage format of RFC 4867 5, which starts with "#!AMR-WB\n".
Result<std::vector<wire::AmrWbFrame>, std::string> readAmrWbFrames(ByteView file);
Result<Samples, std::string> readAmrWb(ByteView file);
Bytes writeAmrWbFrames(std::span<const wire::AmrWbFrame> frames);

// Either kind, told apart by its first bytes.
Result<Samples, std::string> readSound(ByteView file);

} // namespace wf::voice

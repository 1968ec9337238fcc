#pragma once

#include "voice/codec.h"

namespace wf::voice {

std::unique_ptr<Encoder> makeOpusEncoder();
std::unique_ptr<Decoder> makeOpusDecoder();

} // namespace wf::voice

#pragma once

#include "voice/codec.h"

// ITU-T G.711. `law` is Pcmu or Pcma.
namespace wf::voice {

std::uint8_t compressG711(Sample sample, wire::Codec law);
Sample expandG711(std::uint8_t code, wire::Codec law);

std::unique_ptr<Encoder> makeG711Encoder(wire::Codec law);
std::unique_ptr<Decoder> makeG711Decoder(wire::Codec law);

} // namespace wf::voice

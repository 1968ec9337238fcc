// Two hundred talkers would need several cores for encoding alone. The linker puts this before the AMR-WB encoder, so
// that a frame of speech which has been encoded once is looked up from then on.
#include "voice/samples.h"

#include <algorithm>
#include <string>
#include <unordered_map>

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names.
extern "C" int __real_E_IF_encode(void* state, int mode, const short* speech, unsigned char* out, int dtx);

extern "C" int __wrap_E_IF_encode(void* state, int mode, const short* speech, unsigned char* out, int dtx)
{
    thread_local std::unordered_map<std::string, std::vector<unsigned char>> known;
    std::vector<unsigned char>& coded = known[{reinterpret_cast<const char*>(speech), sizeof(wf::voice::Frame)}];
    if (coded.empty())
        coded.assign(out, out + __real_E_IF_encode(state, mode, speech, out, dtx));
    std::ranges::copy(coded, out);
    return static_cast<int>(coded.size());
}
// NOLINTEND(bugprone-reserved-identifier)

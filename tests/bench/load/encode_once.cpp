// Two hundred talkers would need several cores for encoding alone. The linker puts this before the AMR-WB encoder, so
// that a frame of speech which has been encoded once is looked up from then on. Only the media thread comes here.
#include "voice/samples.h"

#include <algorithm>
#include <map>

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names.
extern "C" int __real_E_IF_encode(void* state, int mode, const short* speech, unsigned char* out, int dtx);

extern "C" int __wrap_E_IF_encode(void* state, int mode, const short* speech, unsigned char* out, int dtx)
{
    static std::map<std::pair<int, wf::voice::Frame>, std::vector<unsigned char>> known;
    std::pair key{mode, wf::voice::Frame{}};
    std::copy_n(speech, key.second.size(), key.second.begin());
    std::vector<unsigned char>& coded = known[key];
    if (coded.empty())
        coded.assign(out, out + __real_E_IF_encode(state, mode, speech, out, dtx));
    std::ranges::copy(coded, out);
    return static_cast<int>(coded.size());
}
// NOLINTEND(bugprone-reserved-identifier)

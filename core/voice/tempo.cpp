#include "voice/tempo.h"

#include <sonic.h>

#include <memory>

namespace wf::voice {

Samples speedUp(SampleView speech, float factor)
{
    const std::unique_ptr<sonicStreamStruct, void (*)(sonicStream)> stream(sonicCreateStream(sampleRate, 1),
                                                                           sonicDestroyStream);
    Samples samples(speech.begin(), speech.end());
    sonicSetSpeed(stream.get(), factor);
    sonicWriteShortToStream(stream.get(), samples.data(), static_cast<int>(samples.size()));
    sonicFlushStream(stream.get());
    samples.resize(static_cast<std::size_t>(sonicSamplesAvailable(stream.get())));
    sonicReadShortFromStream(stream.get(), samples.data(), static_cast<int>(samples.size()));
    return samples;
}

} // namespace wf::voice

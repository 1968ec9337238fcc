#include "benchmarks.h"
#include "device/sample_ring.h"

#include <portaudio.h>
#include <unistd.h>

#include <iostream>

namespace wf::bench {
namespace {

// As the product opens its streams.
constexpr int loopRate = 48000;
constexpr unsigned long loopFrames = 480;
constexpr PaTime loopLatency = 0.020;

int copySamples(const void* input, void* output, unsigned long frames, const PaStreamCallbackTimeInfo*,
                PaStreamCallbackFlags, void* shared)
{
    auto& ring = *static_cast<device::SampleRing*>(shared);
    if (input)
        ring.push({static_cast<const voice::Sample*>(input), frames});
    if (output) {
        const std::span out(static_cast<voice::Sample*>(output), frames);
        ring.keepNewest(2 * loopFrames);
        std::ranges::fill(out.subspan(ring.pop(out)), 0);
    }
    return paContinue;
}

} // namespace

int loopSound()
{
    static device::SampleRing ring;
    Pa_Initialize();
    const PaStreamParameters in{Pa_GetDefaultInputDevice(), 1, paInt16, loopLatency};
    const PaStreamParameters out{Pa_GetDefaultOutputDevice(), 1, paInt16, loopLatency};
    for (const bool capture : {false, true}) {
        PaStream* stream = nullptr;
        if (Pa_OpenStream(&stream, capture ? &in : nullptr, capture ? nullptr : &out, loopRate, loopFrames, paDitherOff,
                          copySamples, &ring) != paNoError ||
            Pa_StartStream(stream) != paNoError) {
            std::cerr << "PortAudio cannot open the default devices\n";
            return 1;
        }
    }
    std::cout << R"({"event":"ready"})" << '\n' << std::flush;
    pause();
    return 0;
}

} // namespace wf::bench

#include "device/stream.h"

#include "device/platform.h"

#include <utility>

namespace wf::device {
namespace {

// With buffers of 10 ms, the least that showed no underflows on a busy machine.
constexpr PaTime suggestedLatency = 0.020;
constexpr int buffersPerSecond = 100;
constexpr Duration retryAfter = 1s;

} // namespace

void Stream::open()
{
    m_retryAt = Clock::now() + retryAfter;
    PaStreamParameters parameters{.device = m_line.kind() == LineKind::Capture ? Pa_GetDefaultInputDevice()
                                                                               : Pa_GetDefaultOutputDevice(),
                                  .sampleFormat = paInt16,
                                  .suggestedLatency = suggestedLatency};
    std::vector<int> rates{48000, 44100, voice::sampleRate};
    const bool named = !m_target.pcm.isEmpty();
    const PaDeviceInfo* listed =
        named || parameters.device == paNoDevice ? nullptr : Pa_GetDeviceInfo(parameters.device);
    std::shared_ptr<void> name;
    if (!listed)
        name = useDeviceByName(parameters, named ? m_target.pcm.toStdString() : "default");
    else if (const auto own = static_cast<int>(listed->defaultSampleRate);
             own > 0 && std::ranges::count(rates, own) == 0)
        rates.push_back(own);

    for (const int rate : rates) {
        for (const int channels : {1, 2}) {
            parameters.channelCount = channels;
            if (start(parameters, rate))
                return;
        }
    }
    // PortAudio's own error would mislead: a missing device is an "illegal combination of I/O devices".
    m_line.closed(listed || named ? DeviceFault::Refused : DeviceFault::NotFound);
}

bool Stream::start(PaStreamParameters parameters, int rate)
{
    const bool capture = m_line.kind() == LineKind::Capture;
    PaStream* stream = nullptr;
    if (Pa_OpenStream(&stream, capture ? &parameters : nullptr, capture ? nullptr : &parameters, rate,
                      rate / buffersPerSecond, paDitherOff, moveSamples, this) != paNoError)
        return false;
    m_stream = stream;
    m_channels = static_cast<std::size_t>(parameters.channelCount);
    m_line.opened(rate, parameters.channelCount, Clock::now());
    if (Pa_StartStream(m_stream) != paNoError)
        close(DeviceFault::Refused);
    return isOpen();
}

void Stream::follow(const Target& target)
{
    const bool moved =
        target.absent != m_target.absent || target.pcm != m_target.pcm || target.serial != m_target.serial;
    m_target = target;
    if (moved)
        m_retryAt = {};
    if (target.absent)
        close(*target.absent);
    if (!isOpen())
        return;
    if (moved || !m_line.isOpen()) {
        m_line.moving(Clock::now());
        abort();
    } else if (Pa_IsStreamActive(m_stream) != 1) {
        close(DeviceFault::Lost);
    } else if (m_line.hung(Clock::now())) {
        close(DeviceFault::Silent);
    }
}

void Stream::close(DeviceFault fault)
{
    if (!isOpen())
        return;
    m_line.closed(fault);
    abort();
}

void Stream::abort()
{
    Pa_AbortStream(m_stream);
    Pa_CloseStream(std::exchange(m_stream, nullptr));
}

int Stream::moveSamples(const void* input, void* output, unsigned long frames, const PaStreamCallbackTimeInfo*,
                        PaStreamCallbackFlags, void* self)
{
    const Stream& stream = *static_cast<const Stream*>(self);
    const std::size_t count = frames * stream.m_channels;
    if (input)
        stream.m_line.capture({static_cast<const voice::Sample*>(input), count});
    if (output)
        stream.m_line.render({static_cast<voice::Sample*>(output), count});
    return paContinue;
}

} // namespace wf::device

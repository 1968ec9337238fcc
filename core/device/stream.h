#pragma once

#include "device/finder.h"

#include <portaudio.h>

namespace wf::device {

// The PortAudio stream of one Line. Any call may block for as long as the sound server is frozen.
class Stream {
public:
    explicit Stream(Line& line) : m_line(line) {}
    Stream(const Stream&) = delete;
    Stream& operator=(const Stream&) = delete;
    ~Stream() { close(DeviceFault::SwitchedOff); }

    bool isOpen() const { return m_stream != nullptr; }

    // Closes it if it is broken, or open in the wrong place.
    void follow(const Target& target);
    bool isDue() const { return !isOpen() && !m_target.absent && Clock::now() >= m_retryAt; }
    // The Line's status says why it failed, if it did.
    void open();

private:
    static int moveSamples(const void* input, void* output, unsigned long frames, const PaStreamCallbackTimeInfo*,
                           PaStreamCallbackFlags, void* self);
    bool start(PaStreamParameters parameters, int rate);
    void close(DeviceFault fault);
    void abort();

    Line& m_line;
    Target m_target;
    Instant m_retryAt;
    PaStream* m_stream = nullptr;
    std::size_t m_channels = 1;
};

} // namespace wf::device

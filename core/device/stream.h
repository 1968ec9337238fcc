#pragma once

#include "device/line.h"

#include <portaudio.h>

namespace wf::device {

// The PortAudio stream of the default device for one Line. Any call may block for as long as the sound server is
// frozen.
class Stream {
public:
    explicit Stream(Line& line) : m_line(line) {}
    Stream(const Stream&) = delete;
    Stream& operator=(const Stream&) = delete;
    ~Stream() { close(DeviceFault::SwitchedOff); }

    bool isOpen() const { return m_stream != nullptr; }

    // The Line's status says why it failed, if it did.
    void open();
    void closeIfBroken();

private:
    static int moveSamples(const void* input, void* output, unsigned long frames, const PaStreamCallbackTimeInfo*,
                           PaStreamCallbackFlags, void* self);
    bool start(PaStreamParameters parameters, int rate);
    void close(DeviceFault fault);

    Line& m_line;
    PaStream* m_stream = nullptr;
    std::size_t m_channels = 1;
};

} // namespace wf::device

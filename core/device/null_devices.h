#pragma once

#include "device/device.h"

// For running without sound. Both report Missing.
namespace wf::device {

// Takes a block every 10 ms and plays nothing. A test's speaker can derive from it, if its write() calls this one.
class NullSpeaker : public Speaker {
public:
    DeviceStatus status() const override;
    int blocksWanted(Instant now) override;
    void write(const voice::Block& block) override;

private:
    Deadline m_nextBlock;
    bool m_unanswered = false;
};

class NullMicrophone final : public Microphone {
public:
    DeviceStatus status() const override;
    void read(voice::Samples&) override {}
    void discard() override {}
};

} // namespace wf::device

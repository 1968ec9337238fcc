#pragma once

#include "base/time.h"
#include "voice/samples.h"

#include <QString>

// What the media thread sees of the sound devices. No call waits for a device.
// status() and working() may be called from any thread, and the rest from one thread only.
namespace wf::device {

enum class DeviceState { Opening, Working, Missing, Stalled };

struct DeviceStatus {
    DeviceState state = DeviceState::Opening;
    QString cause; // for the operator: when Missing or Stalled, or when Working in the place of a device that vanished
    bool isFaulty() const { return state == DeviceState::Missing || state == DeviceState::Stalled; }
    bool operator==(const DeviceStatus&) const = default;
};

class Device {
public:
    virtual ~Device() = default;

    virtual DeviceStatus status() const = 0;
    bool working() const { return status().state == DeviceState::Working; }
};

class Microphone : public Device {
public:
    // Appends what was captured since the last read or discard: at most the newest half second.
    virtual void read(voice::Samples& into) = 0;
    virtual void discard() = 0;
};

// At every poll, ask blocksWanted() and write that many, or none if there is nothing to play: an ask that goes
// unanswered is how a pause is told from an underrun. Poll every 2 to 5 ms while anything sounds.
// A speaker that is not working still takes blocks, at the clock's pace.
class Speaker : public Device {
public:
    virtual int blocksWanted(Instant now) = 0;
    virtual void write(const voice::Block& block) = 0;
    // How many streams are being decoded for it.
    virtual void noteLoad(std::size_t /*streams*/) {}

protected:
    // A longer break in the writing is a pause, whether or not an ask went unanswered.
    static constexpr Duration longestUnderrun = 200ms;
};

} // namespace wf::device

#pragma once

#include "device/device.h"
#include "device/sample_ring.h"

#include <mutex>

namespace wf::device {

enum class LineKind { Capture, Playback };

enum class DeviceFault { SwitchedOff, NotFound, Refused, Lost, Silent };

// For the operator's notices. The system's default goes unnamed, unless it stands in for another.
struct Naming {
    QString device;
    QString inPlaceOf;
    bool operator==(const Naming&) const = default;
};

DeviceStatus statusOf(LineKind kind, DeviceFault fault, const QString& name = {});

// One direction of sound: all that the device's callback, the thread that opens the device and the media thread share.
class Line {
public:
    Line(LineKind kind, Instant now) : m_kind(kind), m_since(now) {}

    LineKind kind() const { return m_kind; }
    int rate() const { return m_rate; }
    SampleRing& ring() { return m_ring; }

    // For the callback: no locks, allocation, logging or system calls.
    void capture(voice::SampleView samples) noexcept;
    void render(std::span<voice::Sample> out) noexcept;

    // For the opening thread. opened() comes before the first callback.
    void opened(int rate, int channels, Instant now);
    void closed(DeviceFault fault);
    // It is about to be opened elsewhere, which is no fault.
    void moving(Instant now);
    void setNaming(const Naming& naming);

    // How many samples render() has lacked since the last call.
    std::size_t takeShortfall() { return m_shortfall.exchange(0, std::memory_order_relaxed); }

    // Whoever asks finds a stall, because the opening thread may itself be stuck in the sound server.
    DeviceStatus status(Instant now) const;
    bool isOpen() const;
    // Open, and without a callback for so long that it should be opened again.
    bool hung(Instant now) const;

private:
    const LineKind m_kind;
    SampleRing m_ring;
    std::atomic<int> m_rate = 48000;
    std::atomic<std::size_t> m_channels = 1;
    std::atomic<std::uint64_t> m_callbacks = 0;
    std::atomic<std::size_t> m_shortfall = 0;

    mutable std::mutex m_mutex; // never held across a call to the device
    bool m_open = false;
    Naming m_naming;
    mutable bool m_proven = false;
    mutable std::optional<DeviceFault> m_fault;
    mutable std::uint64_t m_callbacksSeen = 0;
    mutable Instant m_since; // the last sign of life
};

} // namespace wf::device

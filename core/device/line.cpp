#include "device/line.h"

#include <QCoreApplication>

namespace wf::device {
namespace {

constexpr Duration stalledAfter = 500ms;
// A sound server can take two seconds to wake a device.
constexpr Duration hungAfter = 4s;

class DeviceWords {
    Q_DECLARE_TR_FUNCTIONS(DeviceWords)

public:
    static QString cause(bool microphone, DeviceFault fault)
    {
        switch (fault) {
        case DeviceFault::SwitchedOff:
            return microphone ? tr("The microphone is switched off.") : tr("The speaker is switched off.");
        case DeviceFault::NotFound:
            return microphone ? tr("No microphone was found.") : tr("No speaker was found.");
        case DeviceFault::Refused:
            return microphone ? tr("The microphone cannot be opened. It may be unplugged or in use.")
                              : tr("The speaker cannot be opened. It may be unplugged or in use.");
        case DeviceFault::Lost:
            return microphone ? tr("The microphone was disconnected.") : tr("The speaker was disconnected.");
        case DeviceFault::Silent:
            return microphone ? tr("The microphone is not responding.") : tr("The speaker is not responding.");
        }
        return {};
    }

    static QString cause(const QString& name, DeviceFault fault)
    {
        switch (fault) {
        case DeviceFault::SwitchedOff:
        case DeviceFault::NotFound:
            return tr("“%1” is not connected.").arg(name);
        case DeviceFault::Refused:
            return tr("“%1” cannot be opened. It may be unplugged or in use.").arg(name);
        case DeviceFault::Lost:
            return tr("“%1” was disconnected.").arg(name);
        case DeviceFault::Silent:
            return tr("“%1” is not responding.").arg(name);
        }
        return {};
    }

    static QString replacement(const Naming& naming)
    {
        if (naming.inPlaceOf.isEmpty())
            return {};
        return tr("“%1” was disconnected, and “%2” is used in its place.").arg(naming.inPlaceOf, naming.device);
    }
};

} // namespace

DeviceStatus statusOf(LineKind kind, DeviceFault fault, const QString& name)
{
    return {.state = fault == DeviceFault::Silent ? DeviceState::Stalled : DeviceState::Missing,
            .cause = name.isEmpty() ? DeviceWords::cause(kind == LineKind::Capture, fault)
                                    : DeviceWords::cause(name, fault)};
}

void Line::capture(voice::SampleView samples) noexcept
{
    m_ring.push(samples, m_channels);
    m_callbacks.fetch_add(1, std::memory_order_relaxed);
}

void Line::render(std::span<voice::Sample> out) noexcept
{
    const std::size_t channels = m_channels;
    const auto unfilled = out.subspan(m_ring.pop(out, channels) * channels);
    std::ranges::fill(unfilled, 0);
    m_shortfall.fetch_add(unfilled.size() / channels, std::memory_order_relaxed);
    m_callbacks.fetch_add(1, std::memory_order_relaxed);
}

void Line::opened(int rate, int channels, Instant now)
{
    m_rate = rate;
    m_channels = static_cast<std::size_t>(channels);
    if (m_kind == LineKind::Playback)
        m_ring.keepNewest(0);

    // The status stays as it was until the device proves itself with a callback.
    const std::scoped_lock lock(m_mutex);
    m_open = true;
    m_callbacksSeen = m_callbacks;
    m_since = now;
}

void Line::closed(DeviceFault fault)
{
    const std::scoped_lock lock(m_mutex);
    m_open = false;
    m_fault = fault;
}

void Line::moving(Instant now)
{
    const std::scoped_lock lock(m_mutex);
    m_open = m_proven = false;
    m_since = now;
    if (m_fault == DeviceFault::SwitchedOff)
        m_fault.reset();
}

void Line::setNaming(const Naming& naming)
{
    const std::scoped_lock lock(m_mutex);
    m_naming = naming;
}

DeviceStatus Line::status(Instant now) const
{
    std::unique_lock lock(m_mutex);
    if (const std::uint64_t callbacks = m_callbacks; m_open && callbacks != m_callbacksSeen) {
        m_callbacksSeen = callbacks;
        m_since = now;
        m_fault.reset();
        m_proven = true;
    }
    if (!m_fault && now - m_since > (m_proven ? stalledAfter : hungAfter))
        m_fault = DeviceFault::Silent;
    const auto fault = m_fault;
    const bool proven = m_proven;
    const Naming naming = m_naming;
    lock.unlock();
    if (fault)
        return statusOf(m_kind, *fault, naming.device);
    return {proven ? DeviceState::Working : DeviceState::Opening, DeviceWords::replacement(naming)};
}

bool Line::isOpen() const
{
    const std::scoped_lock lock(m_mutex);
    return m_open;
}

bool Line::hung(Instant now) const
{
    const bool working = status(now).state == DeviceState::Working;
    const std::scoped_lock lock(m_mutex);
    return m_open && !working && now - m_since > hungAfter;
}

} // namespace wf::device

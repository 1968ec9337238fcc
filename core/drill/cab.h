#pragma once

#include "device/null_devices.h"

#include <QStringList>

#include <atomic>
#include <memory>

namespace wf::drill {

// A unit's microphone: quiet talk among the crew, round and round, for whoever listens in.
class Cab : public device::Microphone {
public:
    using Talk = std::shared_ptr<const voice::Samples>;

    // The clips one after another, turned down and with a pause before each.
    static Talk talkOf(const QStringList& clips);

    explicit Cab(Talk talk) : m_talk(std::move(talk)) {}

    // From any thread. The crew is silent while the unit is on the air.
    void hush(bool on) { m_hushed = on; }

    device::DeviceStatus status() const override;
    void read(voice::Samples& into) override;
    void discard() override;

private:
    const Talk m_talk;
    std::atomic<bool> m_hushed = false;
    std::size_t m_next = 0;
    Instant m_readUntil;
};

} // namespace wf::drill

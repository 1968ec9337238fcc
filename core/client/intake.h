#pragma once

#include "device/device.h"
#include "voice/noise_suppressor.h"

#include <QCoreApplication>

namespace wf::client {

// The microphone's way in: its noise is suppressed, and its silence noticed.
class Intake {
    Q_DECLARE_TR_FUNCTIONS(Intake)

public:
    struct Use {
        bool raw = false;            // no noise suppression
        bool speechExpected = false; // a key is held
    };

    explicit Intake(device::Microphone& microphone) : m_microphone(microphone) {}

    const device::Microphone& microphone() const { return m_microphone; }
    void suppressNoise(bool on);
    // Another microphone has been chosen.
    void startAfresh();

    // What was said since the last call, or since now after rest(). Silence stands in for a faulty device.
    void read(voice::Samples& into, Instant now, Use use);
    void rest() { m_readUntil.reset(); }
    // While it rests: learns the room's noise, and notices a silent microphone coming alive. Nothing is kept.
    void listenIdly();

    // Empty if it can be heard.
    QString problem() const;

private:
    void watchSilence(voice::SampleView samples, Instant now, bool speechExpected);

    device::Microphone& m_microphone;
    std::optional<voice::NoiseSuppressor> m_suppressor;
    Deadline m_readUntil; // none while it rests
    Instant m_silentAt;
    bool m_silent = false;
};

// Whether there is more in it than a muted or unplugged input gives.
bool hasSignal(voice::SampleView samples);

} // namespace wf::client

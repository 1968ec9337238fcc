#include "client/intake.h"

#include "voice/level.h"

namespace wf::client {
namespace {

constexpr float faintestSignal = -60; // dBov
constexpr auto longestFirstSilence = 1500ms;
// Once the operator has been heard, it may be a pause for thought.
constexpr auto longestLaterSilence = 4s;

} // namespace

bool hasSignal(voice::SampleView samples)
{
    return !samples.empty() && voice::levelOf(samples).dbov > faintestSignal;
}

void Intake::suppressNoise(bool on)
{
    if (!on)
        m_suppressor.reset();
    else if (!m_suppressor)
        m_suppressor.emplace();
}

void Intake::startAfresh()
{
    m_silent = false;
    m_silentAt = Clock::now() + longestLaterSilence;
}

void Intake::read(voice::Samples& into, Instant now, Use use)
{
    if (!m_readUntil) {
        // What was said before the press is private.
        m_microphone.discard();
        m_readUntil = now;
        m_silentAt = now + longestFirstSilence;
        if (m_suppressor)
            m_suppressor->beginBurst();
    }
    const auto blocks = (now - *m_readUntil) / voice::blockTime;
    *m_readUntil += blocks * voice::blockTime;
    if (!m_microphone.working()) {
        // Silence keeps the floor, which the server would otherwise take back after T1.
        into.resize(static_cast<std::size_t>(blocks) * voice::blockSamples);
        m_silentAt = now + longestFirstSilence;
        return;
    }
    m_microphone.read(into);
    watchSilence(into, now, use.speechExpected);
    if (m_suppressor && !use.raw)
        m_suppressor->clean(into);
}

void Intake::watchSilence(voice::SampleView samples, Instant now, bool speechExpected)
{
    if (hasSignal(samples)) {
        m_silent = false;
        m_silentAt = now + longestLaterSilence;
    } else if (!speechExpected) {
        m_silentAt = now + longestFirstSilence;
    } else if (now >= m_silentAt) {
        m_silent = true;
    }
}

void Intake::listenIdly()
{
    if ((!m_suppressor && !m_silent) || !m_microphone.working())
        return;
    voice::Samples room;
    m_microphone.read(room);
    m_silent = m_silent && !hasSignal(room);
    if (m_suppressor)
        m_suppressor->learn(std::move(room));
}

QString Intake::problem() const
{
    const device::DeviceStatus status = m_microphone.status();
    if (status.isFaulty())
        return status.cause;
    return m_silent ? tr("The microphone picks up nothing. It may be muted.") : QString();
}

} // namespace wf::client

#include "drill/cab.h"

#include "journal/sound_files.h"

namespace wf::drill {
namespace {

constexpr float cabGain = 0.35F;
constexpr std::size_t cabPauseSamples = voice::sampleRate;
constexpr auto cabBuffer = 500ms;

} // namespace

Cab::Talk Cab::talkOf(const QStringList& clips)
{
    voice::Samples talk;
    for (const QString& clip : clips) {
        if (const auto sound = journal::loadSound(clip)) {
            talk.resize(talk.size() + cabPauseSamples);
            for (const voice::Sample sample : *sound)
                talk.push_back(voice::saturate(cabGain * static_cast<float>(sample)));
        }
    }
    return std::make_shared<const voice::Samples>(std::move(talk));
}

device::DeviceStatus Cab::status() const
{
    return {m_hushed || m_talk->empty() ? device::DeviceState::Missing : device::DeviceState::Working};
}

void Cab::read(voice::Samples& into)
{
    const Instant now = Clock::now();
    m_readUntil = std::max(m_readUntil, now - cabBuffer);
    for (; !m_talk->empty() && m_readUntil + voice::blockTime <= now; m_readUntil += voice::blockTime) {
        for (std::size_t count = 0; count < voice::blockSamples; ++count)
            into.push_back((*m_talk)[m_next++ % m_talk->size()]);
    }
}

void Cab::discard()
{
    m_next = 0;
    m_readUntil = Clock::now();
}

} // namespace wf::drill

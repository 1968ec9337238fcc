#include "client/sound_check.h"

#include "client/intake.h"

namespace wf::client {
namespace {

constexpr std::size_t checkSamples = 3 * voice::sampleRate;

} // namespace

void SoundCheck::start()
{
    m_recording.clear();
    enter(Stage::Recording);
}

void SoundCheck::record(voice::SampleView samples, bool twoSpeakers)
{
    m_recording.insert(m_recording.end(), samples.begin(), samples.end());
    if (m_recording.size() < checkSamples)
        return;
    m_recording.resize(checkSamples);
    m_twoSpeakers = twoSpeakers;
    enter(hasSignal(m_recording) ? Stage::OnSelect : Stage::Silent);
}

voice::Block SoundCheck::pull()
{
    voice::Block block;
    std::copy_n(&m_recording[m_played], block.size(), block.begin());
    m_played += block.size();
    if (m_played == m_recording.size())
        enter(m_stage == Stage::OnSelect && m_twoSpeakers ? Stage::OnUnselect : Stage::Done);
    return block;
}

void SoundCheck::enter(Stage stage)
{
    m_stage = stage;
    m_played = 0;
    if (!isRunning())
        m_recording.clear();
    m_sink(event::SoundCheck{stage});
}

} // namespace wf::client

#include "client/media_plane.h"

namespace wf::client {
namespace {

// A real device's ring is kept short, so it must be topped up often.
constexpr auto devicePoll = 2ms;
constexpr auto quietPoll = 100ms;
constexpr auto meterInterval = 50ms;
// Of a replay under live speech: -18 dB, reached within a tenth of a second.
constexpr float duckedGain = 0.125F;
constexpr float duckingStep = 0.1F;

QString problemOf(const device::Device& device)
{
    const device::DeviceStatus status = device.status();
    return status.state == device::DeviceState::Missing || status.state == device::DeviceState::Stalled ? status.cause
                                                                                                        : QString();
}

} // namespace

MediaPlane::MediaPlane(QString user, Options options, EventSink sink, NeedCall needCall)
    : m_user(std::move(user)),
      m_options(std::move(options)),
      m_sink(std::move(sink)),
      m_needCall(std::move(needCall)),
      m_clock([this](Instant now) { tick(now); })
{
    if (m_options.audio == Audio::Device) {
        m_devices = std::make_unique<device::SoundSystem>();
        m_microphone = &m_devices->microphone();
        m_speaker = &m_devices->speaker();
        m_clock.setIn(quietPoll);
    }
    if (m_options.microphone)
        m_microphone = m_options.microphone.get();
    if (m_options.speaker)
        m_speaker = m_options.speaker.get();
}

Channel& MediaPlane::channel(const QString& group)
{
    if (const auto found = m_channels.find(group); found != m_channels.end())
        return found->second;
    const Channel::Handlers handlers{.event = m_sink,
                                     .needCall = [this, group](PressKind kind) { m_needCall(group, kind); },
                                     .wake = [this] { wake(); }};
    Channel& added = m_channels.try_emplace(group, group, m_user, m_options, handlers).first->second;
    added.participant().setAlias(m_alias);
    added.participant().setPosition(m_position);
    return added;
}

void MediaPlane::establish(const QString& group, const Route& route, const floor::Negotiated& negotiated,
                           const Manner& manner)
{
    reroute(group, route);
    m_demultiplexer.retryFloor(route.ports);
    channel(group).establish(negotiated, manner);
    m_duplex = m_duplex || !manner.floorControl;
    if (m_duplex && !m_echo)
        m_echo.emplace();
    m_demultiplexer.retryMedia();
}

void MediaPlane::reroute(const QString& group, const Route& route)
{
    channel(group).open(route);
    m_demultiplexer.update();
}

void MediaPlane::close(const QString& group, const QString& failure)
{
    Channel& closing = channel(group);
    // The BYE may have overtaken the last word, or the Floor Revoke that says why the burst is over.
    if (const Stream* stream = closing.stream()) {
        stream->route().ports.rtp->drain();
        stream->route().ports.floor->drain();
    }
    m_duplex = m_duplex && !closing.isDuplex();
    closing.close(failure);
    m_demultiplexer.update();
}

void MediaPlane::stopTransmitting()
{
    for (auto& [group, channel] : m_channels)
        channel.stop();
}

void MediaPlane::play(voice::Tone tone)
{
    if (m_speaker == &m_noSpeaker)
        return;
    silence(tone);
    m_tones.emplace_back(tone);
    wake();
}

void MediaPlane::silence(voice::Tone tone)
{
    for (voice::TonePlayer& player : m_tones) {
        if (player.tone() == tone)
            player.stop();
    }
}

void MediaPlane::setAlias(const QString& alias)
{
    m_alias = alias.toStdString();
    for (auto& [group, channel] : m_channels)
        channel.participant().setAlias(m_alias);
}

void MediaPlane::setPosition(std::optional<Position> position)
{
    m_position = position;
    for (auto& [group, channel] : m_channels)
        channel.participant().setPosition(position);
}

void MediaPlane::flush()
{
    for (auto& [group, channel] : m_channels)
        channel.reception().flush(Clock::now());
}

void MediaPlane::wake()
{
    if (!std::exchange(m_active, true))
        m_clock.setIn(0s);
}

void MediaPlane::tick(Instant now)
{
    const bool transmitting = transmit(now);
    m_active = playBack(now) || transmitting;
    if (m_options.meters)
        meter(m_active, now);
    if (m_devices)
        watchDevices();
    if (m_active)
        m_clock.set(now + (m_devices ? Duration(devicePoll) : Duration(voice::blockTime / 2)));
    else if (m_devices)
        m_clock.set(now + quietPoll);
}

bool MediaPlane::transmit(Instant now)
{
    capture(now);
    const Capture captured{m_captured, m_microphone->working(), isKeyed()};
    bool any = false;
    for (auto& [group, channel] : m_channels) {
        if (channel.isTransmitting() || channel.isOpen()) {
            channel.transmit(captured, now);
            any = true;
        }
    }
    return any;
}

void MediaPlane::capture(Instant now)
{
    m_captured.clear();
    if (std::ranges::none_of(m_channels, [](const auto& entry) { return entry.second.wantsMicrophone(); })) {
        m_capturedUntil.reset();
        return;
    }
    if (!m_capturedUntil) {
        // What was said before the press is private.
        m_microphone->discard();
        m_capturedUntil = now;
    }
    const auto blocks = (now - *m_capturedUntil) / voice::blockTime;
    *m_capturedUntil += blocks * voice::blockTime;
    if (m_microphone->working())
        m_microphone->read(m_captured);
    else // Silence keeps the floor, which the server would otherwise take back after T1.
        m_captured.resize(static_cast<std::size_t>(blocks) * voice::blockSamples);
    if (m_duplex && m_microphone->working())
        m_echo->clean(m_captured);
    if (m_options.meters && !m_captured.empty())
        m_microphonePeak = std::max(m_microphonePeak, voice::levelOf(m_captured).meter());
}

bool MediaPlane::playBack(Instant now)
{
    const auto sounding = [this] {
        // The echo canceller needs to know of every moment, the silent ones too.
        return m_duplex || m_replay || !m_tones.empty() ||
               std::ranges::any_of(m_channels, [](auto& entry) { return entry.second.reception().isActive(); });
    };
    // True for one tick after the last block, so that the speaker sees a pause and not an underrun.
    const bool sounded = sounding();
    for (int wanted = m_speaker->blocksWanted(now); wanted > 0 && sounding(); --wanted) {
        mixChannels(isKeyed(), now);
        for (voice::TonePlayer& player : m_tones)
            m_mixer.add(player.pull());
        std::erase_if(m_tones, [](const voice::TonePlayer& player) { return player.done(); });
        const voice::Block block = m_mixer.take();
        m_speaker->write(block);
        if (m_duplex)
            m_echo->played(block);
    }
    return sounded;
}

bool MediaPlane::isKeyed() const
{
    return std::ranges::any_of(m_channels, [](const auto& entry) { return entry.second.isKeyed(); });
}

void MediaPlane::mixChannels(bool keyed, Instant now)
{
    // The two loudest tell whether any one of them has another as loud beside it.
    std::array<float, 2> loudest{};
    for (auto& [group, channel] : m_channels) {
        if (channel.reception().isActive())
            loudest[1] = std::max(loudest[1], m_loudness[group].gain);
        std::ranges::sort(loudest, std::greater{});
    }
    const bool deaf = m_devices && !m_speaker->working();
    for (auto& [group, channel] : m_channels) {
        if (!channel.reception().isActive())
            continue;
        using event::Masking;
        const float gain = m_loudness[group].gain;
        const Masking masking = gain == 0 || deaf    ? Masking::Muted
                                : keyed              ? Masking::Transmitting
                                : gain <= loudest[1] ? Masking::Overlapped
                                                     : Masking::None;
        channel.reception().play(m_mixer, gain, now, masking);
    }
    // It waits while the operator talks, or the microphone would send it out.
    if (m_replay && !keyed)
        mixReplay(loudest[0] > 0);
}

void MediaPlane::replay(Clip clip, std::function<void()> finished)
{
    m_replay.reset();
    if (clip)
        m_replay.emplace(Replay{std::move(clip), std::move(finished)});
    wake();
}

void MediaPlane::mixReplay(bool underLiveSpeech)
{
    Replay& replay = *m_replay;
    const voice::SampleView rest = voice::SampleView(*replay.clip).subspan(replay.played);
    const std::size_t count = std::min(rest.size(), voice::blockSamples);
    voice::Block block{};
    std::ranges::copy(rest.first(count), block.begin());
    replay.gain = std::clamp(replay.gain + (underLiveSpeech ? -duckingStep : duckingStep), duckedGain, 1.F);
    m_mixer.add(block, replay.gain);
    replay.played += count;
    if (count == rest.size())
        std::exchange(m_replay, {})->finished();
}

void MediaPlane::meter(bool active, Instant now)
{
    if (active ? m_nextMeter && now < *m_nextMeter : !m_nextMeter)
        return;
    m_nextMeter = active ? Deadline(now + meterInterval) : std::nullopt;
    const float microphone = std::exchange(m_microphonePeak, 0.F);
    event::Levels levels{.microphone = active ? microphone : 0};
    for (auto& [group, channel] : m_channels) {
        for (event::TalkerLevel& talker : channel.reception().takeLevels()) {
            const Loudness loudness = m_loudness[group];
            float& speaker = loudness.selected ? levels.selected : levels.unselected;
            speaker = std::max(speaker, loudness.gain > 0 ? talker.level : 0);
            levels.talkers.push_back(std::move(talker));
        }
    }
    m_sink(std::move(levels));
}

void MediaPlane::watchDevices()
{
    const event::Sound sound{problemOf(*m_microphone), problemOf(*m_speaker)};
    if (std::exchange(m_sound, sound) != sound)
        m_sink(sound);
}

} // namespace wf::client

#include "client/media_plane.h"

#include "base/promptness.h"

namespace wf::client {
namespace {

// A real device's ring is kept short, so it must be topped up often.
constexpr auto devicePoll = 2ms;
constexpr auto quietPoll = 100ms;
constexpr auto meterInterval = 50ms;
// Of a replay under live speech: -18 dB, reached within a tenth of a second.
constexpr float duckedGain = 0.125F;
constexpr float duckingStep = 0.1F;

} // namespace

MediaPlane::MediaPlane(QString user, Options options, EventSink sink, NeedCall needCall)
    : m_user(std::move(user)),
      m_options(std::move(options)),
      m_sink(std::move(sink)),
      m_needCall(std::move(needCall)),
      m_devices(m_options.audio == Audio::Device
                    ? std::make_unique<device::SoundSystem>(device::SoundSystem::Wanted{.choice = m_options.devices})
                    : nullptr),
      m_intake(m_options.microphone ? *m_options.microphone
               : m_devices          ? m_devices->microphone()
                                    : m_noMicrophone),
      m_check(m_sink),
      m_clock([this](Instant now) { tick(now); })
{
    askForPromptWakes();
    m_intake.suppressNoise(m_options.suppressNoise);
    if (m_devices) {
        m_select.speaker = &m_devices->speaker();
        m_spare.speaker = &m_devices->spareSpeaker();
        useDevices(m_options.devices);
        m_clock.setIn(quietPoll);
    }
    if (m_options.speaker)
        m_select.speaker = m_options.speaker.get();
    if (m_options.unselectSpeaker)
        m_unselect.speaker = m_options.unselectSpeaker.get();
}

Channel& MediaPlane::channel(const QString& group)
{
    if (const auto found = m_channels.find(group); found != m_channels.end())
        return found->second;
    const Channel::Handlers handlers{.event = m_sink,
                                     .needCall = [this, group](PressKind kind) { m_needCall(group, kind); },
                                     .wake = [this] { wake(); },
                                     .claims = std::bind_front(&Twins::admit, &m_twins, group)};
    Channel& added = m_channels.try_emplace(group, group, m_user, m_options, handlers).first->second;
    added.participant().setAlias(m_alias);
    added.participant().setPosition(m_position);
    applyNeighbours(group);
    return added;
}

void MediaPlane::setLoudness(const QString& group, Loudness loudness)
{
    m_loudness[group] = loudness;
    applyNeighbours(group);
}

void MediaPlane::setNeighbours(const QSet<QString>& users)
{
    m_neighbours = users;
    for (const auto& [group, channel] : m_channels)
        applyNeighbours(group);
}

// A neighbour who makes a private call means to be heard through the console.
void MediaPlane::applyNeighbours(const QString& group)
{
    const auto found = m_channels.find(group);
    if (found != m_channels.end() && group != directCall)
        found->second.reception().setNeighbours(m_loudness[group].emergency ? QSet<QString>() : m_neighbours);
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
    if (m_select.speaker == &m_noSpeaker)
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
    if (m_devices)
        watchDevices(now);
    m_active = playBack(now) || transmitting || m_check.isRunning();
    if (m_options.meters)
        meter(m_active, now);
    if (m_active)
        m_clock.set(now + (m_devices ? Duration(devicePoll) : Duration(voice::blockTime / 2)));
    else if (m_devices)
        m_clock.set(now + quietPoll);
}

bool MediaPlane::transmit(Instant now)
{
    // This runs hundreds of times a second, and mostly nobody here is talking.
    const auto sends = [](const auto& entry) { return entry.second.isTransmitting() || entry.second.isOpen(); };
    const bool any = std::ranges::any_of(m_channels, sends);
    capture(now, any);
    if (!any)
        return false;
    const Capture captured{m_captured, m_intake.microphone().working(), isKeyed()};
    for (auto& entry : m_channels) {
        if (sends(entry))
            entry.second.transmit(captured, now);
    }
    return true;
}

bool MediaPlane::wantsMicrophone() const
{
    return std::ranges::any_of(m_channels, [](const auto& entry) { return entry.second.wantsMicrophone(); });
}

void MediaPlane::capture(Instant now, bool sending)
{
    m_captured.clear();
    const bool live = sending && wantsMicrophone();
    if (m_check.isRunning() && (live || isKeyed())) {
        // The microphone would send out what is played back.
        m_check.stop();
        m_intake.rest();
    }
    if (!live && !m_check.isRecording()) {
        m_intake.rest();
        if (m_devices)
            m_intake.listenIdly();
        return;
    }
    // The echo canceller suppresses noise itself, and needs the microphone as it is.
    m_intake.read(m_captured, now, {.raw = m_duplex, .speechExpected = m_devices && isKeyed()});
    if (m_duplex && m_intake.microphone().working())
        m_echo->clean(m_captured);
    if (m_options.meters && !m_captured.empty())
        m_microphonePeak = std::max(m_microphonePeak, voice::levelOf(m_captured).meter());
    if (!live)
        m_check.record(std::exchange(m_captured, {}), m_unselect.works());
}

bool MediaPlane::playBack(Instant now)
{
    const Routing routing = route();
    bool sounded = false;
    // Each speaker has its own clock, and pulls its own share.
    for (Outlet* outlet : {&m_select, &m_unselect, &m_spare}) {
        if (!outlet->speaker)
            continue;
        // True for one tick after the last block, so that the speaker sees a pause and not an underrun.
        sounded = sounded || isSounding(*outlet, routing);
        for (int wanted = outlet->speaker->blocksWanted(now); wanted > 0 && isSounding(*outlet, routing); --wanted) {
            mixChannels(*outlet, routing, now);
            if (outlet == routing.tones) {
                for (voice::TonePlayer& player : m_tones)
                    outlet->mixer.add(player.pull());
                std::erase_if(m_tones, [](const voice::TonePlayer& player) { return player.done(); });
            }
            if (outlet != &m_spare && m_check.isPlaying(outlet == &m_unselect))
                outlet->mixer.add(m_check.pull());
            const voice::Block block = outlet->mixer.take();
            outlet->speaker->write(block);
            if (m_duplex && outlet == routing.selected)
                m_echo->played(block);
        }
    }
    return sounded;
}

bool MediaPlane::isSounding(const Outlet& outlet, const Routing& routing)
{
    if (&outlet == &m_spare)
        return &outlet == routing.tones && !m_tones.empty();
    // The echo canceller needs to know of every moment, the silent ones too.
    return (&outlet == routing.selected && (m_duplex || m_replay)) || (&outlet == routing.tones && !m_tones.empty()) ||
           m_check.isPlaying(&outlet == &m_unselect) || std::ranges::any_of(m_channels, [&](auto& entry) {
               return entry.second.reception().isActive() && outletOf(entry.first, routing) == &outlet;
           });
}

MediaPlane::Outlet* MediaPlane::outletOf(const QString& group, const Routing& routing)
{
    if (routing.selected == routing.unselected)
        return routing.selected;
    const Loudness loudness = m_loudness[group];
    return loudness.selected || loudness.emergency || group == directCall ? routing.selected : routing.unselected;
}

bool MediaPlane::isKeyed() const
{
    return std::ranges::any_of(m_channels, [](const auto& entry) { return entry.second.isKeyed(); });
}

void MediaPlane::mixChannels(Outlet& outlet, const Routing& routing, Instant now)
{
    // The two loudest tell whether any one of them has another as loud beside it.
    std::array<float, 2> loudest{};
    for (auto& [group, channel] : m_channels) {
        if (channel.reception().isAudible())
            loudest[1] = std::max(loudest[1], m_loudness[group].gain);
        if (loudest[1] > loudest[0])
            std::swap(loudest[0], loudest[1]);
    }
    const bool keyed = isKeyed();
    // One who waits in a queue with the key down is still listening.
    const bool talking =
        keyed && std::ranges::any_of(m_channels, [](const auto& entry) { return entry.second.isTalking(); });
    const bool deaf = m_devices && !outlet.works();
    std::size_t streams = 0;
    for (auto& [group, channel] : m_channels) {
        streams += channel.reception().isActive() ? 1 : 0;
        if (!channel.reception().isActive() || outletOf(group, routing) != &outlet)
            continue;
        using event::Masking;
        const Loudness loudness = m_loudness[group];
        const Masking masking = loudness.gain == 0            ? Masking::Muted
                                : deaf                        ? Masking::NoSpeaker
                                : talking                     ? Masking::Transmitting
                                : loudness.gain <= loudest[1] ? Masking::Overlapped
                                                              : Masking::None;
        channel.reception().play(outlet.mixer, &outlet == routing.selected ? loudness.gain : loudness.gainApart, now,
                                 masking);
    }
    outlet.speaker->noteLoad(streams);
    // It waits while the operator talks, or the microphone would send it out.
    if (m_replay && !keyed && &outlet == routing.selected)
        mixReplay(outlet.mixer, loudest[0] > 0);
}

void MediaPlane::replay(Clip clip, std::function<void()> finished)
{
    m_replay.reset();
    if (clip)
        m_replay.emplace(Replay{std::move(clip), std::move(finished)});
    wake();
}

void MediaPlane::mixReplay(voice::Mixer& mixer, bool underLiveSpeech)
{
    Replay& replay = *m_replay;
    const voice::SampleView rest = voice::SampleView(*replay.clip).subspan(replay.played);
    const std::size_t count = std::min(rest.size(), voice::blockSamples);
    voice::Block block{};
    std::ranges::copy(rest.first(count), block.begin());
    replay.gain = std::clamp(replay.gain + (underLiveSpeech ? -duckingStep : duckingStep), duckedGain, 1.F);
    mixer.add(block, replay.gain);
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
            speaker =
                std::max(speaker, loudness.gain > 0 && channel.reception().isPlayed(talker.user) ? talker.level : 0);
            levels.talkers.push_back(std::move(talker));
        }
    }
    m_sink(std::move(levels));
}

} // namespace wf::client

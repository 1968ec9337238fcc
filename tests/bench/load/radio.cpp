#include "radio.h"

#include "support/speech.h"
#include "voice/level.h"

namespace wf::bench {
namespace {

// One word over and over, with no pause that a late entry could fall into.
class Drone final : public device::Microphone {
public:
    device::DeviceStatus status() const override { return {device::DeviceState::Working}; }
    void discard() override
    {
        m_readUntil = Clock::now();
        m_next = 0;
    }
    void read(voice::Samples& into) override
    {
        static const voice::Samples word = test::makePhrase(1, 1).samples;
        for (const Instant now = Clock::now(); m_readUntil + voice::blockTime <= now; m_readUntil += voice::blockTime) {
            const auto block = voice::SampleView(word).subspan(m_next * voice::blockSamples, voice::blockSamples);
            into.insert(into.end(), block.begin(), block.end());
            m_next = (m_next + 1) % (word.size() / voice::blockSamples);
        }
    }

private:
    Instant m_readUntil;
    std::size_t m_next = 0;
};

class WatchedSpeaker final : public device::NullSpeaker {
public:
    explicit WatchedSpeaker(std::function<void()> sounded) : m_sounded(std::move(sounded)) {}

    void write(const voice::Block& block) override
    {
        NullSpeaker::write(block);
        if (!voice::isSilent(block))
            m_sounded();
    }

private:
    std::function<void()> m_sounded;
};

QString troubleIn(const client::Event& event)
{
    return event.visit([]<class Specific>(const Specific& specific) {
        if constexpr (requires { specific.message; })
            return specific.message;
        else if constexpr (requires { specific.reason; })
            return specific.reason;
        else
            return QString();
    });
}

} // namespace

Radio::Radio(net::Worker& mediaThread, const client::Account& account, Ear ear, Tallies& tallies)
    : m_ear(ear), m_tallies(tallies), m_client(mediaThread, account, options(), std::bind_front(&Radio::onEvent, this))
{}

client::Options Radio::options()
{
    client::Options options{.audio = m_ear == Ear::Plays ? client::Audio::None : client::Audio::Deaf};
    options.microphone = std::make_shared<Drone>();
    if (m_ear == Ear::Plays)
        options.speaker = std::make_shared<WatchedSpeaker>([this] { noteSpeech(); });
    return options;
}

void Radio::join(const QString& group)
{
    m_group = m_client.resolve(group);
    onChannel([this](client::Channel& channel) {
        channel.watchPackets([this] {
            ++m_tallies.packetsHeard;
            if (m_ear == Ear::Counts)
                noteSpeech();
        });
    });
    m_client.group(m_group).join([](const QString& error) {
        if (!error.isEmpty())
            giveUp(error);
    });
}

void Radio::leave()
{
    m_client.group(m_group).leave([](const QString&) {});
}

void Radio::press(Handlers handlers)
{
    m_handlers = std::move(handlers);
    m_pressedAt = Clock::now();
    m_client.press(m_group, {});
}

void Radio::noteSpeech()
{
    if (m_expectsSpeech && m_expectsSpeech.exchange(false))
        m_tallies.hearing.add();
}

void Radio::onEvent(const client::Event& event)
{
    if (event.is<event::Granted>()) {
        if (const auto granted = std::exchange(m_handlers.granted, {}))
            granted(Clock::now() - m_pressedAt);
    } else if (const auto* released = event.as<event::Released>()) {
        m_tallies.packetsSent += released->spoken / voice::frameTime;
        if (const auto handler = std::exchange(m_handlers.released, {}))
            handler();
    } else if (event.is<event::Idle>()) {
        m_tallies.idle.add();
    } else if (event.is<event::Heard>()) {
        m_tallies.played.add();
    } else if (event.is<event::Registered>()) {
        m_tallies.signedIn.add();
    } else if (event.is<event::Joined>()) {
        m_tallies.joined.add();
    } else if (event.is<event::Left>()) {
        m_tallies.left.add();
    } else if (const QString trouble = troubleIn(event); !trouble.isEmpty()) {
        giveUp(m_client.user() + ": " + trouble);
    }
}

} // namespace wf::bench

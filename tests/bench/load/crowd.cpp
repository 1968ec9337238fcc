#include "crowd.h"

#include <QRandomGenerator>

#include <thread>

namespace wf::bench {
namespace {

constexpr std::size_t mostAtOnce = 200;

// The server invites in the order of signing in, so the last to be invited is one that plays.
Radio::Ear earOf(std::size_t radio)
{
    return radio % 100 == 99 ? Radio::Ear::Plays : Radio::Ear::Counts;
}

std::size_t playersAmong(std::size_t first, std::size_t end)
{
    std::size_t players = 0;
    for (std::size_t i = first; i < end; ++i)
        players += earOf(i) == Radio::Ear::Plays ? 1 : 0;
    return players;
}

Duration randomBetween(Duration shortest, Duration longest)
{
    return Duration(QRandomGenerator::global()->bounded(qint64{shortest.count()}, qint64{longest.count()}));
}

// One group's part in Crowd::converse().
class Conversation {
public:
    Conversation(std::span<const std::unique_ptr<Radio>> members, Duration pause, std::vector<Duration>& access)
        : m_members(members), m_pause(pause), m_access(access)
    {
        m_press.setIn(randomBetween(0s, 1s));
    }
    ~Conversation()
    {
        talker().forgetPress();
        talker().stop();
    }

private:
    Radio& talker() const { return *m_members[m_turn % m_members.size()]; }
    void press()
    {
        ++m_turn;
        talker().press({.granted =
                            [this](Duration access) {
                                m_access.push_back(access);
                                m_release.setIn(randomBetween(1s, 3s));
                            },
                        .released = [this] { m_press.setIn(m_pause); }});
    }

    const std::span<const std::unique_ptr<Radio>> m_members;
    const Duration m_pause;
    std::vector<Duration>& m_access;
    std::size_t m_turn = 0;
    net::Alarm m_press{[this](Instant) { press(); }};
    net::Alarm m_release{[this](Instant) { talker().release(); }};
};

} // namespace

void Crowd::inTurn(std::size_t count, Tally& done, const std::function<void(std::size_t)>& start)
{
    for (std::size_t i = 0; i < count; ++i) {
        if (i >= mostAtOnce)
            done.await(1);
        m_threads.signalling.post([&start, i] { start(i); });
    }
    done.await(std::min(count, mostAtOnce));
}

void Crowd::onEveryChannel(const std::function<void(client::Channel&)>& task)
{
    onSignalling([&] {
        for (const auto& radio : m_radios)
            radio->onChannel(task);
    });
    m_threads.media.call([] {});
}

void Crowd::signIn(std::size_t radios)
{
    m_radios.resize(radios);
    inTurn(radios, m_tallies.signedIn, [this](std::size_t i) {
        client::Account account = m_account;
        account.user = QString("sip:u%1@%2").arg(i).arg(m_domain);
        m_radios[i] = std::make_unique<Radio>(m_threads.media, account, earOf(i), m_tallies);
    });
}

void Crowd::join(std::size_t size)
{
    m_groupSize = size;
    inTurn(m_radios.size(), m_tallies.joined,
           [=, this](std::size_t i) { m_radios[i]->join(QString("of%1-%2").arg(size).arg(i / size)); });
}

Duration Crowd::call()
{
    const auto everyTalker = [this](const std::function<void(Radio&)>& act) {
        for (std::size_t i = 0; i < m_radios.size(); i += m_groupSize)
            act(*m_radios[i]);
    };
    for (std::size_t i = 0; i < m_radios.size(); ++i) {
        if (i % m_groupSize != 0)
            m_radios[i]->expectSpeech();
    }
    const Instant pressed = Clock::now();
    onSignalling([&] { everyTalker([](Radio& radio) { radio.press(); }); });
    const Instant heard = m_tallies.hearing.await(m_radios.size() - m_radios.size() / m_groupSize);
    onSignalling([&] { everyTalker(&Radio::release); });
    m_tallies.idle.await(m_radios.size());
    m_tallies.played.await(playersAmong(0, m_radios.size()));
    return heard - pressed;
}

void Crowd::awaitEndOfCalls()
{
    for (bool running = true; std::exchange(running, false);) {
        std::this_thread::sleep_for(100ms);
        onEveryChannel([&](client::Channel& channel) { running = running || channel.inCall(); });
    }
}

std::vector<Duration> Crowd::pressByTurns(int presses, Duration pause)
{
    std::vector<Duration> times;
    for (std::size_t turn = 0; std::ssize(times) < presses; ++turn) {
        std::this_thread::sleep_for(pause);
        Radio& radio = *m_radios[turn % m_groupSize];
        m_threads.signalling.post([&] {
            radio.press({.granted = [&](Duration access) {
                times.push_back(access);
                radio.stop();
                m_tallies.granted.add();
            }});
        });
        m_tallies.granted.await(1);
        m_tallies.idle.await(m_groupSize);
    }
    return times;
}

std::vector<Duration> Crowd::converse(Duration length, Duration pause)
{
    std::vector<Duration> times;
    std::deque<Conversation> conversations;
    onSignalling([&] {
        for (std::size_t i = 0; i < m_radios.size(); i += m_groupSize)
            conversations.emplace_back(std::span(m_radios).subspan(i, m_groupSize), pause, times);
    });
    std::this_thread::sleep_for(1s);
    onSignalling([&] { times.clear(); });
    m_tallies.packetsHeard = 0;
    std::this_thread::sleep_for(length);
    onSignalling([&] { conversations.clear(); });
    return times;
}

std::vector<Duration> Crowd::enterLate(int times)
{
    Radio& talker = *m_radios.front();
    Radio& entrant = *m_radios[m_groupSize - 1];
    entrant.expectSpeech();
    onSignalling([&] { talker.press(); });
    m_tallies.hearing.await(1);
    std::vector<Duration> waits;
    while (std::ssize(waits) < times) {
        onSignalling([&] { entrant.leave(); });
        m_tallies.left.await(1);
        m_tallies.idle.await(1);
        m_tallies.played.await(playersAmong(m_groupSize - 1, m_groupSize));
        // So that it comes at any point between two packets.
        std::this_thread::sleep_for(randomBetween(20ms, 40ms));
        entrant.expectSpeech();
        const Instant asked = Clock::now();
        onSignalling([&] { entrant.join(QString("of%1-0").arg(m_groupSize)); });
        waits.push_back(m_tallies.hearing.await(1) - asked);
        m_tallies.joined.await(1);
    }
    onSignalling([&] { talker.release(); });
    m_tallies.idle.await(m_groupSize);
    m_tallies.played.await(playersAmong(0, m_groupSize));
    return waits;
}

Crowd::Burst Crowd::talk(Duration length)
{
    m_tallies.packetsSent = m_tallies.packetsHeard = 0;
    onSignalling([this] { m_radios.front()->press(); });
    std::this_thread::sleep_for(length);
    onSignalling([this] { m_radios.front()->release(); });
    m_tallies.idle.await(m_groupSize);
    m_tallies.played.await(playersAmong(0, m_groupSize));
    const auto lost = [this] {
        return m_tallies.packetsSent * static_cast<qint64>(m_groupSize - 1) - m_tallies.packetsHeard;
    };
    // A Floor Idle may overtake the last packets.
    for (const Instant limit = Clock::now() + 1s; lost() > 0 && Clock::now() < limit;)
        std::this_thread::sleep_for(5ms);
    return {m_tallies.packetsSent, lost()};
}

std::vector<quint16> Crowd::listenersPorts()
{
    std::vector<quint16> ports;
    onEveryChannel([&](client::Channel& channel) {
        if (!channel.stream())
            giveUp("A radio is not in the call");
        ports.push_back(channel.stream()->route().ports.rtp->port());
    });
    return {ports.begin() + 1, ports.begin() + static_cast<std::ptrdiff_t>(m_groupSize)};
}

} // namespace wf::bench

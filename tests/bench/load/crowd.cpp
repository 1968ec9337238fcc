#include "crowd.h"

#include <QRandomGenerator>

#include <thread>

#include <unistd.h>

namespace wf::bench {
namespace {

constexpr std::size_t mostAtOnce = 200;
constexpr std::size_t mostCallsAtOnce = 20;
constexpr int listenersNiceness = 10;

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
class Talker {
public:
    Talker(Radio& radio, Duration pause) : m_radio(radio), m_pause(pause) { m_press.setIn(randomBetween(0s, 1s)); }

    // The times from press to grant since this was last asked.
    std::vector<Duration> takeTimes() { return std::exchange(m_times, {}); }
    void finish(Tally& finished)
    {
        m_finished = &finished;
        if (m_press.isSet())
            rest();
        else if (m_release.isSet())
            m_release.setIn(0s);
    }

private:
    void onGranted(Duration access)
    {
        m_times.push_back(access);
        m_release.setIn(m_finished ? 0s : randomBetween(1s, 3s));
    }
    void rest()
    {
        m_press.set(m_finished ? Deadline() : Clock::now() + m_pause);
        if (m_finished)
            m_finished->add();
    }

    Radio& m_radio;
    const Duration m_pause;
    std::vector<Duration> m_times;
    Tally* m_finished = nullptr;
    net::Alarm m_press{[this](Instant) {
        m_radio.press({.granted = std::bind_front(&Talker::onGranted, this), .released = [this] { rest(); }});
    }};
    net::Alarm m_release{[this](Instant) { m_radio.release(); }};
};

} // namespace

void Crowd::inTurn(std::size_t count, Tally& done, const std::function<void(std::size_t)>& start)
{
    for (std::size_t i = 0; i < count; ++i) {
        if (i >= mostAtOnce)
            done.await(1);
        threadsOf(i).signalling.post([&start, i] { start(i); });
    }
    done.await(std::min(count, mostAtOnce));
}

void Crowd::on(std::size_t radio, const std::function<void(Radio&)>& task)
{
    threadsOf(radio).signalling.call([&] { task(*m_radios[radio]); });
}

// One radio after another, in their order.
void Crowd::onEveryChannel(const std::function<void(client::Channel&)>& task)
{
    for (std::size_t i = 0; i < m_radios.size(); ++i) {
        on(i, [&](Radio& radio) { radio.onChannel(task); });
        threadsOf(i).media.call([] {});
    }
}

void Crowd::signIn(std::size_t radios, std::size_t apart)
{
    m_apart = apart;
    m_radios.resize(radios);
    inTurn(radios, m_tallies.signedIn, [this](std::size_t i) {
        client::Account account = m_account;
        account.user = QString("sip:u%1@%2").arg(i).arg(m_domain);
        m_radios[i] = std::make_unique<Radio>(threadsOf(i).media, account, earOf(i), m_tallies);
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
    Duration longest{};
    for (std::size_t first = 0, end = 0; first < m_radios.size(); first = end) {
        end = std::min(first + mostCallsAtOnce * m_groupSize, m_radios.size());
        const auto everyTalker = [&](const std::function<void(Radio&)>& act) {
            for (std::size_t i = first; i < end; i += m_groupSize)
                on(i, act);
        };
        for (std::size_t i = first; i < end; ++i) {
            if (i % m_groupSize != 0)
                m_radios[i]->expectSpeech();
        }
        const Instant pressed = Clock::now();
        everyTalker([](Radio& radio) { radio.press(); });
        longest = std::max(longest, m_tallies.hearing.await((end - first) / m_groupSize * (m_groupSize - 1)) - pressed);
        everyTalker(&Radio::release);
        m_tallies.idle.await(end - first);
        m_tallies.played.await(playersAmong(first, end));
    }
    return longest;
}

void Crowd::awaitEndOfCalls()
{
    for (bool running = true; std::exchange(running, false);) {
        std::this_thread::sleep_for(200ms);
        onEveryChannel([&](client::Channel& channel) { running = running || channel.inCall(); });
    }
}

std::vector<Duration> Crowd::pressByTurns(int presses, Duration pause)
{
    std::vector<Duration> times;
    for (std::size_t turn = 0; std::ssize(times) < presses; ++turn) {
        std::this_thread::sleep_for(pause);
        Radio& radio = *m_radios[turn % m_groupSize];
        threadsOf(turn % m_groupSize).signalling.post([&] {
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
    if (m_apart != m_groupSize)
        giveUp("The talkers must be apart");
    for (net::Worker* worker : {&m_threads.media, &m_threads.signalling})
        worker->call([] { std::ignore = ::nice(listenersNiceness); });
    m_tallies.packetsSent = m_tallies.packetsHeard = 0;

    std::deque<Talker> talkers;
    std::vector<Duration> times;
    Tally finished("finished talking");
    m_talkers.signalling.call([&] {
        for (std::size_t i = 0; i < m_radios.size(); i += m_groupSize)
            talkers.emplace_back(*m_radios[i], pause);
    });
    // Only presses under the whole load count.
    std::this_thread::sleep_for(1s);
    m_talkers.signalling.call([&] { std::ranges::for_each(talkers, &Talker::takeTimes); });
    std::this_thread::sleep_for(length);
    m_talkers.signalling.call([&] { std::ranges::for_each(talkers, [&](Talker& each) { each.finish(finished); }); });
    finished.await(talkers.size());
    m_talkers.signalling.call([&] {
        for (Talker& talker : talkers)
            std::ranges::copy(talker.takeTimes(), std::back_inserter(times));
        talkers.clear();
    });
    return times;
}

std::vector<Duration> Crowd::enterLate(int times)
{
    const std::size_t entrant = m_groupSize - 1;
    m_radios[entrant]->expectSpeech();
    on(0, [](Radio& radio) { radio.press(); });
    m_tallies.hearing.await(1);
    std::vector<Duration> waits;
    while (std::ssize(waits) < times) {
        on(entrant, &Radio::leave);
        m_tallies.left.await(1);
        m_tallies.idle.await(1);
        m_tallies.played.await(playersAmong(entrant, m_groupSize));
        // So that it comes at any point between two packets.
        std::this_thread::sleep_for(randomBetween(20ms, 40ms));
        m_radios[entrant]->expectSpeech();
        const Instant asked = Clock::now();
        on(entrant, [this](Radio& radio) { radio.join(QString("of%1-0").arg(m_groupSize)); });
        waits.push_back(m_tallies.hearing.await(1) - asked);
        m_tallies.joined.await(1);
    }
    endBurst();
    return waits;
}

void Crowd::talk(Duration length)
{
    m_tallies.packetsSent = m_tallies.packetsHeard = 0;
    on(0, [](Radio& radio) { radio.press(); });
    std::this_thread::sleep_for(length);
    endBurst();
}

void Crowd::endBurst()
{
    on(0, &Radio::release);
    m_tallies.idle.await(m_groupSize);
    m_tallies.played.await(playersAmong(0, m_groupSize));
}

Crowd::Packets Crowd::countPackets()
{
    // The listeners may still have some to read.
    for (qint64 before = -1; before != m_tallies.packetsHeard;) {
        before = m_tallies.packetsHeard;
        std::this_thread::sleep_for(200ms);
    }
    return {m_tallies.packetsSent,
            m_tallies.packetsSent * static_cast<qint64>(m_groupSize - 1) - m_tallies.packetsHeard};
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

#pragma once

#include "floor/floor_policy.h"
#include "floor/participant.h"
#include "floor/simulation/dice.h"

#include <algorithm>
#include <tuple>

namespace wf::test {

// The first three are UDP; the others stand for SIP.
enum class Cargo { ToServer, ToStation, Speech, JoinAnswer, Upgrade, UpgradeAnswer };

struct Parcel {
    Cargo cargo{};
    floor::LegId leg{};
    Bytes bytes;
    floor::Negotiated negotiated; // in a JoinAnswer
    Instant due;
    std::uint64_t number = 0;
};

// Delays and so reorders everything, and loses and repeats what goes by UDP.
class Network {
public:
    explicit Network(Dice& dice) : m_dice(dice) {}

    void send(Parcel parcel, Instant now)
    {
        const bool udp = parcel.cargo <= Cargo::Speech;
        if (udp && m_dice.percent(m_repeatPercent))
            post(parcel, now);
        if (!udp || !loses())
            post(std::move(parcel), now);
    }

    bool loses() { return m_dice.percent(m_lossPercent); }
    Deadline nextArrival() const { return m_heap.empty() ? Deadline() : m_heap.front().due; }

    Parcel takeNext()
    {
        std::ranges::pop_heap(m_heap, dueLater);
        Parcel parcel = std::move(m_heap.back());
        m_heap.pop_back();
        return parcel;
    }

    void mend()
    {
        m_lossPercent = m_repeatPercent = 0;
        m_jitter = 0ms;
    }

private:
    static bool dueLater(const Parcel& a, const Parcel& b)
    {
        return std::tie(a.due, a.number) > std::tie(b.due, b.number);
    }

    void post(Parcel parcel, Instant now)
    {
        parcel.due = now + 5ms + m_dice.upTo(m_dice.percent(10) ? 4 * m_jitter : m_jitter);
        parcel.number = ++m_posted;
        m_heap.push_back(std::move(parcel));
        std::ranges::push_heap(m_heap, dueLater);
    }

    Dice& m_dice;
    int m_lossPercent = m_dice.oneOf({0, 5, 15, 30, 30});
    int m_repeatPercent = m_dice.oneOf({0, 5, 20});
    std::chrono::milliseconds m_jitter = m_dice.oneOf({5ms, 60ms, 300ms});
    std::vector<Parcel> m_heap;
    std::uint64_t m_posted = 0;
};

} // namespace wf::test

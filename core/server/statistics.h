#pragma once

#include "base/time.h"

#include <QString>

#include <algorithm>
#include <array>
#include <atomic>
#include <map>

namespace wf::server {

// How many waits ended within each bound. `Count` is atomic while a thread is still counting.
template <class Count>
struct WaitHistogram {
    static constexpr std::array<Duration, 12> bounds{1ms, 5ms, 10ms, 30ms, 100ms, 300ms, 1s, 3s, 10s, 30s, 1min, 5min};

    std::array<Count, bounds.size() + 1> counts{}; // not cumulative; the last is for all that are longer
    Count microseconds{};

    void add(Duration wait)
    {
        ++counts.at(static_cast<std::size_t>(std::ranges::lower_bound(bounds, wait) - bounds.begin()));
        microseconds += static_cast<std::uint64_t>(wait / 1us);
    }
    WaitHistogram<std::uint64_t> copy() const
    {
        WaitHistogram<std::uint64_t> plain{.microseconds = microseconds};
        std::ranges::copy(counts, plain.counts.begin());
        return plain;
    }
};

// Written on the media thread, for all calls together.
struct MediaCounters {
    using Count = std::atomic<std::uint64_t>;
    Count droppedFloor;
    Count droppedMedia;
    Count forwardedMedia;
    Count transcodedMedia;
    Count denied;
    Count calls;
    std::atomic<int> talkers;
    std::atomic<int> queued;
    std::atomic<int> multicastListeners;
    Count multicastFallBacks;
    WaitHistogram<Count> access;
    WaitHistogram<Count> queueWait;
};

// Since the start, or right now.
struct Statistics {
    unsigned long long droppedSip = 0;
    unsigned long long droppedFloor = 0;
    unsigned long long droppedMedia = 0;
    unsigned long long forwardedMedia = 0;  // packets taken from talkers
    unsigned long long transcodedMedia = 0; // packets made of those in another codec
    int devices = 0;
    int calls = 0;
    int preEstablished = 0;
    int preEstablishedInUse = 0;

    std::uint64_t callsStarted = 0;
    std::uint64_t denied = 0;
    int talkers = 0;
    int queued = 0;
    int multicastListeners = 0;
    std::uint64_t multicastFallBacks = 0;
    // From a request's arrival, or its INVITE's, until the grant leaves.
    WaitHistogram<std::uint64_t> access;
    WaitHistogram<std::uint64_t> queueWait;
    std::map<QString, bool> links; // to other servers, by domain: whether each is up
};

} // namespace wf::server

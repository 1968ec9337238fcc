#pragma once

#include "net/trace.h"

#include <atomic>
#include <vector>

namespace wf::trace {

// Carries messages from any threads to one reader, who sees no secrets. It has no lock and wakes nobody, so the media
// thread cannot be held up by the reader. If the reader stalls, what does not fit is dropped.
class Inbox {
public:
    Inbox() = default;
    ~Inbox();
    Inbox(const Inbox&) = delete;
    Inbox& operator=(const Inbox&) = delete;

    void put(net::Traced message);
    // The oldest first.
    std::vector<net::Traced> take();

private:
    struct Node {
        net::Traced message;
        Node* earlier = nullptr;
    };

    std::atomic<Node*> m_newest = nullptr;
    std::atomic<qsizetype> m_weight = 0;
};

} // namespace wf::trace

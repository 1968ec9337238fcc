#pragma once

#include "net/worker.h"

#include <future>

namespace wf::test {

// Holds a thread up, as a loaded machine would, until it is ended or destroyed.
class Stall {
public:
    explicit Stall(net::Worker& worker)
    {
        // Until it has begun, the thread may still serve its sockets.
        const auto begun = std::make_shared<std::promise<void>>();
        const std::future<void> stalled = begun->get_future();
        worker.post([begun, over = m_over.get_future().share()] {
            begun->set_value();
            over.wait();
        });
        stalled.wait();
    }
    void end() { m_over.set_value(); }

private:
    std::promise<void> m_over;
};

} // namespace wf::test

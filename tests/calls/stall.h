#pragma once

#include "net/worker.h"

#include <future>

namespace wf::test {

// Holds a thread up, as a loaded machine would, until it is ended or destroyed.
class Stall {
public:
    explicit Stall(net::Worker& worker)
    {
        worker.post([over = m_over.get_future().share()] { over.wait(); });
    }
    void end() { m_over.set_value(); }

private:
    std::promise<void> m_over;
};

} // namespace wf::test

#pragma once

#include "base/time.h"

#include <cstdint>
#include <initializer_list>

namespace wf::test {

// The standard distributions differ between libraries, and a seed must mean the same everywhere.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : m_state(seed * 0x9e3779b97f4a7c15) { below(1); }

    int below(int limit)
    {
        m_state = m_state * 6364136223846793005 + 1442695040888963407;
        return static_cast<int>((m_state >> 32) * static_cast<std::uint64_t>(limit) >> 32);
    }

    bool percent(int chance) { return below(100) < chance; }
    Duration upTo(std::chrono::milliseconds limit) { return 1ms * below(static_cast<int>(limit.count()) + 1); }

    template <class Value>
    Value oneOf(std::initializer_list<Value> values)
    {
        return values.begin()[below(static_cast<int>(values.size()))];
    }

private:
    std::uint64_t m_state;
};

} // namespace wf::test

#pragma once

#include "voice/samples.h"

#include <algorithm>
#include <atomic>

namespace wf::device {

// A lock-free queue between one thread that pushes and one that pops. Pushing never fails: it overwrites the oldest.
class SampleRing {
public:
    static constexpr std::size_t capacity = std::size_t{1} << 17;

    // Takes the mean of each run of `channels` samples.
    void push(voice::SampleView samples, std::size_t channels = 1) noexcept
    {
        std::uint64_t pushed = m_pushed.load(std::memory_order_relaxed);
        for (std::size_t at = 0; at + channels <= samples.size(); at += channels) {
            int sum = 0;
            for (const voice::Sample sample : samples.subspan(at, channels))
                sum += sample;
            const auto mean = static_cast<voice::Sample>(sum / static_cast<int>(channels));
            m_cells[pushed++ % capacity].store(mean, std::memory_order_relaxed);
        }
        m_pushed.store(pushed, std::memory_order_release);
    }

    // Writes each sample `channels` times, and returns how many it took from the ring.
    std::size_t pop(std::span<voice::Sample> out, std::size_t channels = 1) noexcept
    {
        keepNewest(capacity);
        const std::uint64_t popped = m_popped.load(std::memory_order_relaxed);
        const std::size_t count = std::min(size(), out.size() / channels);
        for (std::size_t i = 0; i < count; ++i)
            std::ranges::fill(out.subspan(i * channels, channels),
                              m_cells[(popped + i) % capacity].load(std::memory_order_relaxed));
        m_popped.store(popped + count, std::memory_order_release);
        return count;
    }

    // For the thread that pops.
    void keepNewest(std::size_t count) noexcept
    {
        const std::uint64_t pushed = m_pushed.load(std::memory_order_acquire);
        if (pushed - m_popped.load(std::memory_order_relaxed) > count)
            m_popped.store(pushed - count, std::memory_order_release);
    }

    std::size_t size() const noexcept
    {
        const std::uint64_t popped = m_popped.load(std::memory_order_acquire);
        return std::min<std::uint64_t>(m_pushed.load(std::memory_order_acquire) - popped, capacity);
    }

private:
    static_assert(std::atomic<std::uint64_t>::is_always_lock_free && std::atomic<voice::Sample>::is_always_lock_free);

    // Atomic, because a push may overwrite what a very slow pop is reading.
    std::array<std::atomic<voice::Sample>, capacity> m_cells{};
    std::atomic<std::uint64_t> m_pushed = 0;
    std::atomic<std::uint64_t> m_popped = 0;
};

} // namespace wf::device

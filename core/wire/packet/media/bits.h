#pragma once

#include "base/bytes.h"

#include <algorithm>

// Fields of up to 32 bits in network order, at any bit position.
namespace wf::wire {

// Reads zeros beyond the end, and remembers that it did.
class BitReader {
public:
    explicit BitReader(ByteView bytes) : m_bytes(bytes) {}

    std::uint32_t read(std::size_t width)
    {
        const std::size_t end = m_position + width;
        std::uint64_t window = 0;
        for (std::size_t i = m_position / 8; i < (end + 7) / 8; ++i)
            window = window << 8 | (i < m_bytes.size() ? m_bytes[i] : 0U);
        m_position = end;
        return static_cast<std::uint32_t>(window >> (-end % 8) & ((std::uint64_t{1} << width) - 1));
    }

    // From a byte boundary. Empty if there are not so many.
    ByteView take(std::size_t count)
    {
        const std::size_t start = m_position / 8;
        m_position += count * 8;
        return overran() ? ByteView() : m_bytes.subspan(start, count);
    }

    void alignTo(std::size_t bits) { m_position += -m_position % bits; }
    bool overran() const { return m_position > m_bytes.size() * 8; }
    std::size_t bytesLeft() const { return overran() ? 0 : m_bytes.size() - (m_position + 7) / 8; }

private:
    ByteView m_bytes;
    std::size_t m_position = 0;
};

// Writes nothing beyond the end, and remembers that it tried.
class BitWriter {
public:
    explicit BitWriter(std::span<std::uint8_t> out) : m_out(out) {}

    void write(std::uint32_t value, std::size_t width)
    {
        while (width > 0) {
            const std::size_t room = 8 - m_position % 8;
            const std::size_t step = std::min(room, width);
            width -= step;
            if (const std::size_t index = m_position / 8; index < m_out.size()) {
                const unsigned part = (value >> width & ((1U << step) - 1)) << (room - step);
                m_out[index] = static_cast<std::uint8_t>(room == 8 ? part : m_out[index] | part);
            }
            m_position += step;
        }
    }

    void alignTo(std::size_t bits) { write(0, -m_position % bits); }
    std::size_t size() const { return (m_position + 7) / 8; }
    bool overran() const { return size() > m_out.size(); }

private:
    std::span<std::uint8_t> m_out;
    std::size_t m_position = 0;
};

} // namespace wf::wire

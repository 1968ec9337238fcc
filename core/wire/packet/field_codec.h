#pragma once

#include "wire/packet/app_packet.h"

#include <string>
#include <type_traits>
#include <variant>

// A message lists its fields once, as calls of mandatory() and optional(), and that list both writes and reads it.
// The layout of a value is a pair of overloads: put() and get().
namespace wf::wire {

void put(AppWriter& out, const std::string& text);
void get(OctetReader& in, std::string& text);
void put(AppWriter& out, const Bytes& octets);
void get(OctetReader& in, Bytes& octets);

// Most enumerations travel as 16 bits.
template <class Enum>
concept WordEnum = std::is_enum_v<Enum> && sizeof(Enum) == 2;

template <WordEnum Enum>
void put(AppWriter& out, Enum value)
{
    out.number(static_cast<std::uint16_t>(value), 2);
}

template <WordEnum Enum>
void get(OctetReader& in, Enum& value)
{
    value = Enum{in.u16()};
}

class FieldWriter {
public:
    explicit FieldWriter(const AppHeader& header, std::uint8_t highestId = 255) : m_out(header), m_highestId(highestId)
    {}

    template <class Value>
    void mandatory(std::uint8_t id, const Value& value)
    {
        m_complete = write(id, value) && m_complete;
    }

    // Left out when it has its default value, or does not fit.
    template <class Value>
    void optional(std::uint8_t id, const Value& value)
    {
        if (!(value == Value{}))
            write(id, value);
    }

    template <class Value>
    void optional(std::uint8_t id, const std::optional<Value>& value)
    {
        if (value)
            write(id, *value);
    }

    // We always send it, but do not insist on it.
    template <class Value>
    void customary(std::uint8_t id, const Value& value)
    {
        write(id, value);
    }

    Bytes finish() && { return m_complete ? std::move(m_out).finish() : Bytes(); }

private:
    template <class Value>
    bool write(std::uint8_t id, const Value& value)
    {
        m_out.beginField(id);
        m_out.require(id <= m_highestId);
        put(m_out, value);
        return m_out.endField();
    }

    AppWriter m_out;
    std::uint8_t m_highestId;
    bool m_complete = true;
};

// 8.1.4: takes the first of a repeated field, and skips one that is malformed unless it is mandatory.
class FieldReader {
public:
    explicit FieldReader(std::span<const AppField> fields) : m_fields(fields) {}

    template <class Value>
    void mandatory(std::uint8_t id, Value& value)
    {
        m_complete = read(id, value) && m_complete;
    }

    template <class Value>
    void optional(std::uint8_t id, Value& value)
    {
        read(id, value);
    }

    template <class Value>
    void optional(std::uint8_t id, std::optional<Value>& value)
    {
        if (Value found{}; read(id, found))
            value = std::move(found);
    }

    template <class Value>
    void customary(std::uint8_t id, Value& value)
    {
        read(id, value);
    }

    const AppField* find(std::uint8_t id) const;
    bool complete() const { return m_complete; }

private:
    template <class Value>
    bool read(std::uint8_t id, Value& value) const
    {
        const AppField* field = find(id);
        if (!field)
            return false;
        OctetReader in(field->value);
        Value found{};
        get(in, found);
        if (in.ok())
            value = std::move(found);
        return in.ok();
    }

    std::span<const AppField> m_fields;
    bool m_complete = true;
};

// Matches a message whether it is being written (const) or read.
template <class Message, class Wanted>
concept Is = std::is_same_v<std::remove_const_t<Message>, Wanted>;

} // namespace wf::wire

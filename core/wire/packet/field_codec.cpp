#include "wire/packet/field_codec.h"

#include <algorithm>

namespace wf::wire {

void put(AppWriter& out, const std::string& text)
{
    out.require(!text.empty());
    out.text(text);
}

void get(OctetReader& in, std::string& text)
{
    const ByteView octets = in.takeRest();
    in.require(!octets.empty());
    text.assign(octets.begin(), octets.end());
}

void put(AppWriter& out, const Bytes& octets)
{
    out.require(!octets.empty());
    out.octets(octets);
}

void get(OctetReader& in, Bytes& octets)
{
    const ByteView rest = in.takeRest();
    in.require(!rest.empty());
    octets.assign(rest.begin(), rest.end());
}

const AppField* FieldReader::find(std::uint8_t id) const
{
    const auto field = std::ranges::find(m_fields, id, &AppField::id);
    return field == m_fields.end() ? nullptr : &*field;
}

} // namespace wf::wire

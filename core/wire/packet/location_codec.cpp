// The Location and List of Locations fields.
#include "base/overloaded.h"
#include "wire/packet/floor_field_codec.h"

#include <algorithm>

namespace wf::wire {
namespace {

constexpr std::uint32_t cellMask = 0x0fffffff;
constexpr std::uint16_t depthBit = 0x8000;
constexpr std::uint32_t noDigit = 0xf;

// Where each digit of the MCC and then the MNC sits in the three BCD octets.
constexpr std::array<int, 6> digitShifts{16, 20, 8, 0, 4, 12};

void putPlmn(AppWriter& out, const Plmn& plmn)
{
    const std::string digits = plmn.mcc + plmn.mnc;
    out.require(plmn.mcc.size() == 3 && (digits.size() == 5 || digits.size() == 6) &&
                digits.find_first_not_of("0123456789") == std::string::npos);
    std::uint32_t packed = 0;
    for (std::size_t i = 0; i < digitShifts.size(); ++i)
        packed |= (i < digits.size() ? digits[i] & 0xfU : noDigit) << digitShifts[i];
    out.number(packed, 3);
}

Plmn getPlmn(OctetReader& in)
{
    const std::uint32_t packed = in.number(3);
    Plmn plmn;
    for (std::size_t i = 0; i < digitShifts.size(); ++i) {
        const std::uint32_t digit = packed >> digitShifts[i] & 0xf;
        if (digit == noDigit && i + 1 == digitShifts.size())
            break;
        in.require(digit <= 9);
        (i < 3 ? plmn.mcc : plmn.mnc) += static_cast<char>('0' + digit);
    }
    return plmn;
}

// TS 23.032 6.3
Altitude getAltitude(OctetReader& in)
{
    const std::uint16_t coded = in.u16();
    const int metres = coded & ~depthBit;
    return {static_cast<std::int16_t>((coded & depthBit) != 0 ? -metres : metres)};
}

} // namespace

void put(AppWriter& out, const Location& location)
{
    out.number(location.index(), 1);
    std::visit(Overloaded{
                   [](NoLocation) {},
                   [&](const Ecgi& ecgi) {
                       putPlmn(out, ecgi.plmn);
                       out.number(ecgi.cell & cellMask, 4);
                   },
                   [&](const TrackingArea& area) {
                       putPlmn(out, area.plmn);
                       out.number(area.code, 2);
                   },
                   [&](const Plmn& plmn) { putPlmn(out, plmn); },
                   [&](MbmsServiceArea area) { out.number(static_cast<std::uint16_t>(area), 2); },
                   [&](MbsfnArea area) { out.number(static_cast<std::uint8_t>(area), 1); },
                   [&](Coordinates point) {
                       out.number(point.latitude, 3);
                       out.number(point.longitude, 3);
                   },
                   [&](Altitude altitude) {
                       const int metres = std::min(std::abs(altitude.metres), depthBit - 1);
                       out.number(altitude.metres < 0 ? metres | depthBit : metres, 2);
                   },
               },
               location);
}

void get(OctetReader& in, Location& location)
{
    switch (in.u8()) {
    case 0:
        location = NoLocation{};
        break;
    case 1:
        location = Ecgi{getPlmn(in), in.number(4) & cellMask};
        break;
    case 2:
        location = TrackingArea{getPlmn(in), in.u16()};
        break;
    case 3:
        location = getPlmn(in);
        break;
    case 4:
        location = MbmsServiceArea{in.u16()};
        break;
    case 5:
        location = MbsfnArea{in.u8()};
        break;
    case 6:
        location = Coordinates{in.number(3), in.number(3)};
        break;
    case 7:
        location = getAltitude(in);
        break;
    default:
        in.require(false);
    }
}

void put(AppWriter& out, const std::vector<Location>& locations)
{
    out.number(locations.size(), 1);
    for (const Location& location : locations)
        put(out, location);
}

// An entry has no length, so one that cannot be read hides the rest; those before it are still good.
void get(OctetReader& in, std::vector<Location>& locations)
{
    const std::size_t count = in.u8();
    OctetReader entries = in;
    while (locations.size() < count) {
        Location location;
        get(entries, location);
        if (!entries.ok())
            break;
        locations.push_back(std::move(location));
    }
}

} // namespace wf::wire

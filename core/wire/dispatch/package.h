#pragma once

#include "base/result.h"
#include "wire/dispatch/picture.h"

#include <variant>

// The bodies of our SIP event package, as docs/event-package.md describes them.
namespace wf::wire {

inline constexpr const char* dispatchEvent = "watchfloor";
inline constexpr const char* dispatchMediaType = "application/vnd.watchfloor+json";

// One NOTIFY. Whatever is absent has not changed.
struct PictureUpdate {
    // A large directory comes in pieces, whose groups and units add up.
    std::optional<Directory> directory;
    bool moreDirectory = false;
    std::vector<UnitPresence> presence;
    std::vector<GroupFloor> floors;
    std::vector<Clearance> cleared;
    std::optional<std::vector<Incident>> incidents;
    std::vector<Override> overrides;
    bool operator==(const PictureUpdate&) const = default;
};

struct Acknowledgement {
    QString user;
    bool operator==(const Acknowledgement&) const = default;
};

// Any user may send this one: calls are to come to the sending device alone, or to all.
struct Designation {
    bool on = false;
    bool operator==(const Designation&) const = default;
};

// What a client asks for in a MESSAGE. The server fills in a clearance's group and author.
using DispatchAction = std::variant<Acknowledgement, Clearance, Designation>;

QByteArray writePictureUpdate(const PictureUpdate& update);
Result<PictureUpdate, QString> parsePictureUpdate(const QByteArray& json);

QByteArray writeDispatchAction(const DispatchAction& action);
Result<DispatchAction, QString> parseDispatchAction(const QByteArray& json);

} // namespace wf::wire

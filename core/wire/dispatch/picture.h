#pragma once

#include "base/mcptt.h"
#include "base/time.h"

#include <QDateTime>
#include <QString>

#include <optional>
#include <vector>

// What a dispatcher needs to know of a site and the standard does not carry. Users and groups are named by URI.
namespace wf::wire {

struct UnitEntry {
    QString uri;
    QString name;
    Role role = Role::Radio;
    bool operator==(const UnitEntry&) const = default;
};

struct GroupEntry {
    QString uri;
    QString name;
    QString page; // may be empty
    GroupKind kind = GroupKind::Prearranged;
    CallScope scope = CallScope::Group; // System for the all call, where every press reaches the whole site
    int members = 0;
    int maxTalkers = 1;
    bool queueing = true;
    bool talkOver = false;
    bool audioCutIn = false;
    bool receiveOnly = false; // for the subscriber
    bool operator==(const GroupEntry&) const = default;
};

struct Directory {
    UnitEntry self;
    bool mayPreempt = false;
    QStringList aliases;            // the functional aliases that the subscriber may activate
    std::vector<GroupEntry> groups; // those that the subscriber is a member of, in the site's order
    std::vector<UnitEntry> units;   // every user of the site
    bool mayCall = true;            // private and ad hoc calls
    bool mayForceAnswer = false;
    bool mayListen = false; // ambient listening; only ever to a radio
    bool operator==(const Directory&) const = default;
};

struct UnitPresence {
    QString user;
    int devices = 0; // none: offline
    QString alias;   // the active functional alias, if any
    bool operator==(const UnitPresence&) const = default;
};

struct FloorPlace {
    QString user; // empty if the user asked for privacy
    FloorPriority priority = 0;
    Urgency urgency = Urgency::Normal;
    QDateTime since;
    bool operator==(const FloorPlace&) const = default;
};

struct GroupFloor {
    QString group;
    std::vector<FloorPlace> talkers;
    std::vector<FloorPlace> queue; // the head first
    bool operator==(const GroupFloor&) const = default;
};

// Why a talker lost the floor.
enum class OverrideKind { Preempted, CutOff, TimedOut };

struct Override {
    QString group;
    QString user; // either is empty if that user asked for privacy
    QString by;
    OverrideKind kind = OverrideKind::Preempted;
    bool operator==(const Override&) const = default;
};

// A unit's emergency call or alert. It stays open, even if the unit stands down, until a dispatcher clears it.
struct Incident {
    QString user;
    QString group; // empty for an emergency private call
    QDateTime since;
    std::optional<Position> position;
    int repeats = 0;
    bool active = true;     // false once the unit has stood down
    QString acknowledgedBy; // empty while the alarm sounds
    bool operator==(const Incident&) const = default;
};

enum class Verdict { Real, False };

// A dispatcher's closing of an incident.
struct Clearance {
    QString user;
    QString group;
    QString by;
    Verdict verdict = Verdict::Real;
    QString note;
    bool operator==(const Clearance&) const = default;
};

} // namespace wf::wire

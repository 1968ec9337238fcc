#pragma once

#include "base/mcptt.h"
#include "base/one_of.h"
#include "device/choice.h"
#include "journal/entry.h"
#include "wire/dispatch/picture.h"

#include <QHash>
#include <QStringList>

// What an operator can ask for. Groups, users and aliases are ids or URIs; an empty group means the selection.
namespace wf::command {

struct Join {
    QString group;
};

struct Leave {
    QString group;
};

struct Select {
    QStringList groups;
};

// The transmitter is keyed while any of these holds it.
enum class Key {
    Script,
    Keyboard,
    Pointer,
    External, // global keys and pedals, taken together
};

// The first key down chooses the groups, and the burst stays with them. A later key only helps to hold it,
// unless it is of a stronger kind, which asks again for a floor that is still queued.
struct Press {
    QString group;
    PressKind kind = PressKind::Normal;
    Key key = Key::Script;
};

struct Release {
    Key key = Key::Script;
};

// Lets go of every key, and withdraws every request.
struct Stop {};

// Presses, speaks a sound file once granted, and releases. It is done when the floor has been given back.
struct Say {
    QString file; // may be a Qt resource
    QString group;
    PressKind kind = PressKind::Normal;
};

// Joins the queue with no key held; event::Offered tells when the turn has come.
struct Queue {
    QString group;
};

struct AskPosition {
    QString group;
};

// Turning one on takes the floor and opens the microphone for ten seconds, or until Stop or Release.
// A Press or Say meanwhile takes the burst over.
struct Emergency {
    QString group;
    bool on = true;
};

struct Peril {
    QString group;
    bool on = true;
};

// A Press that nobody may answer or interrupt. It ends with its Release.
struct Broadcast {
    QString group;
    Key key = Key::Script;
};

// A broadcast to everyone on the site; the same as a Press on the directory's group of scope System.
struct AllCall {
    Key key = Key::Script;
};

struct Alert {
    QString group;
    bool on = true;
};

// Silences an incident's alarm on every console. With no user: the oldest that still sounds.
struct Acknowledge {
    QString user;
};

// Closes an incident, and ends the unit's alert and the group's emergency with it.
struct Clear {
    QString user;
    wire::Verdict verdict = wire::Verdict::Real;
    QString note;
};

struct Cutoff {
    QString group;
    QString user;
};

// With no user: the whole queue.
struct Dequeue {
    QString group;
    QString user;
};

// An empty alias gives up the active one.
struct Alias {
    QString alias;
};

struct Privacy {
    bool on = true;
};

// The position sent with floor requests and alerts.
struct Locate {
    std::optional<Position> position;
};

struct Volume {
    QString group;
    float volume = 1; // 0 to 1
};

// A group in emergency is heard even if it is muted, paused or turned down.
struct Mute {
    QString group;
    bool on = true;
};

// Mutes whichever groups are not selected, for a time; zero ends it. An emergency is heard regardless.
struct Hush {
    std::chrono::seconds time{};
};

// A user within earshot, whose speech on groups is recorded but not played, except in an emergency.
struct Neighbour {
    QString user;
    bool on = true;
};

struct UseDevices {
    device::Choice choice;
};

struct Denoise {
    bool on = true;
};

// Records the microphone for a moment and plays that on each speaker. It transmits nothing, and a press ends it.
struct CheckSound {
    bool on = true;
};

// Asks the server to stop or resume sending the group's speech, to spare a thin link.
struct Pause {
    QString group;
    bool on = true;
};

// A private call. It is done when the call is ringing, connected or refused.
struct Call {
    QString user;
    Commencement commencement = Commencement::Manual;
    bool duplex = false;
    bool emergency = false;
    bool askFloor = false; // an implicit floor request; the site says whether it is for the caller or the callee
};

struct AdHoc {
    QStringList users;
};

// Ambient listening: to the user, or with `local`, by the user to us.
struct Listen {
    QString user;
    bool local = false;
};

struct Answer {};
struct Decline {};
// Also cancels a call that is not yet answered.
struct Hangup {};

// With no groups: the selection.
struct Patch {
    QStringList groups;
};

// The patch that this group is in.
struct Unpatch {
    QString group;
};

// Makes another user join or leave a group.
struct Assign {
    QString user;
    QString group;
    bool on = true;
};

struct AskGroups {
    QString user;
};

// Follows who is in the group's call from now on.
struct Roster {
    QString group;
};

// Calls to the user come to this device alone, or to all of the user's devices.
struct Designate {
    bool on = true;
};

enum class AlertTone { Steady, HighLow, Pulsed };

// Transmits two seconds of tone. While a key is held it goes out within that burst, which goes on after it.
struct Tone {
    AlertTone tone = AlertTone::Steady;
    QString group;
};

// A short tone every ten seconds, while the floor is idle, to say that the group is in use for an incident.
struct Marker {
    QString group;
    bool on = true;
};

// Plays a recording, more quietly while there is live speech. With no entry: the last burst heard on the group, or
// with no group either, on any. It replaces a replay that is running; Stop ends it.
struct Replay {
    std::optional<journal::EntryId> entry;
    QString group;
};

// Plays the unheard bursts in order, faster; or stops doing so.
struct CatchUp {};

// Counts every unheard burst as dealt with.
struct Dismiss {};

// Answered by an event::Found with the same ticket.
struct Search {
    journal::Query query;
    quint64 ticket = 0;
};

// One at a time. The query's limit and page are ignored.
struct Export {
    journal::ExportFormat format = journal::ExportFormat::Csv;
    QString path;
    journal::Query query;
};

struct CancelExport {};

struct Retain {
    journal::Retention retention;
};

// What the journal is to call users and groups that the directory does not list, by URI.
struct Name {
    QHash<QString, QString> names;
};

// Ends every call, signs out, and then finishes the station.
struct Quit {};

} // namespace wf::command

namespace wf::desk {

struct Command
    : OneOf<command::Join, command::Leave, command::Select, command::Press, command::Release, command::Stop,
            command::Say, command::Queue, command::AskPosition, command::Emergency, command::Peril, command::Broadcast,
            command::AllCall, command::Alert, command::Acknowledge, command::Clear, command::Cutoff, command::Dequeue,
            command::Alias, command::Privacy, command::Locate, command::Volume, command::Mute, command::Hush,
            command::Neighbour, command::UseDevices, command::Denoise, command::CheckSound, command::Pause,
            command::Call, command::AdHoc, command::Listen, command::Answer, command::Decline, command::Hangup,
            command::Patch, command::Unpatch, command::Assign, command::AskGroups, command::Roster, command::Designate,
            command::Tone, command::Marker, command::Replay, command::CatchUp, command::Dismiss, command::Search,
            command::Export, command::CancelExport, command::Retain, command::Name, command::Quit> {
    using OneOf::OneOf;
};

} // namespace wf::desk

#pragma once

#include "base/mcptt.h"
#include "base/one_of.h"
#include "base/time.h"
#include "device/choice.h"
#include "voice/recorded.h"
#include "wire/dispatch/picture.h"
#include "wire/packet/floor_message.h"

// What a signed-in user learns. Users and groups are URIs; reasons and messages are plain words, already translated.
namespace wf::event {

// Signed in, at first or after a recovery.
struct Registered {
    bool encrypted = false; // TLS and SRTP, as far as the server
};

// The link is down and the client keeps trying. Every call is over; each group is Joined again after Registered.
struct Offline {
    QString reason;
};

// The first sign-in failed, and the client has given up.
struct SignInFailed {
    QString message;
    QString fingerprint; // of the server's certificate, if that is what was not trusted
};

struct Error {
    QString message;
    QString group; // if it concerns one
};

struct Joined {
    QString group;
};

struct Left {
    QString group;
};

// The user has asked for the floor. Exactly one Released follows, whatever happens in between.
struct Requesting {
    QString group;
};

struct Queued {
    QString group;
    std::optional<int> position; // 1 is next; none if the server withholds it
};

// The turn has come for a request that waited with no key held. A press within two seconds takes it.
struct Offered {
    QString group;
};

// Comes again if the server changes the time left.
struct Granted {
    QString group;
    std::chrono::seconds limit{};
    std::chrono::milliseconds access{}; // since the press
    bool talkingOver = false;
};

// Also for a request that went unanswered, was removed from the queue, or whose call could not be set up.
struct Denied {
    QString group;
    wire::DenyCause cause{};
    QString reason;
};

struct Revoked {
    QString group;
    wire::RevokeCause cause{};
    QString reason;
};

// The user neither holds the floor nor waits for it any more.
struct Released {
    QString group;
    std::chrono::milliseconds spoken{}; // zero if no speech was sent
};

struct Talker {
    QString user;  // empty if the talker asked for privacy
    QString alias; // a functional alias, as a URI
    std::optional<Position> position;
    bool talkingOver = false;
    bool operator==(const Talker&) const = default;
};

// Who talks now, other than the user. It is empty only when the others have stopped and the user goes on.
struct Taken {
    QString group;
    std::vector<Talker> talkers;
};

// Nobody talks. It does not come when the floor passes straight to the next in the queue.
struct Idle {
    QString group;
};

// What kept a burst from the operator's ear, for a third of its length or more.
enum class Masking { None, Muted, Overlapped, Transmitting, NoSpeaker };

// A burst has been played to its end.
struct Heard {
    QString group;
    QString user;
    std::chrono::milliseconds length{};
    int lostFrames = 0;
    std::shared_ptr<const std::vector<std::int16_t>> speech; // if recording
    Masking masking = Masking::None;
    Instant began;
    QString file;      // if recorded
    Duration jitter{}; // how unevenly its packets came, at the worst
};

// The next part of a burst that is being heard or sent, for the journal. A desk does not pass it on.
struct Taped {
    QString group;
    qint64 burst = 0; // the same in all its parts
    bool sent = false;
    QString user; // if heard
    Instant began;
    // These three are of the whole burst so far.
    std::chrono::milliseconds length{};
    int lostFrames = 0;
    Masking masking = Masking::None;
    bool last = false;
    std::shared_ptr<const voice::Recorded> speech; // none in the copies for a patch's other groups
};

// The group's state; `user` changed it. An emergency ends an imminent peril, with an event of its own.
struct Emergency {
    QString group;
    bool active = false;
    QString user;
};

struct Peril {
    QString group;
    bool active = false;
    QString user;
};

struct Alert {
    QString group;
    bool active = false;
    QString user;
    std::optional<Position> position;
};

// The group's call has become, or is no longer, one in which only its originator talks.
struct Broadcast {
    QString group;
    CallScope scope = CallScope::Group;
};

// The group's speech now comes by multicast, or by unicast again.
struct Multicast {
    QString group;
    bool active = false;
};

// The user's own active functional alias; empty for none.
struct Alias {
    QString alias;
};

// A direct call is Calling (ours) or Ringing, then perhaps Connected, and always Ended. While it is connected, its
// floor and its speech are told by the events above, with directCall for the group.
struct Call {
    DirectKind kind = DirectKind::Private;
    QString user;      // the other party; of an ad hoc call, the caller or the first of those called
    QStringList users; // of an ad hoc call that we made, all who were called
    bool incoming = false;
    bool emergency = false;
    bool operator==(const Call&) const = default;
};

struct Calling {
    Call call;
};

// Here, if it is incoming; otherwise at the far end.
struct Ringing {
    Call call;
};

// Comes again if it becomes an emergency, or ceases to be one.
struct Connected {
    Call call;
};

struct Ended {
    Call call;
    QString reason;
    bool connected = false; // it had been
    bool byUser = false;    // by our Hangup or Decline
};

// Groups have been joined into one floor, or parted again. Meanwhile each floor event comes once for each of them
// that the user has joined, but Heard only once.
struct Patch {
    QString patch; // its URI
    QString name;  // such as "A"
    QStringList groups;
    bool active = false;
};

// Who is in the group's call; empty when there is none. A console gets it for the selected groups.
struct Roster {
    QString group;
    QStringList users;
};

// Required members did not answer the call that we set up.
struct Missing {
    QString group;
    QStringList users;
    bool abandoned = false;
};

// The groups that another user has joined, after command::AskGroups or command::Assign.
struct GroupsOf {
    QString user;
    QStringList groups;
};

struct TalkerLevel {
    QString group;
    QString user;
    float level = 0;
};

// Meters from 0 to 1, twenty times a second while anything sounds, and once more when all is quiet.
// The microphone is measured while the user asks for or holds a floor.
struct Levels {
    float microphone = 0;
    float selected = 0;
    float unselected = 0;
    std::vector<TalkerLevel> talkers;
};

// What is wrong with each sound device; empty when it works.
struct Sound {
    QString microphoneProblem;
    QString speakerProblem; // no speech can be heard on any speaker
    QString detour;         // sound goes through another device than it should
    bool operator==(const Sound&) const = default;
};

// The devices that can be chosen, whenever that changes.
struct SoundDevices {
    device::Catalogue catalogue;
};

// How far command::CheckSound has come.
struct SoundCheck {
    enum class Stage { Recording, OnSelect, OnUnselect, Done, Silent, Stopped };
    Stage stage = Stage::Stopped;
};

// The server will not tell of its site: it is not ours, or the user is a radio. The events below will not come.
struct NoDirectory {};

struct DirectoryChanged {
    wire::Directory directory;
};

// Changes only. Each DirectoryChanged starts afresh, with everyone offline and every floor empty.
struct PresenceChanged {
    std::vector<wire::UnitPresence> units;
};

// All talkers and the whole queue, the user included. It travels by SIP, so it trails Taken and Idle a little.
struct FloorChanged {
    wire::GroupFloor floor;
};

// All that are open, the oldest first. The desk keeps this list itself when there is no directory.
struct Incidents {
    std::vector<wire::Incident> open;
};

struct Overridden {
    wire::Override what;
};

struct Cleared {
    wire::Clearance clearance;
};

} // namespace wf::event

namespace wf::client {

struct Event : OneOf<event::Registered, event::Offline, event::SignInFailed, event::Error, event::Joined, event::Left,
                     event::Requesting, event::Queued, event::Offered, event::Granted, event::Denied, event::Revoked,
                     event::Released, event::Taken, event::Idle, event::Heard, event::Emergency, event::Peril,
                     event::Alert, event::Broadcast, event::Alias, event::Levels, event::Sound, event::NoDirectory,
                     event::DirectoryChanged, event::PresenceChanged, event::FloorChanged, event::Incidents,
                     event::Cleared, event::Calling, event::Ringing, event::Connected, event::Ended, event::Patch,
                     event::Roster, event::Missing, event::GroupsOf, event::Overridden, event::SoundDevices,
                     event::SoundCheck, event::Taped, event::Multicast> {
    using OneOf::OneOf;
};

using EventSink = std::function<void(Event)>;

// Called once with the outcome of a request: an empty string, or what went wrong.
using Done = std::function<void(const QString& error)>;

// Puts "`what`: " before an error.
inline Done prefixed(const QString& what, Done done)
{
    return
        [what, done = std::move(done)](const QString& error) { done(error.isEmpty() ? error : what + ": " + error); };
}

// A Done for each of `count` requests, which calls `done` after the last with the first error. With none, at once.
inline Done allOf(std::size_t count, Done done)
{
    if (count == 0)
        done({});
    auto state = std::make_shared<std::pair<std::size_t, QString>>(count, QString());
    return [state, done = std::move(done)](const QString& error) {
        if (state->second.isEmpty())
            state->second = error;
        if (--state->first == 0)
            done(state->second);
    };
}

} // namespace wf::client

#pragma once

#include "wire/packet/floor_message.h"

// What a floor participant asks its driver to send, and what it tells the user.
namespace wf::floor {

struct Grant {
    std::optional<std::chrono::seconds> duration; // a grant in the SDP answer has none
    std::optional<Ssrc> audioSsrc;                // to send RTP with; an old server gives none
    FloorPriority priority = 0;
    bool overriding = false; // talking over someone, on the dual floor
    bool operator==(const Grant&) const = default;
};

struct Talker {
    std::string user; // empty if the talker asked for privacy
    std::string alias;
    std::optional<Ssrc> audioSsrc;
    std::optional<Position> position;
    bool overriding = false;
    bool operator==(const Talker&) const = default;
};

// Speak now. Comes once for each burst.
struct Granted {
    Grant grant;
};

// The burst goes on, with another SSRC or priority, or with its duration now known.
struct GrantChanged {
    Grant grant;
};

// The floor is ours but the key is not held: press() within T132 accepts it.
struct GrantOffered {
    Grant grant;
};

struct OfferLapsed {};

// On entering the queue, when the position changes, and in answer to askQueuePosition().
struct Queued {
    std::optional<int> position; // the head is 1; a server may withhold it
    FloorPriority priority = 0;
};

struct Denied {
    wire::DenyCause cause = wire::DenyCause::Other;
    std::string phrase;
};

// Stop speaking and discard buffered voice. May follow PermissionLost or release(), to give the reason.
struct Revoked {
    wire::RevokeCause cause = wire::RevokeCause::Other;
    std::string phrase;
};

// T101 or T104 ran out: the request is over.
struct RequestTimedOut {};

struct RemovedFromQueue {
    std::string by; // empty if the server did not say
};

// Stop speaking: the floor went to someone else and no Floor Revoke has arrived.
struct PermissionLost {};

// The others who talk now. None means idle, unless we talk ourselves. Also comes with the first Floor Idle of a call.
struct TalkersChanged {
    std::vector<Talker> talkers;
};

struct MayRequestChanged {
    bool mayRequest = true;
};

struct IndicatorChanged {
    wire::FloorIndicator indicator;
};

struct CancelAnswered {
    std::optional<wire::CancelResult> result; // none if T134 ran out
    std::vector<std::string> notRemoved;
};

// The server did not cut that talker off.
struct RevokeRefused {
    enum class Reason { NotAuthorised, NotTalking };
    std::string user;
    Reason reason = Reason::NotAuthorised;
};

// Our broadcast is over and the machine is in Releasing: end the call (6.2.4.6.4).
struct BroadcastOver {};

using ParticipantNotice =
    std::variant<Granted, GrantChanged, GrantOffered, OfferLapsed, Queued, Denied, Revoked, RequestTimedOut,
                 RemovedFromQueue, PermissionLost, TalkersChanged, MayRequestChanged, IndicatorChanged, CancelAnswered,
                 RevokeRefused, BroadcastOver>;

struct ToServer {
    wire::FloorMessage message;
    bool ackRequired = false;
};

// To be performed in order, after the call that returned them.
using ParticipantEffects = std::vector<std::variant<ToServer, ParticipantNotice>>;

} // namespace wf::floor

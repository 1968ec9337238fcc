#pragma once

#include "base/bytes.h"

#include <optional>
#include <string>
#include <variant>

// Call control over a pre-established session, named MCPC on the wire (TS 24.380 8.3).
namespace wf::wire {

enum class SessionType : std::uint8_t { None = 0, Private = 1, Prearranged = 3, Chat = 4 };

struct SessionIdentity {
    SessionType type = SessionType::None;
    std::string uri;
    bool operator==(const SessionIdentity&) const = default;
};

// Numbers of m-lines.
struct MediaStreams {
    std::uint8_t audioLine = 0;
    std::uint8_t controlLine = 0; // 0 for no floor control
    bool operator==(const MediaStreams&) const = default;
};

enum class AnswerState : std::uint16_t { Unconfirmed, Confirmed };

enum class ReasonCode : std::uint16_t {
    Accepted,
    Busy,
    NotAccepted,
    AuthenticationFailed,
    IntegrityCheckFailed,
    DecryptionFailed,
};

enum class ReasonCause : std::uint16_t {
    Busy,
    AuthenticationFailed,
    IntegrityCheckFailed,
    DecryptionFailed,
    Inactivity,
    TooFewParticipants,
    TooFewAffiliated,
    GroupCallTimer,
    PrivateCallTimer,
    BearerFailedCallEnded,
    BearerFailedCallGoesOn,
};

struct SessionConnect {
    SessionIdentity session;
    std::string group;
    std::optional<MediaStreams> streams;
    std::string warning;
    std::optional<AnswerState> answerState;
    std::string invitingUser;
    std::string invitedUser;
    Bytes keyMessage; // the PCK I_MESSAGE
    bool operator==(const SessionConnect&) const = default;
};

struct SessionDisconnect {
    SessionIdentity session;
    std::optional<ReasonCause> cause;
    bool operator==(const SessionDisconnect&) const = default;
};

struct SessionAcknowledge {
    ReasonCode reason = ReasonCode::Accepted;
    bool operator==(const SessionAcknowledge&) const = default;
};

// The index is the subtype.
using SessionMessage = std::variant<SessionConnect, SessionDisconnect, SessionAcknowledge>;

struct SessionPacket {
    SessionMessage message;
    Ssrc ssrc{};
    bool ackRequired = false;
    bool operator==(const SessionPacket&) const = default;
};

// No bytes if the session identity does not fit its field.
Bytes encode(const SessionPacket& packet);

} // namespace wf::wire

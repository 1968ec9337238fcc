#pragma once

#include "base/mcptt.h"
#include "base/time.h"

#include <string>

namespace wf::floor {

// One participant's attachment to a call. The caller chooses the numbers.
enum class LegId : std::uint32_t {};

// What is at the other end of a leg. In a temporary group, one server's floor is a leg of another's (TS 24.380 6.5).
enum class Function { Participant, NonControlling, Controlling };

struct Member {
    std::string user;
    Role role = Role::Radio;
    std::string alias; // the only alias shown: one claimed in a Floor Request is not trusted
    bool privacy = false;
    bool queueing = false;                    // negotiated
    std::optional<FloorPriority> maxPriority; // negotiated; without it the Floor Priority field is ignored
    FloorPriority defaultPriority = 0;        // without that field, and for implicit requests
    bool receiveOnly = false;
    bool mayMultiTalk = true;
    Urgency urgency = Urgency::Normal; // this member's own, as call control authorised it
    std::optional<Position> position;  // until a Floor Request gives one
    Function function = Function::Participant;
    bool bringsTalker = false; // a non-controlling function whose floor was taken when it was invited
};

// Whom a listener hears while one talker speaks over another. The talkers always hear each other.
enum class DualAudience { Overriding, Overridden, Both };

struct FloorPolicy {
    int maxTalkers = 1; // above 1: multi-talker
    bool talkOver = false;
    DualAudience radiosHear = DualAudience::Overriding;
    DualAudience dispatchersHear = DualAudience::Both; // and supervisors
    bool audioCutIn = false;
    bool queueing = true;
    int queueDepth = 32;
    FloorPriority preemptivePriority = 8;
    bool grantWhenAlone = false; // otherwise the only participant gets deny cause 3, unless in an emergency
    bool temporaryGroup = false;

    // Deny cause 4 for this long after a burst that ran into T2 and was not released, or after the second such burst
    // in a row. Zero is off.
    Duration retryAfter = 0s;

    // TS 24.380 11.1.3 and 11.2.3.
    Duration t1 = 4s;   // end of RTP media
    Duration t2 = 30s;  // stop talking; zero is off, as in ambient listening
    Duration t3 = 3s;   // stop talking grace
    Duration t4 = 30s;  // inactivity; zero is off
    Duration t7 = 1s;   // Floor Idle
    Duration t8 = 1s;   // Floor Revoke
    Duration t11 = 4s;  // end of RTP, dual
    Duration t12 = 30s; // stop talking, dual
    Duration t20 = 1s;  // Floor Granted
    int c7 = 10;
    int c20 = 3;

    // Floor Revokes sent before we give up on an answer, or report a leg that goes on sending.
    int revokeLimit = 6;
    // RTP that was in flight when a burst ended draws no Floor Revoke for this long.
    Duration lateMedia = 500ms;
    // Floor Taken and queue positions are repeated this often, to mend a lost one. Keep it below T103. Zero is off.
    Duration takenRefresh = 2s;
    // The longest stay in 'G: Initialising'.
    Duration initialising = 1s;
    // A non-controlling function repeats its requests and releases this often, and this many times.
    Duration upwardRepeat = 400ms;
    int upwardLimit = 5;
};

} // namespace wf::floor

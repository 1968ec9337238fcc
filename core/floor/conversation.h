#pragma once

#include "floor/repeater.h"

namespace wf::floor {

// TS 24.380 11.1.4 and 11.2.4.
struct ConversationTimers {
    Duration t15 = 30s;   // conversation
    Duration t16 = 500ms; // Map Group To Bearer
    Duration t17 = 200ms; // Unmap Group To Bearer
    int c17 = 3;
};

// Our addition. When speech stops, Map Group To Bearer takes its place for a while, so that a listener who hears
// nothing at all knows at once that the bearer has failed and not the talker.
inline constexpr Duration quickMapInterval = 100ms;
inline constexpr Duration quickMapTime = 600ms;

// The participating function's timers for one conversation on an MBMS subchannel (TS 24.380 10.2).
class Conversation {
public:
    enum class Step { None, SendMap, SendUnmap, ReleaseBearer };

    // The first Map Group To Bearer is due at once.
    Conversation(const ConversationTimers& timers, Instant now);

    // Somebody spoke in the call. `carried` says that the packet went on the subchannel.
    void speech(bool carried, Instant now);
    // Ahead of T15. The first Unmap Group To Bearer is due at once.
    void end(Instant now);

    // Harmless before the deadline.
    [[nodiscard]] Step advanceTo(Instant now);
    Deadline nextDeadline() const;

    // Only then may anything else be sent on the subchannel.
    bool isMapped() const { return m_t15.has_value(); }

private:
    ConversationTimers m_timers;
    Deadline m_t15;
    Deadline m_t16;
    Deadline m_quickMap;
    Instant m_quickUntil;
    Deadline m_firstUnmap;
    Repeater m_t17;
};

} // namespace wf::floor

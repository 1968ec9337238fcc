#pragma once

#include "base/time.h"

namespace wf::floor {

// A client's listening status for one bearer (TS 24.379 14.3). IP multicast has no signal strength to go by, so it
// goes by what arrives: Map Group To Bearer starts the listening, and silence ends it.
class BearerWatch {
public:
    enum class Arrival { Map, Speech, FloorMessage };

    explicit BearerWatch(Duration t16) : m_t16(t16) {}

    void arrived(Arrival what, Instant now);
    // Harmless before the deadline.
    void advanceTo(Instant now);
    Deadline nextDeadline() const { return m_lostAt; }

    bool isListening() const { return m_lostAt.has_value(); }

private:
    Duration m_t16;
    Deadline m_lostAt;
    Deadline m_lastSpeech;
    Deadline m_lastMap;
    Instant m_steadySince;
    Duration m_probation{}; // how long a bearer that has failed must be steady to be trusted again
};

} // namespace wf::floor

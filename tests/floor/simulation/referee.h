#pragma once

#include "floor/floor_server.h"
#include "floor/participant.h"
#include "floor/simulation/simulation.h"

#include <map>
#include <stdexcept>

namespace wf::test {

struct BrokenRule : std::runtime_error {
    using std::runtime_error::runtime_error;
};

void demand(bool holds, const char* rule);

// Judges a floor server from outside: by what goes in, the messages and media that come out, and its snapshots.
class Referee {
public:
    Referee(const floor::FloorPolicy& policy, SimulationTally& tally) : m_policy(policy), m_tally(tally) {}

    // What the server was given.
    void joined(floor::LegId leg, const floor::Member& member);
    void left(floor::LegId leg);
    void urgencySet(floor::LegId leg, Urgency urgency);
    void scopeSet(CallScope scope, floor::LegId originator);
    void requested(floor::LegId leg);
    void released(floor::LegId leg);

    // What it did.
    void sent(const floor::ToLeg& message, Instant now);
    void forwarded(floor::LegId leg, Ssrc ssrc, Instant now);
    void inspect(floor::FloorSnapshot snapshot, bool announced);

    // With nothing in flight, some time after the last loss.
    void demandAgreement(floor::LegId leg, const floor::Participant& participant) const;

    const floor::FloorSnapshot& snapshot() const { return m_snapshot; }

private:
    // A leg's right to be heard, as the messages tell it.
    struct Account {
        floor::Member member;
        std::optional<Ssrc> granted;
        Deadline graceEnds; // since a Floor Revoke
    };

    // When a burst was first and last forwarded, counted in packets.
    struct Span {
        Ssrc ssrc{};
        std::uint64_t first = 0;
        std::uint64_t last = 0;
    };

    void inspectTalkers(const floor::FloorSnapshot& next) const;
    void inspectQueue(const floor::FloorSnapshot& next);
    void demandFewEnoughHeard(Ssrc ssrc);
    bool hears(floor::LegId listener, const floor::FloorSnapshot::Entry& talker) const;
    Urgency urgencyOf(floor::LegId leg) const { return m_accounts.at(leg).member.urgency; }

    floor::FloorPolicy m_policy;
    SimulationTally& m_tally;
    std::map<floor::LegId, Account> m_accounts;
    std::optional<floor::LegId> m_broadcaster;
    floor::FloorSnapshot m_snapshot;
    std::vector<Ssrc> m_arrivals;
    std::vector<Span> m_spans;
    std::uint64_t m_packets = 0;
};

} // namespace wf::test

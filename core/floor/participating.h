#pragma once

#include "floor/server_effects.h"

#include <algorithm>
#include <map>

namespace wf::floor {

// The participating function in a call that another server controls (TS 24.380 6.4). Each participant has a leg to us
// and one from us to that server. Floor messages pass between the two. Speech comes once for all participants, so the
// messages are read for who is to hear it.
class Participating {
public:
    // `granted` is the audio SSRC of the answer, if it had one.
    void join(LegId participant, LegId server, std::optional<Ssrc> granted);
    // By either of its legs.
    void leave(LegId id);
    bool isServer(LegId id) const { return m_participantOf.contains(id); }
    LegId participantOf(LegId server) const { return m_participantOf.at(server); }

    // None for a Floor Taken or Floor Idle that a newer one has overtaken.
    std::optional<ToLeg> receive(LegId id, const wire::FloorPacket& packet);

    // Where a participant's speech goes. None until it has been given an SSRC.
    std::optional<Upward> upward(LegId participant) const;
    std::optional<LegId> talkerWith(Ssrc audioSsrc) const;

    // A participant is sent no speech until it has been told how the floor stands, so that it can be sent the start of
    // the burst first.
    bool isInformed(LegId participant) const;
    bool wasToldOf(LegId participant, Ssrc audioSsrc) const;

    // Calls visit(participant, server) for each who is to get this speech, or for `only` if it is one. A lost Floor
    // Taken must not cost anyone the burst, so it is only on a dual floor that one hears no more than one was told of.
    template <class Visitor>
    void forEachListener(Ssrc audioSsrc, Visitor visit, std::optional<LegId> only = {}) const
    {
        std::optional<bool> dual;
        const auto isDual = [&] {
            if (!dual)
                dual = std::ranges::any_of(m_pairs, [](const auto& entry) { return entry.second.dual; });
            return *dual;
        };
        auto [next, end] = only ? m_pairs.equal_range(*only) : std::pair(m_pairs.begin(), m_pairs.end());
        for (; next != end; ++next) {
            const auto& [id, pair] = *next;
            if (pair.informed && pair.own != audioSsrc && (!pair.flowStopped || pair.emergency) &&
                (std::ranges::count(pair.talkers, audioSsrc) > 0 || !isDual()))
                visit(id, pair.server);
        }
    }

private:
    struct Pair {
        LegId server{};
        std::optional<Ssrc> own;
        std::vector<Ssrc> talkers;
        std::optional<std::uint16_t> sequence;
        bool informed = false;
        bool dual = false;
        bool emergency = false;
        bool flowStopped = false;
    };

    static bool learn(Pair& pair, const wire::FloorMessage& message);

    std::map<LegId, Pair> m_pairs; // by participant
    std::map<LegId, LegId> m_participantOf;
};

} // namespace wf::floor

// What a dispatcher or supervisor may do to the floor of others. Clause numbers are of TS 24.380.
#include "floor/floor_server.h"

#include <algorithm>

namespace wf::floor {
namespace {

bool mayOverrule(const Member& by, const Member& target)
{
    const Role needed = target.urgency == Urgency::Emergency ? Role::Supervisor : Role::Dispatcher;
    return by.role >= needed && by.role >= target.role;
}

wire::QueuedFloorRequests cancelResult(wire::CancelResult result, std::vector<std::string> notRemoved = {})
{
    return {.purpose = wire::QueuePurpose::CancelResult, .users = std::move(notRemoved), .result = result};
}

} // namespace

// 6.3.5.4.15 and 6.3.4.4.16
void FloorServer::onRevokeRequest(const Leg& leg, const wire::FloorRevokeRequest& request, Instant now)
{
    // A refusal must not tell a radio who is behind an anonymous talker.
    auto refused =
        leg.member().role == Role::Radio ? wire::CancelResult::NotAuthorised : wire::CancelResult::NoneQueued;
    bool done = false;
    for (std::size_t i = m_bursts.size(); i-- > 0;) {
        Burst& burst = m_bursts[i];
        const Member& talker = find(burst.leg)->member();
        if (request.target == wire::anonymousUser ? request.audioSsrc != burst.audioSsrc
                                                  : request.target != talker.user)
            continue;
        if (!mayOverrule(leg.member(), talker)) {
            refused = wire::CancelResult::NotAuthorised;
            continue;
        }
        done = true;
        const std::string_view phrase =
            leg.member().role == Role::Supervisor ? "Cut off by a supervisor" : "Cut off by a dispatcher";
        if (burst.overriding)
            revokeAtOnce(burst, wire::RevokeCause::ByAnotherClient, phrase, now);
        else
            revoke(burst, wire::RevokeCause::ByAnotherClient, phrase, now);
    }
    if (done)
        return;
    // The standard has no refusal. A Floor Deny would end a request of the sender's own, whereas a client that does
    // not expect this result discards it.
    wire::QueuedFloorRequests result = cancelResult(refused);
    result.user = request.target;
    leg.send(std::move(result), m_effects);
}

// 6.3.5.4.12 and 6.3.4.4.13
void FloorServer::onCancelRequest(const Leg& leg, const std::vector<std::string>& users)
{
    using enum wire::CancelResult;
    const Member& by = leg.member();
    if (by.role == Role::Radio || m_queue.empty()) {
        leg.send(cancelResult(by.role == Role::Radio ? NotAuthorised : QueueEmpty), m_effects);
        return;
    }

    std::vector<LegId> removed;
    std::vector<std::string> kept;
    std::vector<std::string> absent = users;
    for (const WaitingRequest& request : m_queue) {
        const Member& target = find(request.leg)->member();
        if (!users.empty() && std::ranges::find(users, target.user) == users.end())
            continue;
        std::erase(absent, target.user);
        if (mayOverrule(by, target))
            removed.push_back(request.leg);
        else
            kept.push_back(target.privacy && users.empty() ? std::string(wire::anonymousUser) : target.user);
    }
    for (const LegId id : removed) {
        dequeue(id);
        const Leg& target = *find(id);
        target.send(wire::QueuedFloorRequests{.purpose = wire::QueuePurpose::CancelNotification,
                                              .user = by.privacy ? std::string() : by.user},
                    m_effects);
        target.sendPosition({}, m_effects); // all that a client before Release 17 understands
    }

    wire::CancelResult result = Done;
    if (!kept.empty())
        result = removed.empty() ? NotAuthorised : SomeNotRemoved;
    else if (!absent.empty())
        result = removed.empty() ? NoneQueued : SomeNotQueued;
    kept.insert(kept.end(), absent.begin(), absent.end());
    leg.send(cancelResult(result, std::move(kept)), m_effects);
}

} // namespace wf::floor

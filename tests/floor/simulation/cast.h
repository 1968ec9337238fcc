#pragma once

#include "floor/floor_policy.h"
#include "floor/simulation/dice.h"

// Random groups and members for the simulation.
namespace wf::test {

inline floor::FloorPolicy randomPolicy(Dice& dice)
{
    using enum floor::DualAudience;
    floor::FloorPolicy policy;
    policy.audioCutIn = dice.percent(12);
    policy.maxTalkers = policy.audioCutIn ? 1 : dice.oneOf({1, 1, 1, 2, 2, 3});
    policy.talkOver = dice.percent(45);
    policy.radiosHear = dice.oneOf({Overriding, Overridden, Both});
    policy.dispatchersHear = dice.oneOf({Overriding, Overridden, Both});
    policy.queueing = dice.percent(80);
    policy.queueDepth = dice.oneOf({1, 2, 32});
    policy.retryAfter = dice.oneOf({0s, 3s});
    policy.t2 = dice.oneOf({3s, 7s, 30s, 30s});
    policy.t12 = dice.oneOf({3s, 30s});
    policy.c7 = dice.oneOf({2, 3, 10});
    return policy;
}

inline floor::Member randomMember(Dice& dice, int number)
{
    floor::Member member{.user = "sip:" + std::to_string(number) + "@sim"};
    member.role = dice.oneOf({Role::Radio, Role::Radio, Role::Dispatcher, Role::Supervisor});
    member.alias = dice.percent(30) ? "sip:alias@sim" : "";
    member.privacy = dice.percent(15);
    member.queueing = dice.percent(85);
    member.maxPriority = member.role == Role::Radio ? 3 : member.role == Role::Dispatcher ? 8 : 9;
    member.defaultPriority = static_cast<FloorPriority>(1 + dice.below(3));
    member.receiveOnly = dice.percent(5);
    member.mayMultiTalk = dice.percent(85);
    return member;
}

} // namespace wf::test

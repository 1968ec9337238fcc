// A call until its originator has an answer.
#include "server/call.h"

namespace wf::server {

using floor::ImplicitRequest;
using mcptt::Warning;

void Call::open()
{
    if (!m_originator)
        return end();
    m_setUpLimit.setIn(m_policy.setUpTime);
    checkSetUp();
}

// TS 24.380 6.3.4.2.2 and TS 23.179 10.8.2.1.1.1: the grant waits for the first member, and for those that are
// required. Members who answer later are sent the burst from its start.
void Call::checkSetUp(bool timeUp)
{
    if (m_phase != Phase::SettingUp)
        return;
    const auto anyLeg = [this](const auto& fits) {
        return std::ranges::any_of(m_legs, [&](const auto& entry) { return fits(entry.second); });
    };
    const auto needsHelp = [](const Leg& leg) {
        return leg.state == Leg::State::Waiting && leg.party.urgency != Urgency::Normal;
    };
    if (m_urgency != Urgency::Normal && m_policy.needs == CallPolicy::Needs::Nobody && anyLeg(needsHelp))
        return finishSetUp();
    // Each answer of a large group comes here while a required member is slow, so this must not visit every leg.
    if (!timeUp && std::ranges::any_of(m_policy.required, [this](const QString& uri) { return isStillInvited(uri); }))
        return;
    const bool anyoneThere =
        anyLeg([this](const Leg& leg) { return leg.state != Leg::State::Invited && leg.id != m_originator; });
    if (!timeUp && !anyoneThere && anyLeg([](const Leg& leg) { return leg.state == Leg::State::Invited; }))
        return;

    const QString& host = m_context.site.domain;
    if (!anyoneThere && m_policy.needs != CallPolicy::Needs::Nobody) {
        sip::Message noAnswer = sip::Message::response(sip::Status::RequestTimeout);
        mcptt::addWarning(noAnswer, Warning::NotAllowed, host, "no answer");
        return abandon(timeUp ? noAnswer : m_calleeRefusal.value_or(noAnswer));
    }
    QSet<QString> missing = m_policy.required;
    for (const auto& [id, leg] : m_legs) {
        if (leg.state != Leg::State::Invited)
            missing.remove(leg.party.user->uri);
    }
    if (!missing.isEmpty()) {
        Acceptance& acceptance = m_unanswered.at(*m_originator);
        acceptance.warning = Warning::WentAheadWithoutRequired;
        acceptance.info = acceptance.info.value_or(wire::McpttInfo{});
        acceptance.info->nonAcknowledgedUsers = missing.values();
        std::ranges::sort(acceptance.info->nonAcknowledgedUsers);
        if (m_policy.abandonsWithoutRequired && m_urgency == Urgency::Normal)
            return abandon(mcptt::refusal(Warning::AbandonedWithoutRequired, host)
                               .setBody(mcptt::writeBodies({.info = acceptance.info})));
    }
    finishSetUp();
}

// On some device, and has come on none.
bool Call::isStillInvited(const QString& uri) const
{
    bool invited = false;
    for (const Device* device : m_context.registrar.devicesOf(*m_context.site.userEvenIfRetired(uri))) {
        if (!has(device->id))
            continue;
        if (m_legs.at(m_legOfDevice.at(device->id)).state != Leg::State::Invited)
            return false;
        invited = true;
    }
    return invited;
}

void Call::abandon(const sip::Message& refusal)
{
    for (const auto& [id, acceptance] : m_unanswered)
        m_legs.at(id).session->respond(refusal);
    end(mcptt::Release::TooFewMembers);
}

void Call::finishSetUp()
{
    using FirstFloor = CallPolicy::FirstFloor;
    m_phase = Phase::Running;
    m_setUpLimit.stop();
    if (m_policy.longest > 0s)
        m_timeLimit.setIn(m_policy.longest);

    Leg& originator = m_legs.at(*m_originator);
    std::vector<Joining> joining;
    std::vector<const Leg*> tooLate;
    for (auto& [id, leg] : m_legs) {
        if (leg.state == Leg::State::Invited && m_policy.needs == CallPolicy::Needs::First)
            tooLate.push_back(&leg);
        else if (leg.state == Leg::State::Waiting && &leg != &originator)
            joining.push_back({&leg, ImplicitRequest::None});
    }
    for (const Leg* leg : tooLate) {
        leg->session->setFarewell(mcptt::farewell(mcptt::Release::AnsweredElsewhere));
        erase(*leg);
    }

    // Whoever is to talk joins last, so as not to be alone. One who pressed at the same moment asks again.
    ImplicitRequest request = originator.implicitRequest();
    const bool forCallee = m_policy.floorControl && m_policy.needs == CallPolicy::Needs::First &&
                           (m_policy.firstFloor == FirstFloor::Callee ||
                            (m_policy.firstFloor != FirstFloor::Originator && originator.asksForPeer()) ||
                            (m_policy.firstFloor == FirstFloor::CalleeIfAsked && request != ImplicitRequest::None));
    if (forCallee)
        originator.grantPeer();
    if (forCallee || (m_policy.firstFloor == FirstFloor::Originator && request == ImplicitRequest::None))
        request = ImplicitRequest::Requested;
    joining.insert(forCallee ? joining.begin() : joining.end(), {&originator, ImplicitRequest::None});
    for (Joining& each : joining)
        each.implicit = request == ImplicitRequest::None ? request : ImplicitRequest::OriginatorFollows;
    joining.back().implicit = request;
    join(joining);
}

} // namespace wf::server

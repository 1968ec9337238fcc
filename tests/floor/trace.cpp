#include "floor/trace.h"

#include "base/overloaded.h"

namespace wf::test {
namespace {

using Text = std::string;

Text numberOf(auto value)
{
    return std::to_string(static_cast<long>(value));
}

Text word(const Text& text)
{
    return text.empty() ? text : " " + text;
}

Text nameOf(const Text& user)
{
    return user.empty() || user == wire::anonymousUser ? "?" : user;
}

Text listOf(const auto& items, auto show)
{
    Text text;
    for (const auto& item : items)
        text += (text.empty() ? "" : ",") + show(item);
    return text;
}

Text lettersOf(wire::FloorIndicator indicator)
{
    Text letters;
    for (const char letter : Text("BCDEGHI"))
        if ((indicator.bits & 0x8000 >> (letter - 'A')) != 0)
            letters += letter;
    return letters;
}

Text describeTaken(const wire::FloorTaken& m)
{
    return "Taken " + (m.grantedUsers.empty() ? nameOf(m.grantedParty) : listOf(m.grantedUsers, nameOf)) +
           (m.mayRequest == false ? " listen" : "");
}

Text describeQueued(const wire::QueuedFloorRequests& m)
{
    const Text users = word(listOf(m.users, nameOf));
    if (m.purpose == wire::QueuePurpose::CancelRequest)
        return "Cancel" + users;
    if (m.purpose == wire::QueuePurpose::CancelNotification)
        return "Cancelled by " + nameOf(m.user);
    return "Result " + numberOf(m.result.value()) + users + (m.user.empty() ? "" : " about " + nameOf(m.user));
}

Text describeGrant(const floor::Grant& grant)
{
    return (grant.duration ? " " + numberOf(grant.duration->count()) + "s" : "") +
           (grant.audioSsrc ? " ssrc" + numberOf(*grant.audioSsrc) : "") + (grant.overriding ? " over" : "");
}

} // namespace

std::string describe(const wire::FloorMessage& message)
{
    using namespace wire;
    const Overloaded values{
        [](const FloorRequest& m) { return "Request" + (m.priority ? " p" + numberOf(*m.priority) : ""); },
        [](const FloorGranted& m) { return "Granted " + numberOf(m.duration.count()) + "s p" + numberOf(m.priority); },
        [](const FloorTaken& m) { return describeTaken(m); },
        [](const FloorDeny& m) { return "Deny #" + numberOf(m.cause); },
        [](const FloorRelease&) { return Text("Release"); },
        [](const FloorIdle&) { return Text("Idle"); },
        [](const FloorRevoke& m) { return "Revoke #" + numberOf(m.cause); },
        [](const FloorRevokeRequest& m) {
            return "CutOff " + nameOf(m.target) + (m.audioSsrc ? " ssrc" + numberOf(*m.audioSsrc) : "");
        },
        [](const QueuePositionRequest&) { return Text("Where"); },
        [](const QueuePositionInfo& m) { return "Position " + numberOf(m.info.position); },
        [](const FloorAck& m) { return "Ack " + numberOf(m.acknowledged) + " from " + numberOf(m.source); },
        [](const MediaFlowControl& m) { return Text(m.flow == MediaFlow::Stop ? "Stop" : "Resume"); },
        [](const QueuedFloorRequests& m) { return describeQueued(m); },
        [](const FloorReleaseMultiTalker& m) { return "Stopped " + nameOf(m.user); },
    };
    return std::visit(
        [&](const auto& m) {
            if constexpr (requires { m.indicator; })
                return values(m) + word(lettersOf(m.indicator));
            else
                return values(m);
        },
        message);
}

std::string describe(const floor::ParticipantNotice& notice)
{
    using namespace floor;
    const auto talker = [](const Talker& t) { return (t.overriding ? "*" : "") + nameOf(t.user); };
    return std::visit(Overloaded{
                          [](const Granted& n) { return "granted" + describeGrant(n.grant); },
                          [](const GrantChanged& n) { return "changed" + describeGrant(n.grant); },
                          [](const GrantOffered& n) { return "offered" + describeGrant(n.grant); },
                          [](OfferLapsed) { return Text("lapsed"); },
                          [](const Queued& n) { return "queued " + (n.position ? numberOf(*n.position) : "?"); },
                          [](const Denied& n) { return "denied #" + numberOf(n.cause) + word(n.phrase); },
                          [](const Revoked& n) { return "revoked #" + numberOf(n.cause) + word(n.phrase); },
                          [](RequestTimedOut) { return Text("timed out"); },
                          [](const RemovedFromQueue& n) { return "removed by " + nameOf(n.by); },
                          [](PermissionLost) { return Text("lost"); },
                          [&](const TalkersChanged& n) { return "talkers [" + listOf(n.talkers, talker) + "]"; },
                          [](MayRequestChanged n) { return Text(n.mayRequest ? "may request" : "may not request"); },
                          [](IndicatorChanged n) { return "indicator [" + lettersOf(n.indicator) + "]"; },
                          [](const CancelAnswered& n) {
                              return "result " + (n.result ? numberOf(*n.result) : "?") +
                                     word(listOf(n.notRemoved, nameOf));
                          },
                          [](const RevokeRefused& n) {
                              return nameOf(n.user) +
                                     (n.reason == RevokeRefused::Reason::NotTalking ? " is silent" : " is protected");
                          },
                          [](BroadcastOver) { return Text("broadcast over"); },
                      },
                      notice);
}

std::string describe(const floor::FloorSnapshot& snapshot)
{
    const auto entry = [](const floor::FloorSnapshot::Entry& e) {
        return (e.overriding ? "*" : e.revoked ? "~" : "") + e.user;
    };
    return listOf(snapshot.talkers, entry) + (snapshot.queue.empty() ? "" : " / " + listOf(snapshot.queue, entry));
}

} // namespace wf::test

#include "floor/participant_rig.h"

namespace wf::test {
namespace {

Ssrc ssrcOfUser(const std::string& user)
{
    return static_cast<Ssrc>(user == "me" ? 1 : user.front());
}

} // namespace

QString ParticipantRig::state() const
{
    static const QStringList names{"Start-stop", "NoPerm", "PendReq", "Perm", "PendRel", "Queued", "Releasing"};
    return names[static_cast<int>(m_participant.state())];
}

bool ParticipantRig::perform(const Step& step)
{
    if (const auto effects = userStep(step))
        take(*effects);
    else if (const auto message = serverStep(step))
        take(m_participant.receive({.message = *message, .ackRequired = step.has("ack")}, now()));
    else if (step.word(0) == "rtp")
        m_participant.mediaReceived(ssrcOfUser(step.word(1)), now());
    else if (step.word(0) == "type")
        m_participant.setCallType(step.urgency(), step.has("broadcast") ? CallScope::Broadcast : CallScope::Group);
    else if (step.word(0) == "ended")
        m_participant.finishCallRelease();
    else
        return false;
    return true;
}

std::optional<floor::ParticipantEffects> ParticipantRig::userStep(const Step& step)
{
    const std::string verb = step.word(0);
    if (verb == "call")
        return m_participant.established({.queueing = true,
                                          .maxPriority = 8,
                                          .implicitRequest = step.has("implicit"),
                                          .granted = step.has("granted"),
                                          .audioSsrc = step.has("implicit") ? std::optional(Ssrc{2}) : std::nullopt,
                                          .beganAsBroadcast = step.has("broadcast")},
                                         now());
    if (verb == "press")
        return m_participant.press(step.pressKind(), now());
    if (verb == "release")
        return m_participant.release(now());
    if (verb == "queue")
        return m_participant.queue(step.pressKind(), now());
    if (verb == "withdraw")
        return m_participant.withdraw(now());
    if (verb == "upgrade")
        return m_participant.pressImplicitly(now());
    if (verb == "upgraded")
        return m_participant.implicitRequestAnswered(!step.has("without"), now());
    if (verb == "where")
        return m_participant.askQueuePosition(now());
    if (verb == "cutoff")
        return m_participant.requestRevoke(step.word(1));
    if (verb == "cancel")
        return m_participant.cancelQueued(step.list(1), now());
    if (verb == "stop" || verb == "resume")
        return m_participant.setMediaFlow(verb == "stop" ? wire::MediaFlow::Stop : wire::MediaFlow::Resume, now());
    if (verb == "ending")
        return m_participant.beginCallRelease();
    return std::nullopt;
}

std::optional<wire::FloorMessage> ParticipantRig::serverStep(const Step& step)
{
    using namespace wire;
    const std::string verb = step.word(0);
    if (verb == "Granted")
        return FloorGranted{.duration = 30s,
                            .audioSsrc =
                                step.has("bare") ? std::nullopt : std::optional(Ssrc(step.setting("ssrc").value_or(1))),
                            .indicator = step.indicator()};
    if (verb == "Taken")
        return taken(step);
    if (verb == "Idle")
        return FloorIdle{.sequence = sequence(step), .indicator = step.indicator()};
    if (verb == "Deny")
        return FloorDeny{.cause = DenyCause(step.number(1)), .phrase = "no"};
    if (verb == "Revoke")
        return FloorRevoke{.cause = RevokeCause(step.number(1)), .phrase = "stop", .indicator = step.indicator()};
    if (verb == "Position")
        return QueuePositionInfo{.info = {static_cast<std::uint8_t>(step.number(1)), 3}};
    if (verb == "Stopped")
        return FloorReleaseMultiTalker{.user = step.word(1), .audioSsrc = ssrcOfUser(step.word(1))};
    if (verb == "Cancelled")
        return QueuedFloorRequests{.purpose = QueuePurpose::CancelNotification, .user = step.word(1)};
    if (verb == "Result")
        return QueuedFloorRequests{
            .purpose = QueuePurpose::CancelResult, .users = step.list(2), .result = CancelResult(step.number(1))};
    if (verb == "Refused")
        return QueuedFloorRequests{
            .purpose = QueuePurpose::CancelResult, .result = CancelResult(step.number(1)), .user = step.word(2)};
    if (verb == "Ack")
        return FloorAck{.acknowledged = FloorSubtype(step.number(1))};
    if (verb == "Request")
        return FloorRequest{};
    return std::nullopt;
}

// The last user is the one that the single fields name.
wire::FloorTaken ParticipantRig::taken(const Step& step)
{
    const std::vector<std::string> users = step.list(1);
    wire::FloorTaken message{.sequence = sequence(step), .grantedParty = users.back(), .indicator = step.indicator()};
    if (step.has("listen"))
        message.mayRequest = false;
    if (!step.has("bare"))
        message.audioSsrc = ssrcOfUser(users.back());
    if (users.size() > 1) {
        message.grantedUsers = users;
        std::ranges::transform(users, std::back_inserter(message.audioSsrcs), ssrcOfUser);
    }
    return message;
}

std::uint16_t ParticipantRig::sequence(const Step& step)
{
    m_sequence = step.setting("seq").value_or(m_sequence + 1);
    return static_cast<std::uint16_t>(m_sequence);
}

void ParticipantRig::take(const floor::ParticipantEffects& effects)
{
    for (const auto& effect : effects) {
        if (const auto* sent = std::get_if<floor::ToServer>(&effect))
            record(describe(sent->message) + (sent->ackRequired ? " ack" : ""));
        else
            record(describe(std::get<floor::ParticipantNotice>(effect)));
    }
}

} // namespace wf::test

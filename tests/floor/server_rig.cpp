#include "floor/server_rig.h"

#include <QTest>

namespace wf::test {
namespace {

floor::ImplicitRequest implicitRequestOf(const Step& step)
{
    using enum floor::ImplicitRequest;
    if (step.has("implicit"))
        return step.has("granted") ? MayGrantInAnswer : Requested;
    return step.has("early") ? OriginatorFollows : None;
}

std::optional<wire::FloorMessage> messageOf(const Step& step)
{
    const std::string verb = step.word(1);
    if (verb == "Request") {
        const auto priority =
            step.pressKind() == PressKind::Normal ? step.setting("p") : step.setting("p").value_or(255);
        return wire::FloorRequest{.priority = priority,
                                  .indicator = step.indicator().with(wire::FloorBit::DualFloor, step.has("over"))};
    }
    if (verb == "Release")
        return wire::FloorRelease{};
    if (verb == "Where")
        return wire::QueuePositionRequest{};
    if (verb == "Stop" || verb == "Resume")
        return wire::MediaFlowControl{verb == "Stop" ? wire::MediaFlow::Stop : wire::MediaFlow::Resume};
    if (verb == "CutOff")
        return wire::FloorRevokeRequest{.target = step.word(2)};
    if (verb == "Cancel")
        return wire::QueuedFloorRequests{.users = step.list(2)};
    if (verb == "Ack")
        return wire::FloorAck{.acknowledged = wire::FloorSubtype::Granted};
    if (verb == "Granted")
        return wire::FloorGranted{};
    return std::nullopt;
}

} // namespace

floor::FloorServer& ServerRig::server()
{
    return m_server ? *m_server : m_server.emplace(m_policy, 1);
}

bool ServerRig::perform(const Step& step)
{
    const std::string verb = step.word(0);
    if (verb == "group")
        configure(step);
    else if (verb == "join")
        std::ranges::for_each(step.word(1), [&](char user) { join(user, step); });
    else if (verb == "talk")
        talk(step.word(1), 1ms * step.number(2));
    else if (verb == "call")
        take(server().setCallUrgency(step.urgency(), now()));
    else if (verb == "ending")
        server().beginCallRelease();
    else
        return verb.size() == 1 && userStep(verb.front(), step);
    return true;
}

void ServerRig::configure(const Step& step)
{
    const auto time = [&](const char* name, Duration& value) {
        if (const auto milliseconds = step.setting(name))
            value = 1ms * *milliseconds;
    };
    m_policy.maxTalkers = step.setting("talkers").value_or(1);
    m_policy.queueDepth = step.setting("depth").value_or(32);
    m_policy.talkOver = step.has("over");
    m_policy.audioCutIn = step.has("cutin");
    m_policy.queueing = !step.has("noqueue");
    m_policy.grantWhenAlone = step.has("alone");
    m_policy.temporaryGroup = step.has("temporary");
    if (step.has("overridden"))
        m_policy.radiosHear = floor::DualAudience::Overridden;
    time("t2", m_policy.t2);
    time("t1", m_policy.t1);
    time("t12", m_policy.t12);
    time("retry", m_policy.retryAfter);
    time("refresh", m_policy.takenRefresh);
}

void ServerRig::join(char user, const Step& step)
{
    floor::Member member{.user = {user},
                         .privacy = step.has("private"),
                         .queueing = !step.has("noqueue"),
                         .maxPriority = 3,
                         .defaultPriority = 2,
                         .receiveOnly = step.has("listener"),
                         .mayMultiTalk = !step.has("single"),
                         .urgency = step.urgency()};
    if (user == 'd' || user == 'e' || user == 's') {
        member.role = user == 's' ? Role::Supervisor : Role::Dispatcher;
        member.maxPriority = user == 's' ? 9 : 8;
    }
    if (step.has("nopriority"))
        member.maxPriority.reset();
    take(server().join(legOf(user), member, implicitRequestOf(step), now()));
}

bool ServerRig::userStep(char user, const Step& step)
{
    static const std::map<std::string, CallScope> scopes{
        {"broadcasts", CallScope::Broadcast}, {"system", CallScope::System}, {"converses", CallScope::Group}};
    static const std::array<std::string, 5> states{"NpIdle", "NpTaken", "Permitted", "PendRevoke", "NpMedia"};
    const std::string verb = step.word(1);
    const floor::LegId leg = legOf(user);
    if (const auto message = messageOf(step))
        take(server().receive(leg, {.message = *message, .ackRequired = step.has("ack")}, now()));
    else if (verb == "rtp")
        sendMedia(user);
    else if (verb == "leaves")
        take(server().leave(leg, now()));
    else if (verb == "is")
        take(server().setLegUrgency(leg, step.urgency(), implicitRequestOf(step), now()));
    else if (verb == "hides")
        take(server().setIdentity(leg, "", true, now()));
    else if (verb == "state")
        record(states.at(static_cast<std::size_t>(server().legState(leg).value())));
    else if (scopes.contains(verb))
        take(server().setScope(scopes.at(verb), leg, implicitRequestOf(step), now()));
    else
        return false;
    return true;
}

void ServerRig::sendMedia(char user)
{
    const floor::MediaVerdict verdict = server().media(legOf(user), now());
    std::string listeners;
    server().forEachListener(legOf(user), [&](floor::LegId leg) { listeners += static_cast<char>(leg); });
    // Asking after one leg at a time, as for a member who answers late, must give the same.
    std::string singly;
    const auto note = [&](floor::LegId leg) { singly += static_cast<char>(leg); };
    for (char leg = 1; leg < 127; ++leg)
        server().forEachListener(legOf(user), note, legOf(leg));
    if (singly != listeners)
        record("singly heard by " + singly);
    record(verdict.forwardAs ? "heard by " + listeners : "dropped");
    take(verdict.effects);
}

// A packet each half second, with only the messages recorded.
void ServerRig::talk(const std::string& users, Duration time)
{
    for (; time > 0s; time -= 500ms) {
        for (const char user : users)
            take(server().media(legOf(user), now()).effects);
        runFor(500ms);
    }
}

void ServerRig::take(const floor::FloorAnswer& answer)
{
    if (answer.accepted)
        record(std::string(answer.granted ? "granted" : "accepted") + (answer.audioSsrc ? " with SSRC" : ""));
    take(answer.effects);
}

void ServerRig::take(const floor::ServerEffects& effects)
{
    std::vector<std::pair<std::string, std::string>> runs;
    for (const auto& effect : effects) {
        if (const auto* sent = std::get_if<floor::ToLeg>(&effect)) {
            const std::string text = ": " + describe(sent->message);
            if (runs.empty() || runs.back().second != text)
                runs.emplace_back("", text);
            runs.back().first += static_cast<char>(sent->leg);
            m_last.insert_or_assign(static_cast<char>(sent->leg), sent->message);
            continue;
        }
        const auto& notice = std::get<floor::ServerNotice>(effect);
        if (std::holds_alternative<floor::Inactive>(notice))
            runs.emplace_back("", "inactive");
        else if (std::holds_alternative<floor::BroadcastEnded>(notice))
            runs.emplace_back("", "broadcast ended");
        else if (const auto* stray = std::get_if<floor::UnpermittedMedia>(&notice))
            runs.emplace_back(std::string{static_cast<char>(stray->leg)}, " will not stop");
    }
    for (const auto& [users, text] : runs)
        record(users + text);
}

void checkServerRow()
{
    QFETCH(QString, script);
    ServerRig rig;
    QTEST(rig.play(script), "effects");
    QTEST(rig.state(), "state");
}

} // namespace wf::test

#include "server/call.h"

#include "base/overloaded.h"
#include "mcptt/headers.h"

namespace wf::server {
namespace {

// Long enough for two retransmissions of an INVITE.
constexpr auto longestSetUp = 2s;
// An originator who has not taken the floor by now must not keep the group from talking.
constexpr auto broadcastStart = 4s;

} // namespace

Call::Call(const CallContext& context, const CallPolicy& policy, ChangeJudge judge, QObject* parent)
    : QObject(parent),
      m_context(context),
      m_policy(policy),
      m_judge(std::move(judge)),
      m_setUpLimit([this](Instant) { finishSetUp(); }),
      m_broadcastUnused([this](Instant) { endBroadcast(); }),
      m_media(context.mediaThread, policy.floor, context.counters,
              CallMedia::Handlers{.floorChanged =
                                      [this](const floor::FloorSnapshot& snapshot) {
                                          m_mailbox.post([this, snapshot] { onFloorChanged(snapshot); });
                                      },
                                  .noticed =
                                      [this](const floor::ServerNotice& notice) {
                                          m_mailbox.post([this, notice] { onNotice(notice); });
                                      }})
{}

Leg* Call::addLeg(const Party& party, const sip::Flow& flow)
{
    const QHostAddress& host = flow.local.host;
    if (!m_ports.contains(host)) {
        const auto ports = net::MediaPorts::bind(host);
        if (!ports) {
            qCWarning(serverLog).noquote() << ports.error();
            return nullptr;
        }
        m_ports.insert(host, *ports);
    }
    // A device's own INVITE replaces the one of ours that it crossed, or a session that it has lost.
    if (has(party.device))
        erase(m_legs.at(m_legOfDevice.at(party.device)));
    const LegId id{++m_lastLeg};
    m_legOfDevice[party.device] = id;
    return &m_legs.try_emplace(id, id, party, m_ports[host], host, m_policy.floor).first->second;
}

Leg* Call::find(LegId id)
{
    const auto found = m_legs.find(id);
    return found == m_legs.end() ? nullptr : &found->second;
}

void Call::admit(const Request& invite, const Party& party, const Acceptance& acceptance)
{
    Leg* leg = addLeg(party, invite.flow());
    if (!leg)
        return invite.incoming.respond(sip::Status::ServerInternalError);
    leg->takeOffer(*invite.bodies.sdp, invite.flow().remote.host);
    leg->session = sip::Session::incoming(invite.incoming, handlersFor(leg->id));
    leg->state = Leg::State::Calling;
    m_unanswered[leg->id] = acceptance;

    if (m_phase == Phase::Running) {
        join({{leg, leg->implicitRequest()}});
    } else if (m_originator && find(*m_originator)) {
        finishSetUp();
    } else {
        m_originator = leg->id;
        if (m_policy.scope != CallScope::Group)
            setScope(m_policy.scope, leg->id);
    }
}

// TS 24.379 6.3.3.1.2.
void Call::invite(const Device& device, const Party& party, const wire::McpttInfo& info)
{
    Leg* leg = has(device.id) || m_phase == Phase::Ended ? nullptr : addLeg(party, device.flow);
    if (!leg)
        return;
    sip::Message request = device.request(sip::Method::Invite, m_context.site);
    request.set("Contact", contact(device.flow)).set("Answer-Mode", QString("Auto"));
    if (m_urgency != Urgency::Normal)
        mcptt::setResourcePriority(request, m_urgency);
    request.setBody(mcptt::writeBodies({.sdp = leg->offer(), .info = info}));
    leg->session = sip::Session::invite(m_context.endpoint, request, device.flow, handlersFor(leg->id));
    m_media.post([id = leg->id](CallMedia& media) { media.expect(id); });
}

void Call::open()
{
    if (m_legs.empty())
        return end();
    m_setUpLimit.setIn(longestSetUp);
    checkSetUp();
}

// TS 24.380 6.3.4.2.2: the grant waits for the first member. An emergency waits for nobody. Members who answer later
// are sent the burst from its start.
void Call::checkSetUp()
{
    if (m_phase != Phase::SettingUp)
        return;
    const bool anyInvited =
        std::ranges::any_of(m_legs, [](const auto& entry) { return entry.second.state == Leg::State::Invited; });
    if (!anyInvited || m_legs.at(*m_originator).party.urgency == Urgency::Emergency)
        finishSetUp();
}

void Call::finishSetUp(Leg* firstToAnswer)
{
    if (m_phase != Phase::SettingUp)
        return;
    m_phase = Phase::Running;
    m_setUpLimit.stop();
    Leg& originator = m_legs.at(*m_originator);
    const bool asks = originator.implicitRequest() != floor::ImplicitRequest::None;
    // The others join first, so that the originator is not alone. One who pressed at the same moment asks again.
    std::vector<Joining> joining;
    for (auto& [id, leg] : m_legs) {
        if (&leg == firstToAnswer || (leg.state == Leg::State::Calling && &leg != &originator))
            joining.push_back({&leg, asks ? floor::ImplicitRequest::OriginatorFollows : floor::ImplicitRequest::None});
    }
    joining.push_back({&originator, originator.implicitRequest()});
    join(joining);
}

// In one task, so that no Floor Request can come between them.
void Call::join(const std::vector<Joining>& joining)
{
    std::vector<std::function<void(CallMedia&)>> steps;
    for (const auto& [leg, implicit] : joining) {
        leg->state = Leg::State::Connected;
        steps.emplace_back([this, id = leg->id, route = leg->route(), member = leg->member(), request = implicit,
                            owedAnswer = m_unanswered.contains(leg->id)](CallMedia& media) {
            const floor::FloorAnswer answer = media.join(id, route, member, request);
            if (owedAnswer)
                m_mailbox.post([this, id, answer] { answerCaller(id, answer); });
        });
    }
    m_media.post([steps = std::move(steps)](CallMedia& media) {
        for (const auto& step : steps)
            step(media);
        media.retryEarlyRequests();
    });
}

void Call::drop(DeviceId device)
{
    if (has(device))
        remove(m_legs.at(m_legOfDevice.at(device)));
}

// Destroying the leg hangs its session up.
void Call::erase(const Leg& leg)
{
    const LegId id = leg.id;
    m_legOfDevice.erase(leg.party.device);
    m_unanswered.erase(id);
    m_legs.erase(id);
    m_media.post([id](CallMedia& media) { media.leave(id); });
}

void Call::remove(Leg& leg)
{
    const Party party = leg.party;
    const bool tookPart = leg.state == Leg::State::Connected;
    const bool abandoned = m_phase == Phase::SettingUp && leg.id == m_originator;
    erase(leg);
    emit left(party);
    if (abandoned || m_legs.empty() || (tookPart && std::ssize(m_legs) < m_policy.fewestParticipants))
        end();
    else
        checkSetUp();
}

void Call::end()
{
    if (std::exchange(m_phase, Phase::Ended) == Phase::Ended)
        return;
    m_setUpLimit.stop();
    m_broadcastUnused.stop();
    steer([](floor::FloorServer& floor, Instant) {
        floor.beginCallRelease();
        return floor::ServerEffects{};
    });
    m_legOfDevice.clear();
    m_legs.clear();
    m_floor = {};
    emit ended();
    deleteLater();
}

void Call::updateParties(Urgency callUrgency, const std::function<void(Party&)>& update)
{
    if (std::exchange(m_urgency, callUrgency) != callUrgency)
        steer([callUrgency](floor::FloorServer& floor, Instant now) { return floor.setCallUrgency(callUrgency, now); });
    for (auto& [id, leg] : m_legs) {
        const Party before = leg.party;
        update(leg.party);
        if (leg.party.alias != before.alias || leg.party.urgency != before.urgency)
            tellFloorOf(leg);
    }
}

void Call::tellFloorOf(const Leg& leg)
{
    steer([id = leg.id, member = leg.member()](floor::FloorServer& floor, Instant now) {
        return floor.setIdentity(id, member.alias, member.privacy, now);
    });
    steer([id = leg.id, urgency = leg.party.urgency](floor::FloorServer& floor, Instant now) {
        return floor.setLegUrgency(id, urgency, floor::ImplicitRequest::None, now).effects;
    });
}

void Call::makeBroadcast(DeviceId originator)
{
    if (has(originator))
        setScope(CallScope::Broadcast, m_legOfDevice.at(originator));
}

void Call::setScope(CallScope scope, LegId originator)
{
    m_scope = scope;
    m_broadcaster = originator;
    const bool talking = std::ranges::count(m_floor.talkers, originator, &floor::FloorSnapshot::Entry::leg) > 0;
    m_broadcastUnused.set(scope == CallScope::Group || talking ? Deadline{}
                                                               : Clock::now() + longestSetUp + broadcastStart);
    steer([=](floor::FloorServer& floor, Instant now) {
        return floor.setScope(scope, originator, floor::ImplicitRequest::None, now).effects;
    });
}

void Call::endBroadcast()
{
    // An emergency that cut the broadcast short still needs the call.
    if (m_policy.scope != CallScope::Group && m_urgency != Urgency::Emergency)
        end();
    else
        setScope(CallScope::Group, {});
}

void Call::onFloorChanged(const floor::FloorSnapshot& snapshot)
{
    if (m_phase == Phase::Ended)
        return;
    m_floor = snapshot;
    if (std::ranges::count(m_floor.talkers, m_broadcaster, &floor::FloorSnapshot::Entry::leg) > 0)
        m_broadcastUnused.stop();
    emit floorChanged();
}

void Call::onNotice(const floor::ServerNotice& notice)
{
    if (m_phase == Phase::Ended)
        return;
    std::visit(Overloaded{[](floor::SnapshotChanged) {},
                          [this](floor::Inactive) {
                              if (m_policy.endsOnHangTime)
                                  end();
                          },
                          [this](floor::BroadcastEnded) { endBroadcast(); },
                          // TS 24.380 6.3.5.7.3 recommends dropping a client that will not stop sending.
                          [this](floor::UnpermittedMedia media) {
                              if (Leg* leg = find(media.leg)) {
                                  qCWarning(serverLog).noquote()
                                      << leg->party.user->uri << "keeps sending without the floor";
                                  remove(*leg);
                              }
                          }},
               notice);
}

void Call::steer(std::function<floor::ServerEffects(floor::FloorServer&, Instant)> operation)
{
    m_media.post([operation = std::move(operation)](CallMedia& media) { media.steer(operation); });
}

} // namespace wf::server

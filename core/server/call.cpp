#include "server/call.h"

#include "base/overloaded.h"
#include "server/pre_established_sessions.h"

namespace wf::server {
namespace {

// An originator who has not taken the floor by now must not keep the group from talking.
constexpr auto broadcastStart = 4s;

} // namespace

void CallContext::tell(const Device& device, const mcptt::Bodies& bodies) const
{
    endpoint.post(device.request(sip::Method::Message, site).setBody(mcptt::writeBodies(bodies)), device.flow);
}

Call::Call(const CallContext& context, const CallPolicy& policy, ChangeJudge judge, QObject* parent)
    : QObject(parent),
      m_context(context),
      m_policy(policy),
      m_judge(std::move(judge)),
      m_setUpLimit([this](Instant) { checkSetUp(true); }),
      m_timeLimit([this](Instant) {
          if (m_urgency == Urgency::Emergency || m_held)
              m_timeLimit.setIn(m_policy.longest);
          else
              end(mcptt::Release::TimeLimit, m_policy.needs == CallPolicy::Needs::First ? "private-call-expiry" : "");
      }),
      m_broadcastUnused([this](Instant) { endBroadcast(); }),
      m_media(context.mediaThread, policy.floor, policy.floorControl, context.counters,
              CallMedia::Handlers{.floorChanged =
                                      [this](const floor::FloorSnapshot& snapshot) {
                                          m_mailbox.post([this, snapshot] { onFloorChanged(snapshot); });
                                      },
                                  .noticed =
                                      [this](const floor::ServerNotice& notice) {
                                          m_mailbox.post([this, notice] { onNotice(notice); });
                                      },
                                  .overridden =
                                      [this](LegId talker, std::optional<LegId> by, wire::OverrideKind kind) {
                                          m_mailbox.post([=, this] { onOverridden(talker, by, kind); });
                                      }})
{}

Leg* Call::addLeg(const Party& party, const sip::Flow& flow, PreEstablishedSession* preEstablished)
{
    const QHostAddress& host = flow.local.host;
    if (!preEstablished && !m_ports.contains(host)) {
        const auto ports = net::MediaPorts::bind(host);
        if (!ports) {
            qCWarning(serverLog).noquote() << ports.error();
            return nullptr;
        }
        m_ports.insert(host, *ports);
    }
    const LegId id{++m_lastLeg};
    // A device's own INVITE replaces the one of ours that it crossed, or a session that it has lost.
    if (has(party.device)) {
        if (m_originator == m_legOfDevice.at(party.device))
            m_originator = id;
        erase(m_legs.at(m_legOfDevice.at(party.device)));
    }
    m_legOfDevice[party.device] = id;
    const auto keys = party.isPhone ? std::make_shared<mcptt::Keyring>(mcptt::Keyring::Use::OnePeer) : m_speechKeys;
    const auto own =
        preEstablished ? preEstablished->media() : std::make_shared<mcptt::OwnMedia>(flow, m_ports[host], keys);
    if (const Device* device = preEstablished ? nullptr : m_context.registrar.device(party.device))
        own->format = {device->codec};
    return &m_legs.try_emplace(id, id, party, own, m_policy.floorControl ? &m_policy.floor : nullptr).first->second;
}

QSet<QString> Call::roster() const
{
    QSet<QString> users;
    for (const auto& [id, leg] : m_legs) {
        if (leg.state == Leg::State::Connected && !leg.party.privacy && !leg.party.isServer())
            users << leg.party.user->uri;
    }
    return users;
}

Leg* Call::find(LegId id)
{
    const auto found = m_legs.find(id);
    return found == m_legs.end() ? nullptr : &found->second;
}

void Call::admit(const Request& invite, const Party& party, const Acceptance& acceptance)
{
    Leg* leg = addLeg(party, invite.flow(), invite.preEstablished);
    if (!leg)
        return invite.incoming.respond(sip::Status::ServerInternalError);
    leg->takeOffer(*invite.bodies.sdp, invite.flow());
    leg->session = invite.preEstablished ? invite.preEstablished->accept(invite, handlersFor(leg->id))
                                         : sip::Session::incoming(invite.incoming, handlersFor(leg->id));
    leg->state = Leg::State::Waiting;
    m_unanswered[leg->id] = acceptance;

    if (m_phase == Phase::Running) {
        join({{leg, leg->implicitRequest()}});
    } else if (m_originator) {
        checkSetUp();
    } else {
        m_originator = leg->id;
        if (m_policy.scope != CallScope::Group)
            setScope(m_policy.scope, leg->id);
    }
}

void Call::invite(const Device& device, const Party& party, const Invitation& invitation)
{
    if (has(device.id) || (!m_originator && m_phase == Phase::SettingUp) || m_phase == Phase::Ended)
        return;
    // A Connect cannot say that a call is urgent or is to ring.
    const wire::McpttInfo& info = invitation.info;
    const bool plain = m_policy.floorControl && m_urgency == Urgency::Normal && !info.ambientListeningType &&
                       info.sessionType != wire::InfoSessionType::Adhoc &&
                       info.sessionType != wire::InfoSessionType::Private;
    sendInvitation(device, party, invitation, plain ? m_context.preEstablished.freeFor(device.id) : nullptr);
}

// In one task, so that no Floor Request can come between them.
void Call::join(const std::vector<Joining>& joining)
{
    std::vector<std::function<void(CallMedia&)>> steps;
    for (const auto& [leg, implicit] : joining) {
        leg->state = Leg::State::Connected;
        leg->enrolled = leg->member();
        steps.emplace_back([this, id = leg->id, route = leg->route(), member = leg->enrolled, request = implicit,
                            owedAnswer = m_unanswered.contains(leg->id)](CallMedia& media) {
            const floor::FloorAnswer answer = media.join(id, route, member, request);
            if (owedAnswer)
                m_mailbox.post([this, id, answer] { answerCaller(id, answer); });
        });
    }
    m_media.post([steps = std::move(steps)](CallMedia& media) {
        for (const auto& step : steps)
            step(media);
        media.retryEarly();
    });
    for (const auto& [leg, implicit] : joining) {
        if (leg->party.isServer())
            emit linked(leg->party);
    }
    emit rosterChanged();
}

void Call::drop(DeviceId device, std::optional<mcptt::Release> release)
{
    if (!has(device))
        return;
    Leg& leg = m_legs.at(m_legOfDevice.at(device));
    if (release)
        leg.session->setFarewell(mcptt::farewell(*release));
    remove(leg);
}

void Call::hold(bool on)
{
    m_held = on;
    if (on && !m_originator)
        m_phase = Phase::Running;
    if (!on && m_urgency == Urgency::Normal && hasTooFew())
        end(mcptt::Release::TooFewMembers);
}

bool Call::isControlledElsewhere() const
{
    return std::ranges::any_of(
        m_legs, [](const auto& entry) { return entry.second.party.function == floor::Function::Controlling; });
}

bool Call::hasTooFew() const
{
    QSet<const site::User*> users;
    for (auto leg = m_legs.begin(); leg != m_legs.end() && users.size() < m_policy.fewestParticipants; ++leg)
        users << leg->second.party.user;
    return users.size() < m_policy.fewestParticipants;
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

// TS 23.179 10.8.2.1.1.2.
void Call::remove(Leg& leg)
{
    const Party party = leg.party;
    const bool tookPart = leg.state == Leg::State::Connected;
    const bool originator = leg.id == m_originator;
    erase(leg);
    emit left(party);
    emit rosterChanged();

    if (m_held)
        return;
    const bool urgent = m_urgency != Urgency::Normal && m_policy.needs == CallPolicy::Needs::Nobody;
    if (originator && (m_phase == Phase::SettingUp || (m_policy.endsWithOriginator && !urgent)))
        end(mcptt::Release::InitiatorLeft);
    else if (m_legs.empty() || (tookPart && !urgent && hasTooFew()))
        end(m_policy.needs == CallPolicy::Needs::First ? std::nullopt : std::optional(mcptt::Release::TooFewMembers));
    else
        checkSetUp();
}

void Call::end(std::optional<mcptt::Release> release, const QString& releaseReason)
{
    if (std::exchange(m_phase, Phase::Ended) == Phase::Ended)
        return;
    if (release) {
        sip::Message bye = mcptt::farewell(*release);
        if (!releaseReason.isEmpty())
            bye.setBody(mcptt::writeBodies({.info = wire::McpttInfo{.releaseReason = releaseReason}}));
        for (const auto& [id, leg] : m_legs)
            leg.session->setFarewell(bye);
    }
    m_timeLimit.stop();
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

void Call::followSite(const site::Group* group)
{
    for (auto& [id, leg] : m_legs) {
        if (leg.party.isServer())
            continue;
        if (group)
            leg.party.receiveOnly = group->mayOnlyListen(*leg.party.user);
        renewRights(leg);
    }
    if (const Leg* leg = find(m_broadcaster); leg && m_scope != CallScope::Group && !leg->party.user->mayBroadcast)
        endBroadcast();
}

// It costs the leg its burst or its place in the queue. So a gain waits for those to end, and so does a loss of rank in
// an emergency.
void Call::renewRights(Leg& leg)
{
    if (leg.state != Leg::State::Connected || !m_policy.floorControl)
        return;
    const floor::Member now = leg.member();
    const floor::Member& before = leg.enrolled;
    const auto rights = [](const floor::Member& member) {
        return std::tie(member.role, member.maxPriority, member.defaultPriority, member.receiveOnly);
    };
    if (rights(now) == rights(before))
        return;
    const bool demoted =
        now.role < before.role || now.maxPriority < before.maxPriority || now.defaultPriority < before.defaultPriority;
    const bool atOnce = now.receiveOnly || (demoted && now.urgency != Urgency::Emergency);
    m_media.post([this, id = leg.id, now, atOnce, old = std::exchange(leg.enrolled, now)](CallMedia& media) {
        if (media.renew(id, now, atOnce))
            return;
        m_mailbox.post([this, id, old] {
            if (Leg* busy = find(id)) {
                busy->enrolled = old;
                m_awaitingRights.insert(id);
            }
        });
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
                                                               : Clock::now() + m_policy.setUpTime + broadcastStart);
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
    for (const LegId id : std::exchange(m_awaitingRights, {})) {
        if (Leg* leg = find(id))
            renewRights(*leg);
    }
    emit floorChanged();
}

void Call::onOverridden(LegId talker, std::optional<LegId> by, wire::OverrideKind kind)
{
    const auto shown = [this](std::optional<LegId> id) {
        const Leg* leg = id ? find(*id) : nullptr;
        return leg && !leg->member().privacy ? leg->party.user->uri : QString();
    };
    if (find(talker))
        emit overridden({{}, shown(talker), shown(by), kind});
}

void Call::onNotice(const floor::ServerNotice& notice)
{
    if (m_phase == Phase::Ended)
        return;
    std::visit(Overloaded{[](floor::SnapshotChanged) {},
                          [this](floor::Inactive) {
                              if (m_policy.endsOnHangTime && !m_held)
                                  end(mcptt::Release::Inactivity);
                          },
                          [this](floor::BroadcastEnded) { endBroadcast(); },
                          [this](floor::ControllerSilent silent) {
                              if (Leg* leg = find(silent.leg))
                                  remove(*leg);
                          },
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

// Drives a call's floor control server: messages in, and its effects out.
#include "server/call_media.h"

#include "base/overloaded.h"
#include "wire/packet/control_datagram.h"

namespace wf::server {

void CallMedia::onFloor(LegId id, ByteView packet)
{
    const wire::ControlDatagram control = wire::decodeControl(packet);
    m_counters.droppedFloor += static_cast<quint64>(control.dropped);
    for (const wire::FloorPacket& each : control.floor) {
        if (!m_legs.at(id).towardsControl)
            m_meter.observe(id, each.message, Clock::now());
        if (m_relay)
            relayFloor(id, each);
        else
            perform(m_floor.receive(id, each, Clock::now()), id);
    }
}

bool CallMedia::renew(LegId id, floor::Member member, bool atOnce)
{
    const floor::FloorSnapshot now = m_floor.snapshot();
    const auto isIn = [id](const auto& entries) {
        return std::ranges::count(entries, id, &floor::FloorSnapshot::Entry::leg) > 0;
    };
    if (!atOnce && (isIn(now.talkers) || isIn(now.queue)))
        return false;
    perform(m_floor.join(id, std::move(member), floor::ImplicitRequest::None, Clock::now()).effects);
    return true;
}

void CallMedia::steer(const std::function<floor::ServerEffects(floor::FloorServer&, Instant)>& operation)
{
    perform(operation(m_floor, Clock::now()));
}

void CallMedia::perform(const floor::ServerEffects& effects, std::optional<LegId> actor)
{
    const auto toLeg = [&](const floor::ToLeg& out) {
        const auto found = m_legs.find(out.leg);
        if (found == m_legs.end() || !found->second.route.peer.floor || (m_bearers && m_bearers->carry(out)))
            return;
        noteOverride(out, found->second, actor);
        if (!found->second.towardsControl)
            m_meter.observe(out.leg, out.message, Clock::now());
        const LegRoute& route = found->second.route;
        // TS 24.380 4.3.3.1: a peer that multiplexes tells its calls apart by the SSRC that it asked for.
        wire::FloorPacket packet{out.message, route.peer.parameters.floorSsrc.value_or(m_ssrc), out.ackRequired};
        const auto nextSequence = [&] {
            return m_bearers ? m_bearers->nextSequence(out.leg) : ++found->second.sequence;
        };
        if (auto* taken = std::get_if<wire::FloorTaken>(&packet.message))
            taken->sequence = nextSequence();
        else if (auto* idle = std::get_if<wire::FloorIdle>(&packet.message))
            idle->sequence = nextSequence();
        if (const Bytes bytes = wire::encode(packet, route.dialect); !bytes.empty())
            send(out.leg, net::Port::Floor, bytes);
    };
    const auto tell = [this](const floor::ServerNotice& notice) {
        if (!std::holds_alternative<floor::SnapshotChanged>(notice))
            return m_handlers.noticed(notice);
        const floor::FloorSnapshot snapshot = m_floor.snapshot();
        m_meter.follow(snapshot);
        m_handlers.floorChanged(snapshot);
    };
    if (m_bearers)
        m_bearers->plan(effects);
    for (const auto& effect : effects)
        std::visit(Overloaded{toLeg, tell}, effect);
    if (m_floorControl)
        m_alarm.set(m_floor.nextDeadline());
}

void CallMedia::noteOverride(const floor::ToLeg& out, Leg& leg, std::optional<LegId> actor)
{
    leg.granted = leg.granted || std::holds_alternative<wire::FloorGranted>(out.message);
    const auto* revoke = std::get_if<wire::FloorRevoke>(&out.message);
    if (!revoke || !std::exchange(leg.granted, false))
        return;
    if (revoke->cause == wire::RevokeCause::BurstTooLong) {
        m_handlers.overridden(out.leg, {}, wire::OverrideKind::TimedOut);
    } else if (revoke->cause == wire::RevokeCause::ByAnotherClient) {
        m_handlers.overridden(out.leg, actor, wire::OverrideKind::CutOff);
    } else if (revoke->cause == wire::RevokeCause::Preempted) {
        // By way of SIP there is no actor: it is whoever has the floor now, or else is about to.
        const floor::FloorSnapshot now = m_floor.snapshot();
        if (!actor && !now.talkers.empty() && !now.talkers.back().revoked)
            actor = now.talkers.back().leg;
        else if (!actor && !now.queue.empty())
            actor = now.queue.front().leg;
        m_handlers.overridden(out.leg, actor, wire::OverrideKind::Preempted);
    }
}

} // namespace wf::server

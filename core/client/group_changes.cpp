// Raising and ending a group's emergency, imminent peril, alert and broadcast (TS 24.379 10.1.1.2.1 and 12.1.1).
#include "client/group.h"
#include "mcptt/warning.h"

namespace wf::client {
namespace {

using Kind = Change::Kind;

// A call may end just as it is asked to change.
constexpr int mostAttempts = 3;
constexpr auto busyPause = 1s;

bool callsForHelp(const Change& change)
{
    return change.on && (change.kind == Kind::Emergency || change.kind == Kind::Peril || change.kind == Kind::Alert);
}

} // namespace

void Group::change(Change change)
{
    if (!m_context.link.isUp()) {
        if (!callsForHelp(change))
            return change.done(change.kind == Kind::Privacy ? QString() : tr("The link is down"));
        m_context.sink(
            event::Error{tr("The link is down. Your call for help will be sent as soon as it is back."), m_uri});
    }
    m_changes.push_back(std::move(change));
    nextChange();
}

void Group::nextChange()
{
    while (!m_changes.empty() && !m_changing && !m_dialling && !m_serverBusy.isSet() && m_context.link.isUp()) {
        Change& change = m_changes.front();
        if (change.kind == Kind::Privacy && !m_call) {
            takeChange().done({});
            continue;
        }
        if (++change.attempts > mostAttempts && !callsForHelp(change)) {
            failChange(tr("the call keeps ending"));
            continue;
        }
        m_changing = true;
        m_byMessage = change.kind == Kind::Alert || (!change.on && !m_call);
        if (m_byMessage) {
            sendMessage(change);
        } else if (!m_call) {
            dial(Purpose::Change, wishFor(change));
        } else {
            m_call->reinvite(wishFor(change), [this](const sip::Reply& reply, bool floorAccepted) {
                onChangeReply(reply, floorAccepted);
            });
        }
    }
}

Call::Wish Group::wishFor(const Change& change) const
{
    Call::Wish wish{.urgency = m_state.urgency(), .floor = change.forPress};
    wish.info.sessionType =
        m_kind == GroupKind::Chat ? wire::InfoSessionType::Chat : wire::InfoSessionType::Prearranged;
    wish.info.requestUri = m_uri;
    switch (change.kind) {
    case Kind::Emergency:
        wish.info.emergency = change.on;
        wish.urgency = change.on ? Urgency::Emergency : Urgency::Normal;
        if (change.on)
            wish.info.alert = false;
        break;
    case Kind::Peril:
        wish.info.imminentPeril = change.on;
        wish.urgency = change.on ? Urgency::ImminentPeril : Urgency::Normal;
        break;
    case Kind::Broadcast:
        wish.info.broadcast = true;
        // TS 24.379 6.4: no other re-INVITE than those two is an implicit floor request.
        wish.floor = wish.floor && !m_call;
        break;
    case Kind::Alert:
        wish.info.alert = change.on;
        wish.info.originatedBy = change.user;
        break;
    case Kind::Privacy:
        break;
    }
    return wish;
}

void Group::sendMessage(const Change& change)
{
    mcptt::Bodies bodies{.info = wishFor(change).info};
    bodies.info->sessionType.reset();
    bodies.info->clientId = m_context.link.clientId();
    if (change.on)
        bodies.location = wire::LocationReport{.emergency = true, .position = m_context.position};
    m_context.link.send(m_context.link.request(sip::Method::Message).setBody(mcptt::writeBodies(bodies)),
                        [this, serial = ++m_messageSerial](const sip::Reply& reply) {
                            if (m_changing && m_byMessage && serial == m_messageSerial)
                                onChangeReply(reply, false);
                        });
}

void Group::onChangeReply(const sip::Reply& reply, bool floorAccepted)
{
    if (reply.ok()) {
        const auto bodies = mcptt::readBodies(reply.response);
        return finishChange(bodies ? *bodies : mcptt::Bodies{}, floorAccepted);
    }
    // The session is gone or the server silent: what follows from that tries the change again.
    const bool sessionLost =
        !m_byMessage && (reply.endsDialog() || mcptt::hasWarning(reply.response, mcptt::Warning::NoSuchCall));
    if (sessionLost)
        return onEnded({sip::SessionEnd::Cause::PeerForgotIt});
    if (!putOffChange(reply.response))
        failChange(mcptt::explain(reply.response));
    nextChange();
}

// A call for help is never given up because the server is busy or closing.
bool Group::putOffChange(const sip::Message& response)
{
    if (response.status() != sip::Status::ServiceUnavailable || !callsForHelp(m_changes.front()))
        return false;
    if (m_changes.front().attempts == 1)
        m_context.sink(
            event::Error{tr("The server is busy. Your call for help will be sent until it is taken."), m_uri});
    m_changing = false;
    m_serverBusy.setIn(busyPause);
    return true;
}

Change Group::takeChange()
{
    m_changing = false;
    Change change = std::move(m_changes.front());
    m_changes.pop_front();
    return change;
}

void Group::finishChange(mcptt::Bodies answer, bool floorAccepted)
{
    const bool byMessage = m_byMessage;
    const Change change = takeChange();
    // A server that says nothing of the state has done as asked. After a MESSAGE, a MESSAGE tells.
    if (!answer.info && !byMessage)
        answer.info = wishFor(change).info;
    if (change.kind == Kind::Alert && change.user.isEmpty())
        m_state.noteOwnAlert(change.on);
    learn(answer);
    if (change.forPress)
        m_context.onChannel(m_uri,
                            [floorAccepted](Channel& channel) { channel.implicitRequestAnswered(floorAccepted); });
    change.done({});
    nextChange();
}

void Group::failChange(const QString& reason)
{
    const Change change = takeChange();
    const QString message = tr("Refused on %1: %2").arg(m_uri, reason);
    m_pressRefused = m_pressRefused || change.forPress;
    if (change.forPress)
        m_context.onChannel(m_uri, [reason](Channel& channel) { channel.refusePress(tr("Refused: %1").arg(reason)); });
    change.done(message);
}

void Group::dropChanges(const QString& reason, bool evenEmergencies)
{
    m_changing = false;
    std::deque<Change> kept;
    while (!m_changes.empty()) {
        if (evenEmergencies || !callsForHelp(m_changes.front()))
            failChange(reason);
        else
            kept.emplace_back(takeChange()).forPress = false;
    }
    m_changes = std::move(kept);
}

} // namespace wf::client

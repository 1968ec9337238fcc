#include "client/direct_call.h"

#include "client/reasons.h"
#include "mcptt/warning.h"

namespace wf::client {
namespace {

using SessionType = wire::InfoSessionType;

Manner mannerOf(const event::Call& call)
{
    return {.floorControl = call.kind != DirectKind::Duplex,
            .openMicrophone = call.kind == DirectKind::Duplex || call.kind == DirectKind::ListenedTo,
            .mayBeGrantedUnasked = call.kind == DirectKind::Private && call.incoming,
            .peer = call.user};
}

QString sentence(QString clause)
{
    return clause.isEmpty() ? clause : clause.replace(0, 1, clause.front().toUpper());
}

} // namespace

bool DirectCall::handles(const wire::McpttInfo& info)
{
    return info.sessionType && info.sessionType != SessionType::Prearranged && info.sessionType != SessionType::Chat;
}

void DirectCall::dial(const Order& order, Done done)
{
    if (!m_context.link.isUp())
        return done(tr("The link is down"));
    if (order.call.kind == DirectKind::ListenedTo && m_context.options.guardsMicrophone)
        return done(tr("A console's microphone is never opened for ambient listening"));
    if (m_current && !order.call.emergency)
        return done(tr("Hang up first: you are already in a call"));
    hangUp(false);

    Manner manner = mannerOf(order.call);
    manner.claimsFloor = order.askFloor;
    auto call = Call::dial(m_context, directCall, wishFor(order), manner, callHandlers());
    if (!call)
        return done(call.error());
    m_call = std::move(*call);
    m_current = order.call;
    m_dialled = std::move(done);
    m_context.sink(event::Calling{*m_current});
}

// TS 24.379 11.1.1.2.1.1 and 11.1.6.2.1.1.
Call::Wish DirectCall::wishFor(const Order& order) const
{
    const event::Call& call = order.call;
    Call::Wish wish{.info = {.sessionType = SessionType::Private},
                    .floor = order.askFloor,
                    .callees = call.kind == DirectKind::AdHoc ? call.users : QStringList{call.user},
                    .commencement = order.commencement};
    if (call.emergency) {
        wish.info.emergency = true;
        wish.info.alert = false;
        wish.urgency = Urgency::Emergency;
    }
    if (call.kind == DirectKind::AdHoc) {
        wish.info.sessionType = SessionType::Adhoc;
        wish.commencement.reset();
    } else if (call.kind == DirectKind::Listening || call.kind == DirectKind::ListenedTo) {
        const bool remote = call.kind == DirectKind::Listening;
        wish.info.sessionType = SessionType::AmbientListening;
        wish.info.ambientListeningType =
            remote ? wire::AmbientListeningType::RemoteInit : wire::AmbientListeningType::LocalInit;
        wish.commencement = Commencement::Forced;
        wish.direction = remote ? wire::MediaDirection::ReceiveOnly : wire::MediaDirection::SendOnly;
        wish.floorForPeer = remote && m_context.options.peerParameters;
        wish.floor = !wish.floorForPeer;
    }
    return wish;
}

Call::Handlers DirectCall::callHandlers()
{
    return {.answered = [this](const mcptt::Bodies&) { onConnected(); },
            .told = [this](const mcptt::Bodies& bodies) { learn(bodies); },
            .ended = [this](const sip::SessionEnd& end) { onEnded(end); },
            .ringing =
                [this] {
                    if (const Done done = std::exchange(m_dialled, {})) {
                        m_context.sink(event::Ringing{*m_current});
                        done({});
                    }
                }};
}

// TS 24.379 11.1.1.2.1.2.
void DirectCall::onInvite(Invitation invitation)
{
    const Options& options = m_context.options;
    const wire::McpttInfo info = *invitation.bodies.info;
    const bool ambient = info.sessionType == SessionType::AmbientListening;
    const bool covert = ambient && info.ambientListeningType != wire::AmbientListeningType::LocalInit;
    if (covert && options.guardsMicrophone)
        return invitation.session->respond(
            mcptt::refusal(mcptt::Warning::NotAllowed, m_context.link.host(), "a console cannot be listened to"));
    if (m_current && (info.emergency != true || m_current->emergency))
        return invitation.session->respond(mcptt::refusal(mcptt::Warning::TooManyPrivateCalls, m_context.link.host()));
    if (covert)
        return listenCovertly(std::move(invitation));
    finish(tr("An emergency call has taken its place"), false);

    const wire::FloorMedia* floor = invitation.bodies.sdp->floor();
    const bool duplex = !floor || floor->parameters.noFloorControl;
    m_current = {.kind = ambient                                  ? DirectKind::Listening
                         : info.sessionType == SessionType::Adhoc ? DirectKind::AdHoc
                         : duplex                                 ? DirectKind::Duplex
                                                                  : DirectKind::Private,
                 .user = info.callingUserId,
                 .incoming = true};
    if (info.emergency == true)
        setEmergency(true, info.callingUserId);
    const auto mode = mcptt::commencementOf(invitation.session->initialInvite());
    const bool byItself = ambient || m_current->kind == DirectKind::AdHoc || mode == Commencement::Forced ||
                          (mode != Commencement::Manual && options.answersByItself);
    m_ringing = std::move(invitation);
    if (byItself && !(duplex && options.guardsMicrophone)) {
        answer();
        return;
    }
    m_ringing->session->setHandlers({.ended = [this](const sip::SessionEnd& end) { onEnded(end); }});
    m_ringing->session->respond(sip::Message::response(sip::Status::Ringing).set("Contact", m_context.link.contact()));
    m_context.sink(event::Ringing{*m_current});
}

// TS 24.379 11.1.6.2.1.2: the user is given no sign of it.
void DirectCall::listenCovertly(Invitation invitation)
{
    const auto close = [this] {
        if (std::exchange(m_covert, {}))
            closeChannel(covertChannel, {});
    };
    close();
    m_covert =
        Call::accept(m_context, covertChannel, std::move(invitation), {.openMicrophone = true},
                     {.told = [](const mcptt::Bodies&) {}, .ended = [close](const sip::SessionEnd&) { close(); }});
}

bool DirectCall::answer()
{
    if (!m_ringing)
        return false;
    m_call = Call::accept(m_context, directCall, *std::exchange(m_ringing, {}), mannerOf(*m_current), callHandlers());
    if (m_call)
        onConnected();
    else
        finish(tr("The call offers no speech that we can use"), false);
    return true;
}

void DirectCall::onConnected()
{
    m_connected = true;
    if (m_current->emergency && !m_current->incoming)
        m_context.sink(event::Emergency{directCall, true, m_context.link.user()});
    m_context.sink(event::Connected{*m_current});
    if (const Done done = std::exchange(m_dialled, {}))
        done({});
}

bool DirectCall::hangUp(bool onlyIfRinging)
{
    if (!m_current || (onlyIfRinging && !m_ringing))
        return false;
    if (m_ringing)
        m_ringing->session->respond(mcptt::refusal(mcptt::Warning::Declined, m_context.link.host()));
    finish(m_ringing ? tr("You declined") : m_connected ? tr("You hung up") : tr("You cancelled"), true);
    return true;
}

// TS 24.379 11.1.1.2.1.4 and 11.1.1.2.1.5.
void DirectCall::change(const Change& change)
{
    const auto refuse = [this, change](const QString& reason) {
        if (change.forPress)
            m_context.onChannel(directCall, [reason](Channel& channel) { channel.refusePress(reason); });
        change.done(reason);
    };
    if (!m_connected || change.kind != Change::Kind::Emergency || m_changing)
        return refuse(tr("That cannot be done in this call"));
    m_changing = refuse;
    const Call::Wish wish{.info = {.sessionType = SessionType::Private, .emergency = change.on},
                          .urgency = change.on ? Urgency::Emergency : Urgency::Normal,
                          .floor = change.forPress};
    m_call->reinvite(wish, [this, change](const sip::Reply& reply, bool floorAccepted) {
        // The call's end comes next and refuses the change, so that whoever asked can see that it is over.
        if (reply.endsDialog())
            return;
        const Done refused = std::exchange(m_changing, {});
        if (!reply.ok())
            return refused(sentence(mcptt::explain(reply.response)));
        setEmergency(change.on, m_context.link.user());
        if (change.forPress)
            m_context.onChannel(directCall,
                                [floorAccepted](Channel& channel) { channel.implicitRequestAnswered(floorAccepted); });
        change.done({});
    });
}

void DirectCall::learn(const mcptt::Bodies& bodies)
{
    if (bodies.info && bodies.info->emergency)
        setEmergency(*bodies.info->emergency, m_current->user);
}

void DirectCall::setEmergency(bool on, const QString& user)
{
    if (std::exchange(m_current->emergency, on) == on)
        return;
    m_context.sink(event::Emergency{directCall, on, user});
    if (m_connected)
        m_context.sink(event::Connected{*m_current});
}

void DirectCall::onEnded(const sip::SessionEnd& end)
{
    using Cause = sip::SessionEnd::Cause;
    if (!m_connected && !m_ringing)
        m_context.link.checkStanding(replyOf(end));
    if (const auto release = mcptt::releaseOf(end.message))
        finish(reasonFor(*release), false);
    else if (end.cause == Cause::Rejected)
        finish(sentence(mcptt::explain(end.message)), false);
    else if (end.cause == Cause::Cancelled)
        finish(tr("Cancelled, or answered on another device"), false);
    else
        finish(end.cause == Cause::PeerHungUp ? tr("The other side hung up") : tr("The call was lost"), false);
}

void DirectCall::drop(const QString& reason)
{
    if (std::exchange(m_covert, {}))
        closeChannel(covertChannel, {});
    finish(reason, false);
}

void DirectCall::finish(const QString& reason, bool byUser)
{
    const auto call = std::exchange(m_current, {});
    if (!call)
        return;
    m_call.reset();
    m_ringing.reset();
    const bool connected = std::exchange(m_connected, false);
    if (byUser)
        m_context.onChannel(directCall, &Channel::stop);
    closeChannel(directCall, reason);
    if (call->emergency && (connected || call->incoming))
        m_context.sink(event::Emergency{directCall, false, call->incoming ? call->user : m_context.link.user()});
    m_context.sink(event::Ended{*call, reason, connected, byUser});
    // Ended has said why.
    if (const Done done = std::exchange(m_dialled, {}))
        done({});
    if (const Done refused = std::exchange(m_changing, {}))
        refused(reason);
}

void DirectCall::callForFloor() const
{
    if (!m_call)
        closeChannel(directCall, tr("The call has ended"));
}

void DirectCall::closeChannel(const QString& channel, const QString& reason) const
{
    m_context.media.post([channel, reason](MediaPlane& media) { media.close(channel, reason); });
}

} // namespace wf::client

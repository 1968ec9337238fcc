#include "client/group.h"

#include "client/reasons.h"
#include "mcptt/warning.h"

namespace wf::client {
namespace {

using Cause = sip::SessionEnd::Cause;
using mcptt::Warning;

constexpr auto reentryDelay = 1s;
// After joining, for the server to tell what stands.
constexpr auto doubtTime = 3s;
// After a server has stopped, for those in trouble to learn of it and tell the next.
constexpr auto takeOverTime = 8s;

} // namespace

Group::Group(Context& context, Affiliation& affiliation, const QString& uri)
    : m_context(context),
      m_affiliation(affiliation),
      m_uri(uri),
      m_state(uri, context.link.user(), context.sink),
      m_roster(context, uri),
      m_retry([this](Instant) { carryOn(); }),
      m_serverBusy([this](Instant) { nextChange(); }),
      m_doubts([this](Instant) { m_state.settle(); })
{}

void Group::join(Done done)
{
    if (m_joined)
        return done({});
    m_joinWaiters.push_back(std::move(done));
    m_declined = false;
    if (!std::exchange(m_wanted, true) && m_context.link.isUp())
        startJoin();
}

// With no group document to say which kind it is, we try to enter it as a chat: the refusal of a prearranged group
// tells us so. It comes before the affiliation, so that it cannot cross a late entry.
void Group::startJoin()
{
    if (m_kind == GroupKind::Prearranged || m_call)
        m_affiliation.add(m_uri);
    else
        dial(Purpose::Join, {});
}

void Group::onAffiliated()
{
    if (!m_wanted)
        return;
    if (!std::exchange(m_joined, true))
        m_context.sink(event::Joined{m_uri});
    m_doubts.setIn(doubtTime);
    carryOn();
    for (const Done& done : std::exchange(m_joinWaiters, {}))
        done({});
}

void Group::failJoin(const QString& reason)
{
    const QString message = tr("Cannot join %1: %2").arg(m_uri, reason);
    m_wanted = m_joined = false;
    hangUp(message);
    // Nobody is waiting, so this is a group that was joined before the link was lost.
    if (m_joinWaiters.empty()) {
        m_context.sink(event::Error{message, m_uri});
        m_context.sink(event::Left{m_uri});
    }
    for (const Done& done : std::exchange(m_joinWaiters, {}))
        done(message);
    dropChanges(reason, false);
    nextChange();
}

// The group stays wanted, and is joined again when its server is back.
void Group::onHostLost()
{
    const QString message = tr("%1 is cut off: its server cannot be reached. It comes back by itself.").arg(m_uri);
    m_joined = false;
    m_doubts.stop();
    m_state.doubt();
    if (m_joinWaiters.empty())
        m_context.sink(event::Error{message, m_uri});
    for (const Done& done : std::exchange(m_joinWaiters, {}))
        done(message);
}

void Group::leave(const Done& done)
{
    if (!m_wanted)
        return done(tr("Cannot leave %1: you have not joined it").arg(m_uri));
    m_wanted = m_joined = false;
    m_declined = true;
    m_doubts.stop();
    m_state.doubt();
    m_context.onChannel(m_uri, &Channel::stop);
    hangUp(tr("You have left the group"));
    for (const Done& waiter : std::exchange(m_joinWaiters, {}))
        waiter({});
    dropChanges(tr("you have left the group"), true);
    m_affiliation.remove(m_uri, [this, done] {
        if (!m_wanted)
            m_context.sink(event::Left{m_uri});
        done({});
    });
}

// The server has lost our call for help, and nobody has answered it.
void Group::callForHelpAgain()
{
    const auto raise = [this](Change::Kind kind) {
        // One that is waiting is the user's later word.
        if (m_wanted && std::ranges::count(m_changes, kind, &Change::kind) == 0)
            m_changes.push_back({.kind = kind, .done = [](const QString&) {}});
    };
    if (m_state.hasOwnAlert())
        raise(Change::Kind::Alert);
    if (const Urgency own = m_state.ownUrgency(); own != Urgency::Normal)
        raise(own == Urgency::Emergency ? Change::Kind::Emergency : Change::Kind::Peril);
}

void Group::onLinkUp()
{
    const bool serverGone = !m_server.isEmpty() && !m_context.link.servers().isRunning(m_server);
    if (serverGone)
        m_server.clear();
    if (serverGone || m_context.link.serverRestarted())
        callForHelpAgain();
    if (m_wanted)
        startJoin();
    nextChange();
}

// The group's new server may speak before we have heard that the old one is gone.
void Group::noteServer(const QString& name)
{
    if (!m_server.isEmpty() && name != m_server)
        onServerLost(m_server);
    m_server = name;
}

void Group::onServerLost(const QString& name)
{
    // Any server may have been the one that took our alert and has sent no receipt.
    if (m_server.isEmpty() ? !m_state.hasOwnAlert() : name != m_server)
        return;
    m_server.clear();
    callForHelpAgain();
    m_state.doubt();
    m_doubts.setIn(takeOverTime);
    m_serverBusy.setIn(0s);
}

void Group::setPatched(bool patched)
{
    m_patched = patched;
    if (patched)
        m_state.forgetUrgency();
    m_lostSession.reset();
    if (!patched && m_context.link.isUp())
        carryOn();
}

void Group::carry(const QString& own)
{
    m_kind = GroupKind::Prearranged;
    m_ownConstituent = own;
    m_state.forgetUrgency();
}

void Group::inherit(Group& other)
{
    m_state.inherit(other.m_state);
    if (m_context.link.isUp())
        m_doubts.setIn(doubtTime);
    other.hangUp(reasonFor(mcptt::Release::Regrouped));
    other.dropChanges(reasonFor(mcptt::Release::Regrouped), false);
    // An alert stays with the site's own group.
    for (Change& change : std::exchange(other.m_changes, {}))
        (change.kind == Change::Kind::Alert ? other : *this).m_changes.push_back(std::move(change));
    m_retry.setIn(0s);
    other.m_retry.setIn(0s);
}

void Group::onLinkDown(const QString& reason)
{
    m_joined = false;
    m_doubts.stop();
    m_state.doubt();
    hangUp(tr("The link is down"));
    dropChanges(reason, false);
}

void Group::hangUp(const QString& reason)
{
    if (m_call && m_call->isEstablished())
        m_lostSession = m_call->identity();
    m_call.reset();
    m_invitation.reset();
    m_dialling.reset();
    closeChannel(reason);
}

void Group::closeChannel(const QString& failure)
{
    m_roster.setSession({});
    m_context.media.post([group = m_uri, failure](MediaPlane& media) { media.close(group, failure); });
}

// Whatever is due now that no INVITE of ours is in the way.
void Group::carryOn()
{
    nextChange();
    if (m_call || !m_joined || m_patched)
        return;
    if (m_kind == GroupKind::Chat || (!m_kind && std::exchange(m_kindInDoubt, false)))
        dial(Purpose::Join, {});
    else if (m_lostSession)
        dial(Purpose::Rejoin, {});
}

void Group::callForFloor(PressKind kind)
{
    // A refused broadcast or emergency must not turn into an ordinary call.
    if (m_pressRefused) {
        bool wanted = false;
        m_context.media.call([&](MediaPlane& media) { wanted = media.channel(m_uri).hasRequest(); });
        if (!wanted)
            return;
        m_pressRefused = false;
    }
    if (!m_context.link.isUp())
        closeChannel(tr("The link is down"));
    // An implicit request cannot say that it is pre-emptive, so such a press asks once the call is up.
    else if (!m_call)
        dial(Purpose::Floor,
             {.urgency = m_state.urgency(), .floor = kind == PressKind::Normal && m_context.options.implicitRequest});
}

void Group::dial(Purpose purpose, Call::Wish wish)
{
    const bool chat = m_kind == GroupKind::Chat || purpose == Purpose::Join;
    wish.info.sessionType = chat ? wire::InfoSessionType::Chat : wire::InfoSessionType::Prearranged;
    wish.info.requestUri = m_uri;
    wish.info.callingGroupId = m_ownConstituent;
    wish.mayUsePreEstablished = purpose == Purpose::Floor && !chat;
    const auto lost = std::exchange(m_lostSession, {});
    wish.session = purpose == Purpose::Rejoin ? lost : std::nullopt;
    auto call = Call::dial(m_context, m_uri, wish, {}, callHandlers());
    m_dialled = wish;
    if (!call)
        return onDialFailed(purpose,
                            {Cause::Rejected, sip::Message::response(sip::Status::ServerInternalError, call.error())});
    m_call = std::move(*call);
    m_dialling = purpose;
}

Call::Handlers Group::callHandlers()
{
    return {.answered = [this](const mcptt::Bodies& bodies) { onAnswered(bodies); },
            .told =
                [this](const mcptt::Bodies& bodies) {
                    // On a pre-established session, it may be news of the call before this one.
                    if (bodies.info && !bodies.info->callingGroupId.isEmpty())
                        m_context.learn(bodies);
                    else
                        learn(bodies);
                },
            .ended = [this](const sip::SessionEnd& end) { onEnded(end); }};
}

void Group::onAnswered(const mcptt::Bodies& bodies)
{
    const Purpose purpose = *std::exchange(m_dialling, {});
    noteServer(m_call->server());
    m_kind = m_dialled.info.sessionType == wire::InfoSessionType::Chat ? GroupKind::Chat : GroupKind::Prearranged;
    if (const auto crossed = std::exchange(m_invitation, {}))
        crossed->session->respond(sip::Message::response(sip::Status::BusyHere));
    m_roster.setSession(m_call->identity());
    reportMissing(bodies, false);
    if (purpose == Purpose::Join && m_wanted && !m_joined)
        m_affiliation.add(m_uri);
    if (purpose == Purpose::Change)
        return finishChange(bodies, false);
    learn(bodies);
    nextChange();
}

void Group::reportMissing(const mcptt::Bodies& bodies, bool abandoned) const
{
    if (bodies.info && !bodies.info->nonAcknowledgedUsers.isEmpty())
        m_context.sink(event::Missing{m_uri, bodies.info->nonAcknowledgedUsers, abandoned});
}

void Group::onEnded(const sip::SessionEnd& end)
{
    const std::unique_ptr<Call> over = std::move(m_call);
    if (const auto purpose = std::exchange(m_dialling, {}))
        return onDialFailed(*purpose, end);
    if (end.cause != Cause::PeerHungUp)
        m_lostSession = over->identity();
    // A press that was waiting gets a new call, unless it is for a rule that would end that one too.
    const auto release = mcptt::releaseOf(end.message);
    closeChannel(release == mcptt::Release::TimeLimit || release == mcptt::Release::InitiatorLeft ||
                         release == mcptt::Release::Regrouped
                     ? reasonFor(*release)
                     : QString());
    m_changing = m_changing && m_byMessage;
    nextChange();
    if (m_kind == GroupKind::Chat || m_lostSession)
        m_retry.setIn(reentryDelay);
}

void Group::onDialFailed(Purpose purpose, const sip::SessionEnd& end)
{
    const sip::Message& response = end.message;
    if (m_context.link.checkStanding(replyOf(end)))
        return;
    if (const auto bodies = mcptt::readBodies(response))
        reportMissing(*bodies, true);
    if (mcptt::hasWarning(response, Warning::GroupIsChat) && std::exchange(m_kind, GroupKind::Chat) != GroupKind::Chat)
        return dial(purpose, m_dialled);

    if (!m_ownConstituent.isEmpty() && mcptt::hasWarning(response, Warning::NoSuchGroup))
        m_context.learn({.regroup = wire::Regroup{wire::RegroupAction::Remove, m_uri}});

    const QString reason = end.cause == Cause::Rejected ? mcptt::explain(response) : tr("no answer");
    if (purpose == Purpose::Change && m_changing && !putOffChange(response))
        failChange(reason);
    if (m_invitation)
        acceptInvitation();
    else // Without a failure, a press that only waited for this call now asks for its own.
        closeChannel(purpose == Purpose::Floor ? tr("No call: %1").arg(reason) : QString());

    if (purpose == Purpose::Join && m_wanted) {
        if (mcptt::hasWarning(response, Warning::GroupIsPrearranged))
            m_kind = GroupKind::Prearranged;
        else if (mcptt::hasWarning(response, Warning::GroupIsRegrouped))
            m_kind = GroupKind::Chat;
        if (mcptt::hasWarning(response, Warning::NoSuchGroup) || mcptt::hasWarning(response, Warning::NotAMember))
            return failJoin(reason);
        m_kindInDoubt = response.status() == sip::Status::ServiceUnavailable;
        if (!m_joined)
            m_affiliation.add(m_uri);
        else
            m_retry.setIn(reentryDelay);
    }
    nextChange();
}

void Group::onInvite(Invitation invitation)
{
    if (m_declined && !m_wanted && invitation.bodies.info->emergency != true)
        return invitation.session->respond(mcptt::refusal(Warning::Declined, m_context.link.host()));
    learn(invitation.bodies);
    m_invitation = std::move(invitation);
    m_invitation->session->setHandlers({.ended = [this](const sip::SessionEnd&) { m_invitation.reset(); }});
    if (!m_dialling)
        acceptInvitation();
}

void Group::acceptInvitation()
{
    // The server has one call for a group, so one that we still hold is dead, with its BYE on the way.
    if (std::exchange(m_call, {})) {
        closeChannel({});
        m_changing = m_changing && m_byMessage;
    }
    m_lostSession.reset();
    m_call = Call::accept(m_context, m_uri, *std::exchange(m_invitation, {}), {}, callHandlers());
    if (m_call)
        m_roster.setSession(m_call->identity());
    else
        closeChannel({});
    nextChange();
}

void Group::learn(const mcptt::Bodies& bodies)
{
    const Urgency before = m_state.urgency();
    m_state.learn(bodies, m_context.position);
    if (const Urgency now = m_state.urgency(); now != before)
        m_context.onChannel(m_uri,
                            [now](Channel& channel) { channel.participant().setCallType(now, CallScope::Group); });
}

} // namespace wf::client

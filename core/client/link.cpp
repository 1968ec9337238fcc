#include "client/link.h"

#include "mcptt/core_headers.h"
#include "mcptt/headers.h"
#include "mcptt/warning.h"
#include "net/srtp.h"

#include <QRandomGenerator>
#include <QUuid>

namespace wf::client {

Q_LOGGING_CATEGORY(clientLog, "watchfloor.client", QtInfoMsg)

namespace {

// Short, so that the server soon forgets a client that vanished.
constexpr std::chrono::seconds registrationTime = 60s;
// Often, because only the answer shows that the server still knows us.
constexpr std::chrono::seconds refreshInterval = 10s;
// Four retransmissions. SIP's own 32 s are too long to sit in front of.
constexpr auto patience = 8s;
constexpr auto retryInterval = 1000ms;
constexpr auto longestSignOut = 1s;
constexpr auto signOutPoll = 5ms;

} // namespace

Link::Link(const Account& account, const Options& options)
    : m_account(account),
      m_serverText(account.server),
      m_userUri(sip::Uri::parse(account.user).value_or(sip::Uri{})),
      m_user(m_userUri.addressOfRecord()),
      m_clientId(account.clientId.isEmpty() ? "urn:uuid:" + QUuid::createUuid().toString(QUuid::WithoutBraces)
                                            : account.clientId),
      m_options(options),
      m_endpoint({.product = "Watchfloor",
                  .supported = {"tdialog", "norefersub", "resource-priority"},
                  .trust = {account.caFile, account.pinned,
                            [this](const QString& fingerprint) { m_untrusted = fingerprint; }}},
                 {.request = [this](const sip::IncomingRequest& request) { emit requested(request); },
                  .flowClosed =
                      [this](const sip::Flow&) {
                          // One that never opened is about to give its own reason.
                          if (!m_connecting)
                              lose(tr("Cannot reach %1: the connection was lost").arg(m_serverText));
                      },
                  .traffic =
                      [this](sip::Direction direction, const QByteArray& bytes, const sip::Flow& flow) {
                          using enum net::Traced::Protocol;
                          if (m_options.tracer)
                              m_options.tracer({flow.transport == sip::Transport::Udp ? SipDatagram : SipStream,
                                                direction == sip::Direction::Out, flow.local, flow.remote, bytes});
                      }}),
      m_retry([this](Instant) { connectToServer(); }),
      m_refresh([this](Instant) { sendRegister(); }),
      m_patience([this](Instant) { lose(tr("Cannot reach %1: no answer").arg(m_serverText)); }),
      m_liveness(m_endpoint, [this] { lose(tr("Cannot reach %1: no answer").arg(m_serverText)); }),
      m_servers(m_endpoint)
{
    connect(&m_servers, &CoreServers::allLost, this,
            [this] { lose(tr("The servers behind %1 have stopped").arg(m_serverText)); });
    m_endpoint.setCredentials({m_userUri.user, account.password});
    const QString problem = client::problemWith(account);
    if (problem.isEmpty())
        m_retry.setIn(0s);
    else
        m_later.post([this, problem] { emit failed(problem); });
}

QString Link::resolve(const QString& idOrUri) const
{
    if (idOrUri.isEmpty() || idOrUri.contains(':'))
        return mcptt::identity(idOrUri);
    return idOrUri.contains('@') ? mcptt::identity("sip:" + idOrUri)
                                 : sip::Uri{.user = idOrUri, .host = m_userUri.host}.addressOfRecord();
}

void Link::connectToServer()
{
    m_state = State::SigningIn;
    m_patience.setIn(m_account.secondServer.isEmpty() ? patience : patience / 2);
    m_connecting = true;
    m_untrusted.clear();
    const sip::Uri firstHop = *sip::Uri::parse(m_account.proxy.isEmpty() ? m_serverText : m_account.proxy);
    if (firstHop.scheme == sip::Uri::Scheme::Sips)
        net::startSrtp();
    m_step = m_endpoint.connect(firstHop, [this](const Result<sip::Flow, QString>& flow) {
        m_connecting = false;
        if (!flow && !m_untrusted.isEmpty())
            return beRefused(tr("Cannot trust %1: %2").arg(m_serverText, flow.error()));
        if (!flow)
            return lose(tr("Cannot reach %1: %2").arg(m_serverText, flow.error()));
        m_flow = *flow;
        // A new contact makes the server drop whatever it still holds of our last life.
        m_contactUser = sip::randomToken();
        sendRegister();
    });
}

sip::NameAddr Link::contact() const
{
    return mcptt::taggedContact(m_flow.localUri(m_contactUser));
}

// RFC 3261 8.1.2.
sip::Message Link::routed(sip::Message request) const
{
    for (const QString& hop : m_account.proxy.isEmpty() ? QStringList() : QStringList{m_account.proxy, m_serverText}) {
        sip::Uri uri = *sip::Uri::parse(hop);
        uri.params.set("lr");
        request.add("Route", sip::NameAddr{uri}.toString());
    }
    return request;
}

sip::Message Link::registration(std::chrono::seconds expires) const
{
    sip::Message request = routed(sip::Message::request(sip::Method::Register, {.host = m_userUri.host}));
    const sip::NameAddr self{.uri = m_userUri};
    if (expires != 0s && m_options.authorisation != Authorisation::ByPublish)
        request.setBody(mcptt::writeBodies(
            {.info = wire::McpttInfo{.accessToken = m_account.accessToken, .clientId = m_clientId}}));
    request.add("Supported", mcptt::serversOptionTag.toString());
    sip::NameAddr binding = contact();
    mcptt::setCodec(binding, m_options.codec);
    return request.set("From", self).set("To", self).set("Contact", binding).setExpires(expires);
}

void Link::sendRegister()
{
    // The server reaches us the way this comes, so it must not be moved to another transport for its size.
    sip::Flow flow = m_flow;
    flow.tcpAbove.reset();
    if (isUp())
        m_patience.setIn(patience);
    m_step = m_endpoint.send(
        registration(registrationTime), flow, [this](const sip::Reply& reply) { onRegistered(reply); }, m_series);
}

void Link::onRegistered(const sip::Reply& reply)
{
    // The registration that stands is good for a while yet, and a busy server is no reason to end calls.
    if (isUp() && reply.source == sip::Reply::Source::Peer && reply.status() == sip::Status::ServiceUnavailable &&
        Clock::now() + refreshInterval < m_registeredUntil) {
        m_patience.stop();
        return m_refresh.setIn(retryInterval);
    }
    if (!reply.ok())
        return reply.source == sip::Reply::Source::Peer ? beRefused(problemWith(reply)) : lose(problemWith(reply));
    std::chrono::seconds granted = reply.response.expires().value_or(registrationTime);
    for (const sip::NameAddr& binding : reply.response.addresses(u"Contact")) {
        if (binding.uri.user == m_contactUser)
            granted = sip::parseSeconds(binding.params.value(u"expires")).value_or(granted);
    }
    m_registeredUntil = Clock::now() + granted;
    m_refresh.setIn(std::clamp(granted / 2, 1s, refreshInterval));

    const QString binding = reply.response.header(mcptt::bindingHeader);
    if (isUp() && binding != m_binding)
        return lose(tr("The server had forgotten this client"));
    if (!isUp()) {
        m_serverRestarted =
            m_serverRestarted || (m_wasUp && binding.section('.', 0, 0) != m_binding.section('.', 0, 0));
        m_firstAnswer = reply.response;
    }
    m_binding = binding;

    if (isUp())
        m_patience.stop();
    else if (m_options.authorisation == Authorisation::InRegister)
        becomeUp();
    else
        publishSettings();
}

// TS 24.379 7.2.2.
sip::Message Link::settings() const
{
    sip::Message publish = request(sip::Method::Publish);
    publish.set("Event", QString("poc-settings")).setExpires(sip::maxExpires);
    publish.setBody(mcptt::writeBodies(
        {.info = wire::McpttInfo{.accessToken = m_account.accessToken, .requestUri = m_user, .clientId = m_clientId},
         .settings = wire::PocSettings{.clientId = m_clientId,
                                       .answerMode = wire::AnswerMode::Automatic,
                                       .userProfileIndex = 1,
                                       .multiplexSupport = m_options.multiplex}}));
    return publish;
}

void Link::publishSettings()
{
    m_step = m_endpoint.send(settings(), m_flow, [this](const sip::Reply& reply) {
        const bool unknownToServer = reply.status() == sip::Status::BadEvent ||
                                     reply.status() == sip::Status::MethodNotAllowed ||
                                     reply.status() == sip::Status::NotImplemented;
        if (reply.ok() || (unknownToServer && m_options.authorisation == Authorisation::Both))
            becomeUp();
        else
            lose(problemWith(reply));
    });
}

void Link::becomeUp()
{
    m_state = State::Up;
    m_wasUp = true;
    m_patience.stop();
    m_refusal.clear();
    m_liveness.watch(m_flow, request(sip::Method::Options), !m_binding.isEmpty());
    m_servers.watch(m_firstAnswer, m_flow,
                    {request(sip::Method::Options), registration(registrationTime),
                     m_options.authorisation == Authorisation::InRegister ? std::nullopt : std::optional(settings())});
    emit up();
    m_serverRestarted = false;
}

QString Link::problemWith(const sip::Reply& reply) const
{
    if (reply.source == sip::Reply::Source::Unreachable)
        return tr("Cannot reach %1: %2").arg(m_serverText, reply.response.reason());
    if (reply.source == sip::Reply::Source::Timeout)
        return tr("Cannot reach %1: no answer").arg(m_serverText);
    const sip::Status status = reply.status();
    const bool unauthenticated = status == sip::Status::Unauthorized ||
                                 status == sip::Status::ProxyAuthenticationRequired ||
                                 (status == sip::Status::Forbidden && reply.response.warnings().empty());
    return tr("Cannot sign in as %1: %2")
        .arg(m_user, unauthenticated ? tr("wrong password or unknown user") : mcptt::explain(reply.response));
}

// Unlike a broken link, a refusal will not mend by itself, so it is told even when the link is down already.
void Link::beRefused(const QString& refusal)
{
    const bool told = isUp() || !m_wasUp;
    lose(refusal);
    if (std::exchange(m_refusal, refusal) != refusal && !told)
        emit stillDown(refusal);
}

void Link::lose(const QString& reason)
{
    if (m_state == State::Down || m_state == State::SignedOut)
        return;
    const bool wasFirst = m_serverText == m_account.server;
    // A certificate that the user may yet accept is no reason to go elsewhere.
    const bool hasAnother = !m_account.secondServer.isEmpty() && (m_wasUp || (wasFirst && m_untrusted.isEmpty()));
    const State before = std::exchange(m_state, m_wasUp || hasAnother ? State::Down : State::SignedOut);
    m_step.reset();
    m_pending.clear();
    m_endpoint.abandon(m_flow);
    for (net::Alarm* alarm : {&m_refresh, &m_patience})
        alarm->stop();
    m_liveness.stop();
    m_servers.stop();
    // There is one pin, and it is the first server's.
    if (!wasFirst)
        m_untrusted.clear();
    if (hasAnother)
        m_serverText = wasFirst ? m_account.secondServer : m_account.server;
    if (!m_wasUp && hasAnother) {
        m_firstFailure = reason;
        return m_retry.setIn(0s);
    }
    if (!m_wasUp)
        return emit failed(m_firstFailure.isEmpty() ? reason : m_firstFailure + ". " + reason);
    // Spread out, so that a whole site does not come back in the same instant.
    m_retry.setIn(retryInterval / 2 + retryInterval * QRandomGenerator::global()->bounded(100) / 100);
    if (before == State::Up)
        emit down(reason);
    for (const auto& done : std::exchange(m_asking, {}))
        done(tr("the link is down"));
}

bool Link::checkStanding(const sip::Reply& reply)
{
    const bool forgotten = mcptt::hasWarning(reply.response, mcptt::Warning::UserUnknown);
    if (!forgotten && reply.source == sip::Reply::Source::Peer)
        return false;
    // Later, because going down destroys the object that is asking.
    m_later.post([this, reason = forgotten ? tr("The server has restarted") : problemWith(reply)] {
        if (isUp())
            lose(reason);
    });
    return true;
}

sip::Message Link::request(sip::Method method) const
{
    sip::Message request = routed(mcptt::serviceRequest(
        method, sip::Uri::parse(m_account.service).value_or(sip::Uri{.user = serviceId, .host = m_userUri.host}),
        m_user, mcptt::Sender::Client));
    if (method == sip::Method::Invite || method == sip::Method::Subscribe)
        request.set("Contact", contact());
    return request;
}

void Link::send(const sip::Message& request, sip::ReplyHandler done)
{
    const auto slot = m_pending.emplace(m_pending.end());
    *slot = m_endpoint.send(request, m_flow, [this, slot, done = std::move(done)](const sip::Reply& reply) {
        const sip::PendingPtr running = std::move(*slot);
        m_pending.erase(slot);
        if (!checkStanding(reply))
            done(reply);
    });
}

void Link::ask(const sip::Message& request, std::function<void(const QString&)> done)
{
    if (!isUp())
        return done(tr("the link is down"));
    send(request, [this, asking = m_asking.insert(m_asking.end(), std::move(done))](const sip::Reply& reply) {
        const auto finish = std::move(*asking);
        m_asking.erase(asking);
        finish(reply.ok() ? QString() : mcptt::explain(reply.response));
    });
}

void Link::subscribe(std::unique_ptr<sip::Subscriber>& owner, const Subscription& subscription,
                     sip::Subscriber::Handlers handlers)
{
    sip::Message subscribe = request(sip::Method::Subscribe);
    subscribe.set("Event", subscription.event).set("Accept", subscription.accept).setExpires(subscription.expires);
    if (!subscription.server.isEmpty())
        subscribe.set(mcptt::serverHeader.toString(), subscription.server);
    if (subscription.target)
        subscribe.setRequestUri(*subscription.target);
    subscribe.setBody(mcptt::writeBodies({.info = subscription.info}));
    handlers.ended = [&owner, ended = handlers.ended](const sip::SubscriberEnd& end) {
        const auto over = std::move(owner);
        if (ended)
            ended(end);
    };
    owner = sip::Subscriber::subscribe(m_endpoint, subscribe, m_flow, std::move(handlers));
}

void Link::signOut(net::Task done)
{
    const bool registered = isUp();
    m_state = State::SignedOut;
    m_pending.clear();
    for (net::Alarm* alarm : {&m_retry, &m_refresh, &m_patience})
        alarm->stop();
    m_liveness.stop();
    m_servers.stop();
    m_step = registered ? m_endpoint.send(registration(0s), m_flow, {}, m_series) : nullptr;
    const Instant limit = Clock::now() + (registered ? longestSignOut : 0s);
    m_signingOut.emplace([this, limit, done = std::move(done)](Instant now) {
        if (m_endpoint.isIdle() || now >= limit)
            done();
        else
            m_signingOut->setIn(signOutPoll);
    });
    m_signingOut->setIn(0s);
}

} // namespace wf::client

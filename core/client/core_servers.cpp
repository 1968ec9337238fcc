#include "client/core_servers.h"

#include "mcptt/core_headers.h"

#include <QRandomGenerator>

namespace wf::client {
namespace {

constexpr auto corePollInterval = 2s;
// Spread out, so that a whole region does not fall on a new server in the same instant.
constexpr int lastTurn = 50;

QStringList serversIn(const sip::Message& answer)
{
    QStringList names;
    for (const QString& item : answer.list(mcptt::serversHeader))
        names << sip::HeaderValue::parse(item).value;
    return names;
}

} // namespace

CoreServers::CoreServers(sip::Endpoint& endpoint)
    : m_endpoint(endpoint), m_turn(QRandomGenerator::global()->bounded(lastTurn)), m_poll([this](Instant) { ask(); })
{}

void CoreServers::watch(const sip::Message& registered, const sip::Flow& flow, Requests requests)
{
    m_flow = flow;
    // A server reaches us the way that our REGISTER came.
    m_flow.tcpAbove.reset();
    m_requests = std::move(requests);
    m_known = m_listed = serversIn(registered);
    if (!m_known.isEmpty())
        m_poll.setIn(corePollInterval);
}

void CoreServers::stop()
{
    m_poll.stop();
    m_asked.reset();
    m_introduction.reset();
}

// Silence is for Liveness to judge.
void CoreServers::ask()
{
    m_asked = m_endpoint.send(m_requests.question, m_flow, [this](const sip::Reply& reply) {
        m_poll.setIn(corePollInterval);
        if (reply.ok() && reply.response.has(mcptt::serversHeader))
            onList(reply.response);
    });
}

void CoreServers::onList(const sip::Message& answer)
{
    const QStringList before = std::exchange(m_listed, serversIn(answer));
    m_known.removeIf([this](const QString& name) { return !isRunning(name); });
    if (m_known.isEmpty())
        return emit allLost();
    for (const QString& name : before) {
        if (!isRunning(name)) {
            m_endpoint.endDialogsRouted(mcptt::serverParameter, name);
            emit lost(name);
        }
    }
    for (const QString& item : answer.list(mcptt::serversHeader)) {
        const auto [name, params] = sip::HeaderValue::parse(item);
        const bool due = !params.has(u"warming") || params.value(u"warming").toInt() >= m_turn;
        if (due && !m_introduction && !m_known.contains(name))
            introduceTo(name);
    }
}

// One that fails is tried again with the next list.
void CoreServers::introduceTo(const QString& name)
{
    const auto send = [this, name](sip::Message request, const std::function<void()>& next) {
        request.set(mcptt::serverHeader.toString(), name);
        m_introduction = m_endpoint.send(request, m_flow, [this, next](const sip::Reply& reply) {
            const sip::PendingPtr over = std::move(m_introduction);
            if (reply.ok())
                next();
        });
    };
    const auto finish = [this, name] {
        if (!isRunning(name))
            return;
        m_known << name;
        emit added();
    };
    send(m_requests.registration, [this, send, finish] {
        if (m_requests.settings)
            send(*m_requests.settings, finish);
        else
            finish();
    });
}

} // namespace wf::client

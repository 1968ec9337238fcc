#include "client/roster.h"

#include "wire/body/multipart.h"

namespace wf::client {

Roster::Roster(Context& context, QString group) : m_context(context), m_group(std::move(group)) {}

void Roster::follow(bool on)
{
    if (std::exchange(m_following, on) != on)
        restart();
}

void Roster::setSession(std::optional<sip::Uri> session)
{
    if (std::exchange(m_session, std::move(session)) != m_session)
        restart();
}

void Roster::restart()
{
    m_subscription.reset();
    if (!std::exchange(m_users, {}).isEmpty())
        report();
    if (m_following && m_session) {
        m_context.link.subscribe(
            m_subscription,
            {"conference", wire::mediaType::conferenceInfo, wire::McpttInfo{.requestUri = m_group}, m_session},
            {.notified = [this](const sip::Message& notify) { onNotify(notify); }});
    }
}

void Roster::onNotify(const sip::Message& notify)
{
    const auto bodies = mcptt::readBodies(notify);
    if (!bodies || !bodies->roster)
        return;
    if (!bodies->roster->partial)
        m_users.clear();
    for (const auto& [user, connected] : bodies->roster->connected.asKeyValueRange()) {
        if (connected)
            m_users << mcptt::identity(user);
        else
            m_users.remove(mcptt::identity(user));
    }
    report();
}

void Roster::report() const
{
    QStringList users = m_users.values();
    users.sort();
    m_context.sink(event::Roster{m_group, users});
}

} // namespace wf::client

#include "client/alias.h"

#include "mcptt/warning.h"
#include "wire/body/multipart.h"

namespace wf::client {

Alias::Alias(Link& link) : m_link(link), m_patience([this](Instant) { finish(tr("the server did not confirm it")); })
{
    connect(&link, &Link::down, this, [this](const QString& reason) {
        m_subscription.reset();
        finish(reason);
    });
    const auto restore = [this] {
        if (!m_active.isEmpty() && !m_patience.isSet())
            activate(m_active, {});
    };
    connect(&link, &Link::up, this, restore);
    connect(&link.servers(), &CoreServers::added, this, restore);
    // Our subscription may have been with it.
    connect(&link.servers(), &CoreServers::lost, this, [this] {
        if (std::exchange(m_subscription, {}))
            subscribe();
    });
}

void Alias::activate(const QString& alias, Done done)
{
    finish(tr("another alias was asked for"));
    m_wanted = alias;
    m_done = std::move(done);
    m_patience.setIn(8s);

    wire::PresenceTuple tuple{.id = m_link.clientId()};
    if (!alias.isEmpty())
        tuple.aliases.push_back({.alias = alias});
    sip::Message request = m_link.request(sip::Method::Publish);
    request.set("Event", QString("presence")).setExpires(alias.isEmpty() ? 0s : sip::maxExpires);
    request.setBody(mcptt::writeBodies({.info = wire::McpttInfo{.requestUri = m_link.user()},
                                        .presence = wire::Presence{.kind = wire::PresenceKind::FunctionalAlias,
                                                                   .entity = m_link.user(),
                                                                   .tuples = {tuple},
                                                                   .publishId = sip::randomToken()}}));
    m_link.send(request, [this](const sip::Reply& reply) {
        if (!reply.ok())
            finish(mcptt::explain(reply.response));
        if (!m_subscription)
            subscribe();
    });
}

void Alias::subscribe()
{
    m_link.subscribe(m_subscription,
                     {"presence", wire::mediaType::pidf,
                      wire::McpttInfo{.requestUri = m_link.user(), .requestType = wire::aliasStatusRequest}},
                     {.notified = [this](const sip::Message& notify) { onNotify(notify); }});
}

void Alias::onNotify(const sip::Message& notify)
{
    const auto bodies = mcptt::readBodies(notify);
    if (!bodies || !bodies->presence)
        return;
    QString active;
    for (const wire::PresenceTuple& tuple : bodies->presence->tuples) {
        for (const wire::AliasEntry& entry : tuple.aliases) {
            if (entry.status == wire::AliasStatus::Activated)
                active = entry.alias;
        }
    }
    if (std::exchange(m_active, active) != active)
        emit changed(active);
    if (active == m_wanted)
        finish({});
}

void Alias::finish(const QString& error)
{
    m_patience.stop();
    if (const Done done = std::exchange(m_done, {}))
        done(error.isEmpty() ? error : tr("Cannot change the alias: %1").arg(error));
}

} // namespace wf::client

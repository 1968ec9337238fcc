#include "server/aliases.h"

namespace wf::server {

Aliases::Aliases(const site::Site& site, const Registrar& registrar)
    : m_watchers(site, [this](const site::User& user) { return describe(user); })
{
    connect(&registrar, &Registrar::signedOut, this, [this, &registrar](const Device& device) {
        m_watchers.forget(device);
        if (registrar.devicesOf(*device.user).empty())
            set(*device.user, {});
    });
}

void Aliases::onPublish(const Request& request)
{
    const site::User* user = m_watchers.subject(request);
    if (!user)
        return;
    if (user->role > request.user->role)
        return request.refuse(mcptt::Warning::NotAllowed, "that user outranks you");
    const wire::Presence& wanted = *request.bodies.presence;
    const auto expires = *request.message().expires();
    QString alias;
    bool takeOver = false;
    for (const wire::PresenceTuple& tuple : wanted.tuples) {
        if (expires != 0s && !tuple.aliases.empty()) {
            alias = tuple.aliases.front().alias;
            takeOver = tuple.takeOver;
        }
    }

    const site::User* holder = alias.isEmpty() ? nullptr : m_active.key(alias);
    if (!alias.isEmpty() && !user->aliases.contains(alias))
        return request.refuse(mcptt::Warning::NotAllowed, "the site does not give this user that alias");
    if (holder && holder != user && !takeOver)
        return request.refuse(mcptt::Warning::NotAllowed, holder->name + " holds that alias");
    request.incoming.respond(published(sip::randomToken(), expires));
    if (holder && holder != user)
        set(*holder, {});
    set(*user, alias, wanted.publishId);
}

void Aliases::followSite()
{
    m_watchers.followSite();
    for (const site::User* user : m_active.keys()) {
        if (!user->aliases.contains(aliasOf(*user)))
            set(*user, {});
    }
}

void Aliases::set(const site::User& user, const QString& alias, const QString& publishId)
{
    const QString before = m_active.take(&user);
    if (!alias.isEmpty())
        m_active.insert(&user, alias);
    m_watchers.notify(user, publishId);
    if (alias != before)
        emit changed(user);
}

wire::Presence Aliases::describe(const site::User& user) const
{
    wire::PresenceTuple tuple{.id = user.uri};
    if (const QString alias = aliasOf(user); !alias.isEmpty())
        tuple.aliases.push_back({.alias = alias, .status = wire::AliasStatus::Activated});
    return {.kind = wire::PresenceKind::FunctionalAlias, .tuples = {tuple}};
}

} // namespace wf::server

#include "server/presence_watchers.h"

namespace wf::server {

// Our client has one, and a few more for a moment.
constexpr std::size_t mostWatchesOfDevice = 32;

PresenceWatchers::PresenceWatchers(const site::Site& site, Describe describe)
    : m_site(site), m_describe(std::move(describe))
{}

const site::User* PresenceWatchers::subject(const Request& request) const
{
    const auto expires = request.message().expires();
    if (expires != 0s && expires != sip::maxExpires) {
        request.incoming.respond(
            sip::Message::response(sip::Status::IntervalTooBrief).set("Min-Expires", sip::maxExpires));
        return nullptr;
    }
    const QString& named = request.info.requestUri;
    const site::User* user = named.isEmpty() || named == request.user->uri ? request.user : m_site.user(named);
    if (user != request.user && request.user->role == Role::Radio)
        request.refuse(mcptt::Warning::NotAllowed, "only a dispatcher may act for another user");
    else if (!user)
        request.incoming.respond(sip::Status::NotFound);
    else
        return user;
    return nullptr;
}

void PresenceWatchers::subscribe(const Request& request, const Device& watcher)
{
    const site::User* user = subject(request);
    if (!user)
        return;
    if (m_watched.count(watcher.id) >= mostWatchesOfDevice)
        return request.refuse(mcptt::Warning::NotAllowed, "too many subscriptions");
    const auto watched = m_watched.emplace(watcher.id, user);
    std::list<Watch>& watches = m_watches[user];
    const auto watch = watches.insert(watches.end(), {watcher.id, watcher.user, watched, nullptr});
    watch->notifier = sip::Notifier::accept(
        request.incoming, {.refreshed = [this, watch, user] { watch->notifier->notify(document(*user, {})); },
                           .ended =
                               [this, &watches, watch, watched](sip::NotifierEnd) {
                                   m_watched.erase(watched);
                                   watches.erase(watch);
                               }});
    watch->notifier->notify(document(*user, {}));
}

sip::Body PresenceWatchers::document(const site::User& user, const QString& publishId) const
{
    wire::Presence presence = m_describe(user);
    presence.entity = user.uri;
    presence.publishId = publishId;
    return mcptt::writeBodies({.presence = std::move(presence)});
}

void PresenceWatchers::notify(const site::User& user, const QString& publishId)
{
    for (const Watch& watch : m_watches[&user])
        watch.notifier->notify(document(user, publishId));
}

void PresenceWatchers::followSite()
{
    for (auto& entry : m_watches) {
        const site::User* subject = entry.first;
        entry.second.remove_if([&](const Watch& watch) {
            const bool over = subject->retired || (watch.user != subject && watch.user->role == Role::Radio);
            if (over)
                m_watched.erase(watch.watched);
            return over;
        });
    }
}

void PresenceWatchers::forget(const Device& watcher)
{
    while (const auto watched = m_watched.extract(watcher.id))
        m_watches[watched.mapped()].remove_if([&](const Watch& watch) { return watch.watcher == watcher.id; });
}

} // namespace wf::server

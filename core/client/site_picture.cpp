#include "client/site_picture.h"

#include "mcptt/core_headers.h"
#include "mcptt/warning.h"

namespace wf::client {
namespace {

// A unit has one incident. Of two servers' accounts, the one that sounds the alarm counts, and then the later.
void mergeIncidents(std::vector<wire::Incident>& into, const std::vector<wire::Incident>& more)
{
    const auto weight = [](const wire::Incident& incident) {
        return std::tuple(incident.acknowledgedBy.isEmpty(), incident.active, incident.since);
    };
    for (const wire::Incident& incident : more) {
        const auto same = std::ranges::find(into, incident.user, &wire::Incident::user);
        if (same == into.end())
            into.push_back(incident);
        else if (weight(incident) > weight(*same))
            *same = incident;
    }
}

} // namespace

SitePicture::SitePicture(Link& link, EventSink sink)
    : m_link(link), m_sink(std::move(sink)), m_retry([this](Instant) { subscribe(); })
{
    connect(&link, &Link::up, this, [this] {
        if (const auto sole = m_feeds.find({}); sole != m_feeds.end() && m_link.serverRestarted()) {
            m_atRisk.clear();
            for (const wire::Incident& incident : sole->second.incidents.open())
                m_atRisk << incident.user;
        }
        followServers();
    });
    connect(&link, &Link::down, this, [this] {
        m_designation.reset();
        for (auto& [server, feed] : m_feeds) {
            feed.subscription.reset();
            feed.floors.clear();
        }
    });
    connect(&link.servers(), &CoreServers::lost, this, &SitePicture::followServers);
    connect(&link.servers(), &CoreServers::added, this, [this] {
        followServers();
        if (m_designation)
            send(*m_designation, m_link.servers().names().last(), [](const QString&) {});
    });
}

void SitePicture::follow()
{
    m_following = true;
    followServers();
}

void SitePicture::followServers()
{
    if (!m_following || !m_link.isUp())
        return;
    const QStringList& named = m_link.servers().names();
    const QStringList servers = named.isEmpty() ? QStringList{QString()} : named;
    for (auto next = m_feeds.begin(); next != m_feeds.end();) {
        if (const auto feed = next++; !servers.contains(feed->first))
            retire(m_feeds.extract(feed).mapped());
    }
    for (const QString& server : servers)
        m_feeds.try_emplace(server);
    if (!servers.contains(m_lead)) {
        m_lead = servers.front();
        m_feeds.at(m_lead).subscription.reset();
    }
    subscribe();
}

// A unit that is out of reach cannot raise its emergency again, and it must not just vanish from the screen.
void SitePicture::retire(Feed& feed)
{
    m_atRisk.clear();
    std::vector<wire::Incident> orphans = m_orphans.open();
    mergeIncidents(orphans, feed.incidents.open());
    m_orphans.replace(std::move(orphans));
    emptyFloors(feed);
}

void SitePicture::emptyFloors(Feed& feed)
{
    for (const auto& [group, floor] : std::exchange(feed.floors, {})) {
        const auto hasIt = [&name = group](const auto& other) { return other.second.floors.contains(name); };
        if (std::ranges::none_of(m_feeds, hasIt))
            m_sink(event::FloorChanged{{group}});
    }
}

void SitePicture::subscribe()
{
    for (auto& [server, feed] : m_feeds) {
        if (feed.subscription || !m_link.isUp())
            continue;
        if (server == m_lead)
            m_partial.reset();
        m_link.subscribe(feed.subscription,
                         {.event = wire::dispatchEvent, .accept = wire::dispatchMediaType, .server = server},
                         {.notified = [this, from = server](const sip::Message& notify) { onNotify(from, notify); },
                          .ended = [this, from = server](const sip::SubscriberEnd& end) { onEnded(from, end); }});
    }
}

void SitePicture::onEnded(const QString& server, const sip::SubscriberEnd& end)
{
    // Without it incidents could go unseen, so anything short of a refusal is tried again.
    const sip::Status status = end.message.status();
    const bool refused = end.cause == sip::SubscriberEnd::Cause::Refused && status != sip::Status::CallDoesNotExist &&
                         status != sip::Status::ServiceUnavailable && status != sip::Status::RequestTimeout;
    if (refused && m_link.checkStanding({.response = end.message}))
        return;
    // For a while after a reload, the servers may disagree about a role.
    if (refused && server == m_lead)
        m_sink(event::NoDirectory{});
    else if (!refused || m_feeds.at(m_lead).subscription)
        m_retry.setIn(1s);
}

void SitePicture::onDirectory(const wire::Directory& piece, bool more)
{
    if (m_partial) {
        std::ranges::copy(piece.groups, std::back_inserter(m_partial->groups));
        std::ranges::copy(piece.units, std::back_inserter(m_partial->units));
    } else {
        m_partial = piece;
    }
    if (more)
        return;
    m_sink(event::DirectoryChanged{*std::exchange(m_partial, {})});
    // That has emptied every floor, and the other servers will not repeat theirs.
    m_feeds.at(m_lead).floors.clear();
    for (const auto& [server, feed] : m_feeds) {
        for (const auto& [group, floor] : feed.floors)
            m_sink(event::FloorChanged{floor});
    }
}

void SitePicture::onNotify(const QString& server, const sip::Message& notify)
{
    auto update = wire::parsePictureUpdate(notify.body().bytes);
    if (!update) {
        qCWarning(clientLog).noquote() << "Ignored news of the site:" << update.error();
        return;
    }
    Feed& feed = m_feeds.at(server);
    if (update->directory && server == m_lead)
        onDirectory(*update->directory, update->moreDirectory);
    else if (update->directory)
        emptyFloors(feed);
    if (!update->presence.empty() && server == m_lead)
        m_sink(event::PresenceChanged{std::move(update->presence)});
    for (wire::Override& what : update->overrides)
        m_sink(event::Overridden{std::move(what)});
    for (wire::GroupFloor& floor : update->floors) {
        if (floor.talkers.empty())
            feed.floors.erase(floor.group);
        else
            feed.floors[floor.group] = floor;
        m_sink(event::FloorChanged{std::move(floor)});
    }
    for (wire::Clearance& clearance : update->cleared) {
        m_orphans.close(clearance.user);
        feed.incidents.close(clearance.user);
        // The last of the servers that list it tells the user.
        if (std::ranges::none_of(m_feeds,
                                 [&](const auto& entry) { return entry.second.incidents.find(clearance.user); }))
            m_sink(event::Cleared{std::move(clearance)});
    }
    if (update->incidents)
        onIncidents(server, std::move(*update->incidents));
}

void SitePicture::onIncidents(const QString& server, std::vector<wire::Incident> open)
{
    wire::IncidentList& incidents = m_feeds.at(server).incidents;
    for (const wire::Incident& incident : open) {
        if (!incidents.find(incident.user))
            m_orphans.close(incident.user);
    }
    incidents.replace(std::move(open));
    for (const QString& user : std::exchange(m_atRisk, {})) {
        if (!incidents.find(user))
            m_sink(event::Error{
                tr("The server has restarted and no longer lists the emergency of %1. Check on that unit.").arg(user)});
    }
    reportIncidents();
}

void SitePicture::reportIncidents() const
{
    std::vector<wire::Incident> open = m_orphans.open();
    for (const auto& [server, feed] : m_feeds)
        mergeIncidents(open, feed.incidents.open());
    if (m_feeds.size() > 1)
        std::ranges::stable_sort(open, {}, &wire::Incident::since);
    m_sink(event::Incidents{std::move(open)});
}

void SitePicture::act(const wire::DispatchAction& action, const Done& done)
{
    if (const auto* designation = std::get_if<wire::Designation>(&action)) {
        m_designation = *designation;
        return send(action, {}, done);
    }
    const auto* clearance = std::get_if<wire::Clearance>(&action);
    const QString user = clearance ? clearance->user : std::get<wire::Acknowledgement>(action).user;
    QStringList servers;
    for (const auto& [server, feed] : m_feeds) {
        if (feed.incidents.find(user))
            servers << server;
    }
    // No server has an orphan, so this holds for this console alone.
    if (clearance ? m_orphans.close(user) : m_orphans.acknowledge(user, m_link.user())) {
        if (clearance && servers.isEmpty())
            m_sink(event::Cleared{*clearance});
        reportIncidents();
    } else if (servers.isEmpty()) {
        servers << QString();
    }
    const Done each = allOf(static_cast<std::size_t>(servers.size()), done);
    for (const QString& server : servers)
        send(action, server, each);
}

// With no server named, a core sends it to all.
void SitePicture::send(const wire::DispatchAction& action, const QString& server, Done done)
{
    sip::Message request = m_link.request(sip::Method::Message);
    if (!server.isEmpty())
        request.set(mcptt::serverHeader.toString(), server);
    m_link.ask(request.setBody({wire::dispatchMediaType, wire::writeDispatchAction(action)}),
               prefixed(tr("The server did not take that"), std::move(done)));
}

} // namespace wf::client

#include "server/links/partner_affiliations.h"

namespace wf::server {
namespace {

using Standing = wire::AffiliationStatus;

constexpr std::size_t mostPartnerGroups = 1000;

} // namespace

PartnerAffiliations::PartnerAffiliations(const site::Site& site, const Registrar& registrar, Affiliations& affiliations,
                                         Hosts& hosts)
    : m_site(site), m_registrar(registrar), m_affiliations(affiliations), m_hosts(hosts), m_retry([this](Instant) {
          publishDoubted();
      })
{
    affiliations.listAlso([this](const Device& device) {
        std::vector<wire::AffiliationEntry> entries;
        if (const auto wishes = m_devices.find(device.id); wishes != m_devices.end()) {
            for (const auto& [group, status] : wishes->second.groups)
                entries.push_back({.group = group, .status = status});
        }
        return entries;
    });
    connect(&affiliations, &Affiliations::wantsForeign, this, &PartnerAffiliations::onWanted);
    connect(&registrar, &Registrar::signedOut, this, [this](const Device& device) { m_devices.erase(device.id); });
    connect(&hosts, &Hosts::affiliated, this, &PartnerAffiliations::onAffiliated);
    connect(&hosts, &Hosts::up, this, &PartnerAffiliations::publishDoubted);
    connect(&hosts, &Hosts::forgot, this, &PartnerAffiliations::doubt);
    connect(&hosts, &Hosts::down, this, [this](const Host& host) {
        for (const auto& [id, wishes] : m_devices)
            doubt(host, id);
    });
}

bool PartnerAffiliations::wants(const Device& device, const QString& group) const
{
    const auto wishes = m_devices.find(device.id);
    return wishes != m_devices.end() && wishes->second.groups.contains(group);
}

bool PartnerAffiliations::wantsAnyOf(const Device& device, const Host& partner) const
{
    const auto wishes = m_devices.find(device.id);
    return wishes != m_devices.end() &&
           std::ranges::any_of(wishes->second.groups, [&](const auto& wish) { return partner.speaksFor(wish.first); });
}

bool PartnerAffiliations::isOpen(const Device& device, const QString& group) const
{
    const site::Partner* partner = m_site.partner(site::domainOf(group));
    return partner && !device.user->visitor && partner->isOpenTo(device.user->uri);
}

void PartnerAffiliations::onWanted(const Device& device, const QStringList& groups, const QString& publishId)
{
    if (groups.isEmpty() && !m_devices.contains(device.id))
        return;
    Wishes& wishes = m_devices[device.id];
    wishes.publishId = publishId;
    Groups before = std::exchange(wishes.groups, {});
    std::set<QString> changed;
    for (const QString& group : groups) {
        if (!isOpen(device, group) || wishes.groups.size() >= mostPartnerGroups)
            continue;
        if (!wishes.groups.insert(before.extract(group)).inserted &&
            wishes.groups.emplace(group, Standing::Affiliating).second)
            changed.insert(site::domainOf(group));
    }
    for (const auto& [left, status] : before)
        changed.insert(site::domainOf(left));
    for (const QString& domain : changed) {
        if (Host* host = m_hosts.partner(domain))
            publish(*host, device);
    }
}

void PartnerAffiliations::publish(Host& host, const Device& device)
{
    const QString publishId = m_devices.at(device.id).awaited[host.domain()] = sip::randomToken();
    host.enrol(device, [this, &host, &device, id = device.id, publishId](const auto& refusal) {
        if (refusal)
            return doubt(host, id);
        wire::PresenceTuple tuple{.id = device.clientId};
        for (const auto& [group, status] : m_devices.at(id).groups) {
            if (site::domainOf(group) == host.domain())
                tuple.affiliations.push_back({.group = group});
        }
        const QString& user = device.user->uri;
        sip::Message request = host.requestOf(device, sip::Method::Publish);
        request.set("Event", QString("presence")).setExpires(tuple.affiliations.empty() ? 0s : sip::maxExpires);
        request.setBody(mcptt::writeBodies(
            {.info = wire::McpttInfo{.requestUri = user},
             .presence = wire::Presence{.entity = user, .tuples = {tuple}, .publishId = publishId}}));
        host.send(request, [this, &host, id](const sip::Reply& reply) {
            if (!reply.ok())
                doubt(host, id);
        });
    });
}

// A group that the host leaves out is one that it has refused, or has since taken the user out of.
void PartnerAffiliations::onAffiliated(const Host& host, const Device& device, const wire::Presence& presence)
{
    const auto found = m_devices.find(device.id);
    if (found == m_devices.end() || !host.isPartner())
        return;
    Wishes& wishes = found->second;
    const auto awaited = wishes.awaited.find(host.domain());
    const bool isOutcome = awaited != wishes.awaited.end();
    if (isOutcome ? awaited->second != presence.publishId : presence.publishId.isEmpty())
        return;
    wishes.awaited.erase(host.domain());

    QSet<QString> agreed;
    for (const wire::PresenceTuple& tuple : presence.tuples) {
        for (const wire::AffiliationEntry& entry : tuple.affiliations) {
            if (tuple.id == device.clientId)
                agreed << entry.group;
        }
    }
    const Groups before = wishes.groups;
    bool takenOut = false;
    for (const auto& [group, status] : before) {
        if (site::domainOf(group) != host.domain())
            continue;
        takenOut = takenOut || (!agreed.contains(group) && status == Standing::Affiliated);
        if (agreed.contains(group))
            wishes.groups[group] = Standing::Affiliated;
        else
            wishes.groups.erase(group);
    }
    // With an id that is not its own, the client takes it as it would a dispatcher's order to leave.
    if (wishes.groups != before)
        m_affiliations.notify(*device.user, takenOut ? sip::randomToken() : wishes.publishId);
}

void PartnerAffiliations::doubt(const Host& host, DeviceId id)
{
    const Device* device = m_registrar.device(id);
    if (!device || !m_devices.contains(id) || !host.isPartner())
        return;
    m_devices.at(id).awaited[host.domain()] = sip::randomToken();
    bool changed = false;
    for (auto& [group, status] : m_devices.at(id).groups) {
        if (site::domainOf(group) != host.domain())
            continue;
        changed = std::exchange(status, Standing::Affiliating) != Standing::Affiliating || changed;
        m_doubted.emplace(id, host.domain());
    }
    if (changed)
        m_affiliations.notify(*device->user, {});
    if (host.isUp() && !m_retry.isSet())
        m_retry.setIn(1s);
}

void PartnerAffiliations::publishDoubted()
{
    for (const auto& [id, domain] : std::exchange(m_doubted, {})) {
        Host* host = m_hosts.partner(domain);
        if (host && m_devices.contains(id))
            publish(*host, *m_registrar.device(id));
    }
}

void PartnerAffiliations::followSite()
{
    for (auto& [id, wishes] : m_devices) {
        const Device& device = *m_registrar.device(id);
        QStringList groups;
        for (const auto& [group, status] : wishes.groups)
            groups << group;
        if (std::ranges::all_of(groups, std::bind_front(&PartnerAffiliations::isOpen, this, std::cref(device))))
            continue;
        onWanted(device, groups, {});
        m_affiliations.notify(*device.user, sip::randomToken());
    }
}

} // namespace wf::server

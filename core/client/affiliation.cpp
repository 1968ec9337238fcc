#include "client/affiliation.h"

#include "mcptt/warning.h"
#include "wire/body/multipart.h"

namespace wf::client {
namespace {

constexpr auto longestWaitForNotify = 8s;

} // namespace

Affiliation::Affiliation(Link& link)
    : m_link(link),
      m_soon([this](Instant) { publish(); }),

      m_patience([this](Instant) {
          for (const QString& group : QStringList(m_waiting)) {
              if (m_undecided.contains(group))
                  interrupt(group);
          }
          refuseWaiting(tr("the server did not confirm it"));
      }),
      m_resubscribe([this](Instant) { subscribe(); })
{
    connect(&link.servers(), &CoreServers::added, this, [this] {
        if (!m_wanted.isEmpty())
            publishSoon();
    });
    connect(&link, &Link::up, this, &Affiliation::subscribe);
    connect(&link, &Link::down, this, &Affiliation::reset);
}

void Affiliation::reset()
{
    m_subscription.reset();
    m_wanted.clear();
    m_waiting.clear();
    m_interrupted.clear();
    m_stale = m_publishing = false;
    m_soon.stop();
    m_resubscribe.stop();
    m_patience.stop();
    for (auto* tasks : {&m_afterThisPublish, &m_afterNextPublish}) {
        for (const net::Task& task : std::exchange(*tasks, {}))
            task();
    }
}

void Affiliation::add(const QString& group)
{
    m_wanted << group;
    m_waiting << group;
    m_patience.setIn(longestWaitForNotify);
    publishSoon();
}

void Affiliation::remove(const QString& group, net::Task done)
{
    m_waiting.removeAll(group);
    m_interrupted.remove(group);
    if (!m_wanted.remove(group))
        return done();
    m_afterNextPublish.push_back(std::move(done));
    publishSoon();
}

// Groups added together go in one PUBLISH, and PUBLISHes go one at a time, since each replaces the last.
void Affiliation::publishSoon()
{
    m_stale = true;
    if (!m_publishing)
        m_soon.setIn(0s);
}

// 9.2.1.3. The outcome of a PUBLISH comes only this way.
void Affiliation::subscribe()
{
    if (m_subscription || !m_link.isUp())
        return;
    m_link.subscribe(m_subscription, {"presence", wire::mediaType::pidf, wire::McpttInfo{.requestUri = m_link.user()}},
                     {.notified = [this](const sip::Message& notify) { onNotify(notify); },
                      .ended = [this](const sip::SubscriberEnd& end) { onEnded(end); }});
}

// A server that signs us out ends the subscription, and says so when it is asked for another. Behind a core, the
// subscription was with one server, and any other can tell the same.
void Affiliation::onEnded(const sip::SubscriberEnd& end)
{
    const bool behindCore = !m_link.servers().names().isEmpty();
    if (behindCore || end.cause == sip::SubscriberEnd::Cause::Terminated)
        m_resubscribe.setIn(1s);
    else if (end.cause == sip::SubscriberEnd::Cause::Refused)
        m_link.checkStanding({.response = end.message});
    if (behindCore && !m_waiting.isEmpty() && end.message.status() == sip::Status::CallDoesNotExist)
        m_patience.setIn(longestWaitForNotify);
}

// 9.2.1.2.
void Affiliation::publish()
{
    if (!m_link.isUp())
        return;
    subscribe();
    m_stale = false;
    m_publishing = true;
    m_afterThisPublish = std::exchange(m_afterNextPublish, {});
    m_publishId = m_ownPrefix + sip::randomToken();

    wire::PresenceTuple tuple{.id = m_link.clientId()};
    for (const QString& group : m_wanted)
        tuple.affiliations.push_back({.group = group});
    m_link.send(publication(m_link.user(), {tuple}, m_publishId), [this](const sip::Reply& reply) {
        m_publishing = false;
        if (m_stale)
            publishSoon();
        else if (!reply.ok())
            refuseWaiting(mcptt::explain(reply.response));
        for (const net::Task& task : std::exchange(m_afterThisPublish, {}))
            task();
    });
}

void Affiliation::onNotify(const sip::Message& notify)
{
    const auto bodies = mcptt::readBodies(notify);
    if (!bodies || !bodies->presence)
        return;
    m_undecided.clear();
    QSet<QString> groups;
    for (const wire::PresenceTuple& tuple : bodies->presence->tuples) {
        if (tuple.id != m_link.clientId())
            continue;
        for (const wire::AffiliationEntry& entry : tuple.affiliations) {
            if (entry.status == wire::AffiliationStatus::Affiliating)
                m_undecided << entry.group;
            if (entry.status.value_or(wire::AffiliationStatus::Affiliated) == wire::AffiliationStatus::Affiliated)
                groups << entry.group;
        }
    }
    const QSet<QString> settled = m_wanted - QSet<QString>(m_waiting.begin(), m_waiting.end()) - m_interrupted;
    for (const QString& group : m_interrupted - m_undecided) {
        m_interrupted.remove(group);
        if (groups.contains(group)) {
            emit affiliated(group);
        } else {
            m_wanted.remove(group);
            emit refused(group, tr("you are not a member, or there is no such group"));
        }
    }
    for (const QString& group : settled& m_undecided)
        interrupt(group);
    if (const QString& by = bodies->presence->publishId; !by.isEmpty() && !by.startsWith(m_ownPrefix)) {
        for (const QString& group : (groups - m_wanted) + (settled - groups - m_undecided))
            emit assigned(group, groups.contains(group));
    }
    for (const QString& group : QStringList(m_waiting)) {
        if (groups.contains(group) && m_waiting.removeAll(group) > 0)
            emit affiliated(group);
    }
    if (m_stale || bodies->presence->publishId != m_publishId)
        return;
    for (const QString& group : QStringList(m_waiting)) {
        if (!m_undecided.contains(group) && m_waiting.removeAll(group) > 0) {
            m_wanted.remove(group);
            emit refused(group, tr("you are not a member, or there is no such group"));
        }
    }
}

void Affiliation::interrupt(const QString& group)
{
    m_waiting.removeAll(group);
    m_interrupted << group;
    emit interrupted(group);
}

void Affiliation::fetch(const QString& user, std::function<void(const Result<wire::Presence, QString>&)> done)
{
    const auto found = std::make_shared<std::optional<wire::Presence>>();
    const auto slot = m_fetches.emplace(m_fetches.end());
    m_link.subscribe(*slot,
                     {.event = "presence",
                      .accept = wire::mediaType::pidf,
                      .info = wire::McpttInfo{.requestUri = user},
                      .expires = 0s},
                     {.notified =
                          [found](const sip::Message& notify) {
                              if (const auto bodies = mcptt::readBodies(notify))
                                  *found = bodies->presence;
                          },
                      .ended =
                          [this, slot, found, done = std::move(done)](const sip::SubscriberEnd& end) {
                              m_fetches.erase(slot);
                              if (*found)
                                  done(**found);
                              else
                                  done(Failure{mcptt::explain(end.message)});
                          }});
}

// A PUBLISH replaces the whole set, so the user's present one is fetched first.
void Affiliation::assign(const QString& user, const QString& group, bool on, const Done& done)
{
    fetch(user, [=, this](const Result<wire::Presence, QString>& present) {
        if (!present)
            return done(present.error());
        std::vector<wire::PresenceTuple> tuples = present->tuples;
        for (wire::PresenceTuple& tuple : tuples) {
            std::erase_if(tuple.affiliations,
                          [&](const wire::AffiliationEntry& entry) { return entry.group == group; });
            for (wire::AffiliationEntry& entry : tuple.affiliations)
                entry = {.group = entry.group};
            if (on)
                tuple.affiliations.push_back({.group = group});
        }
        m_link.ask(publication(user, tuples, sip::randomToken()), done);
    });
}

sip::Message Affiliation::publication(const QString& user, std::vector<wire::PresenceTuple> tuples,
                                      const QString& publishId) const
{
    const bool none =
        std::ranges::all_of(tuples, [](const wire::PresenceTuple& tuple) { return tuple.affiliations.empty(); });
    sip::Message request = m_link.request(sip::Method::Publish);
    request.set("Event", QString("presence")).setExpires(none ? 0s : sip::maxExpires);
    return request.setBody(mcptt::writeBodies(
        {.info = wire::McpttInfo{.requestUri = user},
         .presence = wire::Presence{.entity = user, .tuples = std::move(tuples), .publishId = publishId}}));
}

void Affiliation::refuseWaiting(const QString& reason)
{
    m_patience.stop();
    for (const QString& group : std::exchange(m_waiting, {})) {
        m_wanted.remove(group);
        emit refused(group, reason);
    }
}

} // namespace wf::client

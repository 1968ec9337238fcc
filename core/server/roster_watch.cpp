#include "server/roster_watch.h"

namespace wf::server {
namespace {

// So that a NOTIFY fits a datagram.
constexpr qsizetype usersPerNotify = 60;
// Each NOTIFY compares the whole roster, and the members of a large group all come at once.
constexpr auto rosterGathering = 50ms;

} // namespace

RosterWatch::RosterWatch(const Request& subscribe, QString group, Call& call)
    : QObject(&call), m_call(call), m_group(std::move(group)), m_watcher(subscribe.user), m_gathered([this](Instant) {
          flush();
      })
{
    m_notifier = sip::Notifier::accept(subscribe.incoming, {.refreshed =
                                                                [this] {
                                                                    m_told.reset();
                                                                    flush();
                                                                },
                                                            .ready =
                                                                [this] {
                                                                    if (!m_gathered.isSet())
                                                                        flush();
                                                                },
                                                            .ended = [this](sip::NotifierEnd) { finish(); }});
    connect(&call, &Call::rosterChanged, this, [this] {
        if (!m_gathered.isSet())
            m_gathered.setIn(rosterGathering);
    });
    connect(&call, &Call::ended, this, &RosterWatch::finish);
    flush();
}

qsizetype RosterWatch::countOf(const site::User& watcher, const Call& call)
{
    return std::ranges::count(call.findChildren<RosterWatch*>(), &watcher, &RosterWatch::m_watcher);
}

void RosterWatch::endForNonMembers(const site::Group& group, const Call& call)
{
    for (RosterWatch* watch : call.findChildren<RosterWatch*>()) {
        if (!group.hasMember(*watch->m_watcher))
            watch->finish();
    }
}

void RosterWatch::finish()
{
    m_notifier.reset();
    deleteLater();
}

void RosterWatch::flush()
{
    if (!m_notifier || !m_notifier->isReady())
        return;
    wire::ConferenceInfo info{.group = m_group, .partial = m_told.has_value()};
    const QSet<QString> now = m_call.roster();
    QSet<QString> told = m_told.value_or(QSet<QString>{});
    for (const QString& user : (now - told) + (told - now)) {
        if (info.connected.size() == usersPerNotify)
            break;
        info.connected[user] = now.contains(user);
        if (!told.remove(user))
            told << user;
    }
    if (info.partial && info.connected.isEmpty())
        return;
    m_told = told;
    info.version = ++m_version;
    m_notifier->notify(mcptt::writeBodies(
        {.info = wire::McpttInfo{.requestUri = m_watcher->uri, .callingGroupId = m_group}, .roster = info}));
}

} // namespace wf::server

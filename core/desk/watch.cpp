#include "desk/watch.h"

#include "base/overloaded.h"

namespace wf::desk {

Watch::Watch(client::Client& client, std::function<void(Event)> publish)
    : m_client(client), m_publish(std::move(publish))
{}

void Watch::observe(const Event& event)
{
    event.visit(Overloaded{
        [this](const event::NoDirectory&) {
            m_alone = true;
            publishOwn();
        },
        [this](const event::DirectoryChanged&) { m_alone = false; },
        [this](const event::Incidents& incidents) { m_incidents.replace(incidents.open); },
        [this](const event::Alert& alert) {
            if (alert.active)
                m_alerts << alert.user;
            else
                m_alerts.remove(alert.user);
            note(alert.user, alert.group, alert.active, alert.position);
        },
        [this](const event::Emergency& emergency) {
            if (emergency.active) {
                m_emergencies[emergency.user] = emergency.group;
                return note(emergency.user, emergency.group, true, {});
            }
            for (const QString& user : m_emergencies.keys(emergency.group)) {
                m_emergencies.remove(user);
                note(user, emergency.group, false, {});
            }
        },
        [](const auto&) {},
    });
}

void Watch::note(const QString& user, const QString& group, bool active, const std::optional<Position>& position)
{
    if (!m_alone)
        return;
    if (active)
        m_incidents.raise(user, group == directCall ? QString() : group, position);
    else if (!m_alerts.contains(user) && !m_emergencies.contains(user))
        m_incidents.standDown(user);
    publishOwn();
}

void Watch::publishOwn()
{
    m_publish(event::Incidents{m_incidents.open()});
}

void Watch::acknowledge(const QString& user, const client::Done& done)
{
    const auto& open = m_incidents.open();
    const auto sounding =
        std::ranges::find_if(open, [](const wire::Incident& other) { return other.acknowledgedBy.isEmpty(); });
    if (user.isEmpty() && sounding == open.end())
        return done(tr("There is no emergency to acknowledge"));
    const QString whose = user.isEmpty() ? sounding->user : user;
    if (!m_alone && m_client.isOnline())
        return m_client.picture().act(wire::Acknowledgement{whose}, done);

    // With the link down it holds for this console only, and the server's list sounds the alarm again on recovery.
    if (!m_incidents.acknowledge(whose, m_client.user()))
        return done(tr("%1 has no open emergency").arg(whose));
    publishOwn();
    done({});
}

void Watch::clear(const command::Clear& clear, const client::Done& done)
{
    const QString user = m_client.resolve(clear.user);
    const wire::Incident* incident = m_incidents.find(user);
    const wire::Clearance clearance{user, incident ? incident->group : QString(), m_client.user(), clear.verdict,
                                    clear.note};
    if (!m_alone)
        return m_client.picture().act(clearance, done);
    if (!incident)
        return done(tr("%1 has no open emergency").arg(user));

    using Kind = client::Change::Kind;
    std::vector<std::pair<QString, client::Change>> endings;
    if (m_alerts.remove(user))
        endings.emplace_back(clearance.group, client::Change{.kind = Kind::Alert, .on = false, .user = user});
    if (const QString group = m_emergencies.take(user); !group.isEmpty() && m_emergencies.keys(group).isEmpty())
        endings.emplace_back(group, client::Change{.kind = Kind::Emergency, .on = false});
    m_incidents.close(user);
    m_publish(event::Cleared{clearance});
    publishOwn();
    const client::Done each = client::allOf(endings.size(), done);
    for (auto& [group, change] : endings) {
        change.done = each;
        m_client.change(change.kind == Kind::Alert ? group : m_client.channelOf(group), change);
    }
}

} // namespace wf::desk

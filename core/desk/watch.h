#pragma once

#include "client/client.h"
#include "desk/command.h"
#include "desk/event.h"
#include "wire/dispatch/incident_list.h"

namespace wf::desk {

// The watch for emergencies. Our server keeps the list of incidents for all consoles; on any other server the console
// keeps its own, from the standard's messages.
class Watch {
    Q_DECLARE_TR_FUNCTIONS(Watch)

public:
    Watch(client::Client& client, std::function<void(Event)> publish);

    void observe(const Event& event);
    void acknowledge(const QString& user, const client::Done& done);
    void clear(const command::Clear& clear, const client::Done& done);

private:
    void note(const QString& user, const QString& group, bool active, const std::optional<Position>& position);
    void publishOwn();

    client::Client& m_client;
    std::function<void(Event)> m_publish;
    bool m_alone = false;
    wire::IncidentList m_incidents;
    QSet<QString> m_alerts;                // users
    QHash<QString, QString> m_emergencies; // the group of each user
};

} // namespace wf::desk

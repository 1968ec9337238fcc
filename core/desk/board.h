#pragma once

#include "client/client.h"
#include "desk/event.h"

namespace wf::desk {

// The joined groups as the operator has arranged them: which are selected, and how loudly each is heard.
class Board {
public:
    Board(client::Client& client, std::function<void(Event)> publish);

    const QStringList& selection() const { return m_selection; }
    void select(const QStringList& groups);
    // The first group to be joined is selected, until the operator chooses.
    void add(const QString& group);
    void remove(const QString& group);
    void adjust(const QString& group, const std::function<void(event::Listening&)>& change);
    void observe(const Event& event);

private:
    void apply(const QString& group);
    void applyAll();
    event::Listening listening(const QString& group) const { return m_listening.value(group, {.group = group}); }

    client::Client& m_client;
    std::function<void(Event)> m_publish;
    QStringList m_groups; // in the order joined
    QStringList m_selection;
    QHash<QString, event::Listening> m_listening;
    QSet<QString> m_paused; // as the server was last told
    QSet<QString> m_inEmergency;
    QSet<QString> m_withIncident;
};

} // namespace wf::desk

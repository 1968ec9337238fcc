#pragma once

#include "client/client.h"
#include "desk/event.h"

namespace wf::desk {

// The joined groups as the operator has arranged them: which are selected, and how loudly each is heard.
class Board {
public:
    // With `followsRosters`, those of the selected groups are followed.
    Board(client::Client& client, bool followsRosters, std::function<void(Event)> publish);

    const QStringList& selection() const { return m_selection; }
    // Looking past a direct call to the groups that were selected before it.
    QStringList selectedGroups() const;
    void select(const QStringList& groups);
    // The first group to be joined is selected, until the operator chooses.
    void add(const QString& group);
    void remove(const QString& group);
    void adjust(const QString& group, const std::function<void(event::Listening&)>& change);
    void hush(std::chrono::seconds time);
    void setNeighbour(const QString& user, bool on);
    void followRoster(const QString& group);
    void observe(const Event& event);

private:
    void apply(const QString& group);
    void applyToChannel(const QString& ofGroup);
    client::Loudness loudnessOf(const QString& group) const;
    bool isUrgent(const QString& group) const;
    void applyAll();
    event::Listening listening(const QString& group) const { return m_listening.value(group, {.group = group}); }

    client::Client& m_client;
    const bool m_followsRosters;
    std::function<void(Event)> m_publish;
    QStringList m_groups; // in the order joined
    QStringList m_selection;
    std::optional<QStringList> m_beforeCall; // the selection that a direct call has displaced
    QSet<QString> m_rosters;                 // asked for by command
    QHash<QString, event::Listening> m_listening;
    QSet<QString> m_paused; // as the server was last told
    QSet<QString> m_inEmergency;
    QSet<QString> m_withIncident;
    QSet<QString> m_neighbours;
    bool m_hushed = false;
    net::Alarm m_hushEnd{[this](Instant) { hush({}); }};
};

} // namespace wf::desk

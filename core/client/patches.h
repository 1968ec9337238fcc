#pragma once

#include "client/events.h"
#include "client/link.h"

namespace wf::client {

// The patches that our groups are in, as the server has told of them, and making and dissolving one (TS 24.379 16.2.1).
class Patches : public QObject {
    Q_OBJECT

public:
    explicit Patches(Link& link);

    void create(const QStringList& groups, const Done& done);
    void dissolve(const QString& group, const Done& done);
    void learn(const wire::Regroup& regroup);
    // For a patch that the server will tell us no more of.
    void forget(const QString& patch);

    // The patch that the group is in, or else the group itself.
    QString patchOf(const QString& group) const;
    // The same, but in a patch across servers each group keeps its own call.
    QString carrierOf(const QString& group) const;
    static bool spansServers(const QStringList& groups);
    // Empty unless this is a patch.
    QStringList groupsOf(const QString& patch) const { return m_groups.value(patch); }

signals:
    void changed(const wf::event::Patch& patch);

private:
    void createAs(char letter, const QStringList& groups, const Done& done);
    sip::Message request(const wire::Regroup& regroup) const;

    Link& m_link;
    QMap<QString, QStringList> m_groups;
    QHash<QString, Instant> m_dissolved;
};

} // namespace wf::client

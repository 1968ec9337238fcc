#pragma once

#include "desk/event.h"

#include <QCoreApplication>

namespace wf::desk {

// Decides which events go into the journal, and words them.
class Scribe {
    Q_DECLARE_TR_FUNCTIONS(Scribe)

public:
    // With a part of a burst comes its entry as it then stands.
    using Write = std::function<void(journal::Entry, std::optional<event::Taped>)>;

    Scribe(QString self, Write write);

    void observe(const Event& event);
    void setOtherNames(const QHash<QString, QString>& names) { m_otherNames = names; }

private:
    // What befell a burst that has yet to be logged.
    struct Fate {
        journal::Outcome outcome = journal::Outcome::Complete;
        QString by;
        QString text;
        Instant at;
    };

    journal::Entry entry(journal::EntryKind kind, const QString& group, const QString& user,
                         const QString& text = {}) const;
    void note(journal::EntryKind kind, const QString& group, const QString& user, const QString& text) const;
    void noteBurst(const event::Taped& part);
    void noteOverride(const wire::Override& what);
    void noteUrgency(Urgency urgency, const QString& group, bool active, const QString& user);
    void noteAcknowledgements(const std::vector<wire::Incident>& open);
    QString nameOf(const QString& uri) const;

    const QString m_self;
    Write m_write;
    QHash<QString, QString> m_names;
    QHash<QString, QString> m_otherNames;
    QHash<QString, Urgency> m_urgency;
    QHash<std::pair<QString, QString>, Fate> m_fates; // by group and user
    QHash<QString, QString> m_acknowledgedBy;         // of each open incident
    QString m_callName;
};

} // namespace wf::desk

#pragma once

#include "base/result.h"

#include <QCoreApplication>
#include <QHash>

#include <functional>

// Units and groups that the operator has imported.
namespace wf::site {

enum class ListKind { Unit, Group };

struct ListEntry {
    ListKind kind = ListKind::Unit;
    QString address; // a URI, or a bare id if it was imported before the profile had a user
    QString name;    // may be empty
    QString page;    // of a group; may be empty

    bool isBare() const { return !address.contains(':'); }
    bool operator==(const ListEntry&) const = default;
};

enum class ListChange { Added, Updated, Unchanged };

// Each address once, in the order first added.
class Lists {
public:
    // A name or page that the entry lacks stays as it was.
    ListChange add(const ListEntry& entry);
    void remove(const QStringList& addresses);
    const QList<ListEntry>& entries() const { return m_entries; }
    // With each bare id as a URI in the domain, if there is one.
    Lists inDomain(const QString& domain) const;

private:
    QList<ListEntry> m_entries;
    QHash<QString, qsizetype> m_indexOf;
};

// lists.json in a profile's folder. Several programs may use it at once.
class ListFile {
    Q_DECLARE_TR_FUNCTIONS(ListFile)

public:
    ListFile(const QString& folder, const QString& domain) : m_folder(folder), m_domain(domain) {}

    Result<Lists, QString> read() const;
    // Reads, edits and writes under a lock, so that nobody's change is lost. Gives what went wrong.
    QString change(const std::function<void(Lists&)>& edit) const;

private:
    QString path() const { return m_folder + "/lists.json"; }

    QString m_folder;
    QString m_domain;
};

} // namespace wf::site

#pragma once

#include "base/result.h"

#include <QByteArray>
#include <QString>

#include <optional>
#include <vector>

// Presence documents: affiliation (TS 24.379 9.3.1) and functional aliases (9A.3.1).
namespace wf::wire {

// The two share an event name and a media type, and differ by namespace.
enum class PresenceKind { Affiliation, FunctionalAlias };

enum class AffiliationStatus { Affiliating, Affiliated, Deaffiliating };

enum class AliasStatus { Activating, Activated, Deactivating, TakeOverPossible };

struct AffiliationEntry {
    QString group;
    std::optional<AffiliationStatus> status; // in a NOTIFY only
    QString client;                          // in place of the group when the document is about a group
    QString expires;                         // an xs:dateTime, or empty
    bool operator==(const AffiliationEntry&) const = default;
};

struct AliasEntry {
    QString alias;
    std::optional<AliasStatus> status; // in a NOTIFY only
    QString expires;
    bool operator==(const AliasEntry&) const = default;
};

struct PresenceTuple {
    QString id; // the client ID
    std::vector<AffiliationEntry> affiliations;
    std::vector<AliasEntry> aliases;
    bool takeOver = false; // of aliases that someone else holds
    bool operator==(const PresenceTuple&) const = default;
};

struct Presence {
    // writePidf declares this kind's namespace and writes only this kind's entries, so an empty set keeps its kind.
    // A document with neither namespace is read as Affiliation.
    PresenceKind kind = PresenceKind::Affiliation;
    QString entity;
    std::vector<PresenceTuple> tuples;
    QString publishId; // p-id or p-id-fa
    bool operator==(const Presence&) const = default;
};

Result<Presence, QString> parsePidf(const QByteArray& xml);
QByteArray writePidf(const Presence& presence);

} // namespace wf::wire

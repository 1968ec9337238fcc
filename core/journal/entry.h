#pragma once

#include "base/mcptt.h"
#include "base/time.h"

#include <QDateTime>
#include <QString>

#include <optional>

// What the journal holds. Names are kept as they were at the time, beside the URIs.
namespace wf::journal {

// Counts up, and is never used twice.
enum class EntryId : qint64 {};

enum class EntryKind {
    Heard,     // a burst of someone else's
    Sent,      // a burst of the operator's
    Refused,   // a press that got no floor
    Emergency, // a step in an emergency, imminent peril or alert
    Override,  // a pre-emption or cut-off, a broadcast, a patch
    Call,      // a direct call
    Link,
};

// Of a burst. Interrupted: the console stopped in the middle of it.
enum class Outcome { Complete, Preempted, CutOff, TimedOut, Lost, Interrupted };

// Why the operator could not have heard a burst.
enum class Missed { No, Muted, Overlapped, Transmitting, NoSpeaker };

struct Entry {
    EntryId id{};
    QDateTime start;
    std::chrono::milliseconds length{};
    EntryKind kind = EntryKind::Heard;
    Outcome outcome = Outcome::Complete;
    Urgency urgency = Urgency::Normal; // the group's, at the time
    QString group;                     // empty for a direct call, or for none
    QString groupName;
    QString user; // empty if withheld
    QString userName;
    QString by;   // the name of the one who pre-empted or cut off
    QString text; // in plain words; for a burst, only if something befell it
    Missed missed = Missed::No;
    bool replayed = false;
    bool recorded = false;
    int lostFrames = 0;
    bool operator==(const Entry&) const = default;
};

// Entries that begin in a time range. Whatever is left empty does not narrow it.
struct Query {
    std::optional<QDateTime> from;
    std::optional<QDateTime> to;
    QString words; // each must occur in a name or in the text, in any letter case
    QString group;
    std::optional<EntryKind> kind;
    bool unheardOnly = false;      // missed, and not replayed since
    std::optional<EntryId> before; // for the next page
    int limit = 500;
    bool operator==(const Query&) const = default;
};

// The oldest entries go when either is passed.
struct Retention {
    std::chrono::days age{90};
    qint64 megabytes = 2048;
    bool operator==(const Retention&) const = default;
};

enum class ExportFormat {
    Csv,        // one file
    Recordings, // a new folder of WAV files, with index.csv and SHA256SUMS
};

} // namespace wf::journal

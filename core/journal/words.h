#pragma once

#include "journal/entry.h"
#include "wire/dispatch/words.h"

// The words that stand for an entry's enumerators in the database and in exports, in the enumerators' order.
// wire::toWord() and wire::fromWord() find them here.
namespace wf::journal {

inline QStringList wordsFor(EntryKind)
{
    return {"heard", "sent", "refused", "emergency", "override", "call", "link"};
}

inline QStringList wordsFor(Outcome)
{
    return {"complete", "preempted", "cut-off", "timed-out", "lost", "interrupted"};
}

inline QStringList wordsFor(Missed)
{
    return {"no", "muted", "overlapped", "transmitting", "no-speaker"};
}

} // namespace wf::journal

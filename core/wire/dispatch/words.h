#pragma once

#include "wire/dispatch/picture.h"

#include <QStringList>

// The words that stand for enumerators in JSON and on command lines, in the enumerators' order.
namespace wf::wire {

inline QStringList wordsFor(Role)
{
    return {"radio", "dispatcher", "supervisor"};
}

inline QStringList wordsFor(GroupKind)
{
    return {"prearranged", "chat"};
}

inline QStringList wordsFor(Urgency)
{
    return {"normal", "peril", "emergency"};
}

inline QStringList wordsFor(CallScope)
{
    return {"group", "broadcast", "system"};
}

inline QStringList wordsFor(Verdict)
{
    return {"real", "false"};
}

inline QStringList wordsFor(DirectKind)
{
    return {"private", "duplex", "listening", "listened-to", "adhoc"};
}

inline QStringList wordsFor(OverrideKind)
{
    return {"preempted", "cut-off", "timed-out"};
}

template <class Enum>
QString toWord(Enum value)
{
    return wordsFor(value).at(static_cast<qsizetype>(value));
}

template <class Enum>
std::optional<Enum> fromWord(const QString& word)
{
    const qsizetype index = wordsFor(Enum{}).indexOf(word);
    return index < 0 ? std::nullopt : std::optional(static_cast<Enum>(index));
}

} // namespace wf::wire

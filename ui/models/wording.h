#pragma once

#include "base/mcptt.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QStringList>

namespace wf::ui {

// How values are put into words.
class Wording {
    Q_DECLARE_TR_FUNCTIONS(wf::ui::Wording)

public:
    // Text from the network as one bounded line, without characters that would break or reorder what is around it.
    static QString oneLine(const QString& text);
    // "engine12" for sip:engine12@example.org.
    static QString nameIn(const QString& uri);
    // "a · b", leaving out the empty ones.
    static QString dotted(QStringList parts);

    // For QDateTime::toString(), where a person reads the date.
    static QString dateFormat();
    static QString timeOfDay(const QDateTime& time);
    // "0:06"; never negative.
    static QString stopwatch(const QDateTime& from, const QDateTime& to);
    static QString timeLeft(const QDateTime& now, const QDateTime& end);
    static QString ago(const QDateTime& then, const QDateTime& now);
    // "you are 2nd"; empty if the place is not known.
    static QString place(std::optional<int> position);
    static QString position(const std::optional<Position>& position);
    static QString role(Role role);
};

} // namespace wf::ui

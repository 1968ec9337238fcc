#pragma once

#include "desk/command_line.h"
#include "desk/station.h"
#include "net/alarm.h"

#include <deque>

namespace wf::desk {

// Runs lines of commands on a station, each after the one before it is done.
class Script : public QObject {
    Q_OBJECT

public:
    explicit Script(Station& station, QObject* parent = nullptr);

    void append(const QString& line);
    void discardLines() { m_lines.clear(); }
    bool isIdle() const { return !m_busy && m_lines.empty(); }

signals:
    // For every line. The error is empty if all went well.
    void lineDone(const QString& error);
    // A line that could not be understood, or a wait that ran out: the station knows of neither.
    void mistake(const QString& message);
    void timedOut(const QString& message);

private:
    struct Seen {
        QString event;
        QString group;
    };

    void next();
    bool wouldLeak(const Line& line);
    void run(const Command& command);
    void wait(const Wait& wait);
    void finishLine(const QString& error);
    void observe(const Event& event);

    Station& m_station;
    std::deque<QString> m_lines;
    // So many of the next lines were written before a direct call failed or was cut off, and may be meant for it.
    std::size_t m_meantForCall = 0;
    bool m_busy = false;
    std::optional<Wait> m_wait;
    // Events since the last command began that no wait has used, so that a wait cannot come too late for one.
    std::deque<Seen> m_seen;
    net::Alarm m_alarm;
    net::Mailbox m_later;
};

} // namespace wf::desk

#include "desk/script.h"

#include "base/overloaded.h"
#include "desk/event_json.h"

#include <QPointer>

namespace wf::desk {
namespace {

constexpr std::size_t mostEventsKept = 1000;

} // namespace

Script::Script(Station& station, QObject* parent)
    : QObject(parent), m_station(station), m_alarm([this](Instant) {
          const Wait wait = *std::exchange(m_wait, {});
          if (wait.event.isEmpty())
              return finishLine({});
          const QString message = tr("Waited %1 s for \"%2\", which did not come")
                                      .arg(std::chrono::duration<double>(wait.time).count())
                                      .arg(wait.event);
          emit mistake(message);
          emit timedOut(message);
          finishLine(message);
      })
{
    connect(&station, &Station::happened, this, &Script::observe);
}

void Script::append(const QString& line)
{
    m_lines.push_back(line);
    next();
}

void Script::next()
{
    if (m_busy || m_lines.empty())
        return;
    m_busy = true;
    const auto line = parseLine(m_lines.front());
    m_lines.pop_front();
    const bool leaks = wouldLeak(line ? *line : Line{});
    if (!line || leaks) {
        const QString error =
            leaks ? tr("The call has ended, so this was not sent. Name a group to talk on it.") : line.error();
        emit mistake(error);
        return finishLine(error);
    }
    std::visit(Overloaded{[this](Blank) { finishLine({}); }, [this](const Wait& what) { wait(what); },
                          [this](const Command& command) { run(command); }},
               *line);
}

bool Script::wouldLeak(const Line& line)
{
    if (m_meantForCall == 0)
        return false;
    --m_meantForCall;
    const auto* waits = std::get_if<Wait>(&line);
    const auto* command = std::get_if<Command>(&line);
    // These show that the script has moved on.
    const auto movesOn = []<class Kind>(const Kind&) {
        return std::is_same_v<Kind, command::Select> || std::is_same_v<Kind, command::Hangup> ||
               std::is_same_v<Kind, command::Call> || std::is_same_v<Kind, command::AdHoc> ||
               std::is_same_v<Kind, command::Answer>;
    };
    if ((waits && waits->event == "ended") || (command && command->visit(movesOn)))
        m_meantForCall = 0;
    const auto* say = command ? command->as<command::Say>() : nullptr;
    const auto* press = command ? command->as<command::Press>() : nullptr;
    return (say && say->group.isEmpty()) || (press && press->group.isEmpty());
}

void Script::run(const Command& command)
{
    m_seen.clear();
    m_station.submit(command, [script = QPointer(this)](const QString& error) {
        if (script)
            script->finishLine(error);
    });
}

void Script::wait(const Wait& wait)
{
    if (const auto seen = std::ranges::find(m_seen, wait.event, &Seen::event); seen != m_seen.end()) {
        m_seen.erase(seen);
        return finishLine({});
    }
    m_wait = wait;
    m_alarm.setIn(wait.time);
}

void Script::finishLine(const QString& error)
{
    m_busy = false;
    emit lineDone(error);
    m_later.post([this] { next(); });
}

void Script::observe(const Event& event)
{
    const QJsonObject json = toJson(event);
    const Seen seen{json["event"].toString(), json["group"].toString()};
    if (seen.event.isEmpty())
        return;
    const auto* ended = event.as<event::Ended>();
    if (ended && !ended->byUser && (ended->connected || !ended->call.incoming) &&
        !(m_wait && m_wait->event == seen.event))
        m_meantForCall = m_lines.size();
    // An event that names a state is of no use once that state is over.
    std::erase_if(m_seen, [&](const Seen& old) {
        if (seen.event == "offline")
            return old.event == "registered" || old.event == "joined";
        return old.event == "idle" && old.group == seen.group && (seen.event == "taken" || seen.event == "granted");
    });
    if (m_wait && m_wait->event == seen.event) {
        m_wait.reset();
        m_alarm.stop();
        return finishLine({});
    }
    m_seen.push_back(seen);
    if (m_seen.size() > mostEventsKept)
        m_seen.pop_front();
}

} // namespace wf::desk

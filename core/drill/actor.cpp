#include "drill/actor.h"

#include "base/overloaded.h"

#include <QLoggingCategory>

namespace wf::drill {
namespace {

// A refusal is no fault here, since the operator may have got in the way, so it is logged only on request.
Q_LOGGING_CATEGORY(drillLog, "watchfloor.drill", QtWarningMsg)

// Enough to wait out a talker's whole time limit, and then to speak.
constexpr auto longestDeed = 45s;

desk::Setup setupOf(const Scenario& scenario, const Part& part, const QString& server)
{
    return {.account = scenario.account(part.user, server + (part.tcp ? ";transport=tcp" : ";transport=udp")),
            .options = {.audio = client::Audio::Deaf, .multiplex = part.multiplex, .packing = part.packing},
            .seat = part.console ? desk::Seat::Console : desk::Seat::Radio};
}

} // namespace

Actor::Actor(net::Threads& threads, const Scenario& scenario, const Part& part, const QString& server)
    : m_giveUp([this](Instant) {
          m_station.submit(command::Stop{});
          finish("given up");
      }),
      m_station(threads, setupOf(scenario, part, server))
{
    QObject::connect(&m_station, &desk::Station::happened, [this, user = part.user](const desk::Event& event) {
        if (const auto* error = std::get_if<event::Error>(&event))
            qCInfo(drillLog).noquote() << user << "has an error:" << error->message;
        else if (const auto* failed = std::get_if<event::SignInFailed>(&event))
            qCWarning(drillLog).noquote() << user << "cannot sign in:" << failed->message;
        observe(event);
    });
    if (part.console)
        return;
    for (const site::Group& group : scenario.site.groups()) {
        if (group.scope == CallScope::Group && group.hasMember(*scenario.site.user(part.user)))
            m_station.submit(command::Join{group.uri});
    }
}

void Actor::observe(const desk::Event& event)
{
    std::visit(Overloaded{
                   [this](const event::Registered&) { m_online = true; },
                   [this](const event::Offline&) {
                       m_online = false;
                       m_joined.clear();
                   },
                   [this](const event::Joined& joined) { m_joined << joined.group; },
                   [this](const event::Privacy& privacy) { m_private = privacy.on; },
                   [](const auto&) {},
               },
               event);
}

bool Actor::hasJoined(const QString& group) const
{
    return m_online && (group.isEmpty() || m_joined.contains(group));
}

void Actor::perform(const Deed& deed, net::Task done)
{
    qCDebug(drillLog).noquote() << "line" << deed.line << "begins:" << deed.user << deed.group;
    m_deed = &deed;
    m_done = std::move(done);
    m_giveUp.setIn(longestDeed);
    const client::Done over = whileCurrent([this](const QString& error) { finish(error); });
    if (deed.clip.isEmpty())
        return m_station.submit(deed.command, over);

    const auto* press = std::get_if<command::Press>(&deed.command);
    const command::Say say{deed.clip, deed.group, press ? press->kind : PressKind::Normal};
    if (press || std::holds_alternative<command::AllCall>(deed.command))
        return m_station.submit(say, over);
    // The command opens the microphone, and the words take that burst over. If it is refused, they wait their turn.
    m_station.submit(deed.command, whileCurrent([this, say, over](const QString&) { m_station.submit(say, over); }));
}

client::Done Actor::whileCurrent(client::Done done)
{
    return [this, finished = m_finished, done = std::move(done)](const QString& error) {
        if (finished == m_finished)
            done(error);
    };
}

void Actor::finish(const QString& error)
{
    qCDebug(drillLog).noquote() << "line" << m_deed->line << "ends:" << (error.isEmpty() ? "done" : error);
    ++m_finished;
    m_deed = nullptr;
    m_giveUp.stop();
    if (const net::Task done = std::exchange(m_done, {}))
        done();
}

} // namespace wf::drill

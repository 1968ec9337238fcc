#include "drill/actor.h"

#include "base/overloaded.h"

#include <QLoggingCategory>

namespace wf::drill {
namespace {

// A refusal is no fault here, since the operator may have got in the way, so it is logged only on request.
Q_LOGGING_CATEGORY(drillLog, "watchfloor.drill", QtWarningMsg)

// Enough to wait out a talker's whole time limit, and then to speak.
constexpr auto longestDeed = 45s;

desk::Setup setupOf(const Scenario& scenario, const Part& part, const QString& server, const std::shared_ptr<Cab>& cab)
{
    return {.account = scenario.account(part.user, server),
            .options = {.audio = client::Audio::Deaf,
                        .multiplex = part.multiplex,
                        .packing = part.packing,
                        .answersByItself = part.whenRung == WhenRung::Answers && !part.spare,
                        .preEstablish = part.preEstablish,
                        .microphone = cab},
            .seat = part.console ? desk::Seat::Console : desk::Seat::Radio};
}

bool dials(const Deed& deed)
{
    return deed.command.is<command::Call>() || deed.command.is<command::AdHoc>();
}

} // namespace

Actor::Actor(net::Threads& threads, const Scenario& scenario, const Part& part, const QString& server,
             const Cab::Talk& cabTalk, Handset::Company company)
    : m_console(part.console),
      m_handset(part, scenario.story.operatorUser, std::move(company)),
      m_cab(std::make_shared<Cab>(cabTalk)),
      m_giveUp([this](Instant) {
          m_station.submit(command::Stop{});
          finish("given up");
      }),
      m_station(threads, setupOf(scenario, part, server, m_cab))
{
    QObject::connect(&m_station, &desk::Station::happened, [this, user = part.user](const desk::Event& event) {
        if (const auto* error = event.as<event::Error>())
            qCInfo(drillLog).noquote() << user << "has an error:" << error->message;
        else if (const auto* failed = event.as<event::SignInFailed>())
            qCWarning(drillLog).noquote() << user << "cannot sign in:" << failed->message;
        else if (const auto* denied = event.as<event::Denied>())
            qCDebug(drillLog).noquote() << user << "is denied:" << denied->reason;
        else if (const auto* missing = event.as<event::Missing>())
            qCDebug(drillLog).noquote() << user << "goes without" << missing->users.join(' ');
        observe(event);
    });
    if (part.console)
        return;
    for (const Cue& cue : scenario.story.cues) {
        if (cue.deed.command.is<command::Assign>() && cue.deed.subject == part.user)
            m_off << cue.deed.group;
    }
    for (const site::Group& group : scenario.site.groups()) {
        if (group.scope == CallScope::Group && group.hasMember(*scenario.site.user(part.user)) && !isOff(group.uri))
            m_station.submit(command::Join{group.uri});
    }
}

void Actor::observe(const desk::Event& event)
{
    event.visit(Overloaded{
        [this](const event::Registered&) { m_online = true; },
        [this](const event::Offline&) {
            m_online = false;
            m_joined.clear();
        },
        [this](const event::Joined& joined) {
            m_joined << joined.group;
            m_off.remove(joined.group);
        },
        [this](const event::Left& left) {
            m_joined.remove(left.group);
            // The drill follows the floors through the console, so that one comes back.
            if (m_console)
                m_station.submit(command::Join{left.group});
            else
                m_off << left.group;
        },
        [this](const event::Privacy& privacy) { m_private = privacy.on; },
        [](const auto&) {},
    });
    const bool wasCalling = m_handset.isCalling();
    m_handset.observe(event, Clock::now());
    hushCab();
    if (wasCalling && !m_handset.isCalling() && m_deed && dials(*m_deed)) {
        const auto* ended = event.as<event::Ended>();
        finish(ended ? ended->reason : QString());
    }
}

void Actor::hushCab()
{
    m_cab->hush(isBusy() || m_handset.hasCall());
}

void Actor::attendToCall(Instant now)
{
    if (const auto command = m_handset.takeCommand(now))
        m_station.submit(*command);
    if (const Deed* line = isBusy() ? nullptr : m_handset.takeLine(now))
        perform(*line);
}

bool Actor::hasJoined(const QString& group) const
{
    return m_online && (group.isEmpty() || m_joined.contains(group));
}

void Actor::perform(const Deed& deed, client::Done done)
{
    qCDebug(drillLog).noquote() << "line" << deed.line << "begins:" << deed.user << deed.group;
    m_deed = &deed;
    m_done = std::move(done);
    m_giveUp.setIn(longestDeed);
    hushCab();
    if (dials(deed)) {
        return m_station.submit(deed.command, whileCurrent([this](const QString& error) {
                                    if (!m_handset.isCalling())
                                        finish(error);
                                }));
    }
    const client::Done over = whileCurrent([this](const QString& error) { finish(error); });
    if (deed.clip.isEmpty())
        return m_station.submit(deed.command, over);

    const auto* press = deed.command.as<command::Press>();
    const command::Say say{deed.clip, deed.group, press ? press->kind : PressKind::Normal};
    if (press || deed.command.is<command::AllCall>())
        return m_station.submit(say, over);
    // The command opens the microphone, and the words take that burst over. If it is refused, they wait their turn.
    m_station.submit(deed.command, whileCurrent([this, say, over](const QString&) { m_station.submit(say, over); }));
}

void Actor::interrupt()
{
    if (m_handset.isCalling() || m_handset.isInStoryCall())
        m_station.submit(command::Hangup{});
    if (isBusy()) {
        m_station.submit(command::Stop{});
        finish("interrupted");
    }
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
    hushCab();
    if (const client::Done done = std::exchange(m_done, {}))
        done(error);
}

} // namespace wf::drill

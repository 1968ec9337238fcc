#include "drill/handset.h"

#include "base/overloaded.h"
#include "drill/answers.h"

namespace wf::drill {
namespace {

constexpr auto timeToPickUp = 1500ms;
constexpr auto longestRinging = 12s;
constexpr auto betweenCheckIns = 2500ms;
constexpr int mostCheckIns = 2;
// An ad hoc call outlives its caller, and a unit that stayed in it would be busy to the next call.
constexpr auto longestAdHocSilence = 20s;
// A unit decodes no speech, and a duplex call has no floor to tell it when the operator has spoken.
constexpr auto betweenDuplexLines = 7s;
constexpr int duplexLines = 2;

} // namespace

Handset::Handset(const Part& part, QString operatorUser, Company company)
    : m_part(part), m_operator(std::move(operatorUser)), m_company(std::move(company))
{}

void Handset::observe(const desk::Event& event, Instant now)
{
    event.visit(Overloaded{
        [&](const event::Calling& calling) {
            m_call = calling.call;
            m_command = command::Hangup{};
            m_commandAt = now + longestRinging;
        },
        [&](const event::Ringing& ringing) { onRinging(ringing.call, now); },
        [&](const event::Connected& connected) { onConnected(connected.call, now); },
        [&](const event::Ended&) { reset(); },
        [&](const event::Taken& taken) {
            if (taken.group == directCall)
                setTalkers(taken.talkers, now);
        },
        [&](const event::Idle& idle) {
            if (idle.group == directCall)
                setTalkers({}, now);
        },
        [](const auto&) {},
    });
}

void Handset::onRinging(const event::Call& call, Instant now)
{
    m_call = call;
    if (!call.incoming || m_part.spare || m_part.whenRung == WhenRung::Ignores)
        return;
    const bool declines = m_part.whenRung == WhenRung::Declines && !call.emergency;
    m_command = declines ? desk::Command(command::Decline{}) : command::Answer{};
    m_commandAt = now + timeToPickUp;
}

void Handset::onConnected(const event::Call& call, Instant now)
{
    m_call = call;
    if (std::exchange(m_connected, true))
        return;
    m_commandAt.reset();
    setTalkers({}, now);
    if (!call.incoming) {
        m_replies = true;
        return;
    }
    const bool adHoc = call.kind == DirectKind::AdHoc;
    if (call.user != m_operator || call.kind == DirectKind::Listening || (adHoc && m_part.spare))
        return;
    const int ahead = adHoc ? m_company(call.user) : 0;
    m_replies = ahead == 0;
    m_greets = ahead < mostCheckIns;
    m_unpromptedLines = call.kind == DirectKind::Duplex ? duplexLines : 0;
    if (m_greets)
        m_speakAt = now + naturalPause + ahead * betweenCheckIns;
}

bool Handset::speaksInAdHocOf(const QString& caller) const
{
    return m_connected && !m_part.spare && m_call && m_call->kind == DirectKind::AdHoc && m_call->user == caller;
}

void Handset::setTalkers(const std::vector<event::Talker>& talkers, Instant now)
{
    m_taken = !talkers.empty();
    if (m_connected && m_call && m_call->kind == DirectKind::AdHoc) {
        m_command = command::Hangup{};
        m_commandAt = m_taken ? Deadline() : now + longestAdHocSilence;
    }
    const bool operatorTalks = std::ranges::any_of(
        talkers, [this](const event::Talker& talker) { return talker.user.isEmpty() || talker.user == m_operator; });
    if (operatorTalks && !m_operatorSince) {
        m_operatorSince = now;
    } else if (!operatorTalks && m_operatorSince) {
        const Duration length = now - *std::exchange(m_operatorSince, {});
        if (m_replies && length >= shortestBurst)
            m_speakAt = now + naturalPause;
    }
}

void Handset::reset()
{
    m_call.reset();
    m_commandAt = m_speakAt = m_operatorSince = std::nullopt;
    m_connected = m_greets = m_replies = m_taken = false;
    m_unpromptedLines = 0;
}

std::optional<desk::Command> Handset::takeCommand(Instant now)
{
    if (!expired(m_commandAt, now))
        return {};
    m_commandAt.reset();
    return m_command;
}

const Deed* Handset::takeLine(Instant now)
{
    if (m_taken || !expired(m_speakAt, now))
        return nullptr;
    m_speakAt.reset();
    if (m_unpromptedLines > 0) {
        --m_unpromptedLines;
        m_speakAt = now + betweenDuplexLines;
    }
    if (std::exchange(m_greets, false) && m_part.greeting)
        return &*m_part.greeting;
    return m_part.replies.empty() ? nullptr : &m_part.replies[m_nextReply++ % m_part.replies.size()];
}

} // namespace wf::drill

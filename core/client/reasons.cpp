#include "client/reasons.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>

namespace wf::client {
namespace {

struct Reason {
    Q_DECLARE_TR_FUNCTIONS(Reason)
};

// A server's phrase crosses the network in English. Those of our own server can be said in the user's language.
QString inUsersLanguage(const std::string& phrase)
{
    static constexpr std::array known{QT_TRANSLATE_NOOP("Reason", "Pre-empted"),
                                      QT_TRANSLATE_NOOP("Reason", "Pre-empted by an emergency"),
                                      QT_TRANSLATE_NOOP("Reason", "Pre-empted by imminent peril"),
                                      QT_TRANSLATE_NOOP("Reason", "Pre-empted by a broadcast"),
                                      QT_TRANSLATE_NOOP("Reason", "Pre-empted by a more urgent talker"),
                                      QT_TRANSLATE_NOOP("Reason", "Pre-empted by your other device"),
                                      QT_TRANSLATE_NOOP("Reason", "Cut off by a supervisor"),
                                      QT_TRANSLATE_NOOP("Reason", "Cut off by a dispatcher"),
                                      QT_TRANSLATE_NOOP("Reason", "No speech arrived")};
    return std::ranges::find(known, phrase) == known.end() ? QString::fromStdString(phrase)
                                                           : Reason::tr(phrase.c_str());
}

} // namespace

QString reasonFor(wire::DenyCause cause, const std::string& phrase)
{
    switch (cause) {
    case wire::DenyCause::AnotherHasPermission:
        return Reason::tr("Someone else is talking");
    case wire::DenyCause::InternalError:
        return Reason::tr("The server has a fault");
    case wire::DenyCause::OnlyOneParticipant:
        return Reason::tr("Nobody else is listening");
    case wire::DenyCause::RetryAfter:
        return Reason::tr("You talked too long; wait a moment");
    case wire::DenyCause::ReceiveOnly:
        return Reason::tr("You may only listen");
    case wire::DenyCause::NoResources:
        return Reason::tr("The server has no room");
    case wire::DenyCause::QueueFull:
        return Reason::tr("The queue is full");
    case wire::DenyCause::Other:
        break;
    }
    return phrase.empty() ? Reason::tr("The server refused") : QString::fromStdString(phrase);
}

QString reasonFor(wire::RevokeCause cause, const std::string& phrase)
{
    // The phrase says by whom, or for what.
    const auto detailed = [&](const QString& reason) {
        const QString detail = inUsersLanguage(phrase);
        return detail.isEmpty()            ? reason
               : detail.startsWith(reason) ? detail
                                           : Reason::tr("%1: %2").arg(reason, detail);
    };
    switch (cause) {
    case wire::RevokeCause::OnlyOneClient:
        return Reason::tr("Nobody else is listening");
    case wire::RevokeCause::BurstTooLong:
        return Reason::tr("Your talk time is up");
    case wire::RevokeCause::NoPermission:
        return Reason::tr("You no longer have the floor");
    case wire::RevokeCause::Preempted:
        return detailed(Reason::tr("Pre-empted"));
    case wire::RevokeCause::NoResources:
        return Reason::tr("The server has no room");
    case wire::RevokeCause::ByAnotherClient:
        return detailed(Reason::tr("Cut off"));
    case wire::RevokeCause::Other:
        break;
    }
    return detailed(Reason::tr("You have lost the floor"));
}

QString reasonFor(mcptt::Release release)
{
    switch (release) {
    case mcptt::Release::Inactivity:
        return Reason::tr("Nobody spoke for too long");
    case mcptt::Release::TimeLimit:
        return Reason::tr("The call reached its time limit");
    case mcptt::Release::TooFewMembers:
        return Reason::tr("The others have left");
    case mcptt::Release::InitiatorLeft:
        return Reason::tr("The caller has left");
    case mcptt::Release::AnsweredElsewhere:
        return Reason::tr("Answered on another device");
    case mcptt::Release::OtherCall:
        return Reason::tr("Another call has taken its place");
    case mcptt::Release::Regrouped:
        break;
    }
    return Reason::tr("The group's patch has changed");
}

QString reasonFor(std::optional<wire::CancelResult> result)
{
    if (!result)
        return Reason::tr("The server did not answer the request to clear the queue");
    switch (*result) {
    case wire::CancelResult::Done:
    case wire::CancelResult::QueueEmpty:
        return {};
    case wire::CancelResult::NotAuthorised:
        return Reason::tr("You may not remove that request from the queue");
    case wire::CancelResult::NoneQueued:
    case wire::CancelResult::SomeNotQueued:
        return Reason::tr("That user is not in the queue");
    case wire::CancelResult::SomeNotRemoved:
        return Reason::tr("Requests that outrank you stay in the queue");
    case wire::CancelResult::Other:
        break;
    }
    return Reason::tr("The server did not clear the queue");
}

} // namespace wf::client

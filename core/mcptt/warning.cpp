#include "mcptt/warning.h"

#include <QCoreApplication>

namespace wf::mcptt {
namespace {

using sip::Status;

struct Meaning {
    Warning warning;
    Status status;
    const char* words;
};

// clang-format off
constexpr auto meanings = std::to_array<Meaning>({
    {Warning::NotAllowed, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "that is not allowed")},
    {Warning::AuthorisationFailed, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "the service did not authorise this user")},
    {Warning::TooManyAffiliations, Status::BusyHere, QT_TRANSLATE_NOOP("Refusal", "too many groups are joined")},
    {Warning::TooManyGroupCalls, Status::BusyHere, QT_TRANSLATE_NOOP("Refusal", "too many group calls at once")},
    {Warning::NoRosterForBroadcast, Status::TemporarilyUnavailable, QT_TRANSLATE_NOOP("Refusal", "a broadcast has no roster")},
    {Warning::MayNotJoinChat, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "you may not join this chat group")},
    {Warning::NoPrivateCalls, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "you may not make private calls")},
    {Warning::Declined, Status::TemporarilyUnavailable, QT_TRANSLATE_NOOP("Refusal", "the call was declined")},
    {Warning::WentAheadWithoutRequired, Status::Ok, QT_TRANSLATE_NOOP("Refusal", "the call went ahead without required members")},
    {Warning::AbandonedWithoutRequired, Status::TemporarilyUnavailable, QT_TRANSLATE_NOOP("Refusal", "required members did not answer")},
    {Warning::NoSuchGroup, Status::NotFound, QT_TRANSLATE_NOOP("Refusal", "there is no such group")},
    {Warning::GroupDisabled, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "the group is disabled")},
    {Warning::NotAMember, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "you are not a member of the group")},
    {Warning::GroupIsPrearranged, Status::NotFound, QT_TRANSLATE_NOOP("Refusal", "the group is a prearranged one")},
    {Warning::GroupIsChat, Status::NotFound, QT_TRANSLATE_NOOP("Refusal", "the group is a chat group")},
    {Warning::MayNotStart, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "you may not start this call")},
    {Warning::NotAffiliated, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "you have not joined the group")},
    {Warning::MayNotJoin, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "you may not join this call")},
    {Warning::TooManyParticipants, Status::BusyHere, QT_TRANSLATE_NOOP("Refusal", "the call is full")},
    {Warning::JoinedRunningCall, Status::Ok, QT_TRANSLATE_NOOP("Refusal", "the call was already running")},
    {Warning::TooManyPrivateCalls, Status::BusyHere, QT_TRANSLATE_NOOP("Refusal", "busy in another private call")},
    {Warning::NoAutomaticMode, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "you may not ask for an automatic answer")},
    {Warning::NoManualMode, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "you may not ask for a manual answer")},
    {Warning::CalleeTakesNoPrivateCalls, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "that user takes no private calls")},
    {Warning::NoSuchCall, Status::NotFound, QT_TRANSLATE_NOOP("Refusal", "there is no such call")},
    {Warning::NoRoster, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "you may not see who is in the call")},
    {Warning::UserUnknown, Status::NotFound, QT_TRANSLATE_NOOP("Refusal", "the server does not know that you are signed in")},
    {Warning::MayNotForceAnswer, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "you may not force an answer")},
    {Warning::MayNotCallUser, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "you may not call that user")},
    {Warning::CalleeUnclear, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "it is not clear whom to call")},
    {Warning::CalleeSettingsUnknown, Status::TemporarilyUnavailable, QT_TRANSLATE_NOOP("Refusal", "that user is not signed in")},
    {Warning::GroupIsRegrouped, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "the group is part of a patch")},
    {Warning::InfoFollows, Status::Ok, QT_TRANSLATE_NOOP("Refusal", "the request was accepted in part")},
    {Warning::BadCombination, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "the request contradicts itself")},
    {Warning::NoAmbientListening, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "you have no right to ambient listening")},
    {Warning::MayNotRegroup, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "you may not patch groups")},
    {Warning::MayNotRemoveRegroup, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "you may not dissolve a patch")},
    {Warning::RegroupUnknown, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "there is no such patch")},
    {Warning::TooManyDevices, Status::BusyHere, QT_TRANSLATE_NOOP("Refusal", "the user is signed in on too many devices")},
    {Warning::RegroupInUse, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "that name for a patch is in use")},
    {Warning::RegroupInEmergency, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "a group in emergency cannot be patched or unpatched")},
    {Warning::NoAdHocCalls, Status::Forbidden, QT_TRANSLATE_NOOP("Refusal", "you may not make ad hoc calls")},
});
// clang-format on

const Meaning* meaningOf(int code)
{
    const auto* found = std::ranges::find(meanings, static_cast<Warning>(code), &Meaning::warning);
    return found == meanings.end() ? nullptr : found;
}

} // namespace

sip::Message refusal(Warning warning, const QString& host, const QString& detail)
{
    sip::Message response = sip::Message::response(meaningOf(static_cast<int>(warning))->status);
    addWarning(response, warning, host, detail);
    return response;
}

void addWarning(sip::Message& response, Warning warning, const QString& host, const QString& detail)
{
    const int code = static_cast<int>(warning);
    response.addWarning(host, {code, detail.isEmpty() ? meaningOf(code)->words : detail});
}

bool hasWarning(const sip::Message& response, Warning warning)
{
    return response.hasWarning(static_cast<int>(warning));
}

QString explain(const sip::Message& response)
{
    for (const sip::McpttWarning& warning : response.warnings()) {
        const Meaning* meaning = meaningOf(warning.code);
        // Code 100 says nothing by itself: its reason is in the text.
        if (meaning && (meaning->warning != Warning::NotAllowed || warning.text.isEmpty()))
            return QCoreApplication::translate("Refusal", meaning->words);
        if (!warning.text.isEmpty())
            return warning.text;
    }
    if (response.status() == Status::RequestTimeout)
        return QCoreApplication::translate("Refusal", "no answer");
    return QCoreApplication::translate("Refusal", "the server said %1 %2")
        .arg(QString::number(sip::code(response.status())), response.reason());
}

} // namespace wf::mcptt

#pragma once

#include "sip/message.h"

namespace wf::mcptt {

// TS 24.379 4.4.
enum class Warning {
    NotAllowed = 100,
    AuthorisationFailed = 101,
    TooManyAffiliations = 102,
    TooManyGroupCalls = 103,
    NoRosterForBroadcast = 105,
    MayNotJoinChat = 106,
    NoPrivateCalls = 107,
    Declined = 110,
    WentAheadWithoutRequired = 111,
    AbandonedWithoutRequired = 112,
    NoSuchGroup = 113,
    GroupDisabled = 115,
    NotAMember = 116,
    GroupIsPrearranged = 117,
    GroupIsChat = 118,
    MayNotStart = 119,
    NotAffiliated = 120,
    MayNotJoin = 121,
    TooManyParticipants = 122,
    JoinedRunningCall = 123,
    TooManyPrivateCalls = 124,
    NoAutomaticMode = 125,
    NoManualMode = 126,
    CalleeTakesNoPrivateCalls = 127,
    NoSuchCall = 137,
    NoRoster = 138,
    UserUnknown = 141,
    MayNotForceAnswer = 143,
    MayNotCallUser = 144,
    CalleeUnclear = 145,
    CalleeSettingsUnknown = 146,
    GroupIsRegrouped = 148,
    InfoFollows = 149,
    BadCombination = 150,
    NoAmbientListening = 154,
    MayNotRegroup = 160,
    MayNotRemoveRegroup = 161,
    RegroupUnknown = 163,
    TooManyDevices = 164,
    RegroupInUse = 165,
    RegroupInEmergency = 169,
    NoAdHocCalls = 185,
};

// A response with the status that goes with the warning. `detail` replaces its usual words on the wire; explain() shows
// it only for NotAllowed.
sip::Message refusal(Warning warning, const QString& host, const QString& detail = {});
void addWarning(sip::Message& response, Warning warning, const QString& host, const QString& detail = {});
bool hasWarning(const sip::Message& response, Warning warning);

// Why a request was refused, in plain words that follow a colon.
QString explain(const sip::Message& response);

} // namespace wf::mcptt

#pragma once

#include "base/result.h"

#include <QByteArray>
#include <QList>
#include <QString>

#include <optional>

namespace wf::wire {

// The session-type element. SessionType is the shorter list of the pre-established session's Connect message.
enum class InfoSessionType { Prearranged, Chat, Private, FirstToAnswer, AmbientListening, Adhoc };

enum class AmbientListeningType { RemoteInit, LocalInit };

// The request-type of a SUBSCRIBE to functional aliases (TS 24.379 9A.2.1.3).
constexpr const char* aliasStatusRequest = "functional-alias-status-determination";

// The floor-state with which a constituent group answers its invitation (TS 24.379 10.1.1.5.2.2).
constexpr const char* floorTaken = "floor-taken";
constexpr const char* floorIdle = "floor-idle";

// The mcptt-info body (TS 24.379 annex F.1). An empty string is an absent element.
// An indication has three states: absent (no change), true, and false (cancel).
struct McpttInfo {
    QString accessToken;
    std::optional<InfoSessionType> sessionType;
    QString requestUri;
    QString callingUserId;
    QString calledPartyId;
    QString callingGroupId;
    std::optional<bool> required;
    std::optional<bool> emergency;
    std::optional<bool> alert;
    std::optional<bool> imminentPeril;
    std::optional<bool> broadcast;
    QString organisation; // mc-org
    QString floorState;
    QString associatedGroupId;
    QString originatedBy;
    QString clientId;
    std::optional<bool> alertReceived;

    // In anyExt.
    std::optional<AmbientListeningType> ambientListeningType;
    QString releaseReason;
    QString requestType;
    QString responseType;
    QString functionalAlias;
    QString calledFunctionalAlias;
    std::optional<bool> callToFunctionalAlias;
    QString locationOfFunctionalAlias;
    QList<QString> nonAcknowledgedUsers;

    bool operator==(const McpttInfo&) const = default;
};

Result<McpttInfo, QString> parseMcpttInfo(const QByteArray& xml);
QByteArray writeMcpttInfo(const McpttInfo& info);

} // namespace wf::wire

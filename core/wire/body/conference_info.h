#pragma once

#include "base/result.h"

#include <QMap>
#include <QString>

namespace wf::wire {

// The roster of a call (RFC 4575; TS 24.379 6.3.3.4).
struct ConferenceInfo {
    QString group;
    std::uint32_t version = 0;
    bool partial = false;          // it holds only the users that have changed
    QMap<QString, bool> connected; // by user
    bool operator==(const ConferenceInfo&) const = default;
};

Result<ConferenceInfo, QString> parseConferenceInfo(const QByteArray& xml);
QByteArray writeConferenceInfo(const ConferenceInfo& info);

} // namespace wf::wire

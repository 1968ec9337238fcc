#pragma once

#include "base/mcptt.h"
#include "base/result.h"

#include <QByteArray>
#include <QList>
#include <QString>

#include <optional>

namespace wf::wire {

// The Report of a location-info body (TS 24.379 annex F.3).
struct LocationReport {
    bool emergency = false;
    std::optional<Position> position; // the wire keeps it to about 2 m
    QString reportId;
    QList<QString> triggerIds;
    bool operator==(const LocationReport&) const = default;
};

// A body that holds a Configuration or a Request instead is an error that says so.
Result<LocationReport, QString> parseLocationReport(const QByteArray& xml);
QByteArray writeLocationReport(const LocationReport& report);

} // namespace wf::wire

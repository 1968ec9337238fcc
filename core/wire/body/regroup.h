#pragma once

#include "base/result.h"

#include <QStringList>

namespace wf::wire {

enum class RegroupAction { Create, Remove };

// A group regroup with a preconfigured group, whose settings it takes (TS 24.379 16 and annex F.7).
struct Regroup {
    RegroupAction action = RegroupAction::Create;
    QString uri;
    QString preconfiguredGroup;
    QStringList groups;
    bool operator==(const Regroup&) const = default;
};

// What a console shows for a patch: the end of its URI's user part, so "A" for sip:mcptt-patch-3f9c-A@example.org.
QString patchName(const QString& uri);

Result<Regroup, QString> parseRegroup(const QByteArray& xml);
QByteArray writeRegroup(const Regroup& regroup);

} // namespace wf::wire

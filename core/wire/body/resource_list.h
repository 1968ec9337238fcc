#pragma once

#include "base/result.h"

#include <QStringList>

// The URIs of a resource-lists body (RFC 4826), from all its lists in order.
namespace wf::wire {

Result<QStringList, QString> parseResourceList(const QByteArray& xml);
QByteArray writeResourceList(const QStringList& uris);

} // namespace wf::wire

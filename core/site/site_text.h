#pragma once

#include "base/result.h"
#include "site/table_reader.h"

// From a site file to its TOML, for reading and for editing.
namespace wf::site {

Result<QByteArray, QString> readSiteBytes(const QString& path);
// These two throw a Mistake.
QString decodeSite(const QByteArray& content);
toml::table parseToml(const QString& text);
// "FILE:LINE: MESSAGE", or for line 0 "FILE: MESSAGE".
QString describe(const Mistake& mistake, const QString& fileName);

} // namespace wf::site

#pragma once

#include "base/result.h"
#include "site/site.h"

namespace wf::site {

// The error is one line that names the file, the line and the mend. docs/site-file.md describes the format.
Result<Site, QString> readSiteFile(const QString& path);
Result<Site, QString> parseSite(const QByteArray& content, const QString& fileName);

} // namespace wf::site

#pragma once

#include "base/result.h"
#include "site/site.h"

namespace wf::site {

// Writes all that Kamailio needs for a site with a [core] into the folder, for its owner's eyes alone. Gives the
// fingerprint of the certificate that clients will see, which is empty if they see none.
Result<QString, QString> writeKamailioFiles(const Site& site, const QString& folder);

} // namespace wf::site

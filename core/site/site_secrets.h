#pragma once

#include "site/site.h"

// Looking after the passwords in a site file.
namespace wf::site {

// Gives the user, named by id or URI, a "password_hash" in place of any password. Nothing else in the file changes, and
// it need not be complete yet. If this fails, the file is as it was and the reason is given.
std::optional<QString> setPassword(const QString& path, const QString& user, const QString& password);

// A warning, if every account on this machine can read the file.
std::optional<QString> exposureOf(const QString& path, const Site& site);

} // namespace wf::site

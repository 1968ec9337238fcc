#pragma once

#include "site/lists.h"

#include <optional>

namespace wf::app {

struct ImportOrder {
    QString file;
    QString dataFolder;
    QString profileFolder;
    QString domain;                     // of the profile's user; may be empty
    std::optional<site::ListKind> kind; // of rows that do not say
    QString uriTemplate;                // if not the domain's
    bool dryRun = false;
};

// --import: entries go to standard output as JSON lines, and rejected rows to standard error. Gives the exit status.
int importList(const ImportOrder& order);

} // namespace wf::app

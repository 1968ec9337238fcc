#pragma once

#include "site/site.h"
#include "site/table_reader.h"

#include <functional>

namespace wf::site {

// The tables about other servers: [[partner]], [controlling] and [participating].
class PartnerReader {
    Q_DECLARE_TR_FUNCTIONS(SiteFile)

public:
    // Each throws a Mistake unless it is given an id, or one of our users.
    struct Checks {
        std::function<void(const TableReader::Item&)> id;
        std::function<QString(const TableReader::Item&)> userUri;
    };

    // After the site's users and before its groups.
    static void read(const TableReader& top, bool allowsClear, const Checks& checks, Site& site);
    // Of a group's member written as ID@DOMAIN or *@DOMAIN.
    static QString memberUri(const TableReader::Item& member, const Checks& checks, const Site& site);

private:
    static Partner readPartner(const toml::table& table, bool allowsClear, const Checks& checks, const Site& site);
    static ServerAccess readAccess(const TableReader& reader, bool allowsClear);
};

} // namespace wf::site

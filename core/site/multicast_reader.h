#pragma once

#include "site/multicast.h"
#include "site/table_reader.h"

namespace wf::site {

class MulticastReader {
    Q_DECLARE_TR_FUNCTIONS(SiteFile)

public:
    static Multicast read(const toml::table& table);

private:
    static void readAddresses(const TableReader& reader, Multicast& multicast);
};

} // namespace wf::site

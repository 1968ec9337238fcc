#pragma once

#include "site/site.h"
#include "site/table_reader.h"

namespace wf::site {

// The [core] table. It throws a Mistake.
Core readCore(const toml::table& table, Listener (*readAddress)(const TableReader::Item&), bool allowsClear);

} // namespace wf::site

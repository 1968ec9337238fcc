#pragma once

#include "base/result.h"
#include "journal/entry.h"

#include <functional>

namespace wf::journal {

enum class Exported { Whole, Cancelled };

// Is told how many entries are done, of how many, and says whether to go on.
using Progress = std::function<bool(int done, int total)>;

// Blocks. It reads the journal in `folder` by a connection of its own, so a console may be writing to it.
// Unless the result is Whole, `path` is as it was.
Result<Exported, QString> exportJournal(const QString& folder, ExportFormat format, const Query& query,
                                        const QString& path, const Progress& progress);

} // namespace wf::journal

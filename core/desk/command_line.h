#pragma once

#include "base/result.h"
#include "desk/command.h"

#include <variant>

// Commands as text, one a line. docs/commands.md describes them.
namespace wf::desk {

// For scripts. With no event it waits the time out.
struct Wait {
    QString event;
    std::chrono::milliseconds time{};
};

struct Blank {};

using Line = std::variant<Blank, Wait, Command>;

// Words are parted by blanks; quotes keep a word together, and # starts a comment. The error shows the usage.
Result<Line, QString> parseLine(const QString& text);

// One usage a line, for --help.
QString commandUsages();

} // namespace wf::desk

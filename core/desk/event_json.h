#pragma once

#include "desk/event.h"

#include <QJsonObject>

// Events as JSON. docs/commands.md describes them.
namespace wf::desk {

// Without the time. Empty for an event that only the window needs.
QJsonObject toJson(const Event& event);

// One line, with the time and its line end; empty as above.
QByteArray toJsonLine(const Event& event, const QDateTime& time);

// Every value that the key "event" can have.
const QStringList& eventNames();

} // namespace wf::desk

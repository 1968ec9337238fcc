#pragma once

#include "mcptt/headers.h"
#include "wire/packet/floor_fields.h"

#include <QString>

// The standard's causes in the operator's words.
namespace wf::client {

QString reasonFor(wire::DenyCause cause, const std::string& phrase);
QString reasonFor(wire::RevokeCause cause, const std::string& phrase);
QString reasonFor(mcptt::Release release);
// Empty if all went well. No result means that none came.
QString reasonFor(std::optional<wire::CancelResult> result);

} // namespace wf::client

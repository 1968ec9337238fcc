#pragma once

#include "floor/participant_effects.h"
#include "floor/server_effects.h"

// Short texts for what the floor machines do, so that a table row can state it and a failure can show it.
namespace wf::test {

// As "Revoke #4 G": the name, the values that matter, and the indicator's letters other than A and F.
std::string describe(const wire::FloorMessage& message);
std::string describe(const floor::ParticipantNotice& notice);
// As "a,*d / b,c": the talkers (* overriding, ~ revoked), then the queue.
std::string describe(const floor::FloorSnapshot& snapshot);

} // namespace wf::test

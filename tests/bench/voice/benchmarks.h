#pragma once

#include "client/account.h"
#include "voice/samples.h"

#include <sys/types.h>

// Each prints its results as JSON lines, and gives the exit status.
namespace wf::bench {

// The users talkerN and listenerN share the group gN. The server is our own child, and is stopped to delay its grants.
int countClippedWords(const client::Account& account, pid_t server, int groups, int rounds);

// Plays each burst through a simulated network, `repeats` times for each codec, loss and jitter.
int sweepNetwork(voice::SampleView burst, int repeats);

// Copies the default microphone to the default speaker through two PortAudio streams, until it is ended.
int loopSound();

} // namespace wf::bench

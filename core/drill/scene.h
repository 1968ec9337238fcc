#pragma once

#include <array>
#include <string_view>

namespace wf::drill {

// The short stories that are played on request.
enum class Scene { Queue, Preemption, TwoTalkers, TalkOver, Emergency, Broadcast, PrivateCall, Patch, LostLink };

// As a story file names them.
constexpr std::array<std::string_view, 9> sceneNames{
    "queue", "pre-emption", "two-talkers", "talk-over", "emergency", "broadcast", "private-call", "patch", "lost-link"};

} // namespace wf::drill

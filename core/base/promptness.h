#pragma once

#include <sys/syscall.h>
#include <unistd.h>

#include <cstdint>

namespace wf {

// Asks for short turns on the processor, for this thread and those that it starts. Linux 6.12 and later then wake it
// ahead of a busy program. It gains no larger share, so it needs no privilege; an older kernel ignores it.
inline void askForPromptWakes()
{
    // As sched_setattr(2) has it. The C library declares it only from version 2.41.
    struct {
        std::uint32_t size;
        std::uint32_t policy;
        std::uint64_t flags;
        std::int32_t nice;
        std::uint32_t priority;
        std::uint64_t runtimeNs;
        std::uint64_t deadlineNs;
        std::uint64_t periodNs;
    } attributes{};
    if (syscall(SYS_sched_getattr, 0, &attributes, sizeof attributes, 0) != 0)
        return;
    attributes.runtimeNs = 300'000;
    syscall(SYS_sched_setattr, 0, &attributes, 0);
}

} // namespace wf

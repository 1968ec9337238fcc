// QProcess starts a program by a clone() that shares the parent's memory. ThreadSanitizer 16 takes every clone() for a
// fork, and stops when the child has changed its state. So in that build alone, make it a fork.

#include <linux/sched.h>

using Start = int (*)(void*);

// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming): ThreadSanitizer's name
extern "C" int __interceptor_clone(Start, void*, int, void*, int*, void*, int*);

extern "C" int clone(Start start, void* stack, int flags, void* argument, int* parent, void* storage, int* child)
{
    if ((flags & CLONE_VFORK) != 0)
        flags &= ~(CLONE_VM | CLONE_VFORK);
    return __interceptor_clone(start, stack, flags, argument, parent, storage, child);
}

#pragma once

#include <pulse/pulseaudio.h>

#include <type_traits>

#include <dlfcn.h>

namespace wf::device {

// Loaded only if it is installed. It depends on the X libraries, which a server should not need for the radio's sake.
class PulseLibrary {
    void* const m_library = ::dlopen("libpulse.so.0", RTLD_NOW);

    template <class Function>
    Function* find(const char* name) const
    {
        return m_library ? reinterpret_cast<Function*>(::dlsym(m_library, name)) : nullptr;
    }

public:
    bool isLoaded() const { return m_library != nullptr; }

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a name that is being declared
#define WF_PULSE_FUNCTION(member, function)                                                                            \
    std::add_pointer_t<decltype(function)> member = find<decltype(function)>(#function)
    // NOLINTEND(bugprone-macro-parentheses)
    WF_PULSE_FUNCTION(contextConnect, pa_context_connect);
    WF_PULSE_FUNCTION(contextDisconnect, pa_context_disconnect);
    WF_PULSE_FUNCTION(contextGetServerInfo, pa_context_get_server_info);
    WF_PULSE_FUNCTION(contextGetSinkInfoList, pa_context_get_sink_info_list);
    WF_PULSE_FUNCTION(contextGetSourceInfoList, pa_context_get_source_info_list);
    WF_PULSE_FUNCTION(contextGetState, pa_context_get_state);
    WF_PULSE_FUNCTION(contextNew, pa_context_new);
    WF_PULSE_FUNCTION(contextSetSubscribeCallback, pa_context_set_subscribe_callback);
    WF_PULSE_FUNCTION(contextSubscribe, pa_context_subscribe);
    WF_PULSE_FUNCTION(contextUnref, pa_context_unref);
    WF_PULSE_FUNCTION(mainloopDispatch, pa_mainloop_dispatch);
    WF_PULSE_FUNCTION(mainloopFree, pa_mainloop_free);
    WF_PULSE_FUNCTION(mainloopGetApi, pa_mainloop_get_api);
    WF_PULSE_FUNCTION(mainloopNew, pa_mainloop_new);
    WF_PULSE_FUNCTION(mainloopPoll, pa_mainloop_poll);
    WF_PULSE_FUNCTION(mainloopPrepare, pa_mainloop_prepare);
    WF_PULSE_FUNCTION(operationUnref, pa_operation_unref);
#undef WF_PULSE_FUNCTION
};

inline const PulseLibrary& pulse()
{
    static const PulseLibrary library;
    return library;
}

} // namespace wf::device

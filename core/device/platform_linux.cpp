#include "device/platform.h"

#include <pa_linux_alsa.h>

#include <csignal>
#include <dlfcn.h>
#include <fcntl.h>
#include <unistd.h>

namespace wf::device {
namespace {

// PortAudio prints with fprintf and has no hook. So the thread gets a table of file descriptors of its own, which the
// threads it starts inherit, and in which standard error leads nowhere. The rest of the process logs as before.
bool detachFromStandardError()
{
    // A signal handler expects the process's descriptors, so none may run here.
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, nullptr);

    if (close_range(0, ~0U, CLOSE_RANGE_UNSHARE) != 0)
        return false;
    for (int standard = STDIN_FILENO; standard <= STDERR_FILENO; ++standard)
        open("/dev/null", O_RDWR);
    return true;
}

void ignoreAlsaError(const char*, int, const char*, int, const char*, ...) {}
void ignoreJackMessage(const char*) {}

// Looked up by name, because PortAudio may have been built without either library.
template <class Handler>
void installHandler(const char* setter, Handler* handler)
{
    if (void* function = dlsym(RTLD_DEFAULT, setter))
        reinterpret_cast<void (*)(Handler*)>(function)(handler);
}

} // namespace

void hushSoundLibraries()
{
    if (detachFromStandardError())
        return;
    // Before Linux 5.9 these catch all but PortAudio's own few lines.
    installHandler("snd_lib_error_set_handler", ignoreAlsaError);
    installHandler("jack_set_error_function", ignoreJackMessage);
    installHandler("jack_set_info_function", ignoreJackMessage);
}

std::shared_ptr<void> useDeviceByName(PaStreamParameters& parameters, const std::string& name)
{
    const auto kept = std::make_shared<std::pair<std::string, PaAlsaStreamInfo>>(name, PaAlsaStreamInfo{});
    kept->second = {
        .size = sizeof(PaAlsaStreamInfo), .hostApiType = paALSA, .version = 1, .deviceString = kept->first.c_str()};
    parameters.device = paUseHostApiSpecificDeviceSpecification;
    parameters.hostApiSpecificStreamInfo = &kept->second;
    return kept;
}

} // namespace wf::device

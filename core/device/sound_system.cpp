#include "device/sound_system.h"

#include "device/line_devices.h"
#include "device/platform.h"
#include "device/stream.h"

#include <future>
#include <list>
#include <thread>

namespace wf::device {
namespace {

constexpr Duration watchInterval = 100ms;
constexpr Duration firstRetry = 500ms;
constexpr Duration slowestRetry = 4s;
constexpr Duration longestGoodbye = 500ms;

// PortAudio is not thread-safe, and the thread of an earlier SoundSystem may still be stuck in it.
std::mutex portAudioInUse;

class PortAudio {
public:
    PortAudio() : m_ready(Pa_Initialize() == paNoError) {}
    PortAudio(const PortAudio&) = delete;
    PortAudio& operator=(const PortAudio&) = delete;
    ~PortAudio()
    {
        if (m_ready)
            Pa_Terminate();
    }

private:
    bool m_ready;
};

void keepOpen(const std::vector<std::shared_ptr<Line>>& lines, const std::future<void>& stop)
{
    const std::scoped_lock lock(portAudioInUse);
    std::optional<PortAudio> library;
    std::list<Stream> streams;
    for (const auto& line : lines)
        streams.emplace_back(*line);

    Instant retryAt = Clock::now();
    Duration retryAfter = firstRetry;
    for (Duration pause{}; stop.wait_for(pause) == std::future_status::timeout; pause = watchInterval) {
        for (Stream& stream : streams)
            stream.closeIfBroken();
        if (Clock::now() < retryAt)
            continue;
        if (std::ranges::all_of(streams, &Stream::isOpen)) {
            retryAfter = firstRetry;
            continue;
        }
        // PortAudio lists the devices only when it starts.
        if (std::ranges::none_of(streams, &Stream::isOpen))
            library.emplace();
        for (Stream& stream : streams) {
            if (!stream.isOpen())
                stream.open();
        }
        retryAt = Clock::now() + retryAfter;
        retryAfter = std::min(retryAfter * 2, slowestRetry);
    }
}

} // namespace

struct SoundSystem::Parts {
    // The thread owns these too, so that they outlive a SoundSystem that could not wait for it.
    std::shared_ptr<Line> capture = std::make_shared<Line>(LineKind::Capture, Clock::now());
    std::shared_ptr<Line> playback = std::make_shared<Line>(LineKind::Playback, Clock::now());
    LineMicrophone microphone{*capture};
    LineSpeaker speaker{*playback};
    std::promise<void> stop;
    std::future<void> stopped;
    std::thread thread;
};

SoundSystem::SoundSystem(Wanted wanted) : m_parts(std::make_unique<Parts>())
{
    std::vector<std::shared_ptr<Line>> lines;
    for (const auto& [isWanted, line] :
         {std::pair(wanted.speaker, m_parts->playback), std::pair(wanted.microphone, m_parts->capture)}) {
        if (isWanted)
            lines.push_back(line);
        else
            line->closed(DeviceFault::SwitchedOff);
    }
    std::packaged_task<void()> task([lines, stop = m_parts->stop.get_future()] {
        hushSoundLibraries();
        keepOpen(lines, stop);
    });
    m_parts->stopped = task.get_future();
    m_parts->thread = std::thread(std::move(task));
}

SoundSystem::~SoundSystem()
{
    m_parts->stop.set_value();
    if (m_parts->stopped.wait_for(longestGoodbye) == std::future_status::ready)
        m_parts->thread.join();
    else
        m_parts->thread.detach();
}

Microphone& SoundSystem::microphone()
{
    return m_parts->microphone;
}

Speaker& SoundSystem::speaker()
{
    return m_parts->speaker;
}

} // namespace wf::device

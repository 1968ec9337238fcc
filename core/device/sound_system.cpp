#include "device/sound_system.h"

#include "base/promptness.h"
#include "device/line_devices.h"
#include "device/plan.h"
#include "device/platform.h"
#include "device/stream.h"

#include <future>
#include <list>
#include <thread>

namespace wf::device {
namespace {

constexpr Duration watchInterval = 100ms;
constexpr Duration longestSurvey = 2s;
constexpr Duration restartAfter = 10s;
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

void keepOpen(Plan& plan)
{
    const std::scoped_lock lock(portAudioInUse);
    std::optional<PortAudio> library;
    std::list<Stream> streams;
    for (std::size_t role = 0; role < Plan::RoleCount; ++role)
        streams.emplace_back(plan.line(role));

    plan.awaitSurvey(longestSurvey);
    Instant restartAt = Clock::now();
    while (const auto targets = plan.next(watchInterval)) {
        for (std::size_t role = 0; Stream & stream : streams)
            stream.follow(targets->at(role++));
        if (std::ranges::none_of(streams, &Stream::isDue))
            continue;
        // PortAudio lists the devices only when it starts. That is slow, and a sound server's are found without it.
        if (!library || (targets->at(Plan::Select).serial == 0 && Clock::now() >= restartAt &&
                         std::ranges::none_of(streams, &Stream::isOpen))) {
            library.emplace();
            restartAt = Clock::now() + restartAfter;
        }
        for (Stream& stream : streams) {
            if (stream.isDue())
                stream.open();
        }
    }
}

} // namespace

struct SoundSystem::Parts {
    // The threads own it too, so that it outlives a SoundSystem that could not wait for them.
    std::shared_ptr<Plan> plan;
    LineMicrophone microphone{plan->line(Plan::Capture)};
    LineSpeaker select{plan->line(Plan::Select)};
    LineSpeaker unselect{plan->line(Plan::Unselect)};
    LineSpeaker spare{plan->line(Plan::Spare)};
    std::future<void> stopped;
    std::thread thread;

    explicit Parts(const Wanted& wanted) : plan(std::make_shared<Plan>(wanted)) {}
};

SoundSystem::SoundSystem(const Wanted& wanted) : m_parts(std::make_unique<Parts>(wanted))
{
    std::packaged_task<void()> task([plan = m_parts->plan] {
        hushSoundLibraries();
        const std::jthread watcher([&](const std::stop_token& stop) {
            watchDevices(stop, [&](const Survey& survey) { plan->learn(survey); });
        });
        askForPromptWakes();
        keepOpen(*plan);
    });
    m_parts->stopped = task.get_future();
    m_parts->thread = std::thread(std::move(task));
}

SoundSystem::~SoundSystem()
{
    m_parts->plan->end();
    if (m_parts->stopped.wait_for(longestGoodbye) == std::future_status::ready)
        m_parts->thread.join();
    else
        m_parts->thread.detach();
}

void SoundSystem::choose(const Choice& choice)
{
    m_parts->plan->choose(choice);
}

Catalogue SoundSystem::catalogue() const
{
    return m_parts->plan->catalogue();
}

Microphone& SoundSystem::microphone()
{
    return m_parts->microphone;
}

Speaker& SoundSystem::speaker()
{
    return m_parts->select;
}

Speaker& SoundSystem::unselectSpeaker()
{
    return m_parts->unselect;
}

Speaker& SoundSystem::spareSpeaker()
{
    return m_parts->spare;
}

} // namespace wf::device

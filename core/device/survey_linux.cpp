#include "device/survey.h"

#include "base/time.h"
#include "device/pulse_library.h"

#include <QRegularExpression>

#include <alsa/asoundlib.h>

#include <condition_variable>

namespace wf::device {
namespace {

constexpr Duration reconnectAfter = 500ms;
constexpr Duration alsaInterval = 2s;
constexpr std::chrono::microseconds longestPoll = 100ms;

QString alsaHint(const void* hint, const char* key)
{
    const std::unique_ptr<char, decltype(&free)> text(snd_device_name_get_hint(hint, key), free);
    return QString::fromUtf8(text.get());
}

Survey surveyAlsa()
{
    // Converters, and further ways to a card that is listed already.
    static const QRegularExpression noDevice(
        "^(null|default|pulse|pipewire|jack|oss|a52|lavrate|samplerate|speex|speexrate|upmix|vdownmix|hw|dmix|dsnoop|"
        "front|rear|side|center_lfe|surround\\d+|iec958|usbstream)(:|$)");
    Survey survey;
    void** hints = nullptr;
    if (snd_device_name_hint(-1, "pcm", &hints) < 0)
        return survey;
    for (void** hint = hints; *hint; ++hint) {
        const QString pcm = alsaHint(*hint, "NAME");
        if (pcm.isEmpty() || noDevice.match(pcm).hasMatch())
            continue;
        const QString words = alsaHint(*hint, "DESC").section('\n', 0, 0);
        const Present present{{alsaPrefix + pcm, words.isEmpty() ? pcm : words + " (" + pcm.section(':', 0, 0) + ')'}};
        const QString direction = alsaHint(*hint, "IOID");
        if (direction != "Output")
            survey.capture.devices << present;
        if (direction != "Input")
            survey.playback.devices << present;
    }
    snd_device_name_free_hint(hints);
    return survey;
}

void watchAlsa(const std::stop_token& stop, const std::function<void(const Survey&)>& tell)
{
    std::mutex mutex;
    std::unique_lock lock(mutex);
    for (std::condition_variable_any stopped; !stop.stop_requested();) {
        tell(surveyAlsa());
        stopped.wait_for(lock, stop, alsaInterval, [] { return false; });
    }
}

// One connection to the sound server.
class ServerWatch {
public:
    ServerWatch(pa_mainloop* loop, quint64 connection, const std::function<void(const Survey&)>& tell)
        : m_context(pulse().contextNew(pulse().mainloopGetApi(loop), "Watchfloor")),
          m_connection(connection),
          m_tell(tell)
    {
        pulse().contextSetSubscribeCallback(
            m_context, [](pa_context*, pa_subscription_event_type_t, uint32_t, void* self) { of(self).m_stale = true; },
            this);
        m_refused = pulse().contextConnect(m_context, nullptr, PA_CONTEXT_NOAUTOSPAWN, nullptr) < 0;
    }
    ServerWatch(const ServerWatch&) = delete;
    ServerWatch& operator=(const ServerWatch&) = delete;
    ~ServerWatch()
    {
        pulse().contextDisconnect(m_context);
        pulse().contextUnref(m_context);
    }

    // False once the connection has failed.
    bool advance()
    {
        const pa_context_state_t state = pulse().contextGetState(m_context);
        if (state == PA_CONTEXT_READY && m_stale && !m_asking)
            ask();
        return !m_refused && PA_CONTEXT_IS_GOOD(state);
    }
    bool wasAnswered() const { return m_subscribed; }

private:
    static ServerWatch& of(void* self) { return *static_cast<ServerWatch*>(self); }
    static void forget(pa_operation* operation)
    {
        if (operation)
            pulse().operationUnref(operation);
    }

    // The answers come in the order asked.
    void ask()
    {
        constexpr auto topics = static_cast<pa_subscription_mask_t>(
            PA_SUBSCRIPTION_MASK_SINK | PA_SUBSCRIPTION_MASK_SOURCE | PA_SUBSCRIPTION_MASK_SERVER);
        if (!std::exchange(m_subscribed, true))
            forget(pulse().contextSubscribe(m_context, topics, nullptr, nullptr));
        m_stale = false;
        m_asking = true;
        m_survey = {.fromServer = true};
        forget(pulse().contextGetSinkInfoList(m_context, onSink, this));
        forget(pulse().contextGetSourceInfoList(m_context, onSource, this));
        forget(pulse().contextGetServerInfo(m_context, onServer, this));
    }

    template <class Info>
    void add(Side& side, const Info& info, bool monitor) const
    {
        // The server's own stand-in when it has no device at all.
        const QString name = QString::fromUtf8(info.name);
        if (name.startsWith("auto_null"))
            return;
        side.devices << Present{{pulsePrefix + name, info.description ? QString::fromUtf8(info.description) : name},
                                m_connection << 32 | info.index,
                                monitor};
    }

    static void onSink(pa_context*, const pa_sink_info* info, int, void* self)
    {
        if (info)
            of(self).add(of(self).m_survey.playback, *info, false);
    }

    static void onSource(pa_context*, const pa_source_info* info, int, void* self)
    {
        if (info)
            of(self).add(of(self).m_survey.capture, *info, info->monitor_of_sink != PA_INVALID_INDEX);
    }

    static void onServer(pa_context*, const pa_server_info* info, void* self)
    {
        ServerWatch& watch = of(self);
        watch.m_asking = false;
        // A survey that spans a change may name a default that does not go with its lists.
        if (!info || watch.m_stale)
            return;
        watch.m_survey.playback.defaultId = pulsePrefix + qEnvironmentVariable("PULSE_SINK", info->default_sink_name);
        watch.m_survey.capture.defaultId =
            pulsePrefix + qEnvironmentVariable("PULSE_SOURCE", info->default_source_name);
        watch.m_tell(watch.m_survey);
    }

    pa_context* m_context;
    const quint64 m_connection;
    const std::function<void(const Survey&)>& m_tell;
    Survey m_survey;
    bool m_refused = false;
    bool m_subscribed = false;
    bool m_stale = true;
    bool m_asking = false;
};

void turnLoop(pa_mainloop* loop)
{
    if (pulse().mainloopPrepare(loop, static_cast<int>(longestPoll.count())) >= 0 && pulse().mainloopPoll(loop) >= 0)
        pulse().mainloopDispatch(loop);
}

} // namespace

const Present* Side::find(const QString& id) const
{
    const auto found = std::ranges::find_if(devices, [&](const Present& present) { return present.device.id == id; });
    return found == devices.end() ? nullptr : &*found;
}

void watchDevices(const std::stop_token& stop, const std::function<void(const Survey&)>& tell)
{
    const std::unique_ptr<pa_mainloop, decltype(pulse().mainloopFree)> loop(
        pulse().isLoaded() ? pulse().mainloopNew() : nullptr, pulse().mainloopFree);
    if (!loop)
        return watchAlsa(stop, tell);
    Instant alsaDue = Clock::now();
    for (quint64 connection = 1; !stop.stop_requested(); ++connection) {
        ServerWatch server(loop.get(), connection, tell);
        while (!stop.stop_requested() && server.advance())
            turnLoop(loop.get());
        if (!stop.stop_requested() && (server.wasAnswered() || Clock::now() >= alsaDue)) {
            tell(surveyAlsa());
            alsaDue = Clock::now() + alsaInterval;
        }
        for (const Instant until = Clock::now() + reconnectAfter; !stop.stop_requested() && Clock::now() < until;)
            turnLoop(loop.get());
    }
}

} // namespace wf::device

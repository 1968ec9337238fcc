#include "server/monitor.h"

#include <QTcpServer>
#include <QUrl>

#include <microhttpd.h>

#include <fcntl.h>

namespace wf::server {
namespace {

// A thread that takes longer to come round is failing its calls.
constexpr auto healthyWithin = 2s;
constexpr unsigned mostScrapers = 16;
constexpr unsigned idleScraperSeconds = 30;

// Prometheus's text format, version 0.0.4.
class Exposition {
public:
    void family(const char* name, const char* type, const char* help)
    {
        m_name = QByteArray("watchfloor_") + name;
        m_text += "# HELP " + m_name + ' ' + help + "\n# TYPE " + m_name + ' ' + type + '\n';
    }
    void sample(auto value, const QByteArray& suffix = {})
    {
        m_text += m_name + suffix + ' ' + QByteArray::number(static_cast<double>(value), 'g', 16) + '\n';
    }
    void single(const char* name, const char* type, const char* help, auto value)
    {
        family(name, type, help);
        sample(value);
    }
    void histogram(const char* name, const char* help, const WaitHistogram<std::uint64_t>& waits)
    {
        using Seconds = std::chrono::duration<double>;
        family(name, "histogram", help);
        constexpr auto bounds = WaitHistogram<std::uint64_t>::bounds;
        std::uint64_t sofar = 0;
        for (std::size_t i = 0; i < waits.counts.size(); ++i) {
            sofar += waits.counts.at(i);
            const QByteArray bound = i < bounds.size() ? QByteArray::number(Seconds(bounds.at(i)).count()) : "+Inf";
            sample(sofar, "_bucket{le=\"" + bound + "\"}");
        }
        sample(Seconds(std::chrono::microseconds(waits.microseconds)).count(), "_sum");
        sample(sofar, "_count");
    }
    const QByteArray& text() const { return m_text; }

private:
    QByteArray m_name;
    QByteArray m_text;
};

QByteArray metricsOf(const Statistics& now)
{
    Exposition out;
    out.single("devices", "gauge", "Devices that are signed in.", now.devices);
    out.single("calls", "gauge", "Calls in progress.", now.calls);
    out.single("calls_started_total", "counter", "Calls that have begun.", now.callsStarted);
    out.single("floor_talkers", "gauge", "Holders of a floor, in all calls.", now.talkers);
    out.single("floor_queue_depth", "gauge", "Floor requests that are queued, in all calls.", now.queued);
    out.single("floor_denied_total", "counter", "Floor requests that were denied.", now.denied);
    out.histogram("floor_access_seconds", "From a floor request to its grant, if it was not queued.", now.access);
    out.histogram("floor_queue_wait_seconds", "From a floor request to its grant, if it was queued.", now.queueWait);
    out.single("speech_packets_total", "counter", "Speech packets taken from talkers.", now.forwardedMedia);
    out.single("transcoded_packets_total", "counter", "Speech packets made in another codec.", now.transcodedMedia);
    out.single("multicast_listeners", "gauge", "Devices that hear a call by multicast, over all calls.",
               now.multicastListeners);
    out.single("multicast_fallbacks_total", "counter", "Reports that a device has stopped listening by multicast.",
               now.multicastFallBacks);
    out.family("link_up", "gauge", "Whether the link to a partner, the controlling server or the core is up.");
    for (const auto& [domain, up] : now.links)
        out.sample(up ? 1 : 0, "{domain=\"" + domain.toLatin1() + "\"}");
    out.family("dropped_packets_total", "counter",
               "Packets that were malformed, unauthorised or from nobody's address.");
    out.sample(now.droppedSip, R"({kind="sip"})");
    out.sample(now.droppedFloor, R"({kind="floor"})");
    out.sample(now.droppedMedia, R"({kind="media"})");
    return out.text();
}

std::pair<unsigned, QByteArray> pageOf(Server& server, std::string_view path)
{
    if (path != "/health" && path != "/metrics")
        return {MHD_HTTP_NOT_FOUND, "There are /metrics and /health.\n"};
    auto statistics = server.askForStatistics();
    if (statistics.wait_for(healthyWithin) != std::future_status::ready)
        return {MHD_HTTP_SERVICE_UNAVAILABLE, "The server's threads are not answering.\n"};
    return {MHD_HTTP_OK, path == "/health" ? "ok\n" : metricsOf(statistics.get())};
}

MHD_Result answerScraper(void* server, MHD_Connection* connection, const char* path, const char* /*method*/,
                         const char* /*version*/, const char* /*upload*/, std::size_t* /*uploadSize*/, void** /*state*/)
{
    auto [status, page] = pageOf(*static_cast<Server*>(server), path);
    MHD_Response* response =
        MHD_create_response_from_buffer(static_cast<std::size_t>(page.size()), page.data(), MHD_RESPMEM_MUST_COPY);
    MHD_add_response_header(response, MHD_HTTP_HEADER_CONTENT_TYPE, "text/plain; version=0.0.4; charset=utf-8");
    const MHD_Result queued = MHD_queue_response(connection, status, response);
    MHD_destroy_response(response);
    return queued;
}

} // namespace

std::optional<net::Address> Monitor::readAddress(const QString& text)
{
    const QUrl url("http://" + (text.contains(':') ? text : "127.0.0.1:" + text), QUrl::StrictMode);
    const QHostAddress host(url.host());
    if (!url.isValid() || host.isNull() || url.port() < 0 || !url.path().isEmpty())
        return {};
    return net::Address{host, static_cast<quint16>(url.port())};
}

Result<std::unique_ptr<Monitor>, QString> Monitor::start(Server& server, const net::Address& address)
{
    const auto failure = [&](const QString& cause) {
        return Failure{QString("Cannot serve metrics on %1: %2").arg(address.toString(), cause)};
    };
    // Qt opens the socket, since it says why that fails.
    QTcpServer listener;
    if (!listener.listen(address.host, address.port))
        return failure(listener.errorString());
    std::unique_ptr<Monitor> monitor(new Monitor);
    monitor->m_address = {address.host, listener.serverPort()};
    monitor->m_daemon = MHD_start_daemon(
        MHD_USE_AUTO_INTERNAL_THREAD, 0, nullptr, nullptr, answerScraper, &server, MHD_OPTION_LISTEN_SOCKET,
        fcntl(static_cast<int>(listener.socketDescriptor()), F_DUPFD_CLOEXEC, 0), MHD_OPTION_CONNECTION_LIMIT,
        mostScrapers, MHD_OPTION_CONNECTION_TIMEOUT, idleScraperSeconds, MHD_OPTION_END);
    if (!monitor->m_daemon)
        return failure(qt_error_string(errno));
    return monitor;
}

Monitor::~Monitor()
{
    if (m_daemon)
        MHD_stop_daemon(m_daemon);
}

} // namespace wf::server

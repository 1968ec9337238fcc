#pragma once

#include "server/server.h"

struct MHD_Daemon;

namespace wf::server {

// Serves /metrics for Prometheus, and /health, over HTTP on a thread of its own. The server must outlive it.
class Monitor {
public:
    // From PORT or HOST:PORT. With no host it is loopback.
    static std::optional<net::Address> readAddress(const QString& text);
    static Result<std::unique_ptr<Monitor>, QString> start(Server& server, const net::Address& address);
    ~Monitor();

    // With the real port.
    QString url() const { return "http://" + m_address.toString(); }

private:
    Monitor() = default;

    MHD_Daemon* m_daemon = nullptr;
    net::Address m_address;
};

} // namespace wf::server

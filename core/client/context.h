#pragma once

#include "client/link.h"
#include "client/media_plane.h"

namespace wf::client {

// Hands out media ports: one set for all calls that multiplex, and a set of its own for each other call.
class PortPool {
public:
    Result<net::MediaPorts, QString> take(const QHostAddress& host, bool shared)
    {
        if (!shared)
            return net::MediaPorts::bind(host);
        if (!m_shared || m_host != host) {
            auto ports = net::MediaPorts::bind(host);
            if (!ports)
                return ports;
            m_shared = *ports;
            m_host = host;
        }
        return *m_shared;
    }

private:
    QHostAddress m_host;
    std::optional<net::MediaPorts> m_shared;
};

class PreEstablished;

// What the calls of one client have in common.
struct Context {
    Link& link;
    const Options& options;
    net::Resident<MediaPlane>& media;
    EventSink sink;
    // For news of any group, by whichever way it came.
    std::function<void(const mcptt::Bodies&)> learn;
    PortPool ports;
    PreEstablished* preEstablished = nullptr;
    bool serverMultiplexes = true; // until an answer shows otherwise
    bool privacy = false;
    QString alias;
    std::optional<Position> position;

    void onChannel(const QString& group, std::function<void(Channel&)> task) const
    {
        media.post([group, task = std::move(task)](MediaPlane& plane) { task(plane.channel(group)); });
    }
};

} // namespace wf::client

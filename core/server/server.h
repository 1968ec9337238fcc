#pragma once

#include "base/result.h"
#include "net/worker.h"
#include "site/site.h"

namespace wf::server {

class Service;

// Since the start, or right now.
struct Statistics {
    quint64 droppedSip = 0;
    quint64 droppedFloor = 0;
    quint64 droppedMedia = 0;
    quint64 forwardedMedia = 0; // packets taken from talkers
    int devices = 0;
    int calls = 0;
    int preEstablished = 0;
    int preEstablishedInUse = 0;
};

// A site's server, on threads of its own. Destroying it ends every call.
class Server {
public:
    // The error names the address that could not be listened on, and why.
    static Result<std::unique_ptr<Server>, QString> start(site::Site site);
    ~Server();

    // With the real port where the site asked for 0.
    const std::vector<net::Address>& listening() const { return m_listening; }
    // sip:HOST:PORT, for a client on this machine.
    QString localUri() const;
    // The JSON line that tells a script where the server listens.
    QByteArray readyLine() const;
    Statistics statistics();

private:
    explicit Server(site::Site site);

    net::Threads m_threads;
    net::Resident<Service> m_service;
    std::vector<net::Address> m_listening;
};

} // namespace wf::server

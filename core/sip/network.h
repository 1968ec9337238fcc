#pragma once

#include "base/result.h"
#include "base/time.h"
#include "sip/settings.h"

#include <functional>
#include <memory>

namespace wf::net {
struct TlsIdentity;
}

namespace wf::sip {

inline constexpr quint16 defaultPort = 5060;
inline constexpr quint16 defaultTlsPort = 5061;
inline constexpr QByteArrayView keepAlivePing = "\r\n\r\n";
inline constexpr QByteArrayView keepAlivePong = "\r\n";

// All that the stack needs from outside: transports (RFC 3261 18) and a clock. Tests put a simulated one here.
class Network {
public:
    struct Closure {
        Flow flow;
        QString reason;
        bool neverOpened = false;
        bool timedOut = false;
    };

    // These come from the event loop, never from inside a call below, and may destroy the network.
    struct Events {
        std::function<void(const QByteArray&, const Flow&)> received;
        std::function<void(const Closure&)> closed;
        std::function<void()> due;
    };

    using Connected = std::function<void(const Result<Flow, QString>&)>;

    virtual ~Network() = default;

    virtual void start(Events events) = 0;
    virtual Instant now() const = 0;
    virtual void wakeAt(Deadline deadline) = 0;

    virtual Result<net::Address, QString> listen(const net::Address& address) = 0;
    // May call back at once.
    virtual void connect(const Uri& server, Connected done) = 0;
    // The flow as it now stands, for which an outbound connection is opened if need be; nothing if it is gone.
    virtual std::optional<Flow> open(const Flow& flow) = 0;
    // The reason, if it could not be sent.
    virtual std::optional<QString> send(const QByteArray& bytes, const Flow& flow) = 0;
    virtual void ping(const Flow& flow) = 0;

    // Only real sockets have the rest. Endpoint describes them.
    virtual Result<net::Address, QString> listenSecurely(const net::Address&, const net::TlsIdentity&)
    {
        return Failure{QString("No TLS")};
    }
    virtual void vouchFor(const Flow&, const QString& /*user*/) {}
    virtual void abandon(const Flow&) {}
    virtual Deadline lastHeard(const Flow&) const { return {}; }
};

std::unique_ptr<Network> makeSocketNetwork(const Settings& settings);

} // namespace wf::sip

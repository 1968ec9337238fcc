#pragma once

#include "base/bytes.h"
#include "base/result.h"
#include "net/address.h"

#include <array>
#include <functional>
#include <memory>

#include <netinet/in.h>

class QSocketNotifier;

namespace wf::net {

// An address in the kernel's form, so that sending and comparing cost no conversion for each packet.
class Peer {
public:
    Peer() = default;
    explicit Peer(const Address& address);

    bool operator==(const Peer& other) const;
    std::size_t hash() const;
    Address address() const;
    bool isValid() const { return m_address.sin6_port != 0; }

private:
    friend class MediaSocket;
    socklen_t size() const;

    sockaddr_in6 m_address{}; // or the shorter sockaddr_in; the family and port lie in the same place
};

// A UDP socket for RTP, RTCP or floor control. It may be bound on one thread and then handed to the one that listens.
class MediaSocket {
public:
    using Receiver = std::function<void(ByteView datagram, const Peer& from)>;

    // Port 0 takes a free one.
    static Result<std::shared_ptr<MediaSocket>, QString> bind(const Address& local);
    // For sending to multicast addresses, by the interface that has `host`.
    static Result<std::shared_ptr<MediaSocket>, QString> bindMulticastSource(const QHostAddress& host, int ttl);
    // Receives what `source` sends to a multicast address, on the interface that has `local`, until it is destroyed.
    static Result<std::shared_ptr<MediaSocket>, QString> join(const Address& group, const QHostAddress& source,
                                                              const QHostAddress& local);
    ~MediaSocket();
    MediaSocket(const MediaSocket&) = delete;
    MediaSocket& operator=(const MediaSocket&) = delete;

    const Address& local() const { return m_local; }
    quint16 port() const { return m_local.port; }

    // The receiver must not destroy the socket. A new one replaces the last, as when a pre-established session's
    // socket passes to its next call.
    void listen(Receiver receiver, const void* listener = nullptr);
    // Must be called on the listening thread before another thread may let go of the socket. It does nothing if
    // another listener has taken over.
    void stopListening(const void* listener = nullptr);
    // A second receiver of every datagram, which stays while listeners come and go; an empty one ends that.
    void tap(Receiver receiver);
    // Has its thread read it ahead of the other sockets. Not from within its receiver.
    void makeUrgent();
    // Hands the receiver what has arrived, without waiting for the event loop.
    void drain();

    // An empty datagram, or a peer with no port, is skipped.
    void send(ByteView datagram, const Peer& to) const;
    void send(ByteView datagram, std::span<const Peer> to) const;

private:
    MediaSocket(int descriptor, Address local);
    void watch();

    int m_descriptor;
    Address m_local;
    Receiver m_receiver;
    const void* m_listener = nullptr;
    Receiver m_tap;
    bool m_urgent = false;
    std::unique_ptr<QSocketNotifier> m_notifier;
};

enum class Port { Rtp, Rtcp, Floor };
inline constexpr std::array<Port, 3> allPorts{Port::Rtp, Port::Rtcp, Port::Floor};

// The ports of one end of a call: RTP on an even one, its RTCP on the next (RFC 3550 11), and floor control.
struct MediaPorts {
    std::shared_ptr<MediaSocket> rtp;
    std::shared_ptr<MediaSocket> rtcp;
    std::shared_ptr<MediaSocket> floor;

    MediaSocket& at(Port port) const { return port == Port::Rtp ? *rtp : port == Port::Rtcp ? *rtcp : *floor; }
    static Result<MediaPorts, QString> bind(const QHostAddress& host);
    void stopListening(const void* listener = nullptr) const;
};

} // namespace wf::net

template <>
struct std::hash<wf::net::Peer> {
    std::size_t operator()(const wf::net::Peer& peer) const { return peer.hash(); }
};

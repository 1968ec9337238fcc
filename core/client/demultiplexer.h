#pragma once

#include "client/channel.h"

#include <deque>
#include <unordered_map>

namespace wf::client {

using Channels = std::map<QString, Channel>;

// Listens on the ports of all calls and gives each packet to its channel (TS 24.380 4.3.3): by the address that it came
// from, and among calls that share even that, by SSRC.
class Demultiplexer {
public:
    explicit Demultiplexer(Channels& channels) : m_channels(channels) {}
    ~Demultiplexer();
    Demultiplexer(const Demultiplexer&) = delete;
    Demultiplexer& operator=(const Demultiplexer&) = delete;

    // Follows the channels' streams: call it when one has been opened, moved or closed.
    void update();
    // Packets may overtake the SIP answer, or the Floor Taken, that says whose they are. These give them another try.
    void retryFloor(const net::MediaPorts& ports);
    void retryMedia();

    // Listens to a pre-established session's ports, in a call or not, until given none.
    void pin(std::optional<Route> session, std::function<void(ByteView)> receiver);
    // What is left of the session's last call must not be taken for the next one's.
    void forgetEarly();

    quint64 dropped() const { return m_dropped; }

private:
    struct Early {
        Bytes datagram;
        net::Peer from;
        Instant at;
        bool opened = false; // its protection is off, and would not come off twice
    };

    // These two are false if no call claims the packet.
    bool deliverFloor(Early& early);
    bool deliverMedia(ByteView datagram, const net::Peer& from);
    std::optional<Bytes> openFloor(ByteView datagram, const net::Peer& from);
    Channel* ownerOf(Ssrc ssrc, const net::Peer& from);
    void keep(std::deque<Early>& early, Early packet);
    void retry(std::deque<Early>& early, const std::function<bool(Early&)>& deliver);

    Channels& m_channels;
    std::unordered_map<Ssrc, Channel*> m_lastOwners; // so that a packet need not ask every channel
    std::vector<net::MediaPorts> m_listening;
    std::optional<Route> m_pinned;
    std::function<void(ByteView)> m_sessionReceiver;
    std::deque<Early> m_earlyFloor;
    std::deque<Early> m_earlyMedia;
    quint64 m_dropped = 0;
};

} // namespace wf::client

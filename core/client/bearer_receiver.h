#pragma once

#include "floor/bearer_watch.h"
#include "mcptt/bearer.h"
#include "net/alarm.h"
#include "net/media_socket.h"
#include "net/srtp.h"
#include "net/trace.h"
#include "wire/packet/floor_message.h"
#include "wire/packet/media/rtp.h"

namespace wf::client {

enum class BearerStatus { Listening, NotListening, Over };

// Receives one announced bearer, on the media thread (TS 24.380 10.3). It passes packets on only while it is listening:
// at other times the server sends them by unicast.
class BearerReceiver {
public:
    struct Handlers {
        // Whether the call that the bearer is for is there yet.
        std::function<bool()> isWanted;
        std::function<void(const wire::RtpHeader&, const wire::SpeechPayload&)> speech;
        std::function<void(const wire::FloorPacket&)> floor;
        std::function<void(BearerStatus)> status;
    };

    // `local` is the address by which we reach the server.
    BearerReceiver(mcptt::Bearer bearer, const QHostAddress& local, net::Tracer tracer, Handlers handlers);

    const wire::Tmgi& tmgi() const { return m_bearer.tmgi; }
    // It starts paused. While paused it is out of the multicast group, so that the network spares the link.
    void setPaused(bool paused);
    // Takes what has arrived, and is over.
    void finish();

private:
    void receive(ByteView datagram, const net::Peer& from);
    void receiveSpeech(ByteView packet);
    void receiveControl(ByteView packet);
    void note(floor::BearerWatch::Arrival what);
    void advanceTo(Instant now);
    void tell(BearerStatus status);
    void trace(ByteView packet) const;

    const mcptt::Bearer m_bearer;
    const QHostAddress m_local;
    const net::Peer m_source;
    const net::Tracer m_tracer;
    Handlers m_handlers;
    net::Srtp m_protection;
    std::shared_ptr<net::MediaSocket> m_socket;
    floor::BearerWatch m_watch;
    BearerStatus m_status = BearerStatus::NotListening;
    net::Alarm m_alarm;
};

} // namespace wf::client

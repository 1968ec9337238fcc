#pragma once

#include "floor/conversation.h"
#include "floor/floor_policy.h"
#include "mcptt/bearer.h"
#include "mcptt/media_terms.h"
#include "server/bearer_pool.h"
#include "wire/packet/floor_message.h"
#include "wire/packet/media/rtp.h"

#include <deque>
#include <set>
#include <unordered_map>

namespace wf::server {

// What a call's bearers are made from.
struct MulticastSetup {
    QString group;
    site::Multicast settings;
    std::shared_ptr<BearerPool> pool;
};

// One conversation on its own bearer (TS 24.380 10.2): the socket, the key, and who has been told of it and listens.
class Subchannel {
public:
    // A packet that went on it. Speech is known by its time, since the call keeps it.
    struct Sent {
        Instant at;
        std::optional<wire::FloorMessage> floor;
    };

    // `host` is the address by which its listeners reach us.
    static Result<std::unique_ptr<Subchannel>, QString> open(const MulticastSetup& setup, const QHostAddress& host,
                                                             bool protect, Instant now);

    const mcptt::Bearer& bearer() const { return m_bearer; }
    floor::Conversation& conversation() { return m_conversation; }
    bool isMapped() const { return m_conversation.isMapped(); }
    // Sends the Map or Unmap Group To Bearer that is due. False once the bearer is to be released.
    bool advanceTo(Instant now);

    std::set<floor::LegId> announcedTo;
    std::unordered_map<floor::LegId, Instant> listeners; // and since when

    void send(wire::RtpHeader header, const wire::SpeechPayload& payload, Instant at);
    void send(const wire::FloorMessage& message, Instant now);
    // Of the last 3 s at most.
    std::vector<Sent> sentSince(Instant since, Instant now) const;

private:
    Subchannel(const MulticastSetup& setup, std::shared_ptr<const BearerPool::Lease> lease,
               std::shared_ptr<net::MediaSocket> socket, bool protect, Instant now);

    void transmit(ByteView packet) const;
    void remember(Sent sent);

    std::shared_ptr<const BearerPool::Lease> m_lease;
    std::shared_ptr<net::MediaSocket> m_socket;
    net::Srtp m_protection;
    mcptt::Bearer m_bearer;
    net::Peer m_destination;
    const Ssrc m_ssrc = mcptt::randomSsrc();
    floor::Conversation m_conversation;
    std::deque<Sent> m_sent;
};

} // namespace wf::server

#pragma once

#include "mcptt/bodies.h"
#include "mcptt/media_terms.h"
#include "sip/session.h"
#include "support/rig.h"
#include "wire/packet/control_datagram.h"

namespace wf::test {

// The media ports of a far end, worked by hand.
struct FarMedia {
    FarMedia();
    ~FarMedia() { ports.stopListening(); }

    // The first floor message of its kind, if one has come.
    template <class Message>
    const Message* find() const
    {
        for (const wire::FloorPacket& packet : floorPackets) {
            if (const auto* message = std::get_if<Message>(&packet.message))
                return message;
        }
        return nullptr;
    }
    template <class Message>
    Message next(Where where = Where::current()) const
    {
        const bool came = eventually([this] { return find<Message>() != nullptr; }, "a floor message", where);
        return came ? *find<Message>() : Message{};
    }
    // Waits for a Connect, and answers it.
    wire::SessionConnect acknowledgeConnect(const mcptt::PeerMedia& server,
                                            wire::ReasonCode reason = wire::ReasonCode::Accepted,
                                            Where where = Where::current());
    void sendControl(const mcptt::PeerMedia& to, const Bytes& packet) const;
    // One frame.
    void speak(const net::MediaSocket& from, const net::Address& to);
    // Speaks as `user`, who holds the floor, and releases it. The listener must hear that.
    void talkTo(Unit& listener, const QString& user, const mcptt::PeerMedia& server, Where where = Where::current());
    void awaitSpeech(Where where = Where::current()) const;

    net::MediaPorts ports = *net::MediaPorts::bind(QHostAddress::LocalHost);
    std::vector<wire::FloorPacket> floorPackets;
    std::vector<wire::SessionMessage> sessionMessages;
    int speechPackets = 0;
    std::uint16_t sequence = 0;
};

// What the SDP in the message says.
mcptt::PeerMedia mediaIn(const sip::Message& message);

// A client made by hand, for the user e. It accepts every invitation.
struct Stranger : FarMedia {
    explicit Stranger(Rig& rig, bool signsIn = true)
        : Stranger(rig.server().localUri(), signsIn, rig.server().fingerprint())
    {}
    explicit Stranger(const QString& server, bool signsIn = true, const QString& pinned = {});

    sip::Message request(sip::Method method, const mcptt::Bodies& bodies) const;
    wire::Sdp offer(const wire::FloorParameters& parameters = {}) const;
    // To the group fire.
    sip::Message invitation(wire::McpttInfo info = {}) const;
    // Waits for the final response.
    sip::Message ask(const sip::Message& message);
    void affiliate();
    mcptt::PeerMedia enter() { return mediaIn(ask(invitation())); }

    const QString clientId;
    sip::Endpoint endpoint;
    sip::Flow flow;
    std::unique_ptr<sip::Session> session;
    std::unique_ptr<sip::Session> invited;
};

} // namespace wf::test

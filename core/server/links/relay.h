#pragma once

#include "server/call.h"
#include "server/links/host.h"

namespace wf::server {

// What the relays of one call share: their ports and keys on either side, so that speech crosses to the other server
// once and is protected once.
class RelayedCall {
public:
    enum class Side { Participants, Server };

    RelayedCall(const CallContext& context, bool floorControl);

    // None if no ports are free.
    std::shared_ptr<mcptt::OwnMedia> newEnd(Side side, const sip::Flow& flow);
    LegId newLeg() { return LegId{++m_lastLeg}; }
    const floor::FloorPolicy* policy() const { return m_policy ? &*m_policy : nullptr; }

    net::Resident<CallMedia> media;

private:
    struct Shared {
        QHash<QHostAddress, net::MediaPorts> ports;
        std::shared_ptr<mcptt::Keyring> speechKeys = std::make_shared<mcptt::Keyring>();
    };

    std::optional<floor::FloorPolicy> m_policy;
    std::map<Side, Shared> m_sides;
    std::uint32_t m_lastLeg = 0;
};

// One device in a call that another server controls: a session with each, back to back (TS 24.379 6.3.2).
class Relay : public QObject {
    Q_OBJECT

public:
    // Why the device's own server does not let it ask this, if so.
    using Judge = std::function<std::optional<sip::Message>(const Request&)>;

    Relay(const CallContext& context, Host& host, const Device& device, std::shared_ptr<RelayedCall> call, Judge judge,
          QObject* parent);

    // One of these two starts it.
    void call(const Request& invite);
    void invite(const sip::IncomingRequest& invite, const mcptt::Bodies& bodies);
    void end();

    const Host& host() const { return m_host; }
    const RelayedCall& relayedCall() const { return *m_call; }
    DeviceId device() const { return m_party.device; }

signals:
    // What the other server says of the call, on its way to the device.
    void told(const wf::mcptt::Bodies& bodies);
    // Last; the relay then deletes itself.
    void ended();

private:
    bool addLeg(std::optional<Leg>& leg, RelayedCall::Side side, const sip::Flow& flow,
                PreEstablishedSession* preEstablished);
    void callServer(const Request& invite);
    sip::Message withOffer(const Request& request, sip::Message onward);
    std::optional<wire::McpttInfo> newsIn(const mcptt::Bodies& bodies);
    std::optional<sip::Message> answerToDevice(const sip::Message& response);
    void onServerAnswered(const sip::Message& response);
    void onServerOffered(const sip::IncomingRequest& incoming);
    void onServerEnded(const sip::SessionEnd& end);
    void onDeviceAnswered(const sip::Message& response);
    void onDeviceOffered(const sip::IncomingRequest& incoming);
    void onDeviceEnded(const sip::SessionEnd& end);
    sip::CallSession::Handlers serverHandlers();
    sip::CallSession::Handlers deviceHandlers();
    bool takeAnswer(Leg& leg, const sip::Message& message);
    void reroute(const Leg& leg);
    void startMedia(std::optional<Ssrc> granted);
    sip::NameAddr focus() const;
    void finish(const sip::Message& refusal);

    const CallContext& m_context;
    Host& m_host;
    const Party m_party;
    std::shared_ptr<RelayedCall> m_call;
    Judge m_judge;
    QString m_sessionId = Call::newSessionId();
    std::optional<Leg> m_device;
    std::optional<Leg> m_server;
    std::list<sip::IncomingRequest> m_changes; // the device's re-INVITEs that await the other server
    bool m_over = false;
};

} // namespace wf::server

#pragma once

#include "floor/session_control.h"
#include "net/worker.h"
#include "server/leg.h"

namespace wf::server {

// A SIP session with media ports that a device sets up ahead of time (TS 24.379 8), and then uses for one call after
// another. To a call it looks like any other session; here that is turned into Connect and Disconnect (TS 24.380 9).
class PreEstablishedSession : public QObject {
    Q_OBJECT

public:
    // Answers the INVITE.
    PreEstablishedSession(const Request& invite, const Device& device, const net::MediaPorts& ports,
                          net::Worker& mediaThread);
    ~PreEstablishedSession() override;

    // Ends the call that uses it. Do this before destroying it.
    void close();

    // The user part of its identity.
    const QString& id() const { return m_id; }
    bool isFree() const { return !m_use && m_control.state() == floor::SessionControl::State::NotInUse; }
    const std::shared_ptr<mcptt::OwnMedia>& media() const { return m_media; }

    // The call that a REFER asks for, as if it had been an INVITE. For any other REFER it answers, and gives none.
    std::optional<Request> readRefer(const Request& refer);
    std::unique_ptr<sip::CallSession> accept(const Request& referred, sip::CallSession::Handlers handlers);
    std::unique_ptr<sip::CallSession> invite(const sip::Message& invite, const wire::McpttInfo& info,
                                             sip::CallSession::Handlers handlers);

signals:
    void referred(const wf::sip::IncomingRequest& refer);
    void ended();

private:
    class Use;
    class Tap;

    bool takeOffer(const wire::Sdp& offer, const sip::Flow& flow);
    void keepMediaOf(wire::Sdp offer);
    wire::Sdp offerFor(const std::optional<wire::Sdp>& referred) const;
    void onOffered(const sip::IncomingRequest& request);
    void connectCall(wire::SessionConnect connect);
    void release(const sip::Message& bye);
    void endUse(sip::SessionEnd::Cause cause);
    void perform(const floor::SessionControl::Effects& effects);

    const QString m_id = "session-" + sip::randomToken();
    const floor::FloorPolicy m_noCall;
    std::shared_ptr<mcptt::OwnMedia> m_media;
    Leg m_self; // the session's own offer and answer
    wire::Sdp m_offer;
    floor::SessionControl m_control;
    Use* m_use = nullptr;
    wire::SessionIdentity m_call;
    net::Alarm m_alarm;
    net::Mailbox m_mailbox;
    net::Resident<Tap> m_tap;
};

} // namespace wf::server

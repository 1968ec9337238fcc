#pragma once

#include "client/call.h"
#include "wire/packet/session_message.h"

namespace wf::client {

// The client's pre-established session (TS 24.379 8; TS 24.380 9.2.2). It carries one call at a time, to which it looks
// like any other session: here that is turned into REFER, Connect, Disconnect and Acknowledge.
class PreEstablished : public QObject {
    Q_OBJECT

public:
    // `mailbox` must outlive the media thread's side of the client.
    PreEstablished(Context& context, net::Mailbox& mailbox, std::function<void(Invitation)> invited);
    ~PreEstablished() override;

    bool isFree() const { return m_identity && !m_use; }
    const std::shared_ptr<mcptt::OwnMedia>& media() const { return m_media; }
    std::unique_ptr<sip::CallSession> dial(const sip::Message& invite, const QString& target,
                                           sip::CallSession::Handlers handlers);
    void close();

private:
    class Use;

    void establish();
    void keepAlive(Duration again);
    void onAnswered(const sip::Message& response);
    void onOffered(const sip::IncomingRequest& request);
    void onPacket(const wire::SessionPacket& packet);
    void onConnect(const wire::SessionConnect& connect);
    void onDisconnect(const wire::SessionDisconnect& disconnect);
    void acknowledge(wire::ReasonCode reason) const;
    sip::Message refer() const;
    void leave();
    void endUse(const sip::SessionEnd& end);
    void forgetEarlyPackets() const;

    Context& m_context;
    net::Mailbox& m_mailbox;
    std::function<void(Invitation)> m_invited;
    std::shared_ptr<mcptt::OwnMedia> m_media;
    std::unique_ptr<sip::Session> m_session;
    std::optional<sip::Uri> m_identity; // once it is established
    QString m_targetDialog;
    wire::Sdp m_answer;
    Route m_route;

    Use* m_use = nullptr;
    std::string m_call; // the identity of the call in use; empty until its Connect
    sip::PendingPtr m_refer;
    net::Alarm m_noConnect;
    net::Alarm m_retry;
    net::Alarm m_keepAlive;
};

} // namespace wf::client

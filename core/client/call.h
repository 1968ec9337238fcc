#pragma once

#include "client/context.h"
#include "sip/session.h"

namespace wf::client {

// A call that is offered to us and not yet answered.
struct Invitation {
    std::unique_ptr<sip::CallSession> session;
    mcptt::Bodies bodies;                   // with SDP and info
    std::shared_ptr<mcptt::OwnMedia> media; // of the pre-established session that it came over, if it did
};

// How an INVITE failed, in the form that Link::checkStanding() takes.
sip::Reply replyOf(const sip::SessionEnd& end);

// The SIP session of one call, with its offers and answers (TS 24.379 6.2). It starts the channel's media; whoever
// owns it closes them. Destroying it hangs up.
class Call {
    Q_DECLARE_TR_FUNCTIONS(Call)

public:
    struct Handlers {
        // The 200 for our INVITE.
        std::function<void(const mcptt::Bodies&)> answered;
        // What the server said of the call in a re-INVITE or INFO.
        std::function<void(const mcptt::Bodies&)> told;
        std::function<void(const sip::SessionEnd&)> ended;
        std::function<void()> ringing;
    };

    // What an INVITE or re-INVITE asks for.
    struct Wish {
        wire::McpttInfo info;
        Urgency urgency = Urgency::Normal; // that the call is to have
        bool floor = false;                // an implicit floor request
        // The rest is for an INVITE only.
        bool floorForPeer = false;
        std::optional<sip::Uri> session;   // the identity of a call to rejoin
        bool mayUsePreEstablished = false; // by REFER, if that session is free
        std::optional<QStringList> callees;
        std::optional<Commencement> commencement;
        wire::MediaDirection direction = wire::MediaDirection::SendReceive;
    };

    // The error is a want of ports.
    static Result<std::unique_ptr<Call>, QString> dial(Context& context, const QString& channel, const Wish& wish,
                                                       const Manner& manner, Handlers handlers);
    // Answers at once, or refuses and gives none if the offer is of no use.
    static std::unique_ptr<Call> accept(Context& context, const QString& channel, Invitation invitation,
                                        const Manner& manner, Handlers handlers);

    // `done` says too whether an implicit request was accepted. It is not called if the call ends first.
    void reinvite(const Wish& wish, std::function<void(const sip::Reply&, bool floorAccepted)> done);

    bool isEstablished() const { return m_identity.has_value(); }
    // Behind a core: the server that answered our INVITE.
    const QString& server() const { return m_server; }
    const std::optional<sip::Uri>& identity() const { return m_identity; }

private:
    Call(Context& context, QString channel, Manner manner, Handlers handlers);

    // These two give a want of ports.
    QString takePorts(bool shared);
    QString invite(bool byRefer);
    sip::CallSession::Handlers sessionHandlers();
    sip::Message withOffer(sip::Message request, const Wish& wish);
    sip::Message answerTo(const wire::Sdp& offer, const mcptt::PeerMedia& peer);
    void onAnswered(const sip::Message& response);
    void onOffered(const sip::IncomingRequest& request);
    void onRequest(const sip::IncomingRequest& request) const;
    void onEnded(const sip::SessionEnd& end);
    std::optional<mcptt::PeerMedia> answerIn(const Result<mcptt::Bodies, QString>& bodies) const;
    Route routeTo(const mcptt::PeerMedia& peer) const;
    void startMedia(const mcptt::PeerMedia& peer);
    void moveMedia(const mcptt::PeerMedia& peer);
    void settle();

    Context& m_context;
    const QString m_channel;
    const Manner m_manner;
    Handlers m_handlers;
    Wish m_dialled;
    bool m_byRefer = false;
    std::shared_ptr<mcptt::OwnMedia> m_own;
    std::unique_ptr<sip::CallSession> m_session;
    std::optional<sip::Uri> m_identity;
    QString m_server;
};

// Our end of a call as the options have it, before any offer.
std::shared_ptr<mcptt::OwnMedia> makeOwnMedia(const Context& context, const net::MediaPorts& ports);

} // namespace wf::client

#pragma once

#include "sip/endpoint.h"

namespace wf::sip {

class InviteUsage;

struct SessionEnd {
    enum class Cause {
        HungUp,       // by us: hangUp() or a refusal has run its course
        PeerHungUp,   // message: the BYE
        Cancelled,    // the caller gave up; message: the CANCEL
        Rejected,     // our INVITE was refused; message: the response
        Timeout,      // a request or our 2xx was never answered
        Unreachable,  // a request could not be delivered; message.reason() says why
        Expired,      // RFC 4028: nobody refreshed it
        PeerForgotIt, // 481
    };

    Cause cause = Cause::HungUp;
    Message message;
};

// What a call needs of its session. An MCPTT call over a pre-established session stands behind this too.
class CallSession {
public:
    struct Handlers {
        // A 101 to 199 for our INVITE.
        std::function<void(const Message&)> progress;
        // The 2xx for our INVITE, which has been acknowledged.
        std::function<void(const Message&)> answered;
        // The ACK for a 2xx of ours, to the INVITE or to a re-INVITE.
        std::function<void(const Message&)> acknowledged;
        // A re-INVITE, or an UPDATE with a body. With no handler it is accepted with the refresh body.
        std::function<void(const IncomingRequest&)> offered;
        // INFO, MESSAGE, REFER and the like. With no handler: 405.
        std::function<void(const IncomingRequest&)> request;
        // Once and last, however it ends, failure to start included.
        std::function<void(const SessionEnd&)> ended;
    };

    // It hangs up.
    virtual ~CallSession() = default;

    virtual void setHandlers(Handlers handlers) = 0;
    // To the incoming INVITE: a 1xx, a 2xx or a refusal. Does nothing once it has had its final response.
    virtual void respond(const Message& response) = 0;
    // A re-INVITE, UPDATE, INFO or other request, held until the session is established. Offers go one at a time,
    // in order, and are tried again after 491. If the session ends first, `ended` is called instead of `done`.
    virtual void send(const Message& request, ReplyHandler done) = 0;
    // Our SDP as it stands, for a re-INVITE that only refreshes. Until this is called, the body of our last offer
    // or answer serves, so call it whenever that body holds more than SDP.
    virtual void setRefreshBody(const Body& body) = 0;
    // The headers and body of this BYE are used, should we be the ones to hang up.
    virtual void setFarewell(const Message& bye) = 0;

    // The INVITE that began it, as sent or received.
    virtual const Message& initialInvite() const = 0;
    virtual const Flow& flow() const = 0;
};

// An INVITE dialog, from either side, with its RFC 4028 timer (Settings::sessionTimer). Destroying it hangs up.
// The Contact of our INVITE or first response is reused for all that follows; with none, Flow::localUri() serves.
class Session final : public CallSession {
public:
    enum class State { Calling, Incoming, Established, Ending, Ended };

    // The INVITE needs a From, as for Endpoint::send().
    static std::unique_ptr<Session> invite(Endpoint& endpoint, const Message& invite, const Flow& flow,
                                           Handlers handlers);
    // Takes over an INVITE, to respond() to now or later.
    static std::unique_ptr<Session> incoming(const IncomingRequest& invite, Handlers handlers);
    ~Session() override;
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;

    void setHandlers(Handlers handlers) override;
    void respond(const Message& response) override;
    void send(const Message& request, ReplyHandler done = {}) override;
    void setRefreshBody(const Body& body) override;
    void setFarewell(const Message& bye) override;
    // CANCEL, 480 or BYE, as the state requires. It runs its course even if this object is destroyed.
    void hangUp();

    State state() const;
    const Message& initialInvite() const override;
    const Flow& flow() const override;

private:
    explicit Session(std::shared_ptr<InviteUsage> usage) : m_usage(std::move(usage)) {}

    std::shared_ptr<InviteUsage> m_usage;
};

} // namespace wf::sip

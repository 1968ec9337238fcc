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

// An INVITE dialog, from either side, with its RFC 4028 timer (Settings::sessionTimer). Destroying it hangs up.
// The Contact of our INVITE or first response is reused for all that follows; with none, Flow::localUri() serves.
class Session {
public:
    enum class State { Calling, Incoming, Established, Ending, Ended };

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

    // The INVITE needs a From, as for Endpoint::send().
    static std::unique_ptr<Session> invite(Endpoint& endpoint, const Message& invite, const Flow& flow,
                                           Handlers handlers);
    // Takes over an INVITE, to respond() to now or later.
    static std::unique_ptr<Session> incoming(const IncomingRequest& invite, Handlers handlers);
    ~Session();
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;

    void setHandlers(Handlers handlers);

    // To the incoming INVITE: a 1xx, a 2xx or a refusal. Does nothing unless the state is Incoming.
    void respond(const Message& response);
    // A re-INVITE, UPDATE, INFO or other request, held until the session is established. Offers go one at a time,
    // in order, and are tried again after 491. If the session ends first, `ended` is called instead of `done`.
    void send(const Message& request, ReplyHandler done = {});
    // CANCEL, 480 or BYE, as the state requires. It runs its course even if this object is destroyed.
    void hangUp();
    // Our SDP as it stands, for a re-INVITE that only refreshes. Until this is called, the body of our last offer
    // or answer serves, so call it whenever that body holds more than SDP.
    void setRefreshBody(const Body& body);

    State state() const;
    // The INVITE that began it, as sent or received.
    const Message& initialInvite() const;
    const Flow& flow() const;

private:
    explicit Session(std::shared_ptr<InviteUsage> usage) : m_usage(std::move(usage)) {}

    std::shared_ptr<InviteUsage> m_usage;
};

} // namespace wf::sip

#pragma once

#include "base/result.h"
#include "sip/incoming_request.h"
#include "sip/reply.h"
#include "sip/settings.h"

namespace wf::net {
struct TlsIdentity;
}

// Rules for Endpoint, Session, Subscriber and Notifier:
// - All live on one thread, and may be destroyed in any order, even from inside their own callbacks.
// - Destroying an object cancels its callbacks. Any callback may be left empty.
// - A callback never runs inside a call that you make; Handlers::traffic alone does.
namespace wf::sip {

class Network;
class Stack;

// An operation in progress. Destroying this cancels its callback, though a request still runs its course.
class Pending {};
using PendingPtr = std::shared_ptr<Pending>;

// Makes the REGISTERs of one client share a Call-ID and count their CSeq up (RFC 3261 10.2).
struct Series {
    QString callId = randomToken();
    QString fromTag = randomToken();
    // Shared with requests in progress, since answering a challenge uses up a number.
    std::shared_ptr<quint32> lastCSeq = std::make_shared<quint32>(0);
};

enum class Direction { In, Out };

struct Counters {
    quint64 malformed = 0;
};

// One SIP user agent, client or server: its sockets, transactions and dialogs.
class Endpoint {
public:
    struct Handlers {
        // A request outside any dialog; give an INVITE to Session::incoming() and a SUBSCRIBE to Notifier::accept().
        // Never ACK, CANCEL, OPTIONS, or a method that is unknown or needs a dialog. With no handler: 405.
        std::function<void(const IncomingRequest&)> request;
        // A connection closed, or the server of an outbound UDP flow proved unreachable. Sessions are left running.
        std::function<void(const Flow&)> flowClosed;
        // Every message, repeated and malformed ones too. It must only watch.
        std::function<void(Direction, const QByteArray&, const Flow&)> traffic;
    };

    explicit Endpoint(const Settings& settings = {}, Handlers handlers = {});
    // On sockets and a clock other than the real ones.
    Endpoint(Settings settings, Handlers handlers, std::unique_ptr<Network> network);
    ~Endpoint();
    Endpoint(const Endpoint&) = delete;
    Endpoint& operator=(const Endpoint&) = delete;

    void setHandlers(Handlers handlers);
    // Challenges to any request are then answered without the sender knowing.
    void setCredentials(const Credentials& credentials);

    // Binds UDP and TCP to one port, any free one for port 0. Gives the address bound, or a plain reason.
    Result<net::Address, QString> listen(const net::Address& address);
    // The same for TLS alone.
    Result<net::Address, QString> listen(const net::Address& address, const net::TlsIdentity& identity);
    // The peer has proved who it is, so its connection may stay.
    void vouchFor(const Flow& flow, const QString& user);

    // Finds the flow to sip:HOST[:PORT][;transport=tcp|udp] or sips:HOST[:PORT], connecting unless that is UDP. Call it
    // again after flowClosed, since the local address may change.
    [[nodiscard]] PendingPtr connect(const Uri& server, std::function<void(const Result<Flow, QString>&)> done);
    // A CRLF ping (RFC 5626 4.4.1). A dead peer shows as flowClosed.
    void sendKeepAlive(const Flow& flow);
    // When anything last came from the server of an outbound flow, a pong too.
    Deadline lastHeard(const Flow& flow) const;
    // Drops the connections to that server, so that the next connect() does not wait on a dead one, and fails the
    // requests on their way there, so that an old REGISTER cannot arrive after a new one.
    void abandon(const Flow& flow);
    // Ends, as on a 481, each session and subscription of ours whose route has this URI parameter.
    void endDialogsRouted(QStringView parameter, const QString& value);

    // Sends a request outside any dialog, other than INVITE, and reports its final response. Give it a From; To
    // defaults to the Request-URI. Via, Max-Forwards, Call-ID, the From tag and CSeq are added unless given.
    [[nodiscard]] PendingPtr send(const Message& request, const Flow& flow, ReplyHandler done,
                                  const Series& series = {});
    // The same, when the response does not matter.
    void post(const Message& request, const Flow& flow);

    Counters counters() const;
    // No request of ours awaits its final response: wait for this before exiting, so that BYEs get through.
    bool isIdle() const;

    // For the stack's own use.
    const std::shared_ptr<Stack>& stack() const { return m_stack; }

private:
    std::shared_ptr<Stack> m_stack;
};

} // namespace wf::sip

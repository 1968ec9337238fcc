#pragma once

#include "sip/digest_verifier.h"
#include "sip/network.h"
#include "sip/session.h"

#include <deque>

namespace wf::sip::test {

// A message that an endpoint sent.
struct Sent {
    Duration at;
    bool byClient;
    Message message;
    Flow flow;

    // "INVITE" or "200 INVITE".
    QString name() const;
};

class SimulatedNetwork;

// A client and a server, on loopback sockets or on a lossy datagram network in simulated time.
class Rig {
public:
    // One of the rows of addMedia().
    explicit Rig(const QString& medium = "simulated", const Settings& clientSettings = {});
    ~Rig();

    bool until(const std::function<bool()>& condition);
    // Simulated time only.
    void runFor(Duration duration);
    void sendToServer(const QByteArray& bytes);
    // From another host than the client's, and at once.
    void sendToServer(const QByteArray& bytes, const QHostAddress& from);
    void sendToClient(const QByteArray& bytes);
    Duration elapsed() const { return m_now - Instant(); }

    // From now on the server challenges what comes outside a dialog.
    void requirePassword();
    // Waits for the next request to the server.
    IncomingRequest nextRequest();
    Reply ask(const Message& request, const Series& series = {});

    std::vector<Sent> sent(const QString& name) const;
    int count(const QString& name) const { return static_cast<int>(sent(name).size()); }

    std::unique_ptr<Endpoint> server;
    std::unique_ptr<Endpoint> client;
    net::Address serverAddress;
    Flow flow;
    std::deque<IncomingRequest> atServer;
    std::deque<IncomingRequest> atClient;
    std::vector<Flow> closedAtServer;
    std::vector<Flow> closedAtClient;
    std::optional<DigestVerifier> verifier;
    // Simulated time only: true loses the message.
    std::function<bool(const Sent&)> lose;

private:
    friend class SimulatedNetwork;

    struct Datagram {
        Instant arrival;
        bool toServer;
        QByteArray bytes;
    };

    Endpoint::Handlers handlersFor(bool isClient);
    bool step(Instant limit);

    bool m_simulated;
    Instant m_now;
    std::vector<Sent> m_sent;
    std::deque<Datagram> m_inFlight;
    std::array<SimulatedNetwork*, 2> m_networks{}; // the client's, the server's
};

// One side of a session, with all that it was told.
struct Party {
    Session::Handlers handlers();
    bool isEstablished() const { return session->state() == Session::State::Established; }

    std::unique_ptr<Session> session;
    std::vector<Message> progress;
    std::optional<Message> answer;
    int acknowledged = 0;
    std::deque<IncomingRequest> requests;
    std::vector<SessionEnd> ends;
};

// The client calls the server.
struct Call {
    explicit Call(Rig& on, const Message& invite);
    explicit Call(Rig& on);
    [[nodiscard]] bool answer();
    [[nodiscard]] bool untilBothEnded();

    Rig& rig;
    Party caller;
    Party callee;
};

Message draft(Method method);
Body sdp(const QByteArray& text);
Message parsed(const QByteArray& bytes);
// The column "medium": simulated, and each transport on each loopback address.
void addMedia();
bool hasIpv6();

} // namespace wf::sip::test

// Waits, in real or simulated time, for a condition.
#define WF_UNTIL(rig, condition) QVERIFY((rig).until([&] { return static_cast<bool>(condition); }))
// The rig for the present row of addMedia().
#define WF_FETCH_RIG(rig)                                                                                              \
    QFETCH(QString, medium);                                                                                           \
    if (medium.contains("::1") && !wf::sip::test::hasIpv6())                                                           \
        QSKIP("This machine has no ::1");                                                                              \
    wf::sip::test::Rig rig(medium)

#include "sip/rig.h"

#include "sip/parser.h"

#include <QTcpServer>
#include <QTest>

namespace wf::sip::test {
namespace {

constexpr Duration latency = 10ms;

Flow simulatedFlow(bool ofClient)
{
    const net::Address client{QHostAddress("192.0.2.1"), 5062};
    const net::Address server{QHostAddress("192.0.2.2"), 5060};
    return {.local = ofClient ? client : server, .remote = ofClient ? server : client, .outbound = ofClient};
}

} // namespace

class SimulatedNetwork final : public Network {
public:
    SimulatedNetwork(Rig& rig, bool isClient) : m_rig(rig), m_isClient(isClient) { slot() = this; }
    ~SimulatedNetwork() override { slot() = nullptr; }

    void start(Events given) override { events = std::move(given); }
    Instant now() const override { return m_rig.m_now; }
    void wakeAt(Deadline deadline) override { wake = deadline; }
    Result<net::Address, QString> listen(const net::Address&) override { return simulatedFlow(false).local; }
    void connect(const Uri&, Connected done) override { done(simulatedFlow(true)); }
    std::optional<Flow> open(const Flow& flow) override { return flow; }
    void ping(const Flow&) override {}

    std::optional<QString> send(const QByteArray& bytes, const Flow& flow) override
    {
        if (!m_rig.lose || !m_rig.lose({m_rig.elapsed(), m_isClient, parsed(bytes), flow}))
            m_rig.m_inFlight.push_back({now() + latency, m_isClient, bytes});
        return std::nullopt;
    }

    Events events;
    Deadline wake;

private:
    SimulatedNetwork*& slot() { return m_rig.m_networks.at(m_isClient ? 0 : 1); }

    Rig& m_rig;
    bool m_isClient;
};

QString Sent::name() const
{
    return (message.isRequest() ? QString() : QString::number(code(message.status())) + u' ') + message.methodName();
}

Rig::Rig(const QString& medium, const Settings& clientSettings) : m_simulated(medium == u"simulated")
{
    const auto network = [this](bool isClient) -> std::unique_ptr<Network> {
        return m_simulated ? std::make_unique<SimulatedNetwork>(*this, isClient) : makeSocketNetwork({});
    };
    server = std::make_unique<Endpoint>(Settings{.sessionTimer = {.preferToRefresh = false}}, handlersFor(false),
                                        network(false));
    client = std::make_unique<Endpoint>(clientSettings, handlersFor(true), network(true));
    serverAddress = *server->listen({QHostAddress(medium.section(u' ', 1)), 0});

    Uri uri = Uri::at(serverAddress);
    if (const QString transport = medium.section(u' ', 0, 0); transport != u"either")
        uri.params.set("transport", transport);
    const auto pending = client->connect(uri, [this](const Result<Flow, QString>& found) { flow = *found; });
    if (!until([this] { return flow.remote.port != 0; }))
        qFatal("The rig could not connect");
}

Rig::~Rig()
{
    client.reset();
    server.reset();
}

Endpoint::Handlers Rig::handlersFor(bool isClient)
{
    const auto request = [this, isClient](const IncomingRequest& incoming) {
        if (verifier && !isClient) {
            if (const auto user = verifier->verify(incoming.message(), m_now); !user)
                return incoming.respond(user.error());
        }
        (isClient ? atClient : atServer).push_back(incoming);
    };
    const auto closed = [this, isClient](const Flow& which) {
        (isClient ? closedAtClient : closedAtServer).push_back(which);
    };
    const auto traffic = [this, isClient](Direction direction, const QByteArray& bytes, const Flow& on) {
        if (direction == Direction::Out)
            m_sent.push_back({elapsed(), isClient, parsed(bytes), on});
    };
    return {request, closed, traffic};
}

bool Rig::step(Instant limit)
{
    Deadline next = m_inFlight.empty() ? Deadline() : m_inFlight.front().arrival;
    for (const SimulatedNetwork* network : m_networks)
        next = earliest(next, network ? network->wake : Deadline());
    if (!expired(next, limit))
        return false;
    m_now = std::max(m_now, *next);
    for (SimulatedNetwork* network : m_networks) {
        if (network && expired(network->wake, m_now)) {
            network->wake.reset();
            std::function(network->events.due)();
            return true;
        }
    }
    const Datagram datagram = m_inFlight.front();
    m_inFlight.pop_front();
    if (const SimulatedNetwork* network = m_networks.at(datagram.toServer ? 1 : 0))
        std::function(network->events.received)(datagram.bytes, simulatedFlow(!datagram.toServer));
    return true;
}

bool Rig::until(const std::function<bool()>& condition)
{
    if (!m_simulated)
        return QTest::qWaitFor(condition, 30'000);
    for (const Instant limit = m_now + 2h; !condition();) {
        if (!step(limit))
            return false;
    }
    return true;
}

void Rig::runFor(Duration duration)
{
    const Instant end = m_now + duration;
    while (step(end)) {
    }
    m_now = end;
}

void Rig::sendToServer(const QByteArray& bytes)
{
    m_inFlight.push_back({m_now + latency, true, bytes});
}

void Rig::sendToServer(const QByteArray& bytes, const QHostAddress& from)
{
    Flow elsewhere = simulatedFlow(false);
    elsewhere.remote.host = from;
    m_networks.at(1)->events.received(bytes, elsewhere);
}

void Rig::sendToClient(const QByteArray& bytes)
{
    m_inFlight.push_back({m_now + latency, false, bytes});
}

void Rig::requirePassword()
{
    const auto lookup = [](const QString& user) {
        return user == u"desk1" ? std::optional<QString>("sécret") : std::nullopt;
    };
    verifier.emplace("example.org", lookup);
    client->setCredentials({"desk1", "sécret"});
}

IncomingRequest Rig::nextRequest()
{
    if (!until([this] { return !atServer.empty(); }))
        qFatal("No request reached the server");
    IncomingRequest request = atServer.front();
    atServer.pop_front();
    return request;
}

// The server accepts whatever reaches its handler.
Reply Rig::ask(const Message& request, const Series& series)
{
    std::optional<Reply> reply;
    const auto pending = client->send(
        request, flow, [&reply](const Reply& given) { reply = given; }, series);
    until([&] {
        for (const IncomingRequest& incoming : atServer)
            incoming.respond(Status::Ok);
        return reply.has_value();
    });
    return reply.value();
}

std::vector<Sent> Rig::sent(const QString& name) const
{
    std::vector<Sent> found;
    std::copy_if(m_sent.begin(), m_sent.end(), std::back_inserter(found),
                 [&](const Sent& one) { return one.name() == name; });
    return found;
}

Session::Handlers Party::handlers()
{
    const auto keep = [this](const IncomingRequest& request) { requests.push_back(request); };
    return {.progress = [this](const Message& response) { progress.push_back(response); },
            .answered = [this](const Message& response) { answer = response; },
            .acknowledged = [this](const Message&) { ++acknowledged; },
            .offered = keep,
            .request = keep,
            .ended = [this](const SessionEnd& end) { ends.push_back(end); }};
}

Call::Call(Rig& on, const Message& invite) : rig(on)
{
    caller.session = Session::invite(*rig.client, invite, rig.flow, caller.handlers());
    callee.session = Session::incoming(rig.nextRequest(), callee.handlers());
}

Call::Call(Rig& on) : Call(on, draft(Method::Invite).setBody(sdp("offer"))) {}

bool Call::answer()
{
    callee.session->respond(Message::response(Status::Ok).setBody(sdp("answer")));
    return rig.until([this] { return caller.answer && callee.acknowledged == 1; });
}

bool Call::untilBothEnded()
{
    return rig.until([this] { return caller.ends.size() == 1 && callee.ends.size() == 1; });
}

Message draft(Method method)
{
    return Message::request(method, *Uri::parse(u"sip:mcptt@example.org")).add("From", "<sip:desk1@example.org>");
}

Body sdp(const QByteArray& text)
{
    return {"application/sdp", text};
}

Message parsed(const QByteArray& bytes)
{
    const auto message = parseMessage(bytes);
    return message ? *message : Message::response(Status::BadRequest, message.error().reason);
}

void addMedia()
{
    QTest::addColumn<QString>("medium");
    for (const char* medium : {"simulated", "udp 127.0.0.1", "tcp 127.0.0.1", "udp ::1", "tcp ::1"})
        QTest::newRow(medium) << medium;
}

bool hasIpv6()
{
    return QTcpServer().listen(QHostAddress::LocalHostIPv6);
}

} // namespace wf::sip::test

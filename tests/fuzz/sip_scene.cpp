#include "fuzz/sip_scene.h"

#include "fuzz/target.h"
#include "sip/guard.h"
#include "sip/network.h"
#include "sip/notifier.h"
#include "sip/parser.h"
#include "sip/session.h"
#include "sip/stream_framer.h"
#include "sip/subscriber.h"

#include <algorithm>
#include <map>

namespace wf::fuzz {
namespace {

using sip::Message;
using sip::Method;
using sip::Status;

constexpr qsizetype mostSteps = 16;

sip::Flow flowFrom(const char* host, sip::Transport transport = sip::Transport::Udp)
{
    return {.transport = transport,
            .local = {QHostAddress("192.0.2.1"), 5060},
            .remote = {QHostAddress(host), 5060},
            .connection = sip::ConnectionId{transport == sip::Transport::Udp ? 0U : 1U}};
}

// It has no socket: what is sent goes to a function.
class ScriptedNetwork final : public sip::Network {
public:
    void start(Events given) override { events = std::move(given); }
    Instant now() const override { return m_now; }
    void wakeAt(Deadline deadline) override { m_wake = deadline; }
    Result<net::Address, QString> listen(const net::Address& address) override { return address; }
    void connect(const sip::Uri&, Connected done) override { done(Failure{QString("No way there")}); }
    std::optional<sip::Flow> open(const sip::Flow& flow) override { return flow; }
    void ping(const sip::Flow&) override {}
    std::optional<QString> send(const QByteArray& bytes, const sip::Flow&) override
    {
        sent(bytes);
        return std::nullopt;
    }

    void pass(Duration time)
    {
        const Instant end = m_now + time;
        for (int wakings = 0; expired(m_wake, end); ++wakings) {
            expect(wakings < 5000, "timers do not spin");
            m_now = std::max(m_now, *std::exchange(m_wake, {}));
            events.due();
        }
        m_now = end;
    }

    Events events;
    std::function<void(const QByteArray&)> sent;

private:
    Instant m_now = Instant() + 24h;
    Deadline m_wake;
};

class Scene {
public:
    Scene()
    {
        auto network = std::make_unique<ScriptedNetwork>();
        m_network = network.get();
        m_network->sent = [this](const QByteArray& bytes) { overhear(bytes); };
        m_endpoint = std::make_unique<sip::Endpoint>(sip::Settings(), sip::Endpoint::Handlers(), std::move(network));
        m_endpoint->setCredentials({"a", "secret"});
        m_signer.setCredentials({"a", "secret"});
    }

    void serve()
    {
        const auto secretOf = [](const QString& user) {
            return user == u"a" ? std::optional(sip::DigestSecret("secret")) : std::nullopt;
        };
        m_guard = std::make_unique<sip::Guard>(*m_endpoint, sip::Guard::Rules{"example.org", secretOf});
        m_endpoint->setHandlers({.request = [this](const sip::IncomingRequest& request) { accept(request); }});
    }

    void begin(Method method)
    {
        Message request = Message::request(method, *sip::Uri::parse(u"sip:b@example.org"));
        request.add("From", "<sip:a@example.org>");
        if (method == Method::Invite)
            m_sessions.push_back(sip::Session::invite(*m_endpoint, request.setBody(m_body), m_peer, sessionHandlers()));
        else if (method == Method::Subscribe)
            m_subscriber = sip::Subscriber::subscribe(*m_endpoint, request.add("Event", "presence").setExpires(60s),
                                                      m_peer, {.ended = once()});
        else
            m_pending = m_endpoint->send(request, m_peer, once());
    }

    void play(const QByteArray& script)
    {
        for (const QByteArray& step : script.split('\f').mid(0, mostSteps)) {
            m_network->pass(10ms);
            if (!step.isEmpty())
                perform(step.front(), filledIn(step.mid(1)));
        }
        m_sessions.clear();
        m_notifiers.clear();
        m_subscriber.reset();
        m_network->pass(30min);
        expect(m_endpoint->isIdle(), "every request comes to an end");
    }

private:
    void perform(char action, const QByteArray& bytes)
    {
        switch (action) {
        case 'd':
            return m_network->events.received(bytes, m_peer);
        case 's':
            return m_network->events.received(withPassword(bytes), m_peer);
        case 'o':
            return m_network->events.received(bytes, flowFrom("192.0.2.3"));
        case 't':
            return stream(bytes);
        case 'x':
            m_framer = {};
            return m_network->events.closed({m_connection, "Closed"});
        case 'w':
            return m_network->pass(std::chrono::seconds(std::clamp(bytes.toInt(), 0, 7200)));
        default:
            return act(action);
        }
    }

    void act(char action)
    {
        for (const auto& session : m_sessions) {
            if (action == 'a')
                session->respond(Message::response(Status::Ok).setBody(m_body));
            else if (action == 'r')
                session->send(Message::request(Method::Invite).setBody(m_body));
            else if (action == 'h')
                session->hangUp();
        }
        for (const auto& notifier : m_notifiers) {
            if (action == 'r')
                notifier->notify(m_body);
            else if (action == 'h')
                notifier->terminate();
        }
        if (m_subscriber && action == 'r')
            m_subscriber->refresh();
        else if (m_subscriber && action == 'h')
            m_subscriber->unsubscribe();
    }

    void stream(const QByteArray& bytes)
    {
        using Kind = sip::StreamFramer::Kind;
        m_framer.feed(bytes);
        for (auto frame = m_framer.next(); frame.kind != Kind::Incomplete; frame = m_framer.next()) {
            if (frame.kind != Kind::LineEnd)
                m_network->events.received(frame.bytes, m_connection);
            if (frame.kind == Kind::Broken)
                return perform('x', {});
        }
    }

    void accept(const sip::IncomingRequest& request)
    {
        expect(m_hasSigned && m_guard->sender() == u"a", "no request gets in without the password");
        if (request.message().method() == Method::Invite) {
            m_sessions.push_back(sip::Session::incoming(request, sessionHandlers()));
            m_sessions.back()->respond(Message::response(Status::Ringing));
        } else if (request.message().method() == Method::Subscribe) {
            m_notifiers.push_back(sip::Notifier::accept(request, {.ended = once()}));
            m_notifiers.back()->notify(m_body);
        } else {
            request.respond(Status::Ok);
        }
    }

    // A handler for an ending.
    struct Once {
        void operator()(const auto&) const { expect(!std::exchange(*called, true), "an end is reported once"); }
        std::shared_ptr<bool> called = std::make_shared<bool>(false);
    };
    static Once once() { return {}; }

    static sip::Session::Handlers sessionHandlers()
    {
        return {.request = [](const sip::IncomingRequest& request) { request.respond(Status::Ok); }, .ended = once()};
    }

    QByteArray withPassword(const QByteArray& bytes)
    {
        auto request = sip::parseMessage(bytes);
        if (!request || !request->isRequest())
            return bytes;
        m_hasSigned = true;
        m_signer.sign(*request, m_peer.local);
        return request->toBytes();
    }

    QByteArray filledIn(QByteArray bytes) const
    {
        for (const auto& [name, value] : m_echoes)
            bytes.replace(name, value.toUtf8().left(1000));
        return bytes;
    }

    void overhear(const QByteArray& bytes)
    {
        if (std::exchange(m_lastSent, bytes) == bytes)
            return;
        if (const auto head = sip::headSize(bytes))
            expect(sip::declaredBodySize(bytes.first(*head)) == bytes.size() - *head, "we send one whole message");
        const auto message = sip::parseMessage(bytes);
        if (!message || message->method() == Method::Ack)
            return;
        if (message->status() == Status::Unauthorized) {
            m_signer.learn(*message, m_peer.local);
            const auto challenge = sip::digestParams(message->header(u"WWW-Authenticate"));
            m_echoes["$Nonce"] = challenge.value().value(u"nonce");
            return;
        }
        m_echoes["$Tag"] = (message->isRequest() ? message->from() : message->to()).tag();
        if (!message->isRequest())
            return;
        m_echoes["$Call"] = message->callId();
        QStringList lines;
        for (const QString name : {"Via", "From", "Call-ID", "CSeq"})
            lines << name + ": " + message->header(name);
        m_echoes["$Echo"] = lines.join("\r\n");
    }

    const sip::Flow m_peer = flowFrom("192.0.2.2");
    const sip::Flow m_connection = flowFrom("192.0.2.2", sip::Transport::Tcp);
    const sip::Body m_body{"application/sdp", "v=0\r\n"};
    sip::StreamFramer m_framer;
    sip::DigestClient m_signer;
    bool m_hasSigned = false;
    QByteArray m_lastSent;
    std::map<QByteArray, QString> m_echoes;

    ScriptedNetwork* m_network = nullptr;
    std::unique_ptr<sip::Endpoint> m_endpoint;
    std::unique_ptr<sip::Guard> m_guard;
    sip::PendingPtr m_pending;
    std::vector<std::unique_ptr<sip::Session>> m_sessions;
    std::vector<std::unique_ptr<sip::Notifier>> m_notifiers;
    std::unique_ptr<sip::Subscriber> m_subscriber;
};

void playClient(Method method, const QByteArray& script)
{
    Scene scene;
    scene.begin(method);
    scene.play(script);
}

} // namespace

void playServer(const QByteArray& script)
{
    Scene scene;
    scene.serve();
    scene.play(script);
}

void playRegistrant(const QByteArray& script)
{
    playClient(Method::Register, script);
}

void playCaller(const QByteArray& script)
{
    playClient(Method::Invite, script);
}

void playSubscriber(const QByteArray& script)
{
    playClient(Method::Subscribe, script);
}

} // namespace wf::fuzz

#include "sip/notifier.h"

#include "sip/dialog_usage.h"
#include "sip/grammar.h"

#include <algorithm>

namespace wf::sip {

constexpr std::size_t mostQueuedNotifies = 64;

// RFC 6665 4.2.
class NotifierUsage final : public DialogUsage {
public:
    NotifierUsage(const Exchange& subscribe, Notifier::Options options)
        : DialogUsage(subscribe.stack(), Dialog::called(subscribe.request(), subscribe.toTag(), subscribe.flow())),
          m_options(std::move(options)),
          m_event(subscribe.request().header(u"Event")),
          m_expiryTimer(wire())
    {}

    void start(Exchange& subscribe)
    {
        enrol();
        grant(subscribe);
    }

    void notify(const Body& body)
    {
        if (m_ending)
            return;
        m_lastBody = body;
        if (m_unsubscribed)
            return end(NotifierEnd::Unsubscribed, "timeout", body);
        if (m_queued.size() == mostQueuedNotifies)
            m_queued.pop_front();
        m_queued.push_back(body);
        sendNext();
    }

    void end(NotifierEnd cause, const QString& reason, const Body& body)
    {
        if (m_ending)
            return;
        m_ending = cause;
        m_reason = reason;
        m_expiryTimer.stop();
        m_queued.push_back(body);
        sendNext();
    }

    bool isReady() const { return !m_inFlight && !m_ending; }
    bool isEnding() const override { return m_ending.has_value(); }

    // 4.2.1.2 and 4.2.1.4.
    void receive(const std::shared_ptr<Exchange>& exchange) override
    {
        const Message& request = exchange->request();
        if (request.method() != Method::Subscribe)
            return exchange->respond(Status::MethodNotAllowed);
        if (!sameText(request.headerValue(u"Event").value, HeaderValue::parse(m_event).value))
            return exchange->respond(Status::BadEvent);
        if (m_ending)
            return exchange->respond(Status::CallDoesNotExist);
        dialog().refreshTarget(request);
        grant(*exchange);
        if (handlers.refreshed)
            call(handlers.refreshed);
        else
            notify(Body(m_lastBody));
        if (m_unsubscribed)
            end(NotifierEnd::Unsubscribed, "timeout", {});
    }

    Notifier::Handlers handlers;

private:
    // 4.2.1.1.
    void grant(Exchange& subscribe)
    {
        Message response = m_options.response;
        const std::chrono::seconds granted =
            std::min(subscribe.request().expires().value_or(1h), response.expires().value_or(maxExpires));
        dialog().applyContact(response);
        subscribe.respond(response.setExpires(granted));
        m_unsubscribed = granted == 0s;
        m_expiry = wire().now() + granted;
        m_expiryTimer.set(m_unsubscribed ? wire().now() + timing().timeout() : m_expiry,
                          held([this] { end(NotifierEnd::Expired, "timeout", {}); }));
    }

    QString subscriptionState() const
    {
        if (m_ending && m_queued.empty())
            return "terminated" + (m_reason.isEmpty() ? QString() : Params().set("reason", m_reason).toString());
        const auto left = std::chrono::ceil<std::chrono::seconds>(m_expiry - wire().now());
        return "active;expires=" + QString::number(std::max(left, 0s).count());
    }

    // 4.2.2.
    void sendNext()
    {
        if (m_inFlight || m_queued.empty())
            return;
        Message request = m_options.notify;
        request.setBody(m_queued.front());
        m_queued.pop_front();
        dialog().applyContact(request.set("Event", m_event).set("Subscription-State", subscriptionState()));
        m_inFlight = true;
        ask(request, [this](const Reply& reply) { replied(reply); });
    }

    void replied(const Reply& reply)
    {
        m_inFlight = false;
        if (!reply.ok() || (m_ending && m_queued.empty())) {
            m_ending = m_ending.value_or(NotifierEnd::Failed);
            m_queued.clear();
            m_expiryTimer.stop();
            retire();
            call(std::exchange(handlers, {}).ended, *m_ending);
        } else if (m_queued.empty()) {
            call(handlers.ready);
        } else {
            sendNext();
        }
    }

    Notifier::Options m_options;
    QString m_event;
    std::deque<Body> m_queued;
    Body m_lastBody;
    bool m_inFlight = false;
    bool m_unsubscribed = false;
    std::optional<NotifierEnd> m_ending; // the last body queued is then the last of all
    QString m_reason;
    Instant m_expiry;
    Timer m_expiryTimer;
};

std::unique_ptr<Notifier> Notifier::accept(const IncomingRequest& subscribe, Handlers handlers)
{
    return accept(subscribe, std::move(handlers), {});
}

std::unique_ptr<Notifier> Notifier::accept(const IncomingRequest& subscribe, Handlers handlers, const Options& options)
{
    const auto usage = std::make_shared<NotifierUsage>(*subscribe.exchange(), options);
    usage->handlers = std::move(handlers);
    usage->start(*subscribe.exchange());
    return std::unique_ptr<Notifier>(new Notifier(usage));
}

Notifier::~Notifier()
{
    m_usage->handlers = {};
    terminate();
}

void Notifier::notify(const Body& body)
{
    m_usage->notify(body);
}

bool Notifier::isReady() const
{
    return m_usage->isReady();
}

void Notifier::terminate(const QString& reason, const Body& body)
{
    m_usage->end(NotifierEnd::Terminated, reason, body);
}

const Flow& Notifier::flow() const
{
    return m_usage->flow();
}

} // namespace wf::sip

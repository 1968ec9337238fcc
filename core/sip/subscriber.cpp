#include "sip/subscriber.h"

#include "sip/dialog_usage.h"
#include "sip/grammar.h"

#include <algorithm>

namespace wf::sip {

// RFC 6665 4.1.
class SubscriberUsage final : public DialogUsage {
public:
    using Cause = SubscriberEnd::Cause;

    SubscriberUsage(const std::shared_ptr<Stack>& stack, const Message& request, const Flow& flow)
        : DialogUsage(stack, Dialog::calling(request, flow)),
          m_request(request),
          m_leaving(request.expires() == 0s),
          m_leaveSent(m_leaving),
          m_refreshTimer(stack->wire),
          m_timerN(stack->wire)
    {}

    void start()
    {
        enrol();
        dialog().applyContact(m_request);
        subscribe(m_request);
    }

    void refresh()
    {
        if (!m_ended && !m_leaving && !m_awaitingReply)
            subscribe(dialog().request(m_request));
    }

    // 4.1.2.3. It waits for any SUBSCRIBE in progress, without which there may be no dialog.
    void unsubscribe()
    {
        m_leaving = true;
        m_refreshTimer.stop();
        if (!m_ended && !m_awaitingReply && !std::exchange(m_leaveSent, true))
            subscribe(dialog().request(m_request).setExpires(0s));
    }

    // 4.1.3.
    void receive(const std::shared_ptr<Exchange>& exchange) override
    {
        const Message& notify = exchange->request();
        if (notify.method() != Method::Notify)
            return exchange->respond(Status::MethodNotAllowed);
        if (!sameText(notify.headerValue(u"Event").value, m_request.headerValue(u"Event").value))
            return exchange->respond(Status::BadEvent);
        if (dialog().hasPeer)
            dialog().refreshTarget(notify);
        else
            dialog().meet(notify);
        Message ok = Message::response(Status::Ok);
        dialog().applyContact(ok);
        exchange->respond(ok);

        const HeaderValue state = notify.headerValue(u"Subscription-State");
        const bool terminated = sameText(state.value, u"terminated");
        m_awaitingNotify = false;
        if (terminated) {
            finish({Cause::Terminated, notify, state.params.value(u"reason")});
        } else if (!m_leaving) {
            m_timerN.stop();
            if (const auto left = parseSeconds(state.params.value(u"expires")))
                refreshWithin(*left);
        }
        if (!terminated || !notify.body().bytes.isEmpty())
            call(handlers.notified, notify);
    }

    bool isEnding() const override { return m_leaving; }
    void losePeer() override { finish({Cause::Refused, Message::response(Status::CallDoesNotExist)}); }

    Subscriber::Handlers handlers;

private:
    void subscribe(const Message& request)
    {
        m_awaitingReply = true;
        transmit(request, [this](const Reply& reply, const OutgoingRequest& sent) {
            if (isFinal(reply.status()) && !m_ended)
                replied(reply, sent);
        });
    }

    void replied(const Reply& reply, const OutgoingRequest& sent)
    {
        m_awaitingReply = false;
        const Message& response = reply.response;
        if (!reply.ok())
            return refused(reply);
        if (!dialog().hasPeer)
            dialog().meet(response);
        dialog().flow = sent.flowTaken();
        if (m_awaitingNotify || m_leaving)
            m_timerN.setIn(timing().timeout(), held([this] { finish({Cause::Timeout}); }));
        if (m_leaving)
            unsubscribe();
        else
            refreshWithin(response.expires().value_or(m_request.expires().value_or(1h)));
    }

    void refused(const Reply& reply)
    {
        const auto minimum = reply.response.seconds(u"Min-Expires");
        if (reply.status() == Status::IntervalTooBrief && minimum > m_request.expires() && !m_leaving &&
            !std::exchange(m_lengthened, true)) {
            m_request.remove(u"CSeq").remove(u"Via").setExpires(*minimum);
            return subscribe(dialog().hasPeer ? dialog().request(m_request) : m_request);
        }
        const Cause cause = reply.source == Reply::Source::Peer      ? Cause::Refused
                            : reply.source == Reply::Source::Timeout ? Cause::Timeout
                                                                     : Cause::Unreachable;
        finish({cause, reply.response});
    }

    // Early enough for a challenge and a slow answer.
    void refreshWithin(Duration left)
    {
        m_refreshTimer.setIn(std::max({left / 2, left - 2 * timing().timeout(), timing().t1}),
                             held([this] { refresh(); }));
    }

    void finish(SubscriberEnd end)
    {
        if (std::exchange(m_ended, true))
            return;
        // A fetch that brought nothing has failed; once we have chosen to leave, the rest does not matter.
        const bool isFetch = m_request.expires() == 0s;
        if (m_leaving && (!isFetch || end.cause == Cause::Terminated))
            end.cause = Cause::Unsubscribed;
        wire().defer(held([this, end] { call(std::exchange(handlers, {}).ended, end); }));
        m_refreshTimer.stop();
        m_timerN.stop();
        retire();
    }

    Message m_request;
    bool m_leaving;
    bool m_leaveSent;
    bool m_awaitingReply = false;
    bool m_awaitingNotify = true;
    bool m_lengthened = false;
    bool m_ended = false;
    Timer m_refreshTimer;
    Timer m_timerN;
};

std::unique_ptr<Subscriber> Subscriber::subscribe(Endpoint& endpoint, const Message& subscribe, const Flow& flow,
                                                  Handlers handlers)
{
    const auto usage = std::make_shared<SubscriberUsage>(endpoint.stack(), addressed(subscribe, {}), flow);
    usage->handlers = std::move(handlers);
    usage->start();
    return std::unique_ptr<Subscriber>(new Subscriber(usage));
}

Subscriber::~Subscriber()
{
    m_usage->handlers = {};
    m_usage->unsubscribe();
}

void Subscriber::refresh()
{
    m_usage->refresh();
}

void Subscriber::unsubscribe()
{
    m_usage->unsubscribe();
}

} // namespace wf::sip

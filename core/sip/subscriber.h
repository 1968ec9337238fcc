#pragma once

#include "sip/endpoint.h"

namespace wf::sip {

class SubscriberUsage;

struct SubscriberEnd {
    enum class Cause {
        Unsubscribed, // by us, or a fetch is complete
        Terminated,   // by the notifier; message: the NOTIFY
        Refused,      // the SUBSCRIBE or a refresh; message: the response
        Timeout,      // no response, or no NOTIFY
        Unreachable,  // message.reason() says why
    };

    Cause cause = Cause::Unsubscribed;
    Message message;
    QString reason; // of Subscription-State, such as "noresource"
};

// The watching side of an RFC 6665 subscription. It refreshes itself; destroying it unsubscribes.
class Subscriber {
public:
    struct Handlers {
        // Each NOTIFY, already answered; the terminating one only if it has a body.
        std::function<void(const Message&)> notified;
        // Once and last.
        std::function<void(const SubscriberEnd&)> ended;
    };

    // The SUBSCRIBE needs From, Event and Expires (0 fetches once). A refresh repeats its headers and body.
    static std::unique_ptr<Subscriber> subscribe(Endpoint& endpoint, const Message& subscribe, const Flow& flow,
                                                 Handlers handlers);
    ~Subscriber();
    Subscriber(const Subscriber&) = delete;
    Subscriber& operator=(const Subscriber&) = delete;

    // Refreshes now, which asks for the full state.
    void refresh();
    void unsubscribe();

private:
    explicit Subscriber(std::shared_ptr<SubscriberUsage> usage) : m_usage(std::move(usage)) {}

    std::shared_ptr<SubscriberUsage> m_usage;
};

} // namespace wf::sip

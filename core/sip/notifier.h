#pragma once

#include "sip/endpoint.h"

namespace wf::sip {

class NotifierUsage;

enum class NotifierEnd {
    Unsubscribed, // or a fetch is complete
    Expired,
    Terminated, // by us
    Failed,     // a NOTIFY was refused, unanswered or undeliverable
};

// The watched side of an RFC 6665 subscription. Destroying it terminates with "noresource".
class Notifier {
public:
    struct Handlers {
        // The subscriber refreshed or unsubscribed: notify() the full state. With no handler the last is repeated.
        std::function<void()> refreshed;
        // Every NOTIFY has been answered: the time to send what has changed meanwhile.
        std::function<void()> ready;
        // Once and last.
        std::function<void(NotifierEnd)> ended;
    };

    struct Options {
        // Its Expires, if any, is the most that is granted. Its Contact, or else Flow::localUri(), is ours.
        Message response = Message::response(Status::Ok);
        // Its headers go into every NOTIFY.
        Message notify = Message::request(Method::Notify);
    };

    // Sends the 200. Follow it with notify(), which for a fetch (Expires: 0) also ends the subscription.
    static std::unique_ptr<Notifier> accept(const IncomingRequest& subscribe, Handlers handlers);
    static std::unique_ptr<Notifier> accept(const IncomingRequest& subscribe, Handlers handlers,
                                            const Options& options);
    ~Notifier();
    Notifier(const Notifier&) = delete;
    Notifier& operator=(const Notifier&) = delete;

    // NOTIFYs go one at a time, in order. Of too many that wait the oldest is dropped, so a body that holds less than
    // the full state must wait for isReady().
    void notify(const Body& body);
    // Whether a notify() would be sent at once.
    bool isReady() const;
    // A last NOTIFY, after those queued. It runs its course even if this object is destroyed.
    void terminate(const QString& reason = QStringLiteral("noresource"), const Body& body = {});

    const Flow& flow() const;

private:
    explicit Notifier(std::shared_ptr<NotifierUsage> usage) : m_usage(std::move(usage)) {}

    std::shared_ptr<NotifierUsage> m_usage;
};

} // namespace wf::sip

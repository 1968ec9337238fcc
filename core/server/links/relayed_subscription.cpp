#include "server/links/relayed_subscription.h"

#include "server/call.h"
#include "server/links/terms.h"

#include <QPointer>

namespace wf::server {
namespace {

// Beyond it the subscription is ended, and the client's next one starts afresh. A directory of 100,000 users fits.
constexpr std::size_t longestBacklog = 5000;

} // namespace

RelayedSubscription::RelayedSubscription(Host& host, Registrar& registrar, const Request& subscribe,
                                         const Device& device, QObject* parent)
    : QObject(parent), m_host(host), m_registrar(registrar), m_device(device.id), m_request(subscribe.incoming)
{
    const sip::Message gone = unreachable(host.domain(), host.terms().ownDomain);
    connect(&host, &Host::down, this, [this, gone] { finish(gone); });
    connect(&registrar, &Registrar::signedOut, this, [this, gone](const Device& other) {
        if (other.id == m_device)
            finish(gone);
    });
    host.enrol(device, [self = QPointer(this)](const auto& refusal) {
        if (self && refusal)
            self->finish(*refusal);
        else if (self && !self->m_request.isAnswered())
            self->subscribe(self->m_request.message());
    });
}

void RelayedSubscription::subscribe(const sip::Message& request)
{
    sip::Message onward = m_host.requestOf(*m_registrar.device(m_device), sip::Method::Subscribe);
    if (const QString& session = request.requestUri().user; Call::isSessionId(session))
        onward.setRequestUri({.user = session, .host = m_host.domain()});
    const auto ended = [this](const sip::SubscriberEnd& end) {
        const bool refused = end.cause == sip::SubscriberEnd::Cause::Refused;
        finish(m_host.responseFor({refused ? sip::Reply::Source::Peer : sip::Reply::Source::Unreachable, end.message}));
    };
    m_source = sip::Subscriber::subscribe(
        m_host.endpoint(), withHeadersOf(request, onward).setBody(request.body()), m_host.flow(),
        {.notified = [this](const sip::Message& notify) { onNotified(notify); }, .ended = ended});
}

// The device is answered only now, so that a refusal reaches it as one.
void RelayedSubscription::onNotified(const sip::Message& notify)
{
    const auto ended = [this](sip::NotifierEnd end) {
        finish({});
        // It would miss emergencies and not know. This way it signs in afresh.
        if (end == sip::NotifierEnd::Failed)
            m_registrar.remove(m_device);
    };
    if (!m_notifier) {
        m_notifier = sip::Notifier::accept(
            m_request, {.refreshed = [this] { m_source->refresh(); }, .ready = [this] { flush(); }, .ended = ended});
        return m_notifier->notify(notify.body());
    }
    m_backlog.push_back(notify.body());
    if (m_backlog.size() > longestBacklog)
        finish({});
    else
        flush();
}

void RelayedSubscription::flush()
{
    if (m_backlog.empty() || !m_notifier->isReady())
        return;
    m_notifier->notify(m_backlog.front());
    m_backlog.pop_front();
}

void RelayedSubscription::finish(const sip::Message& refusal)
{
    if (!m_request.isAnswered())
        m_request.respond(refusal);
    m_source.reset();
    m_notifier.reset();
    deleteLater();
}

} // namespace wf::server

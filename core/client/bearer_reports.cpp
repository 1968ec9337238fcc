#include "client/bearer_reports.h"

namespace wf::client {
namespace {

// Soon enough that the server still has what a client that falls back has missed.
constexpr auto reportRetryPause = 1s;

} // namespace

BearerReports::BearerReports(Context& context, net::Mailbox& mailbox)
    : m_context(context), m_mailbox(mailbox), m_retry([this](Instant) {
          for (auto& [number, bearer] : m_bearers)
              report(number, bearer);
      })
{}

void BearerReports::onAnnounced(const mcptt::Bodies& bodies, const std::function<bool(const QString&)>& isKnown)
{
    for (const wire::MbmsAnnouncement& announcement : bodies.mbms->announcements) {
        if (announcement.cancelled) {
            cancel(announcement.tmgi);
        } else if (bodies.sdp && !m_context.options.release13) { // which could not tell its own voice
            const auto bearer = mcptt::readBearer(announcement, *bodies.sdp, m_context.link.flow().isSecure());
            if (bearer && isKnown(bearer->group))
                listenTo(*bearer);
        }
    }
}

void BearerReports::listenTo(const mcptt::Bearer& bearer)
{
    const quint64 number = ++m_lastNumber;
    m_bearers[number] = {.group = bearer.group, .tmgi = bearer.tmgi};
    const auto status = [this, number, &mailbox = m_mailbox](BearerStatus now) {
        mailbox.post([this, number, now] { onStatus(number, now); });
    };
    m_context.onChannel(bearer.group, [bearer, local = m_context.link.flow().local.host, status](Channel& channel) {
        channel.listenTo(bearer, local, status);
    });
}

void BearerReports::cancel(const wire::Tmgi& tmgi) const
{
    for (const auto& [number, bearer] : m_bearers) {
        if (bearer.tmgi == tmgi)
            m_context.onChannel(bearer.group, [tmgi](Channel& channel) { channel.cancelBearer(tmgi); });
    }
}

void BearerReports::onStatus(quint64 number, BearerStatus status)
{
    Announced& bearer = m_bearers.at(number);
    if (status == BearerStatus::Over) {
        show(bearer, false);
        m_bearers.erase(number);
        return;
    }
    bearer.listening = status == BearerStatus::Listening;
    report(number, bearer);
}

void BearerReports::report(quint64 number, Announced& bearer)
{
    Link& link = m_context.link;
    if (bearer.reporting || bearer.reported == bearer.listening || !link.isUp())
        return;
    bearer.reporting = true;
    const wire::MbmsUsage usage{.status = wire::MbmsListeningStatus{bearer.listening, {bearer.tmgi}}};
    sip::Message request = link.request(sip::Method::Message);
    request.setBody(mcptt::writeBodies({.info = wire::McpttInfo{.clientId = link.clientId()}, .mbms = usage}));
    link.send(request, [this, number, listening = bearer.listening](const sip::Reply& reply) {
        onReported(number, listening, reply.ok());
    });
}

void BearerReports::onReported(quint64 number, bool listening, bool taken)
{
    const auto found = m_bearers.find(number);
    if (found == m_bearers.end())
        return;
    Announced& bearer = found->second;
    bearer.reporting = false;
    bearer.reported = taken ? std::optional(listening) : std::nullopt;
    if (taken) {
        show(bearer, listening);
        report(number, bearer);
    } else if (!m_retry.isSet()) {
        m_retry.setIn(reportRetryPause);
    }
}

void BearerReports::show(Announced& bearer, bool active) const
{
    if (std::exchange(bearer.shown, active) != active)
        m_context.sink(event::Multicast{bearer.group, active});
}

} // namespace wf::client

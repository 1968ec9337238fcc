#include "client/site_picture.h"

#include "mcptt/warning.h"

namespace wf::client {

SitePicture::SitePicture(Link& link, EventSink sink)
    : m_link(link), m_sink(std::move(sink)), m_retry([this](Instant) { subscribe(); })
{
    connect(&link, &Link::up, this, &SitePicture::subscribe);
    connect(&link, &Link::down, this, [this](const QString& reason) {
        m_subscription.reset();
        for (const Done& done : std::exchange(m_acting, {}))
            done(reason);
    });
}

void SitePicture::follow()
{
    m_following = true;
    subscribe();
}

void SitePicture::subscribe()
{
    if (!m_following || !m_link.isUp() || m_subscription)
        return;
    m_partial.reset();
    m_link.subscribe(m_subscription, {wire::dispatchEvent, wire::dispatchMediaType},
                     {.notified = [this](const sip::Message& notify) { onNotify(notify); },
                      .ended = [this](const sip::SubscriberEnd& end) { onEnded(end); }});
}

void SitePicture::onEnded(const sip::SubscriberEnd& end)
{
    // Without it incidents could go unseen, so anything short of a refusal is tried again.
    const bool refused =
        end.cause == sip::SubscriberEnd::Cause::Refused && end.message.status() != sip::Status::CallDoesNotExist;
    if (!refused)
        m_retry.setIn(1s);
    else if (!m_link.checkStanding({.response = end.message}))
        m_sink(event::NoDirectory{});
}

void SitePicture::onNotify(const sip::Message& notify)
{
    auto update = wire::parsePictureUpdate(notify.body().bytes);
    if (!update) {
        qCWarning(clientLog).noquote() << "Ignored news of the site:" << update.error();
        return;
    }
    if (const auto& piece = update->directory) {
        if (m_partial) {
            std::ranges::copy(piece->groups, std::back_inserter(m_partial->groups));
            std::ranges::copy(piece->units, std::back_inserter(m_partial->units));
        } else {
            m_partial = piece;
        }
        if (!update->moreDirectory)
            m_sink(event::DirectoryChanged{*std::exchange(m_partial, {})});
    }
    if (!update->presence.empty())
        m_sink(event::PresenceChanged{std::move(update->presence)});
    for (wire::GroupFloor& floor : update->floors)
        m_sink(event::FloorChanged{std::move(floor)});
    for (wire::Clearance& clearance : update->cleared)
        m_sink(event::Cleared{std::move(clearance)});
    if (update->incidents)
        m_sink(event::Incidents{std::move(*update->incidents)});
}

void SitePicture::act(const wire::DispatchAction& action, Done done)
{
    if (!m_link.isUp())
        return done(tr("The link is down"));
    sip::Message request = m_link.request(sip::Method::Message);
    request.setBody({wire::dispatchMediaType, wire::writeDispatchAction(action)});
    m_link.send(request, [this, acting = m_acting.insert(m_acting.end(), std::move(done))](const sip::Reply& reply) {
        const Done finish = std::move(*acting);
        m_acting.erase(acting);
        finish(reply.ok() ? QString() : tr("Cannot update the emergency: %1").arg(mcptt::explain(reply.response)));
    });
}

} // namespace wf::client

#include "client/site_picture.h"

#include "mcptt/warning.h"

namespace wf::client {

SitePicture::SitePicture(Link& link, EventSink sink)
    : m_link(link), m_sink(std::move(sink)), m_retry([this](Instant) { subscribe(); })
{
    connect(&link, &Link::up, this, [this] {
        if (m_link.serverRestarted())
            m_atRisk = m_open;
        subscribe();
    });
    connect(&link, &Link::down, this, [this] { m_subscription.reset(); });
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
    const sip::Status status = end.message.status();
    const bool refused = end.cause == sip::SubscriberEnd::Cause::Refused && status != sip::Status::CallDoesNotExist &&
                         status != sip::Status::ServiceUnavailable;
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
    for (wire::Override& what : update->overrides)
        m_sink(event::Overridden{std::move(what)});
    for (wire::GroupFloor& floor : update->floors)
        m_sink(event::FloorChanged{std::move(floor)});
    for (wire::Clearance& clearance : update->cleared)
        m_sink(event::Cleared{std::move(clearance)});
    if (update->incidents)
        onIncidents(std::move(*update->incidents));
}

// A unit that is out of reach cannot raise its emergency again, and it must not just vanish from the screen.
void SitePicture::onIncidents(std::vector<wire::Incident> open)
{
    m_open.clear();
    for (const wire::Incident& incident : open)
        m_open << incident.user;
    for (const QString& user : std::exchange(m_atRisk, {})) {
        if (!m_open.contains(user))
            m_sink(event::Error{
                tr("The server has restarted and no longer lists the emergency of %1. Check on that unit.").arg(user)});
    }
    m_sink(event::Incidents{std::move(open)});
}

void SitePicture::act(const wire::DispatchAction& action, Done done)
{
    sip::Message request = m_link.request(sip::Method::Message);
    m_link.ask(request.setBody({wire::dispatchMediaType, wire::writeDispatchAction(action)}),
               prefixed(tr("The server did not take that"), std::move(done)));
}

} // namespace wf::client

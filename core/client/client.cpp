#include "client/client.h"

namespace wf::client {

Client::Client(net::Worker& mediaThread, const Account& account, const Options& options, EventSink sink)
    : m_options(options),
      m_sink(std::move(sink)),
      m_media(
          mediaThread, mcptt::identity(account.user), options,
          [this](Event event) { m_mailbox.post([this, event = std::move(event)] { m_sink(event); }); },
          [this](const QString& uri, PressKind kind) { m_mailbox.post([=, this] { group(uri).callForFloor(kind); }); }),
      m_link(account, options),
      m_context{.link = m_link, .options = m_options, .media = m_media, .sink = m_sink},
      m_affiliation(m_link),
      m_alias(m_link),
      m_picture(m_link, [this](Event event) { onSiteEvent(std::move(event)); })
{
    connect(&m_link, &Link::requested, this, &Client::onRequest);
    connect(&m_link, &Link::failed, this, [this](const QString& message) { m_sink(event::SignInFailed{message}); });
    connect(&m_link, &Link::up, this, [this] {
        for (auto& [uri, group] : m_groups)
            group.onLinkUp();
        m_sink(event::Registered{});
    });
    connect(&m_link, &Link::down, this, [this](const QString& reason) {
        m_sink(event::Offline{reason});
        for (auto& [uri, group] : m_groups)
            group.onLinkDown(reason);
    });
    connect(&m_affiliation, &Affiliation::affiliated, this, [this](const QString& uri) { group(uri).onAffiliated(); });
    connect(&m_affiliation, &Affiliation::refused, this,
            [this](const QString& uri, const QString& reason) { group(uri).failJoin(reason); });
    connect(&m_alias, &Alias::changed, this, [this](const QString& alias) {
        m_context.alias = alias;
        m_media.post([alias](MediaPlane& media) { media.setAlias(alias); });
        m_sink(event::Alias{alias});
    });
}

Client::~Client() = default;

Group& Client::group(const QString& uri)
{
    return m_groups.try_emplace(uri, m_context, m_affiliation, uri).first->second;
}

bool Client::hasJoined(const QString& group) const
{
    const auto found = m_groups.find(group);
    return found != m_groups.end() && found->second.isWanted();
}

void Client::onSiteEvent(Event event)
{
    if (const auto* changed = std::get_if<event::DirectoryChanged>(&event)) {
        for (const wire::GroupEntry& entry : changed->directory.groups)
            group(entry.uri).setKind(entry.kind);
    }
    m_sink(std::move(event));
}

void Client::onRequest(const sip::IncomingRequest& request)
{
    const sip::Method method = request.message().method();
    if (method != sip::Method::Invite && method != sip::Method::Message)
        return request.respond(sip::Status::MethodNotAllowed);
    if (!m_link.isWanted())
        return request.respond(sip::Status::TemporarilyUnavailable);
    const auto bodies = mcptt::readBodies(request.message());
    if (!bodies)
        return request.respond(sip::Status::BadRequest);

    // TS 24.379 10.1.1.2.1.2: the group is named in the body, never in From.
    const QString uri = bodies->info ? bodies->info->callingGroupId : QString();
    if (method == sip::Method::Message) {
        request.respond(sip::Status::Ok);
        if (!uri.isEmpty())
            group(uri).learn(*bodies);
    } else if (uri.isEmpty() || !bodies->sdp) {
        request.respond(sip::Status::NotAcceptableHere);
    } else {
        group(uri).onInvite(request, *bodies);
    }
}

void Client::press(const QString& group, Press press)
{
    if (press.ended)
        press.ended = [this, ended = press.ended](const PressEnd& end) { m_mailbox.post([=] { ended(end); }); };
    onChannel(group, [press](Channel& channel) { channel.press(press); });
}

void Client::setPrivacy(bool on, const Done& done)
{
    m_context.privacy = on;
    const Done each = allOf(m_groups.size(), done);
    for (auto& [uri, group] : m_groups)
        group.change({.kind = Change::Kind::Privacy, .done = each});
}

void Client::setPosition(std::optional<Position> position)
{
    m_context.position = position;
    m_media.post([position](MediaPlane& media) { media.setPosition(position); });
}

void Client::signOut(net::Task done)
{
    for (auto& [uri, group] : m_groups)
        group.hangUp(tr("Signing out"));
    m_link.signOut([this, done = std::move(done)] {
        // By way of the media thread, so that the last of its events come first.
        m_media.post([this, done](MediaPlane& media) {
            media.flush();
            m_mailbox.post(done);
        });
    });
}

} // namespace wf::client

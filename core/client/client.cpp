#include "client/client.h"

#include "mcptt/core_headers.h"

namespace wf::client {

Client::Client(net::Worker& mediaThread, const Account& account, const Options& options, EventSink sink)
    : m_options(options),
      m_sink(std::move(sink)),
      m_media(
          mediaThread, mcptt::identity(account.user), options,
          [this](Event event) { m_mailbox.post([this, event = std::move(event)] { tell(event); }); },
          [this](const QString& uri, PressKind kind) { m_mailbox.post([=, this] { callForFloor(uri, kind); }); }),
      m_link(account, options),
      m_context{.link = m_link,
                .options = m_options,
                .media = m_media,
                .sink = [this](const Event& event) { tell(event); },
                .learn = [this](const mcptt::Bodies& bodies) { learn(bodies); }},
      m_affiliation(m_link),
      m_alias(m_link),
      m_picture(m_link, [this](Event event) { onSiteEvent(std::move(event)); }),
      m_patches(m_link),
      m_preEstablished(m_context, m_mailbox, std::bind_front(&Client::onInvite, this)),
      m_direct(m_context)
{
    connect(&m_link, &Link::requested, this, &Client::onRequest);
    connect(&m_link, &Link::failed, this, [this](const QString& message) {
        m_sink(event::SignInFailed{message, m_link.untrusted()});
    });
    connect(&m_link, &Link::up, this, [this] {
        for (auto& [uri, group] : m_groups)
            group.onLinkUp();
        m_sink(event::Registered{m_link.flow().isSecure()});
    });
    connect(&m_link, &Link::stillDown, this, [this](const QString& reason) { m_sink(event::Offline{reason}); });
    connect(&m_link, &Link::down, this, [this](const QString& reason) {
        m_sink(event::Offline{reason});
        for (auto& [uri, group] : m_groups)
            group.onLinkDown(reason);
        m_direct.drop(tr("The link is down"));
        m_preEstablished.close();
    });
    connect(&m_link.servers(), &CoreServers::lost, this, [this](const QString& name) {
        for (auto& [uri, group] : m_groups)
            group.onServerLost(name);
    });
    connect(&m_affiliation, &Affiliation::affiliated, this, [this](const QString& uri) { group(uri).onAffiliated(); });
    connect(&m_affiliation, &Affiliation::refused, this,
            [this](const QString& uri, const QString& reason) { group(uri).failJoin(reason); });
    connect(&m_affiliation, &Affiliation::interrupted, this, [this](const QString& uri) { group(uri).onHostLost(); });
    connect(&m_affiliation, &Affiliation::assigned, this, [this](const QString& uri, bool on) {
        if (on)
            group(uri).join([](const QString&) {});
        else if (hasJoined(uri))
            group(uri).leave([](const QString&) {});
    });
    connect(&m_patches, &Patches::changed, this, &Client::onPatch);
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
    if (const auto* changed = event.as<event::DirectoryChanged>()) {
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

    if (bodies->info && !bodies->info->callingGroupId.isEmpty() && !DirectCall::handles(*bodies->info) &&
        request.message().has(mcptt::serverHeader))
        group(bodies->info->callingGroupId).noteServer(request.message().header(mcptt::serverHeader));
    if (method == sip::Method::Invite && (!bodies->info || !bodies->sdp))
        return request.respond(sip::Status::NotAcceptableHere);
    if (method == sip::Method::Invite)
        return onInvite({sip::Session::incoming(request, {}), *bodies});

    request.respond(sip::Status::Ok);
    learn(*bodies);
}

void Client::learn(const mcptt::Bodies& bodies)
{
    if (bodies.mbms)
        m_multicast.onAnnounced(bodies, [this](const QString& uri) { return m_groups.contains(uri); });
    else if (bodies.regroup)
        m_patches.learn(*bodies.regroup);
    else if (bodies.info && !bodies.info->callingGroupId.isEmpty())
        group(bodies.info->callingGroupId).learn(bodies);
}

// TS 24.379 10.1.1.2.1.2: the group is named in the body, never in From.
void Client::onInvite(Invitation invitation)
{
    const QString uri = invitation.bodies.info->callingGroupId;
    if (DirectCall::handles(*invitation.bodies.info))
        m_direct.onInvite(std::move(invitation));
    else if (!sip::Uri::parse(uri))
        invitation.session->respond(sip::Message::response(sip::Status::NotAcceptableHere));
    else
        group(uri).onInvite(std::move(invitation));
}

void Client::callForFloor(const QString& channel, PressKind kind)
{
    if (channel == directCall)
        m_direct.callForFloor();
    else
        group(channel).callForFloor(kind);
}

void Client::change(const QString& channel, const Change& change)
{
    if (channel == directCall)
        m_direct.change(change);
    else
        group(channel).change(change);
}

void Client::onPatch(const event::Patch& patch)
{
    if (Patches::spansServers(patch.groups)) {
        m_media.post([patch](MediaPlane& media) { media.twins().link(patch.groups, patch.patch, patch.active); });
        return m_sink(patch);
    }
    m_carried[patch.patch] = patch.groups;
    Group& carrier = group(patch.patch);
    const QStringList joined = joinedIn(patch.patch);
    if (patch.active)
        carrier.carry(joined.value(0, patch.groups.front()));
    for (const QString& uri : joined) {
        if (patch.active)
            carrier.inherit(group(uri));
        else
            group(uri).inherit(carrier);
    }
    for (const QString& uri : patch.groups)
        group(uri).setPatched(patch.active);
    m_sink(patch);
}

QStringList Client::channelsOf(const QStringList& groups) const
{
    QStringList floors;
    QStringList channels;
    for (const QString& group : groups) {
        if (const QString floor = m_patches.patchOf(group); !floors.contains(floor)) {
            floors << floor;
            channels << channelOf(group);
        }
    }
    return channels;
}

QStringList Client::joinedIn(const QString& patch) const
{
    QStringList groups = m_carried.value(patch);
    groups.removeIf([this](const QString& uri) { return !hasJoined(uri); });
    return groups;
}

// The user knows groups and not channels: what happens on a patch happens on each of its groups.
void Client::tell(const Event& event)
{
    if (const auto* levels = event.as<event::Levels>(); levels && !m_carried.isEmpty()) {
        event::Levels byGroup = *levels;
        for (const event::TalkerLevel& talker : std::exchange(byGroup.talkers, {})) {
            for (const QString& uri :
                 m_carried.contains(talker.group) ? joinedIn(talker.group) : QStringList{talker.group})
                byGroup.talkers.push_back({uri, talker.user, talker.level});
        }
        return m_sink(std::move(byGroup));
    }
    if (const auto* left = event.as<event::Left>()) {
        if (const QString patch = channelOf(left->group); patch != left->group && joinedIn(patch).isEmpty())
            m_patches.forget(patch);
    }
    event.visit([&]<class Specific>(const Specific& specific) {
        if constexpr (requires { specific.group; }) {
            if (specific.group == covertChannel)
                return;
            if (m_carried.contains(specific.group)) {
                const bool once = std::is_same_v<Specific, event::Heard> || std::is_same_v<Specific, event::Error> ||
                                  std::is_same_v<Specific, event::Missing>;
                Specific copy = specific;
                for (const QString& uri : joinedIn(specific.group).mid(0, once ? 1 : -1)) {
                    copy.group = uri;
                    m_sink(copy);
                    if constexpr (requires { copy.speech; })
                        copy.speech = {};
                }
                return;
            }
        }
        m_sink(event);
    });
}

void Client::press(const QString& group, Press press)
{
    if (press.ended)
        press.ended = [this, ended = press.ended](const PressEnd& end) { m_mailbox.post([=] { ended(end); }); };
    onChannel(group, [press](Channel& channel) { channel.press(press); });
}

void Client::replay(Clip clip, net::Task finished)
{
    onMedia([this, clip = std::move(clip), finished = std::move(finished)](MediaPlane& media) {
        media.replay(clip, [this, finished] { m_mailbox.post(finished); });
    });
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
    m_direct.drop(tr("Signing out"));
    m_preEstablished.close();
    m_link.signOut([this, done = std::move(done)] {
        // By way of the media thread, so that the last of its events come first.
        m_media.post([this, done](MediaPlane& media) {
            media.flush();
            m_mailbox.post(done);
        });
    });
}

} // namespace wf::client

#include "server/leg.h"

namespace wf::server {

Leg::Leg(LegId legId, Party who, std::shared_ptr<mcptt::OwnMedia> own, const floor::FloorPolicy* policy)
    : id(legId), party(std::move(who)), m_own(std::move(own)), m_policy(policy)
{
    m_own->parameters = possibleParameters();
    if (party.isPhone) {
        // Many phones know only this packing, and many have no AMR-WB.
        m_own->format = {.packing = wire::AmrWbPacking::OctetAligned};
        m_own->alternatives = {{wire::Codec::Opus}, {wire::Codec::Pcmu}, {wire::Codec::Pcma}};
    }
}

// The most that this member may have (TS 24.380 14.2).
std::optional<wire::FloorParameters> Leg::possibleParameters() const
{
    if (!m_policy)
        return {};
    const site::User& user = *party.user;
    wire::FloorParameters parameters{.queueing = m_policy->queueing && !m_policy->audioCutIn};
    if (!party.receiveOnly)
        parameters.priority =
            party.isRelease13() ? std::min(user.priority, mcptt::highestRelease13Priority) : user.priority;
    if (!party.isRelease13())
        parameters.floorSsrc = m_own->floorSsrc;
    return parameters;
}

void Leg::grantPeer()
{
    m_own->parameters->implicitRequestPeer = m_peer.parameters.implicitRequestPeer;
    m_own->parameters->grantedPeer = m_peer.parameters.grantedPeer;
}

wire::Sdp Leg::offer()
{
    m_own->forgetRequest();
    return m_own->offer();
}

void Leg::take(const mcptt::PeerMedia& peer)
{
    m_peer = peer;
    // TS 24.380 14.4: what we did not offer is discarded.
    if (party.isRelease13())
        m_peer.parameters.floorSsrc.reset();
}

bool Leg::takeAnswer(const wire::Sdp& answer, const sip::Flow& from)
{
    auto peer = mcptt::readPeerMedia(answer, from);
    if (!peer || !m_own->takeAnswer(*peer))
        return false;
    take(*peer);
    m_protection = m_own->agree(m_peer);
    keepRefreshable();
    return true;
}

// TS 24.380 14.3: an answer holds only parameters that were offered.
bool Leg::takeOffer(const wire::Sdp& offer, const sip::Flow& from)
{
    auto peer = mcptt::readPeerMedia(offer, from);
    if (!peer)
        return false;
    // A phone offers all its codecs with each refresh, and may not follow a change.
    if (!m_peer.formats.empty())
        peer->choose({&m_own->format.codec, 1});
    take(*peer);
    m_peerOffer = offer;
    m_own->format = m_peer.format;
    m_own->direction = wire::reversed(m_peer.direction);
    m_protection = m_own->agree(m_peer);

    if (!m_policy)
        return true;
    const wire::FloorParameters& offered = m_peer.parameters;
    wire::FloorParameters ours = *possibleParameters();
    ours.queueing = ours.queueing && offered.queueing;
    ours.priority = std::min(ours.priority, offered.priority);
    if (!offered.floorSsrc)
        ours.floorSsrc.reset();
    m_own->parameters = ours;
    return true;
}

wire::Sdp Leg::answer(const floor::FloorAnswer& floor)
{
    if (m_policy) {
        m_own->parameters->implicitRequest = floor.accepted;
        m_own->parameters->granted = floor.granted;
        m_own->parameters->ssrc = party.isRelease13() ? std::nullopt : floor.audioSsrc;
    }
    wire::Sdp sdp = m_own->answer(m_peerOffer);
    m_own->forgetRequest();
    keepRefreshable();
    return sdp;
}

void Leg::keepRefreshable()
{
    if (session)
        session->setRefreshBody(mcptt::writeBodies({.sdp = offer()}));
}

floor::ImplicitRequest Leg::implicitRequest() const
{
    if (!m_peer.parameters.implicitRequest)
        return floor::ImplicitRequest::None;
    return m_peer.parameters.granted ? floor::ImplicitRequest::MayGrantInAnswer : floor::ImplicitRequest::Requested;
}

LegRoute Leg::route() const
{
    LegRoute route{m_own->ports,
                   m_peer,
                   m_protection,
                   m_own->format,
                   party.isRelease13() ? wire::Dialect::Release13 : wire::Dialect::Current,
                   m_since};
    // One that is not told its SSRC could not tell its own voice on a bearer.
    route.mayMulticast = !party.user->release13 && m_peer.floor && !party.multiplexed && !party.isServer() &&
                         m_own->format.codec == wire::Codec::AmrWb;
    if (party.multiplexed && m_own->parameters)
        route.multiplexedAs = m_own->parameters->floorSsrc;
    for (net::Address* address : {&route.peer.rtp, &route.peer.rtcp, route.peer.floor ? &*route.peer.floor : nullptr}) {
        if (address)
            *address = m_own->translations.value(*address, *address);
    }
    return route;
}

floor::Member Leg::member() const
{
    const site::User& user = *party.user;
    if (!m_policy)
        return {.user = user.uri.toStdString()};
    // An absent priority is less than any other, so one side without it leaves none negotiated. The user's own may have
    // been lowered since.
    const auto negotiated =
        std::min({m_own->parameters->priority, m_peer.parameters.priority, std::optional(user.priority)});
    // An ordinary press names no priority. It gets the user's own, but never enough to pre-empt.
    const auto ordinary = std::min<int>(negotiated.value_or(user.priority), m_policy->preemptivePriority - 1);
    return {.user = user.uri.toStdString(),
            .role = user.role,
            .alias = party.alias.toStdString(),
            // Help must know whom to look for.
            .privacy = party.privacy && party.urgency != Urgency::Emergency,
            .queueing = m_own->parameters->queueing && m_peer.parameters.queueing,
            .maxPriority = negotiated,
            .defaultPriority = static_cast<FloorPriority>(ordinary),
            .receiveOnly = party.receiveOnly,
            .urgency = party.urgency,
            .position = party.position,
            .function = party.function,
            .bringsTalker = party.bringsTalker};
}

} // namespace wf::server

// What a channel takes from an MBMS subchannel (TS 24.380 10.3).
#include "client/channel.h"

namespace wf::client {

void Channel::listenTo(const mcptt::Bearer& bearer, const QHostAddress& local, std::function<void(BearerStatus)> status)
{
    dropBearer();
    const auto isWanted = [this, source = bearer.source.host, isProtected = bearer.key.has_value()] {
        if (!inCall() || isDuplex())
            return false;
        const Route& route = m_stream->route();
        return route.peer.rtp.host.isEqual(source, QHostAddress::ConvertV4MappedToIPv4) &&
               (route.protection.speech.in != nullptr) == isProtected;
    };
    const auto speech = [this](const wire::RtpHeader& header, const wire::SpeechPayload& payload) {
        hear(header, payload, voice::Path::Multicast, Clock::now());
    };
    m_bearer.emplace(bearer, local, m_tracer,
                     BearerReceiver::Handlers{.isWanted = isWanted,
                                              .speech = speech,
                                              .floor = std::bind_front(&Channel::receiveFromBearer, this),
                                              .status = std::move(status)});
    m_bearer->setPaused(m_paused);
}

void Channel::cancelBearer(const wire::Tmgi& tmgi)
{
    if (m_bearer && m_bearer->tmgi() == tmgi)
        dropBearer();
}

void Channel::dropBearer()
{
    if (m_bearer)
        m_bearer->finish();
    m_bearer.reset();
}

// A bearer may lag behind unicast, and its messages are worded for listeners. So they never end a burst or a wait in
// the queue: the server tells a talker, and one who waits, by unicast too.
void Channel::receiveFromBearer(const wire::FloorPacket& packet)
{
    // Our own Floor Granted may be waiting on the other socket.
    m_stream->route().ports.floor->drain();
    const bool idle = std::holds_alternative<wire::FloorIdle>(packet.message);
    const bool forAll = idle || std::holds_alternative<wire::FloorTaken>(packet.message) ||
                        std::holds_alternative<wire::FloorReleaseMultiTalker>(packet.message);
    if (forAll && !m_participant.grant() && !(idle && m_participant.state() == floor::ParticipantState::Queued))
        perform(m_participant.receive({packet.message, packet.ssrc}, Clock::now()));
}

} // namespace wf::client

#include "client/demultiplexer.h"

#include "wire/packet/control_datagram.h"

namespace wf::client {
namespace {

constexpr std::size_t mostEarlyPackets = 256;
constexpr std::size_t mostOwnersKept = 512;
constexpr auto longestEarly = 3s;

} // namespace

Demultiplexer::~Demultiplexer()
{
    for (const net::MediaPorts& ports : m_listening)
        ports.stopListening();
}

void Demultiplexer::update()
{
    const auto holds = [](const std::vector<net::MediaPorts>& all, const net::MediaPorts& ports) {
        return std::ranges::count(all, ports.rtp, &net::MediaPorts::rtp) > 0;
    };
    std::vector<net::MediaPorts> used;
    if (m_pinned)
        used.push_back(m_pinned->ports);
    for (auto& [group, channel] : m_channels) {
        if (channel.stream() && !holds(used, channel.stream()->route().ports))
            used.push_back(channel.stream()->route().ports);
    }
    for (const net::MediaPorts& ports : m_listening) {
        if (!holds(used, ports))
            ports.stopListening();
    }
    for (const net::MediaPorts& ports : used) {
        if (holds(m_listening, ports))
            continue;
        ports.floor->listen([this](ByteView datagram, const net::Peer& from) {
            if (Early packet{{datagram.begin(), datagram.end()}, from, Clock::now()}; !deliverFloor(packet))
                keep(m_earlyFloor, std::move(packet));
        });
        const auto onMedia = [this, floor = ports.floor.get()](ByteView datagram, const net::Peer& from) {
            // The Floor Taken that names a new talker may be waiting on the other socket.
            if (const auto packet = wire::parseRtp(datagram); packet && packet->header.marker)
                floor->drain();
            if (!deliverMedia(datagram, from))
                keep(m_earlyMedia, {{datagram.begin(), datagram.end()}, from, Clock::now()});
        };
        ports.rtp->listen(onMedia);
        ports.rtcp->listen(onMedia);
    }
    m_listening = std::move(used);
}

void Demultiplexer::pin(std::optional<Route> session, std::function<void(ByteView)> receiver)
{
    m_pinned = std::move(session);
    m_sessionReceiver = std::move(receiver);
    update();
}

void Demultiplexer::forgetEarly()
{
    if (!m_pinned)
        return;
    std::erase_if(m_earlyFloor,
                  [this](const Early& packet) { return packet.from == net::Peer(*m_pinned->peer.floor); });
    std::erase_if(m_earlyMedia, [this](const Early& packet) { return packet.from == net::Peer(m_pinned->peer.rtp); });
}

std::optional<Bytes> Demultiplexer::openFloor(ByteView datagram, const net::Peer& from)
{
    if (m_pinned && from == net::Peer(*m_pinned->peer.floor))
        return m_pinned->protection.floor.open(datagram);
    const auto ssrc = wire::senderOf(datagram);
    for (auto& [group, channel] : m_channels) {
        const Stream* stream = channel.stream();
        if (ssrc && stream && stream->ownsFloorPacket(*ssrc, from))
            return stream->route().protection.floor.open(datagram);
    }
    return {};
}

bool Demultiplexer::deliverFloor(Early& early)
{
    const net::Peer& from = early.from;
    if (!early.opened) {
        auto clear = openFloor(early.datagram, from);
        if (!clear)
            return false;
        early.datagram = std::move(*clear);
        early.opened = true;
    }
    const ByteView datagram = early.datagram;
    const wire::ControlDatagram control = wire::decodeControl(datagram);
    if (m_pinned && !control.session.empty() && from == net::Peer(*m_pinned->peer.floor))
        m_sessionReceiver(datagram);
    bool claimed = control.floor.empty();
    for (const wire::FloorPacket& packet : control.floor) {
        for (auto& [group, channel] : m_channels) {
            if (channel.stream() && channel.stream()->ownsFloorPacket(packet.ssrc, from)) {
                if (!claimed)
                    channel.stream()->trace(false, datagram);
                channel.receive(packet);
                // The talker may have come over from another group.
                std::erase_if(m_lastOwners, [heard = &channel.reception()](const auto& known) {
                    return heard->expects(known.first);
                });
                claimed = true;
                break;
            }
        }
    }
    if (claimed) {
        m_dropped += static_cast<quint64>(control.dropped);
        retryMedia();
    }
    return claimed;
}

Channel* Demultiplexer::ownerOf(Ssrc ssrc, const net::Peer& from)
{
    const auto isCandidate = [&](Channel& channel) {
        return channel.stream() && channel.stream()->sendsMediaFrom(from) && channel.inCall();
    };
    if (const auto last = m_lastOwners.find(ssrc);
        last != m_lastOwners.end() && isCandidate(*last->second) && last->second->reception().expects(ssrc))
        return last->second;
    if (m_lastOwners.size() >= mostOwnersKept)
        m_lastOwners.clear();
    Channel* only = nullptr;
    int candidates = 0;
    for (auto& [group, channel] : m_channels) {
        if (!isCandidate(channel))
            continue;
        if (channel.reception().expects(ssrc))
            return m_lastOwners[ssrc] = &channel;
        only = &channel;
        ++candidates;
    }
    return candidates == 1 ? only : nullptr;
}

bool Demultiplexer::deliverMedia(ByteView datagram, const net::Peer& from)
{
    const auto ssrc = wire::senderOf(datagram);
    const bool rtcp = wire::isRtcp(datagram);
    Channel* channel = ssrc ? ownerOf(*ssrc, from) : nullptr;
    if (ssrc && !rtcp && !channel)
        return false;
    const Instant now = Clock::now();
    const auto clear = channel ? channel->stream()->route().protection.speech.open(datagram) : std::nullopt;
    bool used = false;
    if (clear && rtcp) {
        const auto report = wire::parseRtcp(*clear);
        used = static_cast<bool>(report);
        if (report)
            channel->stream()->receive(*report, now);
    } else if (clear) {
        const auto packet = wire::parseRtp(*clear);
        used = packet && channel->receive(*packet, now);
    }
    m_dropped += used ? 0 : 1;
    return true;
}

void Demultiplexer::keep(std::deque<Early>& early, Early packet)
{
    early.push_back(std::move(packet));
    if (early.size() > mostEarlyPackets) {
        early.pop_front();
        ++m_dropped;
    }
}

void Demultiplexer::retry(std::deque<Early>& early, const std::function<bool(Early&)>& deliver)
{
    const Instant oldest = Clock::now() - longestEarly;
    for (Early& packet : std::exchange(early, {})) {
        if (packet.at < oldest)
            ++m_dropped;
        else if (!deliver(packet))
            early.push_back(std::move(packet));
    }
}

void Demultiplexer::retryFloor(const net::MediaPorts& ports)
{
    retry(m_earlyFloor, [this](Early& early) { return deliverFloor(early); });
    ports.floor->drain();
}

void Demultiplexer::retryMedia()
{
    if (!m_earlyMedia.empty())
        retry(m_earlyMedia, [this](const Early& early) { return deliverMedia(early.datagram, early.from); });
}

} // namespace wf::client

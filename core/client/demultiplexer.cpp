#include "client/demultiplexer.h"

#include "wire/packet/control_datagram.h"

namespace wf::client {
namespace {

constexpr std::size_t mostEarlyPackets = 256;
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
        used.push_back(*m_pinned);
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
            if (!deliverFloor(datagram, from))
                keep(m_earlyFloor, datagram, from);
        });
        const auto onMedia = [this, floor = ports.floor.get()](ByteView datagram, const net::Peer& from) {
            // The Floor Taken that names a new talker may be waiting on the other socket.
            if (const auto packet = wire::parseRtp(datagram); packet && packet->header.marker)
                floor->drain();
            if (!deliverMedia(datagram, from))
                keep(m_earlyMedia, datagram, from);
        };
        ports.rtp->listen(onMedia);
        ports.rtcp->listen(onMedia);
    }
    m_listening = std::move(used);
}

void Demultiplexer::pin(std::optional<net::MediaPorts> ports, const mcptt::PeerMedia& server,
                        std::function<void(const wire::SessionPacket&)> receiver)
{
    m_pinned = std::move(ports);
    m_session = server;
    m_sessionReceiver = std::move(receiver);
    update();
}

void Demultiplexer::forgetEarly()
{
    if (!m_pinned)
        return;
    std::erase_if(m_earlyFloor, [this](const Early& packet) { return packet.from == net::Peer(*m_session.floor); });
    std::erase_if(m_earlyMedia, [this](const Early& packet) { return packet.from == net::Peer(m_session.rtp); });
}

bool Demultiplexer::deliverFloor(ByteView datagram, const net::Peer& from)
{
    const wire::ControlDatagram control = wire::decodeControl(datagram);
    if (m_pinned && !control.session.empty() && from == net::Peer(*m_session.floor))
        std::ranges::for_each(control.session, m_sessionReceiver);
    bool claimed = control.floor.empty();
    for (const wire::FloorPacket& packet : control.floor) {
        for (auto& [group, channel] : m_channels) {
            if (channel.stream() && channel.stream()->ownsFloorPacket(packet, from)) {
                if (!claimed)
                    channel.stream()->trace(false, datagram);
                channel.receive(packet);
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
    Channel* only = nullptr;
    int candidates = 0;
    for (auto& [group, channel] : m_channels) {
        if (!channel.stream() || !channel.stream()->sendsMediaFrom(from) || !channel.inCall())
            continue;
        if (channel.reception().expects(ssrc))
            return &channel;
        only = &channel;
        ++candidates;
    }
    return candidates == 1 ? only : nullptr;
}

bool Demultiplexer::deliverMedia(ByteView datagram, const net::Peer& from)
{
    const Instant now = Clock::now();
    if (wire::isRtcp(datagram)) {
        const auto report = wire::parseRtcp(datagram);
        if (Channel* channel = report ? ownerOf(report->ssrc, from) : nullptr)
            channel->stream()->receive(*report, now);
        else
            ++m_dropped;
        return true;
    }
    const auto packet = wire::parseRtp(datagram);
    Channel* channel = packet ? ownerOf(packet->header.ssrc, from) : nullptr;
    if (packet && !channel)
        return false;
    if (!packet || !channel->receive(*packet, now))
        ++m_dropped;
    return true;
}

void Demultiplexer::keep(std::deque<Early>& early, ByteView datagram, const net::Peer& from)
{
    early.push_back({Bytes(datagram.begin(), datagram.end()), from, Clock::now()});
    if (early.size() > mostEarlyPackets) {
        early.pop_front();
        ++m_dropped;
    }
}

void Demultiplexer::retry(std::deque<Early>& early, Deliver deliver)
{
    const Instant oldest = Clock::now() - longestEarly;
    for (Early& packet : std::exchange(early, {})) {
        if (packet.at < oldest)
            ++m_dropped;
        else if (!(this->*deliver)(packet.datagram, packet.from))
            early.push_back(std::move(packet));
    }
}

void Demultiplexer::retryFloor(const net::MediaPorts& ports)
{
    retry(m_earlyFloor, &Demultiplexer::deliverFloor);
    ports.floor->drain();
}

void Demultiplexer::retryMedia()
{
    if (!m_earlyMedia.empty())
        retry(m_earlyMedia, &Demultiplexer::deliverMedia);
}

} // namespace wf::client

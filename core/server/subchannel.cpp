#include "server/subchannel.h"

namespace wf::server {
namespace {

constexpr auto longestResend = 3s;
constexpr wire::SrtpSuite bearerSuite = wire::SrtpSuite::AesGcm;

} // namespace

Result<std::unique_ptr<Subchannel>, QString> Subchannel::open(const MulticastSetup& setup, const QHostAddress& host,
                                                              bool protect, Instant now)
{
    auto lease = setup.pool->take(setup.settings, setup.group);
    if (!lease)
        return Failure{QString("every address is in use; give \"addresses\" under [multicast] a larger block")};
    const auto socket = net::MediaSocket::bindMulticastSource(host, setup.settings.ttl);
    if (!socket)
        return Failure{socket.error()};
    return std::unique_ptr<Subchannel>(new Subchannel(setup, std::move(lease), *socket, protect, now));
}

Subchannel::Subchannel(const MulticastSetup& setup, std::shared_ptr<const BearerPool::Lease> lease,
                       std::shared_ptr<net::MediaSocket> socket, bool protect, Instant now)
    : m_lease(std::move(lease)),
      m_socket(std::move(socket)),
      m_bearer{.tmgi = m_lease->tmgi,
               .group = setup.group,
               .address = {m_lease->address, setup.settings.port},
               .source = m_socket->local(),
               .mapInterval = setup.settings.t16},
      m_destination(m_bearer.address),
      m_conversation({.t15 = setup.settings.t15, .t16 = setup.settings.t16, .t17 = setup.settings.t17}, now)
{
    if (protect) {
        m_protection.out = std::make_shared<net::SrtpSender>(bearerSuite);
        m_bearer.key = wire::SdesKey{.suite = bearerSuite, .key = m_protection.out->key()};
    }
}

bool Subchannel::advanceTo(Instant now)
{
    using Step = floor::Conversation::Step;
    const Step step = m_conversation.advanceTo(now);
    if (step == Step::SendMap)
        transmit(wire::encode(wire::MulticastPacket{m_bearer.map(), m_ssrc}));
    else if (step == Step::SendUnmap)
        transmit(wire::encode(wire::MulticastPacket{wire::UnmapGroup{m_bearer.group.toStdString()}, m_ssrc}));
    return step != Step::ReleaseBearer;
}

void Subchannel::send(wire::RtpHeader header, const wire::SpeechPayload& payload, Instant at)
{
    wire::SpeechPacketBuffer buffer;
    transmit(wire::writeSpeechPacket(header, payload, m_bearer.format, buffer));
    remember({at});
}

// Never with the ack bit, or every listener would answer.
void Subchannel::send(const wire::FloorMessage& message, Instant now)
{
    transmit(wire::encode(wire::FloorPacket{message, m_ssrc}));
    remember({now, message});
}

void Subchannel::transmit(ByteView packet) const
{
    m_socket->send(m_protection.seal(packet), m_destination);
}

void Subchannel::remember(Sent sent)
{
    m_sent.push_back(std::move(sent));
    while (m_sent.front().at < m_sent.back().at - longestResend)
        m_sent.pop_front();
}

std::vector<Subchannel::Sent> Subchannel::sentSince(Instant since, Instant now) const
{
    std::vector<Sent> found;
    std::ranges::copy_if(m_sent, std::back_inserter(found),
                         [from = std::max(since, now - longestResend)](const Sent& sent) { return sent.at >= from; });
    return found;
}

} // namespace wf::server

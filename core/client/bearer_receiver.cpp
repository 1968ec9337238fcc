#include "client/bearer_receiver.h"

#include "client/link.h"
#include "wire/packet/control_datagram.h"

namespace wf::client {

BearerReceiver::BearerReceiver(mcptt::Bearer bearer, const QHostAddress& local, net::Tracer tracer, Handlers handlers)
    : m_bearer(std::move(bearer)),
      m_local(local),
      m_source(m_bearer.source),
      m_tracer(std::move(tracer)),
      m_handlers(std::move(handlers)),
      m_watch(m_bearer.mapInterval),
      m_alarm([this](Instant now) { advanceTo(now); })
{
    if (m_bearer.key)
        m_protection.in = std::make_shared<net::SrtpReceiver>(*m_bearer.key);
}

void BearerReceiver::setPaused(bool paused)
{
    if (paused) {
        m_socket.reset();
        m_watch = floor::BearerWatch(m_bearer.mapInterval);
        return tell(BearerStatus::NotListening);
    }
    if (m_socket || m_status == BearerStatus::Over)
        return;
    const auto socket = net::MediaSocket::join(m_bearer.address, m_bearer.source.host, m_local);
    if (!socket) {
        qCWarning(clientLog).noquote() << m_bearer.group << "stays on unicast:" << socket.error();
        return;
    }
    m_socket = *socket;
    m_socket->listen([this](ByteView datagram, const net::Peer& from) { receive(datagram, from); });
}

void BearerReceiver::finish()
{
    if (m_socket)
        m_socket->drain();
    tell(BearerStatus::Over);
    m_socket.reset();
}

void BearerReceiver::receive(ByteView datagram, const net::Peer& from)
{
    if (from != m_source || m_status == BearerStatus::Over || !m_handlers.isWanted())
        return;
    const auto packet = m_protection.open(datagram);
    if (packet && wire::isRtcp(*packet))
        receiveControl(*packet);
    else if (packet)
        receiveSpeech(*packet);
}

void BearerReceiver::receiveSpeech(ByteView packet)
{
    const auto rtp = wire::parseRtp(packet);
    if (!rtp || rtp->header.payloadType != m_bearer.format.payloadType)
        return;
    const auto payload = wire::parseSpeech(rtp->payload, m_bearer.format);
    if (!payload)
        return;
    note(floor::BearerWatch::Arrival::Speech);
    if (m_status == BearerStatus::Listening)
        m_handlers.speech(rtp->header, *payload);
}

void BearerReceiver::receiveControl(ByteView packet)
{
    const wire::ControlDatagram control = wire::decodeControl(packet);
    const BearerStatus before = m_status;
    for (const wire::MulticastPacket& each : control.multicast) {
        const auto* map = std::get_if<wire::MapGroup>(&each.message);
        const auto* unmap = std::get_if<wire::UnmapGroup>(&each.message);
        if (map && *map == m_bearer.map()) {
            note(floor::BearerWatch::Arrival::Map);
        } else if (unmap && unmap->group == m_bearer.group.toStdString()) {
            tell(BearerStatus::Over);
            m_alarm.setIn(0s); // a socket cannot be closed from within its receiver
        }
    }
    // Repeats would fill the ladder.
    if (m_status != before || (m_status == BearerStatus::Listening && !control.floor.empty()))
        trace(packet);
    for (const wire::FloorPacket& each : control.floor) {
        note(floor::BearerWatch::Arrival::FloorMessage);
        if (m_status == BearerStatus::Listening)
            m_handlers.floor(each);
    }
}

void BearerReceiver::note(floor::BearerWatch::Arrival what)
{
    if (m_status == BearerStatus::Over)
        return;
    m_watch.arrived(what, Clock::now());
    m_alarm.set(m_watch.nextDeadline());
    if (m_watch.isListening())
        tell(BearerStatus::Listening);
}

void BearerReceiver::advanceTo(Instant now)
{
    // It may be this thread that was held up, and not the bearer.
    if (m_socket)
        m_socket->drain();
    if (m_status == BearerStatus::Over)
        return m_socket.reset();
    m_watch.advanceTo(now);
    m_alarm.set(m_watch.nextDeadline());
    if (!m_watch.isListening())
        tell(BearerStatus::NotListening);
}

void BearerReceiver::tell(BearerStatus status)
{
    if (m_status != BearerStatus::Over && std::exchange(m_status, status) != status)
        m_handlers.status(status);
}

void BearerReceiver::trace(ByteView packet) const
{
    if (m_tracer)
        m_tracer({net::Traced::Protocol::Floor, false, m_bearer.address, m_bearer.source,
                  QByteArrayView(packet).toByteArray()});
}

} // namespace wf::client

#include "interop/relay.h"

#include "sip/parser.h"

#include <QNetworkDatagram>

namespace wf::test {
namespace {

QString transactionOf(const sip::Message& message)
{
    return message.via().branch() + message.cseq().method;
}

} // namespace

Relay::Filter Relay::request(sip::Method method, const QByteArray& text)
{
    return [=](const Packet& packet) {
        return packet.message.isRequest() && packet.message.method() == method && packet.bytes.contains(text);
    };
}

Relay::Filter Relay::response(sip::Method method, sip::Status status)
{
    return [=](const Packet& packet) {
        return !packet.message.isRequest() && packet.message.method() == method && packet.message.status() == status;
    };
}

Relay::Relay(quint16 programPort) : m_program(programPort)
{
    if (!m_socket.bind(QHostAddress::LocalHost))
        qFatal("The relay has no port: %s", qPrintable(m_socket.errorString()));
    QObject::connect(&m_socket, &QUdpSocket::readyRead, [this] {
        while (m_socket.hasPendingDatagrams()) {
            const QNetworkDatagram datagram = m_socket.receiveDatagram();
            receive(datagram.data(), static_cast<quint16>(datagram.senderPort()));
        }
    });
}

void Relay::addFarEnd(quint16 port, Filter wanted)
{
    m_farEnds.emplace_front(port, std::move(wanted));
}

void Relay::receive(const QByteArray& bytes, quint16 from)
{
    const auto message = sip::parseMessage(bytes);
    if (!message)
        return; // a keep-alive
    if (m_program == 0 && std::ranges::none_of(m_farEnds, [&](const auto& end) { return end.first == from; }))
        m_program = from;
    const Packet packet{*message, bytes, from == m_program};
    if (!packet.fromProgram) {
        m_calls[message->callId()] = from;
        if (!message->isRequest() && sip::isFinal(message->status()))
            m_answers[transactionOf(*message)] = packet;
    }
    carry(packet);
}

void Relay::carry(const Packet& packet)
{
    if (m_holding && m_holding(packet))
        return m_held.push_back(packet);
    const bool lose = m_carried++ % 10 == m_lostPlace;
    m_log += QString("%1 %2 (%3)%4\n")
                 .arg(packet.fromProgram ? "<-" : "->", packet.bytes.left(packet.bytes.indexOf('\r')),
                      packet.message.header(u"CSeq"), lose ? " lost" : "");
    if (lose) {
        ++m_lost;
        return;
    }
    m_passed.push_back(packet);
    // SIPp keeps no transactions: it repeats only its latest answer, and only until its scenario ends.
    const auto answer = m_answers.constFind(transactionOf(packet.message));
    if (packet.fromProgram && packet.message.isRequest() && answer != m_answers.cend())
        carry(*answer);
    else
        deliver(packet);
}

void Relay::deliver(const Packet& packet)
{
    quint16 to = packet.fromProgram ? m_calls.value(packet.message.callId()) : m_program;
    for (const auto& [port, wanted] : m_farEnds) {
        if (to == 0 && packet.fromProgram && wanted && wanted(packet))
            to = port;
    }
    if (to != 0)
        m_socket.writeDatagram(packet.bytes, QHostAddress::LocalHost, to);
}

void Relay::awaitHeld(bool fromProgram, Where where) const
{
    eventually([&] { return std::ranges::count(m_held, fromProgram, &Packet::fromProgram) > 0; }, "a message to hold",
               where);
}

void Relay::release()
{
    m_holding = {};
    for (const Packet& packet : std::exchange(m_held, {}))
        carry(packet);
}

sip::Message Relay::passed(const Filter& filter, Where where) const
{
    const bool came = eventually([&] { return std::ranges::any_of(m_passed, filter); }, "a SIP message", where);
    return came ? std::ranges::find_if(m_passed, filter)->message : sip::Message{};
}

} // namespace wf::test

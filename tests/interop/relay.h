#pragma once

#include "sip/message.h"
#include "support/rig.h"

#include <QUdpSocket>

namespace wf::test {

// Carries SIP over UDP on loopback between the program under test and any number of far ends, which it tells apart
// by Call-ID. It can lose messages, and hold them back.
class Relay {
public:
    struct Packet {
        sip::Message message;
        QByteArray bytes;
        bool fromProgram = false;
    };
    using Filter = std::function<bool(const Packet&)>;

    // A request of that method, which holds the text.
    static Filter request(sip::Method method, const QByteArray& text = {});
    static Filter response(sip::Method method, sip::Status status);

    // With no port, the program is whoever sends first from a port that is no far end's.
    explicit Relay(quint16 programPort = 0);

    quint16 port() const { return m_socket.localPort(); }
    QString uri() const { return QString("sip:127.0.0.1:%1;transport=udp").arg(port()); }

    // The program's new requests go to the latest far end that wants them.
    void addFarEnd(quint16 port, Filter wanted);
    // Of every ten messages, in either direction and repeated ones too, loses the one at this place, from 0 to 9.
    void loseEveryTenth(int place) { m_lostPlace = place; }
    int lost() const { return m_lost; }

    void hold(Filter filter) { m_holding = std::move(filter); }
    void awaitHeld(bool fromProgram, Where where = Where::current()) const;
    // Sends on all that was held, and holds no more.
    void release();

    // Waits until such a message has got through, and gives the first.
    sip::Message passed(const Filter& filter, Where where = Where::current()) const;
    // One line for each message.
    const QString& log() const { return m_log; }

private:
    void receive(const QByteArray& bytes, quint16 from);
    void carry(const Packet& packet);
    void deliver(const Packet& packet);

    QUdpSocket m_socket;
    quint16 m_program;
    std::list<std::pair<quint16, Filter>> m_farEnds;
    QHash<QString, quint16> m_calls;
    QHash<QString, Packet> m_answers;
    Filter m_holding;
    std::vector<Packet> m_held;
    std::vector<Packet> m_passed;
    std::optional<int> m_lostPlace;
    int m_carried = 0;
    int m_lost = 0;
    QString m_log;
};

} // namespace wf::test

#pragma once

#include "sip/flow.h"

#include <QHash>

#include <map>
#include <set>

namespace wf::sip {

// Keeps count of a listener's connections. Those that nobody has vouched for are strangers: when there are too many the
// oldest gives way, so that a flood can neither use up the descriptors nor keep a real user out.
class Gate {
public:
    struct Limits {
        std::size_t connections = 50000;
        std::size_t strangers = 8192;
        std::size_t strangersFromOneAddress = 4096;
        std::size_t ofOneUser = 128; // twice the most devices
    };

    explicit Gate(Limits limits) : m_limits(limits) {}

    // These two give the connection to close to make room, if any. It may be the new one.
    [[nodiscard]] ConnectionId admit(ConnectionId id, const QHostAddress& from);
    [[nodiscard]] ConnectionId vouch(ConnectionId id, const QString& user);
    void forget(ConnectionId id);

private:
    Limits m_limits;
    std::map<ConnectionId, QHostAddress> m_strangers;
    QHash<QHostAddress, std::set<ConnectionId>> m_strangersFrom;
    std::map<ConnectionId, QString> m_vouched;
    QHash<QString, std::set<ConnectionId>> m_vouchedFor;
};

} // namespace wf::sip

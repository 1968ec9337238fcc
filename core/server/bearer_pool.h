#pragma once

#include "site/multicast.h"
#include "wire/packet/multicast_message.h"

#include <QSet>

#include <map>
#include <memory>
#include <mutex>

namespace wf::server {

// Lends each conversation a multicast address and a TMGI. Any thread may use it.
class BearerPool : public std::enable_shared_from_this<BearerPool> {
public:
    struct Lease {
        QHostAddress address;
        wire::Tmgi tmgi;
    };

    BearerPool();

    // Until the last copy goes. Null if every address is in use.
    std::shared_ptr<const Lease> take(const site::Multicast& settings, const QString& group);
    // Empty if the TMGI is not in use.
    QString groupOf(const wire::Tmgi& tmgi) const;

private:
    void giveBack(const Lease& lease);

    mutable std::mutex m_mutex;
    QSet<QHostAddress> m_addresses;
    std::map<wire::Tmgi, QString> m_groups;
    // Both go round, so that what a conversation has left in the network is not taken for the next one's.
    quint32 m_nextAddress;
    quint32 m_nextService;
};

} // namespace wf::server

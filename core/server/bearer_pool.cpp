#include "server/bearer_pool.h"

#include <QRandomGenerator>
#include <QtEndian>

namespace wf::server {
namespace {

QHostAddress addressAfter(const QHostAddress& first, quint32 offset)
{
    if (first.protocol() == QAbstractSocket::IPv4Protocol)
        return QHostAddress(first.toIPv4Address() + offset);
    Q_IPV6ADDR octets = first.toIPv6Address();
    qToBigEndian(qFromBigEndian<quint32>(&octets[12]) + offset, &octets[12]);
    return QHostAddress(octets);
}

// The MBMS Service ID alone, since there is no PLMN.
wire::Tmgi tmgiOf(quint32 service)
{
    return {static_cast<std::uint8_t>(service >> 16), static_cast<std::uint8_t>(service >> 8),
            static_cast<std::uint8_t>(service)};
}

} // namespace

BearerPool::BearerPool()
    : m_nextAddress(QRandomGenerator::global()->generate()), m_nextService(QRandomGenerator::global()->generate())
{}

std::shared_ptr<const BearerPool::Lease> BearerPool::take(const site::Multicast& settings, const QString& group)
{
    const std::scoped_lock lock(m_mutex);
    for (quint32 tried = 0; tried < settings.addressCount; ++tried) {
        Lease lease{addressAfter(settings.firstAddress, m_nextAddress++ % settings.addressCount)};
        if (m_addresses.contains(lease.address))
            continue;
        do {
            lease.tmgi = tmgiOf(m_nextService++);
        } while (!m_groups.try_emplace(lease.tmgi, group).second);
        m_addresses << lease.address;
        return {new Lease(std::move(lease)), [pool = shared_from_this()](const Lease* ended) {
                    pool->giveBack(*ended);
                    delete ended;
                }};
    }
    return {};
}

void BearerPool::giveBack(const Lease& lease)
{
    const std::scoped_lock lock(m_mutex);
    m_addresses.remove(lease.address);
    m_groups.erase(lease.tmgi);
}

QString BearerPool::groupOf(const wire::Tmgi& tmgi) const
{
    const std::scoped_lock lock(m_mutex);
    const auto found = m_groups.find(tmgi);
    return found == m_groups.end() ? QString() : found->second;
}

} // namespace wf::server

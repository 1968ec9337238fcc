#pragma once

#include "base/time.h"
#include "wire/packet/media/codec.h"

#include <QHash>
#include <QString>

#include <vector>

namespace wf::client {

// In a patch across servers each group keeps its own call, so one who has joined two of them is sent each burst twice,
// and their own speech back. The servers leave RTP timestamps alone, and those start at random, so they tell the
// copies. Whichever call is first plays the burst; if it falls silent, the other takes over.
class Twins {
public:
    explicit Twins(wire::Codec codec = wire::Codec::AmrWb);

    void link(const QStringList& groups, const QString& patch, bool active);
    // For each packet, sent or received. False if its burst is already on another group of the patch.
    bool admit(const QString& group, std::uint32_t timestamp, Instant now);

private:
    struct Burst {
        QString patch;
        QString group;
        std::uint32_t timestamp = 0;
        Instant until;
    };

    std::int32_t m_furthestApart;
    QHash<QString, QString> m_patchOf;
    std::vector<Burst> m_bursts;
};

} // namespace wf::client

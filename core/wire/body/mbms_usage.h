#pragma once

#include "base/result.h"
#include "wire/packet/multicast_message.h"

#include <QString>

#include <chrono>
#include <vector>

// Bearer announcements and listening status reports (TS 24.379 14 and annex F.2).
namespace wf::wire {

struct MbmsAnnouncement {
    Tmgi tmgi;
    bool cancelled = false;               // it names no service area
    std::uint32_t generalPurposeLine = 0; // GPMS: the number of an m-line, from 1

    // Ours, in anyExt, for a bearer that is plain IP multicast.
    QString group;
    std::uint16_t sourcePort = 0;
    std::chrono::milliseconds mapInterval{};
    bool operator==(const MbmsAnnouncement&) const = default;
};

struct MbmsListeningStatus {
    bool listening = false;
    std::vector<Tmgi> tmgis;
    bool operator==(const MbmsListeningStatus&) const = default;
};

struct MbmsUsage {
    std::vector<MbmsAnnouncement> announcements;
    std::optional<MbmsListeningStatus> status;
    bool operator==(const MbmsUsage&) const = default;
};

Result<MbmsUsage, QString> parseMbmsUsage(const QByteArray& xml);
QByteArray writeMbmsUsage(const MbmsUsage& usage);

} // namespace wf::wire

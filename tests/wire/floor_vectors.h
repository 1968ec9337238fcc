#pragma once

#include "wire/packet/control_datagram.h"

#include <QString>

// The packets of floor_vectors.json.
namespace wf::test {

struct FloorVector {
    QString name;
    Bytes bytes;
    bool weSendIt = false;
    std::vector<std::vector<int>> fieldOrder; // the IDs in each message
};

const std::vector<FloorVector>& floorVectors();

// What the vector of that name says, written out as typed messages.
std::optional<wire::ControlDatagram> meaningOf(const QString& name);

Bytes octetsOf(const QByteArray& hex);
QByteArray hexOfOctets(const Bytes& bytes);

// One datagram for each message.
std::vector<Bytes> encodeEach(const wire::ControlDatagram& messages);

} // namespace wf::test

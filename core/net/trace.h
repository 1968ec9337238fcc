#pragma once

#include "net/address.h"

#include <chrono>
#include <functional>

namespace wf::net {

// A signalling message as it was sent or received, in clear whatever protected it on the way. It may be malformed.
struct Traced {
    enum class Protocol { SipDatagram, SipStream, Floor };

    Protocol protocol = Protocol::SipDatagram;
    bool outgoing = false;
    Address local;
    Address remote;
    QByteArray bytes;
    QString group; // of a floor message, if it is known whose it is
    std::chrono::system_clock::time_point time = std::chrono::system_clock::now();
};

// Called on the signalling and media threads, so it must be thread-safe and quick.
using Tracer = std::function<void(Traced)>;

} // namespace wf::net

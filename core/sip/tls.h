#pragma once

#include "sip/settings.h"

#include <functional>

class QSslSocket;

namespace wf::net {
struct TlsIdentity;
}

// TLS 1.2 and later for a Connection (RFC 3261 26.2.1).
namespace wf::sip {

// Makes an accepted socket prove itself, and starts the handshake.
void serveTls(QSslSocket& socket, const net::TlsIdentity& identity);

// Makes a socket that is about to connect check its server. `refused` is given the reason in plain words.
void checkTls(QSslSocket& socket, const QString& serverName, const Trust& trust,
              const std::function<void(const QString&)>& refused);

} // namespace wf::sip

#pragma once

#include <QByteArray>

namespace wf::trace {

// Both write over every secret, octet for octet, so that all lengths stay true. They take any bytes.

// Credentials, access tokens, passwords in URIs and media keys, also where a URI or XML has escaped them.
QByteArray maskSip(QByteArray message);
// Passwords in URIs, and a private call's key message.
QByteArray maskFloor(QByteArray datagram);

} // namespace wf::trace

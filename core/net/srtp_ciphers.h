#pragma once

namespace wf::net {

// Has libsrtp take AES and HMAC from OpenSSL. Debian builds it on NSS, where every packet costs more for each key that
// the process holds, and a server holds several for each member of a call. libsrtp first checks each replacement
// against its own test vectors; if one is refused, this is false and the original stays. Call it after srtp_init().
bool replaceSrtpCiphers();

} // namespace wf::net

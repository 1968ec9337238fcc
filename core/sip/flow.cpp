#include "sip/flow.h"

namespace wf::sip {

bool Flow::isSecure() const
{
    return origin ? origin->params.value(u"transport") == u"tls" : transport == Transport::Tls;
}

Uri Flow::localUri(const QString& user) const
{
    Uri uri = Uri::at(local, user);
    if (isSecure())
        uri.scheme = Uri::Scheme::Sips;
    else if (transport == Transport::Tcp)
        uri.params.set("transport", sip::toString(transport).toLower());
    return uri;
}

QString Flow::toString() const
{
    return sip::toString(transport) + u' ' + local.toString() + " <-> " + remote.toString();
}

size_t qHash(const Flow& flow, size_t seed)
{
    return qHash(flow.remote, seed) ^ static_cast<size_t>(flow.connection);
}

QString toString(Transport transport)
{
    return transport == Transport::Udp   ? QStringLiteral("UDP")
           : transport == Transport::Tcp ? QStringLiteral("TCP")
                                         : QStringLiteral("TLS");
}

} // namespace wf::sip

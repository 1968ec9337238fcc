// What the guard does with the requests of a SIP core.
#include "sip/guard.h"
#include "sip/stack.h"

#include <QCryptographicHash>

namespace wf::sip {

bool Guard::isFromCore(const Message& request, const Flow& flow) const
{
    // Anyone can write any address on a datagram.
    if (!m_core || flow.transport == Transport::Udp || flow.remote.host != m_core->address)
        return false;
    // RFC 3261 16.10: a proxy makes its own CANCEL, which has no room for the secret.
    if (request.method() == Method::Cancel)
        return flow == m_coreFlow;
    // By their hashes, so that the time taken tells nothing.
    const auto hash = [](const QString& text) {
        return QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256);
    };
    return hash(request.header(coreSecretHeader)) == hash(m_core->secret);
}

Guard::Verdict Guard::screenFromCore(const Message& request, Flow& flow, const std::optional<DialogPeer>& peer)
{
    if (request.method() == Method::Cancel)
        return Standing::Known;
    if (request.method() == Method::Options && !namesDialog(request)) {
        m_coreFlow = flow;
        m_stack->wire.network()->vouchFor(flow, "the core");
        return Failure{m_core->probed(request, flow)};
    }
    // Two of either would mean that a client's own has slipped through.
    const auto sole = [&](QStringView name) {
        const QStringList items = request.list(name);
        return items.size() == 1 ? NameAddr::parse(items.front()) : std::nullopt;
    };
    const auto identity = sole(u"P-Asserted-Identity");
    const auto origin = sole(originHeader);
    if (!identity || !origin || identity->uri.host != m_rules.realm)
        return Failure{Message::response(Status::Forbidden, "No asserted identity")};
    if (peer && identity->uri.user != peer->user)
        return Failure{Message::response(Status::Forbidden, "Not your dialog")};
    flow.origin = origin->uri;
    m_sender = identity->uri.user;
    return admitKnown(m_sender, request, m_stack->wire.now());
}

} // namespace wf::sip

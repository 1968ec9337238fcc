#include "sip/guard.h"

#include "sip/stack.h"

namespace wf::sip {
namespace {

constexpr int burstSeconds = 20;
// Reading a body is most of a request's cost.
constexpr qsizetype bytesPerRequest = 4096;

// The others are answered by the stack alone, and change nothing.
bool reachesTheHandler(const Message& request)
{
    using enum Method;
    constexpr std::array opening{Invite, Register, Method::Message, Publish, Subscribe, Refer};
    return std::ranges::count(opening, request.method()) > 0 && !namesDialog(request);
}

RateLimit shareOf(int requestsPerSecond)
{
    return {Duration(1s) / requestsPerSecond, requestsPerSecond * burstSeconds};
}

} // namespace

Guard::Guard(Endpoint& endpoint, Rules rules)
    : m_stack(endpoint.stack()),
      m_rules(std::move(rules)),
      m_verifier(m_rules.realm, m_rules.secrets),
      m_byUser(shareOf(m_rules.requestsPerSecond))
{
    m_stack->screen = std::bind_front(&Guard::screen, this);
}

Guard::~Guard()
{
    m_stack->screen = {};
}

void Guard::setRequestsPerSecond(int requests)
{
    if (std::exchange(m_rules.requestsPerSecond, requests) != requests)
        m_byUser = shareOf(requests);
}

Guard::Verdict Guard::screen(const Message& request, Flow& flow, const std::optional<DialogPeer>& peer)
{
    m_sender.clear();
    const Instant now = m_stack->wire.now();
    const auto stranger = [&](const Verdict& verdict) -> Verdict {
        if (admitStranger(request, flow.remote, now))
            return verdict;
        report("Too many requests without a password from " + flow.remote.toString(), now);
        return Failure{tryLater("too many requests from this address", 1s)};
    };
    if (isFromCore(request, flow))
        return screenFromCore(request, flow, peer);
    if (request.has(coreSecretHeader)) {
        report("Refused one who poses as the core, from " + flow.remote.toString(), now);
        return stranger(Failure{Message::response(Status::Forbidden, "Not the core")});
    }
    if (!peer && !reachesTheHandler(request))
        return stranger(Standing::Stranger);

    // Also where it is not required, or an onlooker could use its credentials for another request.
    const auto name = m_verifier.verify(request, now, flow.remote);
    if (name && (!peer || m_verifier.accountOf(*name) == peer->user)) {
        m_sender = m_verifier.accountOf(*name);
        m_stack->wire.network()->vouchFor(flow, m_sender);
        return admitKnown(m_sender, request, now);
    }
    // Not every client signs within a dialog. The way that it was set up stands for the password.
    if (peer && flow == peer->flow)
        return admitKnown(flow.remote.toString(), request, now);
    if (name)
        return stranger(Failure{Message::response(Status::Forbidden, "Not your dialog")});
    if (name.error().status() == Status::Forbidden)
        report("Wrong password or unknown user from " + flow.remote.toString(), now);
    return stranger(Failure{name.error()});
}

Guard::Verdict Guard::admitKnown(const QString& who, const Message& request, Instant now)
{
    const qsizetype size = request.body().bytes.size();
    if (size > largestBody)
        return Failure{Message::response(Status::RequestEntityTooLarge)};
    // A refused BYE would leave its sender in the call.
    const bool unlimited = m_rules.isServer && m_rules.isServer(who);
    if (request.method() == Method::Bye || unlimited || m_byUser.admit(who, now, 1 + size / bytesPerRequest))
        return Standing::Known;
    report("Too many requests from " + who, now);
    return Failure{tryLater("too many requests from this user", m_byUser.wait(who, now))};
}

bool Guard::admitStranger(const Message& request, const net::Address& from, Instant now)
{
    // One who is signed in must get the next nonce, whatever others at that address do.
    return m_strangersByPort.admit(from.toString(), now) &&
           (m_verifier.isFamiliar(request, from) || m_strangersByNetwork.admit(networkOf(from.host), now));
}

void Guard::report(const QString& line, Instant now)
{
    if (m_reports.admit({}, now))
        call(m_rules.report, line);
}

} // namespace wf::sip

#pragma once

#include "sip/digest_verifier.h"
#include "sip/endpoint.h"

namespace wf::sip {

struct DialogPeer;
enum class Standing;

inline constexpr QStringView coreSecretHeader = u"Watchfloor-Core";

// Stands before a server's Endpoint: proves who sent each request, and keeps each sender to a share of the server.
// Nothing is remembered of a request that it refuses.
class Guard {
public:
    struct Rules {
        QString realm;
        DigestVerifier::SecretLookup secrets;
        // Such a sender speaks for many users, and has held each of them to a share.
        std::function<bool(const QString&)> isServer;
        int requestsPerSecond = 100; // of one user
        // A line for the log. There are few of them, and none holds what a peer wrote.
        std::function<void(const QString&)> report;
    };

    // A SIP core that has proved its users itself, and asserts who they are (RFC 3325). Whatever runs on a machine
    // shares its address, so the core must show a secret too.
    struct Core {
        QHostAddress address;
        QString secret;
        // Gives the answer to its OPTIONS.
        std::function<Message(const Message&, const Flow&)> probed;
    };

    static constexpr qsizetype largestBody = 512 * 1024;

    Guard(Endpoint& endpoint, Rules rules);
    ~Guard();
    Guard(const Guard&) = delete;
    Guard& operator=(const Guard&) = delete;

    void setRequestsPerSecond(int requests);
    void trust(Core core) { m_core = std::move(core); }

    // Within Endpoint::Handlers::request: the user who sent it, without "@REALM".
    const QString& sender() const { return m_sender; }

private:
    using Verdict = Result<Standing, Message>;

    Verdict screen(const Message& request, Flow& flow, const std::optional<DialogPeer>& peer);
    // guard_core.cpp
    bool isFromCore(const Message& request, const Flow& flow) const;
    Verdict screenFromCore(const Message& request, Flow& flow, const std::optional<DialogPeer>& peer);

    Verdict admitKnown(const QString& who, const Message& request, Instant now);
    bool admitStranger(const Message& request, const net::Address& from, Instant now);
    void report(const QString& line, Instant now);

    std::shared_ptr<Stack> m_stack;
    Rules m_rules;
    DigestVerifier m_verifier;
    RateLimit m_byUser;
    // One port runs out long before its network, so a broken device does not take the share of all behind its NAT.
    RateLimit m_strangersByPort{20ms, 500};
    RateLimit m_strangersByNetwork{1ms, 20000};
    RateLimit m_reports{10s, 10};
    QString m_sender;
    std::optional<Core> m_core;
    std::optional<Flow> m_coreFlow; // of its last probe
};

} // namespace wf::sip

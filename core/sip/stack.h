#pragma once

#include "sip/client_transactions.h"
#include "sip/digest.h"
#include "sip/server_transactions.h"

namespace wf::sip {

class DialogUsage;

// What an Endpoint owns and its sessions share: the layers, and the user agent core that routes requests (RFC
// 3261 8.2).
class Stack : public std::enable_shared_from_this<Stack> {
public:
    Stack(Settings chosen, std::unique_ptr<Network> network);

    void start();
    void close();

    // A usage is kept, owned or not, until it is removed.
    void addUsage(const QString& callId, const QString& localTag, const std::shared_ptr<DialogUsage>& usage);
    void removeUsage(const QString& callId, const QString& localTag);
    bool isIdle() const;

    const Settings settings;
    Endpoint::Handlers handlers;
    Wire wire;
    ClientTransactions clients;
    ServerTransactions servers;
    DigestClient digest;

private:
    void receive(const QByteArray& bytes, const Flow& flow);
    void receiveRequest(Message request, const Flow& flow);
    void receiveCancel(Exchange& cancel);
    void dispatch(const std::shared_ptr<Exchange>& exchange);
    void dispatchOutsideDialog(const std::shared_ptr<Exchange>& exchange);
    void flowClosed(const Network::Closure& closure);
    std::shared_ptr<DialogUsage> usageFor(const Message& request) const;

    QHash<std::pair<QString, QString>, std::shared_ptr<DialogUsage>> m_usages;
};

// The value of Allow.
QString allowedMethods(Method except = Method::Unknown);

} // namespace wf::sip

#pragma once

#include "sip/client_transactions.h"
#include "sip/digest.h"
#include "sip/server_transactions.h"

namespace wf::sip {

class DialogUsage;

// The far end of a dialog.
struct DialogPeer {
    QString user; // of its URI
    Flow flow;
};

// A stranger's request is answered at once and then forgotten.
enum class Standing { Stranger, Known };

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
    void endDialogsRouted(QStringView parameter, const QString& value);
    bool isIdle() const;

    const Settings settings;
    Endpoint::Handlers handlers;
    Wire wire;
    ClientTransactions clients;
    ServerTransactions servers;
    DigestClient digest;
    // Sees each new request but ACK, with the peer of the dialog that it names. A failure is the response to send.
    // It may give the flow its origin.
    std::function<Result<Standing, Message>(const Message&, Flow&, const std::optional<DialogPeer>&)> screen;

private:
    void receive(const QByteArray& bytes, const Flow& flow);
    void receiveRequest(Message request, Flow flow);
    void refuse(const Message& request, const Flow& flow, Message refusal);
    void receiveCancel(Exchange& cancel);
    void dispatch(const std::shared_ptr<Exchange>& exchange);
    void dispatchOutsideDialog(const std::shared_ptr<Exchange>& exchange);
    void flowClosed(const Network::Closure& closure);
    std::shared_ptr<DialogUsage> usageFor(const Message& request) const;
    std::optional<DialogPeer> peerFor(const Message& request) const;
    void notePeer(const QString& callId, const QString& localTag, const NameAddr& peer);

    QHash<std::pair<QString, QString>, std::shared_ptr<DialogUsage>> m_usages;
    QHash<std::pair<QString, QString>, QString> m_peerUsers; // of those, for the screen
};

// Whether a request is meant for a dialog, be there such a dialog or not.
bool namesDialog(const Message& request);

// The value of Allow.
QString allowedMethods(Method except = Method::Unknown);

} // namespace wf::sip

#pragma once

#include "sip/flow.h"
#include "sip/message.h"

#include <memory>

namespace wf::sip {

// RFC 3261 clause 12. Requests follow the flow rather than the address in the target, as RFC 5626 has them do, so a
// peer behind a NAT or without a listening port can be reached.
struct Dialog {
    QString callId;
    NameAddr local;
    NameAddr remote;
    Uri remoteTarget;
    QStringList routeSet;
    QString localContact;
    Flow flow;
    std::shared_ptr<quint32> lastLocalCSeq = std::make_shared<quint32>(0);
    std::optional<quint32> lastRemoteCSeq;
    bool hasPeer = false;

    // Our half, before the peer has said anything.
    static Dialog calling(const Message& request, const Flow& flow);
    // 12.1.1.
    static Dialog called(const Message& request, const QString& localTag, const Flow& flow);

    // 12.1.2 for a response; 12.1.1 for a request, such as a NOTIFY that comes first.
    void meet(const Message& fromPeer);
    void refreshTarget(const Message& fromPeer);
    // 12.2.1.1: the draft with its target, route and identifiers, but no CSeq.
    Message request(Message draft) const;
    // Gives our message the Contact that we use, or adopts the one that it has.
    void applyContact(Message& message);
};

} // namespace wf::sip

#include "sip/dialog.h"

#include <algorithm>

namespace wf::sip {

Dialog Dialog::calling(const Message& request, const Flow& flow)
{
    return {.callId = request.callId(),
            .local = request.from(),
            .remote = request.to(),
            .remoteTarget = request.requestUri(),
            .flow = flow};
}

Dialog Dialog::called(const Message& request, const QString& localTag, const Flow& flow)
{
    Dialog dialog{.callId = request.callId(), .local = request.to(), .remoteTarget = request.from().uri, .flow = flow};
    dialog.local.params.set("tag", localTag);
    dialog.lastRemoteCSeq = request.cseq().number;
    dialog.meet(request);
    return dialog;
}

void Dialog::meet(const Message& fromPeer)
{
    hasPeer = true;
    remote = fromPeer.isRequest() ? fromPeer.from() : fromPeer.to();
    routeSet = fromPeer.list(u"Record-Route");
    if (!fromPeer.isRequest())
        std::reverse(routeSet.begin(), routeSet.end());
    refreshTarget(fromPeer);
}

void Dialog::refreshTarget(const Message& fromPeer)
{
    if (const auto contact = fromPeer.contact()) {
        remoteTarget = contact->uri;
        remoteTarget.headers.clear();
    }
}

Message Dialog::request(Message draft) const
{
    draft.remove(u"Via").remove(u"CSeq").remove(u"Route").setRequestUri(remoteTarget);
    QStringList routes = routeSet;
    if (const auto first = NameAddr::parse(routes.value(0)); first && !first->uri.params.has(u"lr")) {
        // A strict router wants to be the Request-URI.
        draft.setRequestUri(first->uri);
        routes.removeFirst();
        routes += NameAddr{remoteTarget}.toString();
    }
    for (const QString& route : routes)
        draft.add("Route", route);
    return draft.set("From", local).set("To", remote).set("Call-ID", callId);
}

void Dialog::applyContact(Message& message)
{
    if (message.has(u"Contact"))
        localContact = message.header(u"Contact");
    else
        message.add("Contact",
                    localContact.isEmpty() ? NameAddr{flow.localUri(local.uri.user)}.toString() : localContact);
}

} // namespace wf::sip

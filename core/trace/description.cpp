#include "trace/description.h"

#include "trace/floor_description.h"
#include "trace/sip_text.h"

namespace wf::trace {
namespace {

constexpr qsizetype longestTitle = 80;

} // namespace

class SipDescription {
    Q_DECLARE_TR_FUNCTIONS(wf::trace::SipDescription)

public:
    static Description of(const SipText& sip)
    {
        const QByteArray line = sip.firstLine();
        const QString method = QString::fromUtf8(sip.method().left(longestTitle));
        if (line.isEmpty())
            return {tr("Keep-alive"), {}, tr("Keeps the way to the server open.") + " (RFC 5626)"};
        if (const int status = sip.status(); status != 0) {
            return {QString::fromUtf8(line.mid(8, longestTitle)),
                    (method + ' ' + QString::fromUtf8(sip.header("Warning").split('"').value(1))).trimmed(),
                    meaningOf(status, method), status >= 400 && status != 401 && status != 407};
        }
        if (!line.endsWith(" SIP/2.0"))
            return {tr("Unreadable"), {}, tr("This does not begin as a SIP message does."), true};

        if (const QByteArray status = sip.info("mbms-listening-status"); method == "MESSAGE" && !status.isEmpty())
            return {method, "MBMS " + QString::fromUtf8(status.left(longestTitle)),
                    tr("Tells the server whether to send a call by multicast or by unicast.") + " (TS 24.379 14)"};
        if (method == "MESSAGE" && !sip.info("TMGI").isEmpty())
            return {method,
                    sip.info("mbms-service-area-id").isEmpty() ? "MBMS bearer cancellation"
                                                               : "MBMS bearer announcement",
                    tr("Offers a multicast address for a conversation, or withdraws it.") + " (TS 24.379 14)"};

        const QByteArray event = sip.header("Event", "o").split(';').first();
        QByteArrayList telling{event};
        if (method == "INVITE" || method == "REFER" || method == "MESSAGE") {
            telling << sip.info("session-type");
            for (const QByteArray flag : {"emergency-ind", "imminentperil-ind", "alert-ind", "broadcast-ind"}) {
                if (const QByteArray value = sip.info(flag); !value.isEmpty())
                    telling << flag + '=' + value;
            }
        }
        if (sip.header("Expires") == "0")
            telling << "Expires: 0";
        telling.removeAll(QByteArray());
        return {method, QString::fromUtf8(telling.join(", ")), meaningOf(method, event)};
    }

private:
    static QString meaningOf(int status, const QString& method)
    {
        if (status < 200)
            return tr("The %1 has arrived, and its final answer is still to come.").arg(method);
        if (status < 300)
            return tr("The %1 has succeeded.").arg(method);
        if (status == 401 || status == 407)
            return tr("A challenge, not a fault: the %1 is sent again with proof of the password.").arg(method);
        return tr("The %1 has failed. A Warning header, if there is one, gives the reason.").arg(method);
    }

    static QString meaningOf(const QString& method, const QByteArray& event)
    {
        if (method == "REGISTER")
            return tr("Signs in, stays signed in, or with Expires: 0 signs out.") + " (TS 24.379 7.2)";
        if (method == "INVITE")
            return tr("Sets up or changes a call. The mcptt-info body says which kind, and the SDP where speech and "
                      "floor control go. With mc_implicit_request it also asks for the floor.");
        if (method == "ACK")
            return tr("Confirms the final answer to an INVITE.");
        if (method == "BYE")
            return tr("Leaves or ends a call.");
        if (method == "CANCEL")
            return tr("Withdraws an INVITE that has no final answer yet.");
        if (method == "UPDATE")
            return tr("Shows that a session is still alive, or changes it.");
        if (method == "REFER")
            return tr("Starts or leaves a call over a pre-established session.");
        if (method == "MESSAGE")
            return tr("A notice or request outside any call, such as an emergency alert or a patch.");
        if (method == "OPTIONS")
            return tr("Asks whether the other side is there, and what it can do.");
        if (event == "poc-settings")
            return tr("The client's settings, which also authorise it for the service.") + " (TS 24.379 7.2)";
        if (event == "presence")
            return tr("Affiliation: the groups that a user has joined. Functional aliases travel the same way.") +
                   " (TS 24.379 9, 9A)";
        if (event == "conference")
            return tr("Who is in a group's call.") + " (RFC 4575)";
        if (method == "SUBSCRIBE")
            return tr("Asks to be told of what the Event header names.");
        return method == "NOTIFY" ? tr("Tells a subscriber of what the Event header names.") : QString();
    }
};

Description describe(const net::Traced& message)
{
    return message.protocol == net::Traced::Protocol::Floor ? FloorDescription::of(message.bytes)
                                                            : SipDescription::of(SipText(message.bytes));
}

} // namespace wf::trace

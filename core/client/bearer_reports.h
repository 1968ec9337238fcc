#pragma once

#include "client/context.h"

namespace wf::client {

// Takes the server's bearer announcements to the channels, and their listening status back (TS 24.379 14.3).
class BearerReports {
public:
    BearerReports(Context& context, net::Mailbox& mailbox);

    // A bearer for a group that `isKnown` denies is passed over.
    void onAnnounced(const mcptt::Bodies& bodies, const std::function<bool(const QString& group)>& isKnown);

private:
    struct Announced {
        QString group;
        wire::Tmgi tmgi;
        bool listening = false;
        std::optional<bool> reported = false; // none: the server may or may not have had the last report
        bool reporting = false;               // one at a time, so that they cannot overtake each other
        bool shown = false;
    };

    void listenTo(const mcptt::Bearer& bearer);
    void cancel(const wire::Tmgi& tmgi) const;
    void onStatus(quint64 number, BearerStatus status);
    void report(quint64 number, Announced& bearer);
    void onReported(quint64 number, bool listening, bool taken);
    void show(Announced& bearer, bool active) const;

    Context& m_context;
    net::Mailbox& m_mailbox;
    std::map<quint64, Announced> m_bearers;
    quint64 m_lastNumber = 0;
    net::Alarm m_retry;
};

} // namespace wf::client

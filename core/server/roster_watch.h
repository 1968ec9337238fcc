#pragma once

#include "server/call.h"
#include "sip/notifier.h"

namespace wf::server {

// One subscription to who is in a call (RFC 4575; TS 24.379 10.1.3). It deletes itself when either is over.
class RosterWatch : public QObject {
    Q_OBJECT

public:
    RosterWatch(const Request& subscribe, QString group, Call& call);

    static qsizetype countOf(const site::User& watcher, const Call& call);
    static void endForNonMembers(const site::Group& group, const Call& call);

private:
    void finish();
    void flush();

    Call& m_call;
    const QString m_group;
    const site::User* const m_watcher;
    std::unique_ptr<sip::Notifier> m_notifier;
    std::optional<QSet<QString>> m_told; // none: the next NOTIFY starts afresh
    std::uint32_t m_version = 0;
    net::Alarm m_gathered;
};

} // namespace wf::server

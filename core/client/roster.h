#pragma once

#include "client/context.h"

namespace wf::client {

// Who is in a group's call, for as long as someone wants to know (TS 24.379 10.1.3.2).
class Roster {
public:
    Roster(Context& context, QString group);

    void follow(bool on);
    // The identity of the call that we are in, if any.
    void setSession(std::optional<sip::Uri> session);

private:
    void restart();
    void onNotify(const sip::Message& notify);
    void report() const;

    Context& m_context;
    const QString m_group;
    bool m_following = false;
    std::optional<sip::Uri> m_session;
    std::unique_ptr<sip::Subscriber> m_subscription;
    QSet<QString> m_users;
};

} // namespace wf::client

#pragma once

#include "client/account.h"
#include "client/core_servers.h"
#include "client/liveness.h"
#include "mcptt/bodies.h"
#include "net/alarm.h"
#include "net/worker.h"
#include "sip/subscriber.h"

#include <QLoggingCategory>

#include <list>

namespace wf::client {

Q_DECLARE_LOGGING_CATEGORY(clientLog)

struct Subscription {
    QString event;
    QString accept;
    std::optional<wire::McpttInfo> info;
    std::optional<sip::Uri> target; // if not the service
    std::chrono::seconds expires = sip::maxExpires;
    QString server; // behind a core: this one of its servers
};

// The way to the server: registration (RFC 3261 10.2) and service authorisation (TS 24.379 7.2), kept up.
// If the first sign-in fails it gives up; after that it tries until it is back.
class Link : public QObject {
    Q_OBJECT

public:
    Link(const Account& account, const Options& options);

    void signOut(net::Task done);
    bool isUp() const { return m_state == State::Up; }
    // The server may call as soon as it has authorised us, a moment before we know that it has.
    bool isWanted() const { return isUp() || m_state == State::SigningIn; }

    // During up(): this sign-in is to a server that has started anew, and may have lost emergencies.
    bool serverRestarted() const { return m_serverRestarted; }

    const QString& user() const { return m_user; }
    // The fingerprint of the last certificate that was refused.
    const QString& untrusted() const { return m_untrusted; }
    // For Warning headers.
    const QString& host() const { return m_userUri.host; }
    const QString& clientId() const { return m_clientId; }
    // A user's, group's or alias's URI, given that or its id in our domain.
    QString resolve(const QString& idOrUri) const;

    // A request to the service, with our Contact where the method takes one.
    sip::Message request(sip::Method method) const;
    sip::NameAddr contact() const;
    // The handler is dropped if the link goes down first.
    void send(const sip::Message& request, sip::ReplyHandler done);
    // For a request that someone is waiting on: `done` is always called, with the refusal in plain words if there is
    // one.
    void ask(const sip::Message& request, std::function<void(const QString& error)> done);
    // To an event package, for as long as the server allows. `owner` holds the subscription until it ends.
    void subscribe(std::unique_ptr<sip::Subscriber>& owner, const Subscription& subscription,
                   sip::Subscriber::Handlers handlers);
    // Signs in afresh if a response shows that the server has lost us, or we it. Says whether it does.
    bool checkStanding(const sip::Reply& reply);

    const CoreServers& servers() const { return m_servers; }
    sip::Endpoint& endpoint() { return m_endpoint; }
    const sip::Flow& flow() const { return m_flow; }

signals:
    void up();
    void down(const QString& reason);
    void stillDown(const QString& reason);
    void failed(const QString& message);
    void requested(const sip::IncomingRequest& request);

private:
    enum class State { SigningIn, Up, Down, SignedOut };

    void connectToServer();
    sip::Message routed(sip::Message request) const;
    sip::Message registration(std::chrono::seconds expires) const;
    sip::Message settings() const;
    void sendRegister();
    void onRegistered(const sip::Reply& reply);
    void publishSettings();
    void becomeUp();
    QString problemWith(const sip::Reply& reply) const;
    void lose(const QString& reason);
    void beRefused(const QString& refusal);

    const Account m_account;
    QString m_serverText; // the one in use, or being tried
    const sip::Uri m_userUri;
    const QString m_user;
    const QString m_clientId;
    const Options m_options;

    sip::Endpoint m_endpoint;
    sip::Flow m_flow;
    QString m_contactUser;
    QString m_binding;          // the server's name for our registration, if it gives one
    sip::Message m_firstAnswer; // to the REGISTER that began it
    bool m_serverRestarted = false;
    sip::Series m_series;
    Instant m_registeredUntil;
    sip::PendingPtr m_step;
    std::list<sip::PendingPtr> m_pending;
    std::list<std::function<void(const QString&)>> m_asking;
    State m_state = State::SigningIn;
    bool m_wasUp = false;
    bool m_connecting = false;
    QString m_untrusted;
    QString m_refusal;
    QString m_firstFailure; // of a first sign-in that has gone on to the second server

    net::Alarm m_retry;
    net::Alarm m_refresh;
    net::Alarm m_patience;
    Liveness m_liveness;
    CoreServers m_servers;
    std::optional<net::Alarm> m_signingOut;
    net::Mailbox m_later;
};

} // namespace wf::client

#pragma once

#include "base/mcptt.h"
#include "base/time.h"
#include "net/address.h"
#include "site/multicast.h"
#include "site/partner.h"
#include "site/password_hash.h"
#include "site/roll.h"

#include <QSet>

#include <vector>

namespace wf::site {

// mc_priority has two digits in the grammar of TS 24.380 12.1.2.3.
inline constexpr int highestPriority = 99;

bool isDomain(const QString& name);

enum class CallsGoTo { All, Designated };

struct User {
    QString id;
    QString uri;
    QString name;
    Role role = Role::Radio;
    QString password; // empty if there is a hash
    std::optional<PasswordHash> passwordHash;
    FloorPriority priority = 0; // the highest it may ask for
    bool mayRaiseEmergency = true;
    bool mayBroadcast = false;
    bool release13 = false;
    bool privateCalls = true;
    bool mayForceAnswer = false;
    bool ambientListening = false;
    CallsGoTo callsGoTo = CallsGoTo::All;
    QStringList aliases;  // URIs of the functional aliases it may activate
    bool retired = false; // a reload has taken it out of the site
    bool visitor = false; // of a partner system, and known here only by what that system asserts
};

// Whom a listener hears while one talker speaks over another.
enum class Hears { Both, Overriding, Overridden };

enum class WithoutRequired { Proceed, Abandon };

struct Group {
    QString id;
    QString uri;
    QString name;
    QString page;
    GroupKind kind = GroupKind::Prearranged;
    CallScope scope = CallScope::Group;
    bool everyone = false;
    QSet<QString> members; // URIs, besides `everyone` of our own; sip:*@DOMAIN is all of a partner
    QSet<QString> receiveOnly;
    bool queueing = true;
    int queueDepth = 16;
    int maxTalkers = 1;
    bool talkOver = false;
    Hears radiosHear = Hears::Both;
    Hears dispatchersHear = Hears::Both;
    bool audioCutIn = false;
    std::chrono::seconds maxTalk = 30s;
    std::chrono::seconds hangTime = 30s;
    std::chrono::seconds retryAfter = 5s;
    QSet<QString> required;
    std::chrono::seconds setUpTime = 2s; // the wait for the required members
    WithoutRequired withoutRequired = WithoutRequired::Proceed;
    int minMembers = 2;
    bool endsWithInitiator = false;
    std::chrono::seconds maxCall = 0s;      // zero: no limit
    std::vector<const Group*> constituents; // of a patch
    bool retired = false;                   // as for a user

    bool hasMember(const User& user) const;
    bool mayOnlyListen(const User& user) const;
    // Of a patch, the first of its groups that the user is in; otherwise this one.
    const Group& ownGroupOf(const User& user) const;
};

// Whom the implicit floor request of a private call is for.
enum class FirstFloor { Caller, Callee };

struct PrivateCallRules {
    std::chrono::seconds ringTime = 30s;
    std::chrono::seconds silence = 60s;
    std::chrono::seconds maxCall = 30min;
    FirstFloor firstFloor = FirstFloor::Caller;
};

struct Listener {
    net::Address address;
    bool secure = false; // TLS and SRTP; otherwise UDP and TCP in clear

    QString uri() const { return (secure ? "sips:" : "sip:") + address.toString(); }
    bool operator==(const Listener&) const = default;
};

// Kamailio, in front of several servers that all read this site.
struct Core {
    std::vector<Listener> listen;
    std::vector<Listener> servers; // all sips: or all sip:
    QString secret;
    std::chrono::seconds warmUp = 30s; // from a server's return until it is given groups

    // The one of its listeners that it connects to the servers from; none only in a bad file.
    const Listener* inside() const;
    bool operator==(const Core&) const = default;
};

// What one user may take of the server.
struct Limits {
    int devicesPerUser = 32;
    int requestsPerSecond = 100;
};

// A site's users and groups. Pointers to them stay good for as long as the site lasts.
class Site {
public:
    QString domain;
    QString folder; // of the site file; empty if it came from none
    std::vector<Listener> listen;
    QString certificate; // with privateKey, PEM files; empty if the server is to make its own
    QString privateKey;
    FloorPriority preemptivePriority = 8;
    bool preEstablishedSessions = true;
    PrivateCallRules privateCalls;
    Limits limits;
    std::optional<Multicast> multicast;
    std::optional<Core> core;
    std::vector<Partner> partners;
    // With the participating and the controlling function in servers of their own, the first has this
    std::optional<ServerAccess> controlling;
    // and the second this.
    QString participatingPassword;

    QString uriOf(const QString& id) const { return "sip:" + id + '@' + domain; }

    void add(User user) { m_users.add(std::move(user)); }
    void add(Group group) { m_groups.add(std::move(group)); }
    // Takes the users, groups and rules of a newer site of the same domain. Those that it lacks are retired, and a
    // group keeps its kind. Gives the users whose password is no longer good.
    QSet<const User*> update(const Site& newer);

    const std::list<User>& users() const { return m_users.listed(); }
    // The site file's groups, then the all call.
    const std::list<Group>& groups() const { return m_groups.listed(); }
    const User* user(const QString& uri) const { return m_users.find(uri); }
    const Group* group(const QString& uri) const { return m_groups.find(uri); }
    // For ending what a user has left open. Visitors too.
    const User* userEvenIfRetired(const QString& uri) const;
    const Partner* partner(const QString& ofDomain) const;
    // A user of a partner's, known from the first mention. None for any other domain, or past a limit.
    const User* visitor(const QString& uri) const;
    // Acts for a group, ours or a partner's, where the user who acted there is not one that may be named to us.
    const User& standIn(const QString& group) const;
    int memberCount(const Group& group) const;

private:
    User describeVisitor(const QString& uri) const;

    Roll<User> m_users;
    mutable Roll<User> m_visitors;
    Roll<Group> m_groups;
};

} // namespace wf::site

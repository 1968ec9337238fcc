#pragma once

#include "base/mcptt.h"
#include "base/time.h"
#include "net/address.h"
#include "site/password_hash.h"

#include <QHash>
#include <QSet>

#include <vector>

namespace wf::site {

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
    QStringList aliases; // URIs of the functional aliases it may activate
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
    QSet<QString> members; // URIs, unless `everyone`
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

    bool hasMember(const User& user) const { return everyone || members.contains(user.uri); }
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
};

// What one user may take of the server.
struct Limits {
    int devicesPerUser = 32;
    int requestsPerSecond = 100;
};

// A site's users and groups. Pointers to them stay good for as long as nothing is added.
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

    QString uriOf(const QString& id) const { return "sip:" + id + '@' + domain; }

    void add(User user);
    void add(Group group);

    const std::vector<User>& users() const { return m_users; }
    // The site file's groups, then the all call.
    const std::vector<Group>& groups() const { return m_groups; }
    const User* user(const QString& uri) const;
    const Group* group(const QString& uri) const;
    int memberCount(const Group& group) const;

private:
    std::vector<User> m_users;
    std::vector<Group> m_groups;
    QHash<QString, std::size_t> m_userByUri;
    QHash<QString, std::size_t> m_groupByUri;
};

} // namespace wf::site

#include "site/site.h"

#include <QRegularExpression>

namespace wf::site {
namespace {

constexpr std::size_t mostVisitors = 200'000;
constexpr FloorPriority visitingDispatcherPriority = 8;

// Putting its hash in the place of a password changes nothing.
bool haveSamePassword(const User& a, const User& b, const QString& domain)
{
    if (!a.passwordHash && !b.passwordHash)
        return a.password == b.password;
    const auto hashOf = [&](const User& user) {
        return (user.passwordHash ? *user.passwordHash : PasswordHash::of(user.id, domain, user.password)).toString();
    };
    return hashOf(a) == hashOf(b);
}

} // namespace

const Listener* Core::inside() const
{
    const auto found = std::ranges::find(listen, servers.front().secure, &Listener::secure);
    return found == listen.end() ? nullptr : &*found;
}

bool isDomain(const QString& name)
{
    static const QRegularExpression hostName(R"(\A[a-z0-9]([a-z0-9.-]{0,126}[a-z0-9])?\z)");
    return hostName.match(name).hasMatch();
}

bool Group::hasMember(const User& user) const
{
    return !retired && !user.retired &&
           ((user.visitor ? members.contains("sip:*@" + domainOf(user.uri)) : everyone) || members.contains(user.uri));
}

// A visitor who is a member by name may talk, though the rest of their system may not.
bool Group::mayOnlyListen(const User& user) const
{
    return receiveOnly.contains(user.uri) ||
           (user.visitor && !members.contains(user.uri) && receiveOnly.contains("sip:*@" + domainOf(user.uri)));
}

const Group& Group::ownGroupOf(const User& user) const
{
    const auto own = std::ranges::find_if(constituents, [&](const Group* group) { return group->hasMember(user); });
    return own == constituents.end() ? *this : **own;
}

QSet<const User*> Site::update(const Site& newer)
{
    preemptivePriority = newer.preemptivePriority;
    preEstablishedSessions = newer.preEstablishedSessions;
    privateCalls = newer.privateCalls;
    limits = newer.limits;
    multicast = newer.multicast;
    partners = newer.partners;
    participatingPassword = newer.participatingPassword;

    QSet<const User*> lockedOut;
    for (const User& before : users()) {
        const User* after = newer.user(before.uri);
        if (!after || !haveSamePassword(before, *after, domain))
            lockedOut << &before;
    }
    m_users.retireAll();
    for (const User& each : newer.users())
        add(each);

    std::vector<const User*> visitors;
    for (const User& each : m_visitors.listed())
        visitors.push_back(&each);
    m_visitors.retireAll();
    for (const User* each : visitors) {
        if (!visitor(QString(each->uri)))
            lockedOut << each;
    }

    // Radios learn the kind once, and would wait in vain to be called into what had become a chat.
    std::list<Group> newGroups = newer.groups();
    for (Group& each : newGroups) {
        if (const Group* before = group(each.uri))
            each.kind = before->kind;
    }
    m_groups.retireAll();
    for (Group& each : newGroups)
        add(std::move(each));
    return lockedOut;
}

const User* Site::userEvenIfRetired(const QString& uri) const
{
    const User* own = m_users.findEvenIfRetired(uri);
    return own ? own : m_visitors.findEvenIfRetired(uri);
}

const Partner* Site::partner(const QString& ofDomain) const
{
    const auto found = std::ranges::find(partners, ofDomain, &Partner::domain);
    return found == partners.end() ? nullptr : &*found;
}

const User* Site::visitor(const QString& uri) const
{
    static const QRegularExpression plain(R"(\Asip:[A-Za-z0-9+][A-Za-z0-9._+-]{0,63}@)");
    if (!partner(domainOf(uri)) || !plain.match(uri).hasMatch())
        return nullptr;
    if (!m_visitors.find(uri) && m_visitors.listed().size() < mostVisitors)
        m_visitors.add(describeVisitor(uri));
    return m_visitors.find(uri);
}

const User& Site::standIn(const QString& group) const
{
    if (!m_visitors.find(group))
        m_visitors.add(describeVisitor(group));
    return *m_visitors.find(group);
}

User Site::describeVisitor(const QString& uri) const
{
    const Partner none;
    const Partner& home = partner(domainOf(uri)) ? *partner(domainOf(uri)) : none;
    const bool dispatches = home.dispatchers.contains(uri);
    return {.id = uri.section(':', 1).section('@', 0, 0),
            .uri = uri,
            .name = uri.section(':', 1),
            .role = dispatches ? Role::Dispatcher : Role::Radio,
            .priority = dispatches ? std::max(home.priority, visitingDispatcherPriority) : home.priority,
            .mayBroadcast = dispatches,
            .privateCalls = home.privateCalls,
            .mayForceAnswer = dispatches,
            .visitor = true};
}

int Site::memberCount(const Group& group) const
{
    return static_cast<int>(group.everyone ? users().size() : group.members.size());
}

} // namespace wf::site

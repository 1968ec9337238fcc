#include "site/site.h"

namespace wf::site {
namespace {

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

    QSet<const User*> lockedOut;
    for (const User& before : users()) {
        const User* after = newer.user(before.uri);
        if (!after || !haveSamePassword(before, *after, domain))
            lockedOut << &before;
    }
    m_users.retireAll();
    for (const User& each : newer.users())
        add(each);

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

int Site::memberCount(const Group& group) const
{
    return static_cast<int>(group.everyone ? users().size() : group.members.size());
}

} // namespace wf::site

#include "site/site.h"

namespace wf::site {

const Group& Group::ownGroupOf(const User& user) const
{
    const auto own = std::ranges::find_if(constituents, [&](const Group* group) { return group->hasMember(user); });
    return own == constituents.end() ? *this : **own;
}

void Site::add(User user)
{
    m_userByUri.insert(user.uri, m_users.size());
    m_users.push_back(std::move(user));
}

void Site::add(Group group)
{
    m_groupByUri.insert(group.uri, m_groups.size());
    m_groups.push_back(std::move(group));
}

const User* Site::user(const QString& uri) const
{
    const auto found = m_userByUri.find(uri);
    return found == m_userByUri.end() ? nullptr : &m_users[*found];
}

const Group* Site::group(const QString& uri) const
{
    const auto found = m_groupByUri.find(uri);
    return found == m_groupByUri.end() ? nullptr : &m_groups[*found];
}

int Site::memberCount(const Group& group) const
{
    return static_cast<int>(group.everyone ? m_users.size() : group.members.size());
}

} // namespace wf::site

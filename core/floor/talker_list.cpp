#include "floor/talker_list.h"

#include <algorithm>
#include <utility>

namespace wf::floor {
namespace {

std::string shownUser(const std::string& user)
{
    return user == wire::anonymousUser ? std::string() : user;
}

} // namespace

std::vector<Talker> talkersIn(const wire::FloorTaken& taken)
{
    Talker named{.user = shownUser(taken.grantedParty),
                 .alias = taken.alias,
                 .audioSsrc = taken.audioSsrc,
                 .position = taken.location ? wire::positionOf(*taken.location) : std::nullopt,
                 .overriding = taken.indicator.has(wire::FloorBit::DualFloor)};
    std::vector<Talker> talkers(std::max(taken.grantedUsers.size(), taken.audioSsrcs.size()));
    if (talkers.empty()) {
        talkers.push_back(std::move(named));
        return talkers;
    }
    for (std::size_t i = 0; i < talkers.size(); ++i) {
        Talker& talker = talkers[i];
        if (i < taken.grantedUsers.size())
            talker.user = shownUser(taken.grantedUsers[i]);
        if (i < taken.aliases.size())
            talker.alias = taken.aliases[i];
        if (i < taken.audioSsrcs.size())
            talker.audioSsrc = taken.audioSsrcs[i];
        if (i < taken.locations.size())
            talker.position = wire::positionOf(taken.locations[i]);
        if (!sameTalker(talker, named))
            continue;
        // The single fields may say what the lists had no room for.
        talker.overriding = named.overriding;
        if (talker.user.empty())
            talker.user = named.user;
        if (talker.alias.empty())
            talker.alias = named.alias;
        if (!talker.audioSsrc)
            talker.audioSsrc = named.audioSsrc;
    }
    return talkers;
}

bool sameTalker(const Talker& a, const Talker& b)
{
    if (a.audioSsrc && b.audioSsrc)
        return a.audioSsrc == b.audioSsrc;
    return !a.user.empty() && a.user == b.user;
}

template <class Predicate>
void TalkerList::removeIf(Predicate predicate)
{
    for (std::size_t i = m_talkers.size(); i-- > 0;) {
        if (!predicate(m_talkers[i], m_t103[i]))
            continue;
        m_talkers.erase(m_talkers.begin() + static_cast<std::ptrdiff_t>(i));
        m_t103.erase(m_t103.begin() + static_cast<std::ptrdiff_t>(i));
        m_changed = true;
    }
}

void TalkerList::replace(std::vector<Talker> talkers, Instant t103)
{
    m_changed |= talkers != m_talkers;
    m_talkers = std::move(talkers);
    m_t103.assign(m_talkers.size(), t103);
}

void TalkerList::addOverriding(Talker talker, Instant t103)
{
    if (!m_talkers.empty() && m_talkers.back() == talker) {
        m_t103.back() = t103;
        return;
    }
    removeOverriding();
    remove(talker);
    m_talkers.push_back(std::move(talker));
    m_t103.push_back(t103);
    m_changed = true;
}

void TalkerList::remove(const Talker& talker)
{
    removeIf([&](const Talker& listed, Instant) { return sameTalker(listed, talker); });
}

void TalkerList::removeOverriding()
{
    removeIf([](const Talker& listed, Instant) { return listed.overriding; });
}

void TalkerList::clear()
{
    replace({}, {});
}

void TalkerList::heard(Ssrc ssrc, Instant t103)
{
    // An old server names no SSRC, and then any stream may be that talker's.
    for (std::size_t i = 0; i < m_talkers.size(); ++i)
        if (m_talkers[i].audioSsrc.value_or(ssrc) == ssrc)
            m_t103[i] = t103;
}

// 6.2.4.3.6
void TalkerList::advanceTo(Instant now)
{
    removeIf([now](const Talker&, Instant t103) { return t103 <= now; });
}

Deadline TalkerList::nextDeadline() const
{
    return m_t103.empty() ? Deadline() : std::ranges::min(m_t103);
}

bool TalkerList::takeChange()
{
    return std::exchange(m_changed, false);
}

} // namespace wf::floor

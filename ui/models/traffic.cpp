#include "ui/models/traffic.h"

#include "ui/input/commander.h"
#include "ui/models/entry_words.h"
#include "ui/models/rights.h"

namespace wf::ui {
namespace {

std::chrono::milliseconds sinceEpoch(const QDateTime& time)
{
    return std::chrono::milliseconds(time.toMSecsSinceEpoch());
}

bool isSameVoice(const journal::Entry& one, const journal::Entry& other)
{
    return one.group == other.group && one.kind == other.kind &&
           (one.kind == journal::EntryKind::Sent || one.user == other.user);
}

bool isPressingBurst(const Burst& burst)
{
    return burst.stage == Burst::Stage::Live &&
           (burst.entry.kind == journal::EntryKind::Sent || burst.entry.urgency == Urgency::Emergency);
}

} // namespace

Traffic::Traffic(const Situation& situation, Commander& commander) : m_situation(situation), m_commander(commander)
{
    connect(&situation, &Situation::journalOpened, this, [this] {
        m_query = {};
        m_awaited.reset();
        fetch();
    });
    connect(&situation, &Situation::found, this, &Traffic::takePage);
    connect(&situation, &Situation::logged, this, &Traffic::takeLogged);
    connect(&situation, &Situation::groupChanged, this, &Traffic::followFloor);
    connect(&situation, &Situation::groupsChanged, this, &Traffic::followFloors);
    connect(&situation, &Situation::ticked, this, &Traffic::forgetOld);
}

std::chrono::milliseconds Traffic::now() const
{
    return sinceEpoch(m_situation.now());
}

void Traffic::need(std::chrono::milliseconds from)
{
    m_needed = from;
    fetch();
}

void Traffic::fetch()
{
    // A search goes by the start, and a burst that began before the left edge may reach into view.
    constexpr auto margin = std::chrono::minutes(5);
    if (!m_needed || m_awaited || !Rights(m_situation).whyNotRecall().isEmpty() ||
        (m_query.from && sinceEpoch(*m_query.from) <= *m_needed - margin))
        return;
    // With a moment's overlap, so that an entry on the boundary falls on one side at least.
    m_query = {.from = QDateTime::fromMSecsSinceEpoch((*m_needed - 3 * margin).count(), Qt::UTC),
               .to = m_query.from ? std::optional(m_query.from->addMSecs(1)) : std::nullopt};
    ask();
}

void Traffic::ask()
{
    m_awaited = m_commander.newTicket();
    m_commander.send(command::Search{m_query, *m_awaited});
}

void Traffic::takePage(const event::Found& found)
{
    if (found.ticket != m_awaited)
        return;
    m_awaited.reset();
    for (const journal::Entry& entry : found.entries)
        keep(entry);
    if (std::ssize(found.entries) >= m_query.limit) {
        m_query.before = found.entries.back().id;
        ask();
    } else {
        fetch();
    }
    emit changed();
}

void Traffic::keep(const journal::Entry& entry)
{
    if (EntryWords::isBurst(entry))
        m_logged[entry.id] = {entry, Burst::Stage::Logged, sinceEpoch(entry.start),
                              sinceEpoch(entry.start) + entry.length};
}

void Traffic::takeLogged(const journal::Entry& entry)
{
    if (!m_logged.contains(entry.id)) {
        const auto standIn = std::ranges::find_if(m_unlogged, [&](auto& one) { return isSameVoice(one.entry, entry); });
        if (standIn != m_unlogged.end() && standIn->stage == Burst::Stage::Ended)
            m_unlogged.erase(standIn);
        else if (standIn != m_unlogged.end())
            standIn->entry.id = entry.id;
    }
    keep(entry);
    emit changed();
}

void Traffic::followFloors()
{
    std::vector<const Group*> groups{m_situation.group(directCall)};
    for (const Group& group : m_situation.groups())
        groups.push_back(&group);
    follow(groups, [](const Burst&) { return true; });
}

void Traffic::followFloor(const QString& uri)
{
    const Group* group = m_situation.group(uri);
    const QString logged = group->isDirectCall() ? QString() : uri;
    follow({group}, [&](const Burst& burst) { return burst.entry.group == logged; });
}

void Traffic::follow(const std::vector<const Group*>& groups, const std::function<bool(const Burst&)>& isTheirs)
{
    std::vector<journal::Entry> talking;
    const auto collect = [&](const Group& group) {
        const auto add = [&](journal::EntryKind kind, const event::Talker& talker, const QDateTime& since) {
            talking.push_back({.start = since,
                               .kind = kind,
                               .urgency = group.urgency(),
                               .group = group.isDirectCall() ? QString() : group.entry.uri,
                               .groupName = m_situation.groupName(group.entry.uri),
                               .user = talker.user,
                               .userName = m_situation.talkerName(talker)});
        };
        if (group.call.turn == Turn::Transmitting)
            add(journal::EntryKind::Sent, {m_situation.user()}, group.call.turnSince);
        for (const Speaker& speaker : group.call.speakers)
            add(journal::EntryKind::Heard, speaker.talker, speaker.since);
    };
    for (const Group* group : groups)
        collect(*group);

    for (Burst& burst : m_unlogged) {
        if (burst.stage != Burst::Stage::Live || !isTheirs(burst))
            continue;
        const auto same = std::ranges::find_if(talking, [&](auto& one) { return isSameVoice(one, burst.entry); });
        if (same == talking.end()) {
            burst.stage = Burst::Stage::Ended;
            burst.to = now();
        } else {
            burst.entry.urgency = same->urgency;
            talking.erase(same);
        }
    }
    // The entry may come before the floor is seen to be free.
    std::erase_if(m_unlogged,
                  [this](auto& one) { return one.stage == Burst::Stage::Ended && m_logged.contains(one.entry.id); });
    for (const journal::Entry& entry : talking)
        m_unlogged.push_back({entry, Burst::Stage::Live, sinceEpoch(entry.start), std::chrono::milliseconds::max()});
    emit changed();
    const std::ptrdiff_t pressing = std::ranges::count_if(m_unlogged, isPressingBurst);
    if (std::exchange(m_pressing, pressing) != pressing)
        emit pressingChanged();
}

// No entry comes for a burst without speech, or for its echo on the other groups of a patch.
void Traffic::forgetOld()
{
    constexpr auto patience = 5s;
    const auto time = now();
    std::erase_if(m_unlogged, [&](auto& one) { return one.stage == Burst::Stage::Ended && one.to < time - patience; });
    while (!m_logged.empty() && m_logged.begin()->second.to < time - reach)
        m_logged.erase(m_logged.begin());
}

std::vector<const Burst*> Traffic::between(std::chrono::milliseconds from, std::chrono::milliseconds to) const
{
    std::vector<const Burst*> bursts;
    const auto consider = [&](const Burst& burst) {
        if (burst.to >= from && burst.from <= to)
            bursts.push_back(&burst);
    };
    for (const auto& [id, burst] : m_logged)
        consider(burst);
    std::ranges::for_each(m_unlogged, consider);
    return bursts;
}

bool Traffic::isLive() const
{
    return std::ranges::any_of(m_unlogged, [](const Burst& one) { return one.stage == Burst::Stage::Live; });
}

} // namespace wf::ui

#include "desk/recall.h"

namespace wf::desk {
namespace {

constexpr float catchUpTempo = 1.4F;
// More than anyone would sit through. The journal still lists the rest as unheard.
constexpr std::size_t mostUnheard = 999;

} // namespace

Recall::Recall(client::Client& client, Logbook& logbook, std::function<void(Event)> publish)
    : m_client(client), m_logbook(logbook), m_publish(std::move(publish))
{}

void Recall::observe(const Event& event)
{
    const auto* logged = event.as<event::Logged>();
    if (!logged || logged->entry.missed == journal::Missed::No || logged->entry.replayed)
        return;
    m_unheard.insert(std::ranges::upper_bound(m_unheard, logged->entry.start, std::less{}, &journal::Entry::start),
                     logged->entry);
    ++m_counts.byGroup[logged->entry.group];
    if (m_unheard.size() > mostUnheard)
        forget(m_unheard.begin());
    m_publish(m_counts);
}

void Recall::replay(const command::Replay& which, const client::Done& done)
{
    m_catchingUp = false;
    play(which, done);
}

void Recall::catchUp(const client::Done& done)
{
    if (m_catchingUp) {
        stop();
        return done({});
    }
    if (m_unheard.empty())
        return done(tr("There is nothing to catch up on"));
    m_catchingUp = true;
    play({m_unheard.front().id}, done);
}

void Recall::play(const command::Replay& which, const client::Done& done)
{
    m_logbook.load(which, m_catchingUp ? catchUpTempo : 1,
                   [=, this, turn = ++m_turn](const Result<Logbook::Recording, QString>& recording) {
                       if (turn != m_turn)
                           return done({});
                       if (!recording) {
                           // One that cannot be played must not stand in the way of those after it.
                           if (m_catchingUp)
                               onPlayed(*which.entry);
                           else
                               stop();
                           return done(recording.error());
                       }
                       m_playing = true;
                       m_publish(event::Replaying{recording->entry, m_catchingUp});
                       m_client.replay(recording->speech, [this, turn, id = recording->entry.id] {
                           if (turn != m_turn)
                               return;
                           m_logbook.markReplayed(id);
                           onPlayed(id);
                       });
                       done({});
                   });
}

void Recall::onPlayed(journal::EntryId id)
{
    if (const auto played = std::ranges::find(m_unheard, id, &journal::Entry::id); played != m_unheard.end()) {
        forget(played);
        m_publish(m_counts);
    }
    if (!m_catchingUp || m_unheard.empty())
        return stop();
    play({m_unheard.front().id}, [this](const QString& error) {
        if (!error.isEmpty())
            m_publish(event::Error{error});
    });
}

void Recall::dismiss()
{
    if (m_catchingUp)
        stop();
    for (const journal::Entry& entry : std::exchange(m_unheard, {}))
        m_logbook.markReplayed(entry.id);
    m_counts = {};
    m_publish(m_counts);
}

void Recall::stop()
{
    ++m_turn;
    m_catchingUp = false;
    if (std::exchange(m_playing, false)) {
        m_client.replay({}, {});
        m_publish(event::Replaying{});
    }
}

void Recall::forget(const std::deque<journal::Entry>::iterator& entry)
{
    if (--m_counts.byGroup[entry->group] == 0)
        m_counts.byGroup.remove(entry->group);
    m_unheard.erase(entry);
}

} // namespace wf::desk

#pragma once

#include "client/client.h"
#include "desk/logbook.h"

#include <deque>

namespace wf::desk {

// Replay, and catching up on the bursts that the operator could not have heard.
class Recall {
    Q_DECLARE_TR_FUNCTIONS(Recall)

public:
    Recall(client::Client& client, Logbook& logbook, std::function<void(Event)> publish);

    void observe(const Event& event);
    // These two are done when the sound starts.
    void replay(const command::Replay& which, const client::Done& done);
    void catchUp(const client::Done& done);
    void dismiss();
    void stop();

private:
    void play(const command::Replay& which, const client::Done& done);
    void onPlayed(journal::EntryId id);
    void forget(const std::deque<journal::Entry>::iterator& entry);

    client::Client& m_client;
    Logbook& m_logbook;
    std::function<void(Event)> m_publish;
    std::deque<journal::Entry> m_unheard; // by their start
    event::Unheard m_counts;
    bool m_playing = false;
    bool m_catchingUp = false;
    unsigned m_turn = 0; // what was asked for in an earlier one is dropped
};

} // namespace wf::desk

#pragma once

#include "client/events.h"
#include "journal/entry.h"

#include <QHash>
#include <QStringList>

namespace wf::event {

// Where a press goes. May be empty. It is directCall alone from when a private or ad hoc call connects until it ends,
// or until the operator selects something else; directCall can then be selected again.
struct Selected {
    QStringList groups;
};

// How a group is listened to. Until this says otherwise: full volume, not muted, not paused.
struct Listening {
    QString group;
    float volume = 1;
    bool muted = false;
    bool paused = false; // the server has been asked to send no speech
    bool operator==(const Listening&) const = default;
};

// For how long from now the unselected groups are muted; zero when that ends.
struct Hush {
    std::chrono::seconds time{};
};

struct Neighbour {
    QString user;
    bool on = false;
};

struct Denoise {
    bool on = false;
};

// Whether the user's name is withheld from listeners.
struct Privacy {
    bool on = false;
};

// Whether calls to the user come to this device alone.
struct Designated {
    bool on = false;
};

struct Marker {
    QString group;
    bool on = false;
};

// The rest come only from a desk that keeps a journal.

// When it opens, and whenever either changes. While there is a problem, all that is to be written waits.
struct JournalState {
    journal::Retention retention;
    QString problem;
};

// A new entry, or one that has changed. A burst is logged when it is over.
struct Logged {
    journal::Entry entry;
};

// How many bursts of this sitting wait to be caught up on, by group. Direct calls count under the empty name.
struct Unheard {
    QHash<QString, int> byGroup;
};

// What is being played from the journal; none when that has stopped.
struct Replaying {
    std::optional<journal::Entry> entry;
    bool catchingUp = false;
};

// The newest first.
struct Found {
    quint64 ticket = 0;
    std::vector<journal::Entry> entries;
};

// A failure is an Error too. One that fails or is cancelled leaves nothing behind.
struct Exporting {
    enum class State { Running, Done, Cancelled, Failed };
    State state = State::Running;
    QString path;
    int done = 0;
    int total = 0;
};

} // namespace wf::event

namespace wf::desk {

// The client's events and the desk's own.
struct Event : client::Event::With<event::Selected, event::Listening, event::Hush, event::Neighbour, event::Denoise,
                                   event::Privacy, event::Designated, event::Marker, event::JournalState, event::Logged,
                                   event::Unheard, event::Replaying, event::Found, event::Exporting> {
    using OneOf::OneOf;
};

} // namespace wf::desk

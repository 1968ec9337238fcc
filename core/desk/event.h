#pragma once

#include "client/events.h"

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

// Whether the user's name is withheld from listeners.
struct Privacy {
    bool on = false;
};

// Whether calls to the user come to this device alone.
struct Designated {
    bool on = false;
};

} // namespace wf::event

namespace wf::desk {

template <class Variant, class... More>
struct Widened;

template <class... Types, class... More>
struct Widened<std::variant<Types...>, More...> {
    using Type = std::variant<Types..., More...>;
};

// The client's events and the desk's own.
using Event = Widened<client::Event, event::Selected, event::Listening, event::Privacy, event::Designated>::Type;

} // namespace wf::desk

#pragma once

#include <QList>
#include <QString>

namespace wf::talk_keys {

// Something that can be pressed.
struct Input {
    enum class Kind {
        Key,    // an X11 key code
        Button, // an X11 pointer button
        Pedal,  // an evdev key code on one device
    };
    Kind kind = Kind::Key;
    int code = 0;
    QString device; // a pedal's identity, which is the same in any socket
    bool operator==(const Input&) const = default;
};

enum class Mode { Hold, Toggle };

struct Binding {
    Input input;
    QString name;
    Mode mode = Mode::Hold;
    bool operator==(const Binding&) const = default;
};

using Bindings = QList<Binding>;

} // namespace wf::talk_keys

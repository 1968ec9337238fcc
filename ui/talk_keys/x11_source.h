#pragma once

#include "ui/talk_keys/source.h"

#include <memory>

namespace wf::talk_keys {

// Keys and mouse buttons, whichever window has the focus. It reads XInput2's raw events on a connection of its own,
// so nothing is grabbed and other programs get the key too.
class X11Source : public Source {
    Q_OBJECT

public:
    // With no display name it connects to none, and only tells why keys do not work.
    explicit X11Source(const QByteArray& displayName);
    ~X11Source() override;

    QString whyNot(const Input& input) const override;
    QString advice() const override { return m_advice; }

private:
    struct Connection;

    void drain() override;
    void adjust() override;
    void read();
    void handle(const Input& input, bool down, int device);
    void loseDevice(int device);
    QString nameOf(const Input& input) const;

    std::unique_ptr<Connection> m_connection;
    QList<std::pair<Input, int>> m_pressedOn; // the device on which each bound input was last pressed
    QString m_advice;
};

} // namespace wf::talk_keys

#pragma once

#include "desk/command.h"

#include <QObject>
#include <QPointer>

#include <map>

namespace wf::ui {

// The one path from the window to the desk. It knows which keys are held, and lets go of any
// whose release it might no longer see: a stuck transmitter silences a whole group.
class Commander : public QObject {
    Q_OBJECT

public:
    Commander();

    void send(const desk::Command& command);

    // Sends `press`, and later exactly one Release or Stop. The key is let go when `holder` is hidden, disabled
    // or destroyed, or its window or the application loses focus; the pointer also when its button or grab goes.
    void hold(command::Key key, const desk::Command& press, QWidget* holder);
    // Enter on a hold button stands in for the pointer, and so is not let go by what the real pointer does.
    void holdWithEnter(const desk::Command& press, QWidget* holder);
    bool isHeldWithEnter() const;
    void letGo(command::Key key);
    void letGoOfAll();
    void stop();

    // For a command::Search, so that each asker knows its own answer.
    quint64 newTicket() { return ++m_lastTicket; }

    // Null if the key is not held.
    QWidget* holderOf(command::Key key) const;

signals:
    void commanded(const wf::desk::Command& command);
    void holdsChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Hold {
        QPointer<QWidget> holder;
        QMetaObject::Connection destruction;
        bool withEnter = false;
    };

    bool forget(command::Key key);

    std::map<command::Key, Hold> m_holds;
    quint64 m_lastTicket = 0;
};

} // namespace wf::ui

#pragma once

#include "base/time.h"
#include "desk/command.h"
#include "desk/event.h"
#include "ui/talk_keys/binding.h"

#include <QSet>
#include <QTimer>

namespace wf::talk_keys {

using Submit = std::function<void(const desk::Command&, const client::Done&)>;

// Makes one key, command::Key::External, out of all global keys and pedals. The toggles share one latch.
class Aggregator : public QObject {
    Q_OBJECT

public:
    explicit Aggregator(Submit submit);

    void press(const Binding& binding, Instant now);
    void release(const Input& input);
    // Releases it, and opens the latch if it closed it.
    void forget(const Input& input);
    // Ends the burst. Keys that are down count for nothing until they have been let go.
    void stop();
    // Presses meanwhile are seen, but send nothing.
    void setSuspended(bool suspended);
    void apply(const desk::Event& event);

    bool isDown(const Input& input) const { return m_down.contains(input); }
    bool isLatchedBy(const Input& input) const { return m_latchedBy.contains(input); }

signals:
    void changed();

private:
    void toggle(const Input& input, Instant now);
    void begin();
    void burstEnded();
    void settle();

    Submit m_submit;
    QList<Input> m_down;
    QList<Input> m_holding;
    QList<Input> m_latchedBy;
    std::optional<std::pair<Input, Instant>> m_lastToggle;
    QSet<QString> m_floors; // that the user holds or has asked for
    QTimer m_floorless;
    quint64 m_burst = 0;
    bool m_keyed = false;
    bool m_over = false; // keyed, but the burst has ended
    bool m_signedIn = false;
    bool m_suspended = false;
};

} // namespace wf::talk_keys

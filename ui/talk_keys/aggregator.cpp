#include "ui/talk_keys/aggregator.h"

#include "base/overloaded.h"

#include <QPointer>

namespace wf::talk_keys {
namespace {

// Within this, a press from X11 and one from evdev are the same foot on the same pedal.
constexpr auto echoTime = 250ms;
// A press that follows closely on the last burst hears that burst's Released before its own Requesting.
constexpr auto floorlessTime = 200ms;

} // namespace

Aggregator::Aggregator(Submit submit) : m_submit(std::move(submit))
{
    m_floorless.setSingleShot(true);
    m_floorless.setInterval(floorlessTime);
    connect(&m_floorless, &QTimer::timeout, this, &Aggregator::burstEnded);
}

void Aggregator::press(const Binding& binding, Instant now)
{
    if (isDown(binding.input))
        return;
    m_down << binding.input;
    // A station keeps early commands until it has signed in, and would then transmit unasked.
    if (m_signedIn && !m_suspended) {
        if (binding.mode == Mode::Toggle) {
            toggle(binding.input, now);
        } else {
            begin();
            m_holding << binding.input;
        }
    }
    settle();
}

void Aggregator::toggle(const Input& input, Instant now)
{
    const auto isPedal = [](const Input& one) { return one.kind == Input::Kind::Pedal; };
    const auto last = std::exchange(m_lastToggle, {});
    if (last && isPedal(last->first) != isPedal(input) && now - last->second < echoTime) {
        if (!m_latchedBy.isEmpty())
            m_latchedBy << input;
        return;
    }
    m_lastToggle = {input, now};
    if (!m_latchedBy.isEmpty())
        return m_latchedBy.clear();
    begin();
    m_latchedBy << input;
}

// A key left down from a burst that is over has no part in the next, so a jammed pedal cannot hold it.
void Aggregator::begin()
{
    if (!m_over && !m_floorless.isActive())
        return;
    m_holding.clear();
    m_latchedBy.clear();
    settle();
}

void Aggregator::release(const Input& input)
{
    m_down.removeAll(input);
    m_holding.removeAll(input);
    settle();
}

void Aggregator::forget(const Input& input)
{
    if (isLatchedBy(input))
        m_latchedBy.clear();
    release(input);
}

void Aggregator::stop()
{
    m_holding.clear();
    m_latchedBy.clear();
    settle();
}

void Aggregator::setSuspended(bool suspended)
{
    m_suspended = suspended;
    if (suspended)
        stop();
}

void Aggregator::apply(const desk::Event& event)
{
    const auto refused = [this](const QString& group) {
        m_floors.remove(group);
        if (m_floors.isEmpty())
            burstEnded();
    };
    event.visit(Overloaded{
        [this](const event::Registered&) { m_signedIn = true; },
        [this](const event::Offline&) {
            m_floors.clear();
            stop();
        },
        [this](const event::Requesting& requesting) {
            m_floors.insert(requesting.group);
            m_floorless.stop();
        },
        [&](const event::Denied& denied) { refused(denied.group); },
        [&](const event::Revoked& revoked) { refused(revoked.group); },
        [this](const event::Released& released) {
            if (m_floors.remove(released.group) && m_floors.isEmpty() && m_keyed)
                m_floorless.start();
        },
        [](const auto&) {},
    });
}

// A held key stays down at the desk, which sounds its refusal until the key is let go.
void Aggregator::burstEnded()
{
    m_over = m_keyed;
    m_latchedBy.clear();
    settle();
}

void Aggregator::settle()
{
    const bool wanted = !m_holding.isEmpty() || !m_latchedBy.isEmpty();
    if (wanted != m_keyed) {
        m_keyed = wanted;
        m_over = false;
        m_floorless.stop();
        const auto answered = [self = QPointer(this), burst = ++m_burst](const QString& error) {
            if (self && self->m_burst == burst && !error.isEmpty())
                self->burstEnded();
        };
        if (wanted)
            m_submit(command::Press{.key = command::Key::External}, answered);
        else
            m_submit(command::Release{command::Key::External}, {});
    }
    emit changed();
}

} // namespace wf::talk_keys

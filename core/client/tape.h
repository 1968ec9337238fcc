#pragma once

#include "client/events.h"
#include "voice/samples.h"

namespace wf::client {

// A burst goes to the journal in parts of this length. It is most of what a crash can cost.
constexpr auto tapedPart = 400ms;

// For event::Taped: counts up from 1, in the whole program.
qint64 nextBurstNumber();

// Hands on what the user sends on one channel, part by part.
class Tape {
public:
    Tape(QString group, EventSink sink) : m_group(std::move(group)), m_sink(std::move(sink)) {}

    // Begins a burst, if none is running.
    void add(voice::SampleView speech, Instant now);
    void endBurst();

private:
    void handOn(bool last);

    QString m_group;
    EventSink m_sink;
    std::optional<event::Taped> m_burst;
    voice::Samples m_part;
};

} // namespace wf::client

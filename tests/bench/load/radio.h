#pragma once

#include "client/client.h"
#include "tally.h"

#include <atomic>

namespace wf::bench {

// What the radios of a crowd have done.
struct Tallies {
    Tally signedIn{"signed in"};
    Tally joined{"joined"};
    Tally left{"left"};
    Tally granted{"got the floor"};
    Tally hearing{"heard the talker"};
    Tally idle{"saw the floor fall idle"};
    Tally played{"played the burst to its end"};
    std::atomic<qint64> packetsSent = 0; // of bursts that are over
    std::atomic<qint64> packetsHeard = 0;
};

// A real client with a microphone that never falls silent. It lives on the signalling thread.
class Radio {
public:
    // One that only counts has heard a packet when it would go to the jitter buffer; one that plays, when sound reaches
    // its speaker.
    enum class Ear { Counts, Plays };
    struct Handlers {
        std::function<void(Duration access)> granted;
        std::function<void()> released;
    };

    Radio(net::Worker& mediaThread, const client::Account& account, Ear ear, Tallies& tallies);

    void join(const QString& group);
    void leave();
    void press(Handlers handlers = {});
    void release() { onChannel(&client::Channel::release); }
    // Without the tail that a release sends.
    void stop() { onChannel(&client::Channel::stop); }
    // The next speech counts in Tallies::hearing.
    void expectSpeech() { m_expectsSpeech = true; }
    void onChannel(std::function<void(client::Channel&)> task) { m_client.onChannel(m_group, std::move(task)); }

private:
    client::Options options();
    void onEvent(const client::Event& event);
    void noteSpeech();

    const Ear m_ear;
    Tallies& m_tallies;
    QString m_group;
    Instant m_pressedAt;
    Handlers m_handlers;
    std::atomic<bool> m_expectsSpeech = false;
    client::Client m_client;
};

} // namespace wf::bench

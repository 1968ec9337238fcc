#pragma once

#include "client/client.h"
#include "desk/event.h"

namespace wf::desk {

// Decides which tone the operator hears for which event.
class Sounder {
public:
    Sounder(client::Client& client, std::function<bool()> isKeyed);

    void observe(const Event& event);
    void keysUp();

private:
    void play(voice::Tone tone);
    void silence(voice::Tone tone);
    void endRinging(voice::Tone next);
    void setEmergencyAlarm(bool on);
    void watchTalkTime();

    client::Client& m_client;
    std::function<bool()> m_isKeyed;
    QSet<QString> m_queued;
    QHash<QString, Instant> m_warnAt;
    bool m_alarming = false;
    bool m_recording = true;
    net::Alarm m_shortestDenial;
    net::Alarm m_talkTime;
};

} // namespace wf::desk

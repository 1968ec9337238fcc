#pragma once

#include "desk/station.h"
#include "drill/cab.h"
#include "drill/handset.h"
#include "drill/scenario.h"
#include "net/alarm.h"

namespace wf::drill {

// A simulated unit: a real station that joins its groups, takes calls and does one deed at a time.
class Actor {
public:
    Actor(net::Threads& threads, const Scenario& scenario, const Part& part, const QString& server,
          const Cab::Talk& cabTalk, Handset::Company company);

    desk::Station& station() { return m_station; }
    // With no group: whether it has signed in.
    bool hasJoined(const QString& group) const;
    // Whether a dispatcher has taken it off the group, or has yet to put it there.
    bool isOff(const QString& group) const { return m_off.contains(group); }
    const Handset& handset() const { return m_handset; }
    bool isBusy() const { return m_deed != nullptr; }
    bool speaksNamelessOn(const QString& group) const { return m_private && m_deed && m_deed->group == group; }

    // It must not be busy. `done` is always called, whatever becomes of the deed, and within a minute.
    // A call is done when it is connected or has ended.
    void perform(const Deed& deed, client::Done done = {});
    // Drops the deed, and any call that the story has made.
    void interrupt();
    // Does what is due in a direct call.
    void attendToCall(Instant now);

private:
    void observe(const desk::Event& event);
    void hushCab();
    void finish(const QString& error);
    // Drops an outcome that comes after the deed was given up.
    client::Done whileCurrent(client::Done done);

    const Deed* m_deed = nullptr;
    client::Done m_done;
    quint64 m_finished = 0;
    QSet<QString> m_joined;
    QSet<QString> m_off;
    const bool m_console;
    bool m_online = false;
    bool m_private = false;
    Handset m_handset;
    const std::shared_ptr<Cab> m_cab;
    net::Alarm m_giveUp;
    desk::Station m_station;
};

// By user. The first device of a user is the one that acts.
using Cast = std::multimap<QString, Actor>;

inline Actor& actorOf(Cast& cast, const Deed& deed)
{
    return cast.lower_bound(deed.user)->second;
}

} // namespace wf::drill

#pragma once

#include "floor/floor_server.h"
#include "floor/script.h"

#include <map>

namespace wf::test {

// Plays call control and the participants towards a floor server. A user's name is one letter: d and e are dispatchers
// (priority 8), s is a supervisor (9), and the others are radios (3); all ask for 2 by default.
// "ab: Taken c" records the same message going to a and b.
class ServerRig : public ScriptRig {
public:
    floor::FloorServer& server();
    // The snapshot, as describe() gives it.
    QString state() { return QString::fromStdString(describe(server().snapshot())); }
    // The last message that went to this user.
    const wire::FloorMessage& lastTo(char user) const { return m_last.at(user); }

    static floor::LegId legOf(char user) { return static_cast<floor::LegId>(user); }

private:
    bool perform(const Step& step) override;
    Deadline nextDeadline() const override { return m_server ? m_server->nextDeadline() : Deadline(); }
    void advance() override { take(server().advanceTo(now())); }

    void configure(const Step& step);
    void join(char user, const Step& step);
    bool userStep(char user, const Step& step);
    void sendMedia(char user);
    void talk(const std::string& users, Duration time);
    void take(const floor::FloorAnswer& answer);
    void take(const floor::ServerEffects& effects);

    floor::FloorPolicy m_policy{.takenRefresh = 0s};
    std::optional<floor::FloorServer> m_server;
    std::map<char, wire::FloorMessage> m_last;
};

// The body of a test whose rows are scripts for a ServerRig.
void checkServerRow();

} // namespace wf::test

#pragma once

#include "client/client.h"
#include "desk/command.h"

#include <set>

namespace wf::desk {

// Who holds the transmitter, and on which groups. Every talk key goes through here.
class Transmitter {
    Q_DECLARE_TR_FUNCTIONS(Transmitter)

public:
    struct Order {
        QStringList groups;
        bool named = false; // rather than the selection
        PressKind kind = PressKind::Normal;
        std::optional<client::Change::Kind> change; // what the call must become for it
    };

    Transmitter(client::Client& client, net::Task keysUp);

    // `done` reports on the change, or comes at once if there is none.
    void press(command::Key key, const Order& order, const client::Done& done);
    // Done once the last word has left, if this was the last key.
    void release(command::Key key, net::Task done);
    // A press that lets go by itself, for one who cannot keep a hand on the key.
    void openMicrophone(const Order& order, const client::Done& done);
    // If it is open on one of these.
    void closeMicrophone(const QStringList& groups);
    void say(const Order& order, const client::Clip& clip, const client::Done& done);
    // As say(), but within the burst if a key is holding one: a tone must never unkey the operator.
    void sendTone(const Order& order, const client::Clip& clip, const client::Done& done);
    // Lets go of everything. With `finishWords`, what has been said already is still sent.
    void stop(bool finishWords, net::Task done);

    bool isKeyed() const { return !m_keys.empty(); }

private:
    // From the first key down, until the last group has been given back.
    struct Burst {
        QStringList groups; // in which it goes on, as channels
        PressKind kind = PressKind::Normal;
        QStringList pressed; // a channel for each press that has not ended
        bool revoked = false;
        QString failure;
        std::vector<client::Done> whenOver;
    };

    void begin(const Order& order, const client::Clip& clip, const client::Done& done);
    void ask(const Order& order, const client::Clip& clip, const client::Done& done);
    void letGo(const QStringList& except, net::Task done);

    client::Client& m_client;
    net::Task m_keysUp;
    std::set<command::Key> m_keys;
    std::shared_ptr<Burst> m_burst;
    net::Alarm m_openMicrophone;
};

} // namespace wf::desk

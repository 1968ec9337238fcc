#pragma once

#include "support/namespaces.h"
#include "wire/packet/floor_message.h"

#include <QSocketNotifier>

namespace wf::test {

// A UDP datagram that the server's machine has sent.
struct Datagram {
    net::Address from;
    net::Address to;
    Bytes bytes;

    // Protection leaves all this readable.
    bool isSpeech() const;
    bool isControl(int subtype) const;
    bool is(wire::FloorSubtype subtype) const { return isControl(static_cast<int>(subtype)); }
};

// A switch, with the test's own machine on it as host 1, and a record of what that sends.
class Switch {
public:
    explicit Switch(bool ipv6 = false);
    ~Switch();

    QHostAddress addressOf(int host) const;
    void plug(const Host& host, int number) const;

    const std::vector<Datagram>& sent();
    void forget();
    // A null address stands for any multicast one.
    int count(const QHostAddress& to, const std::function<bool(const Datagram&)>& matches);

private:
    QString assign(int host, const QString& device) const;

    const bool m_ipv6;
    int m_tap = -1;
    std::optional<QSocketNotifier> m_notifier;
    std::vector<Datagram> m_sent;
};

// A server, and radios that have joined the group fire, each on a machine of its own.
class Lan {
public:
    struct Plan {
        QStringList schemes{"sips"}; // to listen with
        QString group = "kind = 'chat'";
        QString multicast; // more keys
        bool ipv6 = false;
    };
    struct Unit {
        QString id;
        QHostAddress address;
        Host host;
        std::unique_ptr<Process> radio;

        Process* operator->() const { return radio.get(); }
        void cutMulticast() const;
        void mendMulticast() const;
        void awaitMulticast(bool active, Where where = Where::current()) const;
        int count(const QByteArray& event) const;
    };
    using Units = std::vector<Unit*>;

    explicit Lan(const Plan& plan);
    ~Lan();

    // `listener` is an index into the plan's schemes.
    Unit& add(const QString& id, const QStringList& options = {}, int listener = 0);

    // Gives the phrase that the unit starts to say.
    Phrase say(const Unit& talker, int words, const QString& how = {});
    // The listener's next burst is all of that phrase, and no more.
    void hears(const Unit& listener, const Unit& talker, const Phrase& phrase, Where where = Where::current());
    // Returns once all have heard it.
    void talk(const Unit& talker, const Units& listeners, int words = 3, Where where = Where::current());
    // A first burst, which starts the conversation, and the wait until all of them listen by multicast.
    void converse(const Unit& talker, const Units& listeners, Where where = Where::current());

    int speechTo(const Unit& unit) { return network.count(unit.address, &Datagram::isSpeech); }
    int multicastSpeech() { return network.count({}, &Datagram::isSpeech); }
    int count(const QHostAddress& to, wire::FloorSubtype subtype);

    Switch network;
    std::unique_ptr<Process> server;

private:
    QTemporaryDir m_folder;
    QJsonObject m_ready;
    std::list<Unit> m_units;
    unsigned m_phrases = 0;
};

// How many packets a phrase makes, at the least.
int framesIn(const Phrase& phrase);

} // namespace wf::test

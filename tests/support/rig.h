#pragma once

#include "desk/station.h"
#include "device/null_devices.h"
#include "server/server.h"
#include "support/speech.h"

#include <QTemporaryDir>
#include <QTest>

#include <list>
#include <mutex>
#include <source_location>

// A real server and real stations in one process, on free loopback ports.
namespace wf::test {

using Where = std::source_location;

// Runs the event loop until the condition holds. If it never does, the test fails, and later waits give up at once.
bool eventually(const std::function<bool()>& condition, const QString& what = "the condition",
                Where where = Where::current());

// "sip:ID@example.org", unless the id has a domain of its own.
QString uri(const QString& id);

// Users: the radios a to e, the dispatchers desk and desk2, and the supervisor chief. Every password is "secret".
// Group: fire, prearranged with everyone; `fire` holds more keys for it, and may go on to add users and groups.
QString siteText(const QString& fire = {}, const QString& listen = "sip:127.0.0.1:0");

// Speaks at the clock's pace what it is given, from the moment of the press, and is silent otherwise.
class Mouth : public device::Microphone {
public:
    void prepare(const voice::Samples& speech);
    bool hasSpoken() const;

    device::DeviceStatus status() const override { return {device::DeviceState::Working}; }
    void read(voice::Samples& into) override;
    void discard() override;

private:
    mutable std::mutex m_mutex;
    voice::Samples m_speech;
    std::size_t m_spoken = 0;
    Instant m_readUntil;
};

// Keeps all that is played.
class Ear : public device::NullSpeaker {
public:
    void write(const voice::Block& block) override;
    voice::Samples heard() const;
    void forget();

private:
    mutable std::mutex m_mutex;
    voice::Samples m_heard;
};

// A station, and the events it has raised.
class Unit {
public:
    Unit(net::Threads& threads, desk::Setup setup);

    // Runs a command line to its end, and gives its error.
    QString attempt(const QString& line, Where where = Where::current());
    // The same, and fails the test on an error.
    void run(const QString& line, Where where = Where::current());
    // Does not wait.
    void start(const QString& line);

    // Waits for an event that no earlier call has taken.
    template <class E>
    E next(const std::function<bool(const E&)>& wanted = {}, Where where = Where::current())
    {
        const auto fits = [&](const desk::Event& event) {
            return event.is<E>() && (!wanted || wanted(*event.as<E>()));
        };
        const auto event = take(fits, typeid(E).name(), where);
        return event ? *event->template as<E>() : E{};
    }

    // Of those not taken.
    template <class E>
    int count() const
    {
        return static_cast<int>(
            std::ranges::count_if(m_events, [](const desk::Event& event) { return event.is<E>(); }));
    }
    void forget() { m_events.clear(); }
    std::vector<desk::Event> pending() const { return {m_events.begin(), m_events.end()}; }

    // Presses and waits for the floor.
    event::Granted talk(const QString& arguments = {}, Where where = Where::current());
    // Waits for a burst of `user`, and fails the test unless it holds the whole phrase.
    void hears(const QString& user, const Phrase& phrase, Where where = Where::current());

    desk::Station& station() { return m_station; }
    const std::shared_ptr<Mouth> mouth = std::make_shared<Mouth>();
    const std::shared_ptr<Ear> ear = std::make_shared<Ear>();

private:
    desk::Setup equipped(desk::Setup setup) const;
    std::optional<desk::Event> take(const std::function<bool(const desk::Event&)>& fits, const char* name, Where where);

    desk::Station m_station;
    std::list<desk::Event> m_events;
    QByteArray m_log;
};

struct Kit {
    client::Options options;
    desk::Seat seat = desk::Seat::Radio;
    QString transport; // tcp, udp, or empty for the usual mix
    QString server;    // in place of the rig's
    QString password = "secret";
    QString journalFolder;
};

class Rig {
public:
    explicit Rig(const QString& site = siteText());

    // Signs in, and waits for nothing.
    Unit& unit(const QString& id, const Kit& kit = {});
    // Signs in and joins these groups, parted by blanks.
    Unit& radio(const QString& id, const QString& groups = "fire", const Kit& kit = {}, Where where = Where::current());
    // Signs in at a console's seat, and waits until it has joined fire.
    Unit& console(const QString& id, Where where = Where::current());
    void remove(const Unit& unit);

    // The path of a WAV file that holds the phrase.
    QString file(const Phrase& phrase) const;

    server::Server& server() { return *m_server; }
    void stopServer() { m_server.reset(); }
    // On the port it had.
    void restartServer();
    // It goes on listening where it does.
    void reload(const QString& site);
    QString address() const { return m_site.listen.front().uri(); }
    const QString& fingerprint() const { return m_fingerprint; }
    net::Threads& threads() { return m_threads; }

private:
    QTemporaryDir m_folder;
    site::Site m_site;
    QString m_fingerprint;
    std::unique_ptr<server::Server> m_server;
    net::Threads m_threads;
    std::list<Unit> m_units;
};

} // namespace wf::test

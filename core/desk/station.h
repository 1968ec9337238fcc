#pragma once

#include "client/account.h"
#include "desk/command.h"
#include "desk/event.h"
#include "net/worker.h"

namespace wf::desk {

class Desk;

enum class Seat {
    Radio,   // joins the groups that it is told to
    Console, // also follows the site's directory, joins every group in it, and sounds the alarm for incidents
};

struct Setup {
    client::Account account;
    client::Options options;
    Seat seat = Seat::Radio;
    QString journalFolder; // empty: no journal
    QString recordFolder;  // each burst heard becomes a WAV file here
};

// An operator's position, seen from any one thread: commands in, events out. It signs in at once.
// Signals and callbacks arrive on the thread that made it, which never waits for the network or a sound device.
class Station : public QObject {
    Q_OBJECT

public:
    Station(net::Threads& threads, const Setup& setup);
    ~Station() override;

    // Commands given before the first sign-in wait for it. One that fails also raises event::Error,
    // except that a refused floor is told by event::Denied or event::Revoked alone.
    void submit(Command command, client::Done done = {});

signals:
    void happened(const wf::desk::Event& event);
    // After command::Quit or event::SignInFailed.
    void finished();

private:
    net::Mailbox m_mailbox;
    net::Resident<Desk> m_desk;
};

} // namespace wf::desk

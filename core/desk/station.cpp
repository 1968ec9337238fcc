#include "desk/station.h"

#include "desk/desk.h"

namespace wf::desk {

Station::Station(net::Threads& threads, const Setup& setup)
    : m_desk(
          threads.signalling, threads, setup,
          [this](Event event) { m_mailbox.post([this, event = std::move(event)] { emit happened(event); }); },
          [this] { m_mailbox.post([this] { emit finished(); }); })
{}

Station::~Station() = default;

void Station::submit(Command command, client::Done done)
{
    const client::Done back = [this, done = std::move(done)](const QString& error) {
        if (done)
            m_mailbox.post([done, error] { done(error); });
    };
    m_desk.post([command = std::move(command), back](Desk& desk) { desk.execute(command, back); });
}

} // namespace wf::desk

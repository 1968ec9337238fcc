#pragma once

#include "support/process.h"

// Networks of a test's own, which lead nowhere else.
namespace wf::test {

// Moves this thread, and all that it starts from now on, into a new network with only loopback.
// Gives the reason if the system does not allow it.
QString enterOwnNetwork();

// Runs shell commands in the test's network, and fails the test if one fails.
void shell(const QString& commands, Where where = Where::current());

// Another machine: a network namespace that lasts as long as this object.
class Host {
public:
    Host();

    // For `ip link set ... netns`.
    QString id() const { return QString::number(m_holder.id()); }
    void shell(const QString& commands, Where where = Where::current()) const;
    // One of our programs.
    std::unique_ptr<Process> start(const QString& program, const QStringList& arguments) const;

private:
    Process m_holder;
};

} // namespace wf::test

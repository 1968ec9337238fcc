#pragma once

#include "base/result.h"
#include "client/account.h"

namespace wf::drill {

// A server on a free loopback port, and simulated units playing an incident on it, all on threads of their own.
class Demo {
public:
    // Returns as soon as the server listens.
    static Result<std::unique_ptr<Demo>, QString> start();
    ~Demo();

    // For the operator, who is a supervisor.
    client::Account account() const;
    // A sound file for an operator with no microphone to transmit.
    static QString cannedPhrase();

private:
    struct Parts;
    explicit Demo(std::unique_ptr<Parts> parts);

    std::unique_ptr<Parts> m_parts;
};

} // namespace wf::drill

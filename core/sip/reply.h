#pragma once

#include "sip/message.h"

#include <functional>

namespace wf::sip {

// How a request ended.
struct Reply {
    enum class Source {
        Peer,
        Timeout,     // nothing came: a 408 of our own making (RFC 3261 8.1.3.1)
        Unreachable, // it could not be delivered: a 503 of our own making, whose reason() says why
    };

    Source source = Source::Peer;
    Message response;

    Status status() const { return response.status(); }
    bool ok() const { return isSuccess(status()); }
    // To a request within one (RFC 3261 12.2.1.2).
    bool endsDialog() const
    {
        return source != Source::Peer || status() == Status::RequestTimeout || status() == Status::CallDoesNotExist;
    }
};

using ReplyHandler = std::function<void(const Reply&)>;

} // namespace wf::sip

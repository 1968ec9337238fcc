#pragma once

#include "net/srtp.h"
#include "wire/body/sdp.h"

#include <map>

// Where a call's keys come from. Today that is SDES, hop by hop; keys of TS 33.180 would take its place here.
namespace wf::mcptt {

// The keys that one end sends with. A server's legs share the call's ring for speech, so that a packet is protected
// once for all who get the same bytes. Other bytes under the same index need another key, so each format has its own.
class Keyring {
public:
    std::shared_ptr<net::SrtpSender> sender(wire::SrtpSuite suite, const wire::AmrWbFormat& format);

private:
    std::map<std::tuple<wire::SrtpSuite, std::uint8_t, wire::AmrWbPacking>, std::shared_ptr<net::SrtpSender>> m_senders;
};

// The offer and answer of keys for one media line (RFC 4568 7.1).
class KeyExchange {
public:
    explicit KeyExchange(std::shared_ptr<Keyring> ring = std::make_shared<Keyring>()) : m_ring(std::move(ring)) {}

    // Every suite, or the one that has been agreed.
    std::vector<wire::SdesKey> describe(const wire::AmrWbFormat& format = {}) const;
    // Takes the best of the peer's offer or answer. While its key stays the same, so does the memory of replays.
    net::Srtp agree(const std::vector<wire::SdesKey>& theirs, const wire::AmrWbFormat& format = {});

private:
    std::shared_ptr<Keyring> m_ring;
    std::shared_ptr<net::SrtpReceiver> m_receiver;
    std::uint32_t m_tag = 0;
};

} // namespace wf::mcptt

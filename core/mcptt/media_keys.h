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
    // An offer of several formats gives its key before the format is known. Only one peer's ring can allow that.
    enum class Use { Shared, OnePeer };

    explicit Keyring(Use use = Use::Shared) : m_use(use) {}

    std::shared_ptr<net::SrtpSender> sender(wire::SrtpSuite suite, const wire::SpeechFormat& format);

private:
    using Form = std::tuple<wire::SrtpSuite, wire::Codec, std::uint8_t, wire::AmrWbPacking>;

    Use m_use;
    std::map<Form, std::shared_ptr<net::SrtpSender>> m_senders;
};

// The offer and answer of keys for one media line (RFC 4568 7.1).
class KeyExchange {
public:
    explicit KeyExchange(std::shared_ptr<Keyring> ring = std::make_shared<Keyring>()) : m_ring(std::move(ring)) {}

    // Every suite, or the one that has been agreed.
    std::vector<wire::SdesKey> describe(const wire::SpeechFormat& format = {}) const;
    // Takes the best of the peer's offer or answer. While its key stays the same, so does the memory of replays.
    net::Srtp agree(const std::vector<wire::SdesKey>& theirs, const wire::SpeechFormat& format = {});

private:
    std::shared_ptr<Keyring> m_ring;
    std::shared_ptr<net::SrtpReceiver> m_receiver;
    std::uint32_t m_tag = 0;
};

} // namespace wf::mcptt

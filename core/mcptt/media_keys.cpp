#include "mcptt/media_keys.h"

namespace wf::mcptt {

std::shared_ptr<net::SrtpSender> Keyring::sender(wire::SrtpSuite suite, const wire::SpeechFormat& format)
{
    const wire::SpeechFormat form = m_use == Use::Shared ? format : wire::SpeechFormat{};
    auto& sender = m_senders[{suite, form.codec, form.payloadType, form.packing}];
    if (!sender)
        sender = std::make_shared<net::SrtpSender>(suite);
    return sender;
}

std::vector<wire::SdesKey> KeyExchange::describe(const wire::SpeechFormat& format) const
{
    const auto ours = [&](std::uint32_t tag, wire::SrtpSuite suite) {
        return wire::SdesKey{tag, suite, m_ring->sender(suite, format)->key()};
    };
    if (m_receiver)
        return {ours(m_tag, m_receiver->key().suite)};
    return {ours(1, wire::SrtpSuite::AesGcm), ours(2, wire::SrtpSuite::AesCm)};
}

net::Srtp KeyExchange::agree(const std::vector<wire::SdesKey>& theirs, const wire::SpeechFormat& format)
{
    if (theirs.empty())
        return {};
    const wire::SdesKey best = std::ranges::min(theirs, {}, &wire::SdesKey::suite);
    m_tag = best.tag;
    if (!m_receiver || m_receiver->key().key != best.key)
        m_receiver = std::make_shared<net::SrtpReceiver>(best);
    return {m_ring->sender(best.suite, format), m_receiver};
}

} // namespace wf::mcptt

#include "trace/inbox.h"

#include "trace/mask.h"

namespace wf::trace {
namespace {

constexpr qsizetype heaviestInbox = 16 * 1024 * 1024;

qsizetype weightOf(const net::Traced& message)
{
    constexpr qsizetype overhead = 1024;
    return message.bytes.size() + overhead;
}

} // namespace

Inbox::~Inbox()
{
    take();
}

void Inbox::put(net::Traced message)
{
    if (m_weight > heaviestInbox)
        return;
    // Floor messages come on the media thread, so masking them is left to the reader.
    if (message.protocol != net::Traced::Protocol::Floor)
        message.bytes = maskSip(std::move(message.bytes));
    m_weight += weightOf(message);
    auto* node = new Node{std::move(message), m_newest.load()};
    while (!m_newest.compare_exchange_weak(node->earlier, node)) {
    }
}

std::vector<net::Traced> Inbox::take()
{
    std::vector<net::Traced> messages;
    for (Node* next = m_newest.exchange(nullptr); next != nullptr;) {
        const std::unique_ptr<Node> node(next);
        next = node->earlier;
        m_weight -= weightOf(node->message);
        if (node->message.protocol == net::Traced::Protocol::Floor)
            node->message.bytes = maskFloor(std::move(node->message.bytes));
        messages.push_back(std::move(node->message));
    }
    std::ranges::reverse(messages);
    return messages;
}

} // namespace wf::trace

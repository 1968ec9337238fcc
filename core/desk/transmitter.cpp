#include "desk/transmitter.h"

namespace wf::desk {
namespace {

constexpr auto openMicrophoneTime = 10s;

} // namespace

Transmitter::Transmitter(client::Client& client, net::Task keysUp)
    : m_client(client), m_keysUp(std::move(keysUp)), m_openMicrophone([this](Instant) { letGo({}, {}); })
{}

void Transmitter::press(command::Key key, const Order& order, const client::Done& done)
{
    const bool first = m_keys.empty();
    m_keys.insert(key);
    if (first)
        return begin(order, {}, done);
    // Or a stuck key would take the floor back at once.
    if (m_burst->revoked && m_burst->groups.isEmpty())
        return done(tr("Let go of the talk key before pressing it again"));
    if (m_burst->groups.isEmpty())
        return begin(order, {}, done);

    Order more = order;
    if (!order.named)
        more.groups = m_burst->groups;
    if (order.kind <= m_burst->kind && !order.change)
        more.groups.removeIf([this](const QString& group) { return m_burst->groups.contains(group); });
    ask(more, {}, done);
}

void Transmitter::release(command::Key key, net::Task done)
{
    const bool held = m_keys.erase(key) > 0;
    if (isKeyed() || (!held && !m_openMicrophone.isSet()))
        return done();
    letGo({}, std::move(done));
    m_keysUp();
}

void Transmitter::openMicrophone(const Order& order, const client::Done& done)
{
    if (isKeyed())
        return ask(order, {}, done);
    begin(order, {}, done);
    m_openMicrophone.setIn(openMicrophoneTime);
}

void Transmitter::closeMicrophone(const QStringList& groups)
{
    const auto isOpen = [this](const QString& group) { return m_burst->groups.contains(group); };
    if (m_openMicrophone.isSet() && std::ranges::any_of(groups, isOpen))
        letGo({}, {});
}

void Transmitter::say(const Order& order, const client::Clip& clip, const client::Done& done)
{
    m_keys.clear();
    begin(order, clip, [](const QString&) {});
    m_burst->whenOver.push_back(done);
    m_keysUp();
}

void Transmitter::sendTone(const Order& order, const client::Clip& clip, const client::Done& done)
{
    if (!isKeyed() && !m_openMicrophone.isSet())
        return say(order, clip, done);
    for (const QString& group : m_burst->groups)
        m_client.onChannel(group, [clip](client::Channel& channel) { channel.insert(clip); });
    done({});
}

void Transmitter::stop(bool finishWords, net::Task done)
{
    m_keys.clear();
    if (!finishWords)
        m_client.onMedia(&client::MediaPlane::stopTransmitting);
    letGo({}, std::move(done));
    m_keysUp();
}

// A new burst takes over the floors that the last one still holds, and lets go of the others.
void Transmitter::begin(const Order& order, const client::Clip& clip, const client::Done& done)
{
    letGo(order.groups, {});
    m_burst = std::make_shared<Burst>();
    ask(order, clip, done);
}

void Transmitter::ask(const Order& order, const client::Clip& clip, const client::Done& done)
{
    const client::Done each = client::allOf(order.change ? order.groups.size() : 0, done);
    m_burst->kind = std::max(m_burst->kind, order.kind);
    for (const QString& group : order.groups) {
        if (!m_burst->groups.contains(group))
            m_burst->groups << group;
        m_burst->pressed << group;
        const auto ended = [burst = m_burst, group](const client::PressEnd& end) {
            burst->pressed.removeOne(group);
            if (!burst->pressed.contains(group))
                burst->groups.removeAll(group);
            burst->revoked = burst->revoked || end.revoked;
            if (!end.failure.isEmpty())
                burst->failure = end.failure;
            if (!burst->pressed.isEmpty())
                return;
            for (const client::Done& over : std::exchange(burst->whenOver, {}))
                over(burst->failure);
        };
        const auto way = order.change ? client::Press::Way::Implicit : client::Press::Way::Held;
        m_client.press(group, {order.kind, way, clip, ended});
        if (order.change)
            m_client.change(group, {.kind = *order.change, .forPress = true, .done = each});
    }
}

void Transmitter::letGo(const QStringList& except, net::Task done)
{
    m_openMicrophone.stop();
    if (m_burst) {
        for (const QString& group : std::exchange(m_burst->groups, {})) {
            if (!except.contains(group))
                m_client.onChannel(group, &client::Channel::release);
        }
    }
    if (done && m_burst && !m_burst->pressed.isEmpty())
        m_burst->whenOver.emplace_back([done = std::move(done)](const QString&) { done(); });
    else if (done)
        done();
}

} // namespace wf::desk

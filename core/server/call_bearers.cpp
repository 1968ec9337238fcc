#include "server/call_bearers.h"

#include "server/request.h"

namespace wf::server {
namespace {

// Members often leave together, and each new bearer costs every other member three MESSAGEs.
constexpr auto pauseBeforeNewKey = 1s;
constexpr auto pauseAfterFailure = 5s;

// Null if no multicast to those addresses can leave from it.
QHostAddress multicastSource(const QHostAddress& host, const site::Multicast& settings)
{
    const QHostAddress plain = net::unmapped(host);
    const bool usable =
        plain.protocol() == settings.firstAddress.protocol() && !plain.isLoopback() && !plain.isLinkLocal();
    return usable ? plain : QHostAddress();
}

} // namespace

CallBearers::CallBearers(MulticastSetup setup, const floor::FloorServer& floor, MediaCounters& counters,
                         Announce announce)
    : m_setup(std::move(setup)),
      m_floor(floor),
      m_counters(counters),
      m_announce(std::move(announce)),
      m_alarm([this](Instant now) { advanceTo(now); })
{}

// One Unmap Group To Bearer will do, since the end of the call says the same.
CallBearers::~CallBearers()
{
    const Instant now = Clock::now();
    for (const auto& subchannel : m_subchannels) {
        subchannel->conversation().end(now);
        subchannel->advanceTo(now);
    }
    m_counters.multicastListeners -= m_listenerCount;
}

void CallBearers::join(floor::LegId id, const QHostAddress& host, bool isProtected)
{
    const Instant now = Clock::now();
    m_members[id] = {
        .host = multicastSource(host, m_setup.settings), .isProtected = isProtected, .sequence = m_sequence};
    m_offerDue = std::max(now, m_noBearerBefore);
    // Anyone on the network can listen to a clear bearer, so what one member says over TLS never goes on one.
    if (isProtected && !std::exchange(m_protected, true)) {
        for (const auto& subchannel : m_subchannels)
            withdraw(*subchannel, now);
        settle();
    }
}

void CallBearers::leave(floor::LegId id)
{
    const auto member = m_members.extract(id);
    Subchannel* subchannel = member ? member.mapped().subchannel : nullptr;
    if (!subchannel)
        return;
    subchannel->announcedTo.erase(id);
    subchannel->listeners.erase(id);
    // It knows the key, and nothing keeps it from the address.
    if (subchannel->bearer().key) {
        const Instant now = Clock::now();
        m_noBearerBefore = now + pauseBeforeNewKey;
        withdraw(*subchannel, now);
    }
    settle();
}

std::vector<Subchannel::Sent> CallBearers::setListening(floor::LegId id, const wire::Tmgi& tmgi, bool listening)
{
    const auto member = m_members.find(id);
    Subchannel* subchannel = member == m_members.end() ? nullptr : member->second.subchannel;
    if (!subchannel || subchannel->bearer().tmgi != tmgi)
        return {};
    const Instant now = Clock::now();
    std::vector<Subchannel::Sent> missed;
    if (listening) {
        subchannel->listeners.try_emplace(id, now);
    } else if (const auto listener = subchannel->listeners.extract(id)) {
        ++m_counters.multicastFallBacks;
        missed = fitForResending(id, subchannel->sentSince(listener.mapped(), now));
    }
    settle();
    return missed;
}

void CallBearers::carry(floor::LegId talker, const wire::RtpHeader& header, const wire::SpeechPayload& payload,
                        Instant at)
{
    if (expired(m_offerDue, at))
        offer(at);
    m_carriers.clear();
    for (const auto& subchannel : m_subchannels) {
        const auto& listeners = subchannel->listeners;
        std::size_t audience = 0;
        if (!listeners.empty())
            m_floor.forEachListener(talker, [&](floor::LegId id) { audience += listeners.count(id); });
        // The talker drops its own voice.
        const bool carried = audience > 0 && audience + listeners.count(talker) == listeners.size();
        if (carried) {
            subchannel->send(header, payload, at);
            m_carriers.push_back(subchannel.get());
        }
        subchannel->conversation().speech(carried, at);
    }
    settle();
}

bool CallBearers::reached(floor::LegId id) const
{
    return std::ranges::any_of(m_carriers, [id](const Subchannel* each) { return each->listeners.contains(id); });
}

// TS 24.379 14.2.2. A conversation starts by unicast, so no first word depends on a bearer that is not yet proved.
void CallBearers::offer(Instant now)
{
    m_offerDue.reset();
    QHash<QHostAddress, std::vector<floor::LegId>> untold;
    for (const auto& [id, member] : m_members) {
        if (!member.subchannel && !member.host.isNull() && member.isProtected == m_protected)
            untold[member.host].push_back(id);
    }
    for (const auto& [host, legs] : untold.asKeyValueRange()) {
        Subchannel* subchannel = mappedOn(host);
        if (!subchannel && std::ssize(legs) >= m_setup.settings.fewestDevices)
            subchannel = open(host, now);
        if (!subchannel)
            continue;
        for (const floor::LegId id : legs) {
            m_members.at(id).subchannel = subchannel;
            subchannel->announcedTo.insert(id);
        }
        m_announce(legs, mcptt::announcementOf(subchannel->bearer(), m_setup.settings.ttl));
    }
}

Subchannel* CallBearers::mappedOn(const QHostAddress& host) const
{
    const auto found = std::ranges::find_if(
        m_subchannels, [&](const auto& each) { return each->isMapped() && each->bearer().source.host == host; });
    return found == m_subchannels.end() ? nullptr : found->get();
}

Subchannel* CallBearers::open(const QHostAddress& host, Instant now)
{
    auto opened = Subchannel::open(m_setup, host, m_protected, now);
    if (opened)
        return m_subchannels.emplace_back(std::move(*opened)).get();
    if (!std::exchange(m_failureLogged, true))
        qCWarning(serverLog).noquote() << m_setup.group << "stays on unicast:" << opened.error();
    m_offerDue = m_noBearerBefore = now + pauseAfterFailure;
    return nullptr;
}

// Its listeners are on unicast from this moment.
void CallBearers::withdraw(Subchannel& subchannel, Instant now)
{
    subchannel.conversation().end(now);
    subchannel.listeners.clear();
    for (auto& [id, member] : m_members) {
        if (member.subchannel == &subchannel)
            member.subchannel = nullptr;
    }
    m_offerDue = std::max(now, m_noBearerBefore);
}

void CallBearers::advanceTo(Instant now)
{
    m_carriers.clear();
    for (std::unique_ptr<Subchannel>& subchannel : m_subchannels) {
        const bool wasMapped = subchannel->isMapped();
        const bool goesOn = subchannel->advanceTo(now);
        if (wasMapped && !subchannel->isMapped())
            withdraw(*subchannel, now);
        if (goesOn)
            continue;
        // For those whom no Unmap Group To Bearer has reached.
        m_announce({subchannel->announcedTo.begin(), subchannel->announcedTo.end()},
                   mcptt::cancellationOf(subchannel->bearer().tmgi));
        subchannel.reset();
    }
    std::erase(m_subchannels, nullptr);
    settle();
}

void CallBearers::settle()
{
    Deadline next;
    int listeners = 0;
    for (const auto& subchannel : m_subchannels) {
        next = earliest(next, subchannel->conversation().nextDeadline());
        listeners += static_cast<int>(subchannel->listeners.size());
    }
    m_counters.multicastListeners += listeners - std::exchange(m_listenerCount, listeners);
    m_alarm.set(next);
}

} // namespace wf::server

#include "floor/simulation/simulation.h"

#include "floor/simulation/cast.h"
#include "floor/simulation/network.h"
#include "floor/simulation/referee.h"
#include "floor/trace.h"
#include "wire/packet/control_datagram.h"

#include <algorithm>
#include <iostream>
#include <utility>

namespace wf::test {
namespace {

using floor::ImplicitRequest;
using floor::LegId;
using floor::ParticipantState;

// A run: users act at random on a bad network; the network mends; everyone must agree; all let go; one presses.
constexpr Instant stormEnds{10s};
constexpr Instant agreementDue = stormEnds + 7s; // the slowest repair is the queue check, 5 s after the last delay
constexpr Instant allLetGo = agreementDue + 1s;
constexpr Instant quietDue = allLetGo + 4s; // past the retry-after time

// Far slower than real speech, but many to a T1.
constexpr Duration speechInterval = 400ms;

struct Station {
    floor::Member member;
    floor::Participant participant;
    std::optional<LegId> leg; // a new one for each join
    Deadline deadline;
    bool keyDown = false;
    bool upgrading = false;
    bool deadMicrophone = false;
    bool stuckTransmitter = false;
};

class Simulation {
public:
    Simulation(std::uint64_t seed, SimulationTally& tally, bool trace)
        : m_dice(seed),
          m_policy(randomPolicy(m_dice)),
          m_server(m_policy, seed),
          m_referee(m_policy, tally),
          m_tally(tally),
          m_trace(trace)
    {
        const int count = 2 + m_dice.below(5);
        m_stations.reserve(count);
        for (int i = 0; i < count; ++i) {
            const floor::Member member = randomMember(m_dice, i);
            m_stations.push_back({member, floor::Participant({.user = member.user})});
        }
    }

    void run()
    {
        for (Station& station : m_stations)
            join(station);
        for (Instant next = m_now; next < stormEnds; next += m_dice.upTo(m_pace)) {
            runUntil(next);
            act(anyone());
        }
        runUntil(stormEnds);
        m_network.mend();
        for (Station& station : m_stations)
            station.deadMicrophone = station.stuckTransmitter = false;

        for (const Instant due : {agreementDue, allLetGo}) {
            runUntil(due);
            demandAgreement();
        }
        for (Station& station : m_stations) {
            station.keyDown = false;
            perform(station, station.participant.withdraw(m_now));
        }
        runUntil(quietDue);
        demandNobodyStuck();
    }

    Instant now() const { return m_now; }

private:
    Station& anyone() { return m_stations[m_dice.below(static_cast<int>(m_stations.size()))]; }

    void act(Station& station)
    {
        const int roll = m_dice.below(100);
        if (!station.leg)
            join(station);
        else if (roll < 62)
            workKey(station);
        else if (roll < 66)
            leave(station);
        else if (roll < 76)
            changeUrgency(station);
        else if (roll < 79)
            changeScope(station);
        else
            useControl(station);
    }

    void workKey(Station& station)
    {
        using enum PressKind;
        const PressKind kind = m_dice.oneOf({Normal, Normal, Preempt, TalkOver});
        station.keyDown = !station.keyDown || m_dice.percent(25);
        note(station, station.keyDown ? "presses" : "releases");
        perform(station, station.keyDown ? station.participant.press(kind, m_now) : station.participant.release(m_now));
    }

    void useControl(Station& station)
    {
        floor::Participant& participant = station.participant;
        note(station, "uses a control");
        switch (m_dice.below(9)) {
        case 0:
            return perform(station, participant.queue(PressKind::Normal, m_now));
        case 1:
            return perform(station, participant.withdraw(m_now));
        case 2:
            return perform(station, participant.askQueuePosition(m_now));
        case 3:
            return perform(station, participant.requestRevoke(anyone().member.user));
        case 4:
            return perform(station, participant.cancelQueued({anyone().member.user}, m_now));
        case 5:
            return perform(station, participant.cancelQueued({}, m_now));
        case 6:
            return perform(station, participant.setMediaFlow(
                                        m_dice.oneOf({wire::MediaFlow::Stop, wire::MediaFlow::Resume}), m_now));
        case 7:
            station.deadMicrophone = !station.deadMicrophone;
            return;
        default:
            station.stuckTransmitter = !station.stuckTransmitter;
        }
    }

    void join(Station& station)
    {
        station.leg = LegId{++m_joins};
        station.member.urgency = m_dice.percent(8) ? Urgency::Emergency : Urgency::Normal;
        station.participant.setCallType(station.member.urgency, CallScope::Group);
        station.keyDown = m_dice.percent(30);
        if (m_trace)
            note(station, "is " + station.member.user + (station.keyDown ? " and joins pressing" : " and joins"));
        auto implicit = m_dice.oneOf({ImplicitRequest::None, ImplicitRequest::OriginatorFollows});
        if (station.keyDown) {
            perform(station, station.participant.press(PressKind::Normal, m_now));
            implicit = m_dice.oneOf({implicit, ImplicitRequest::Requested, ImplicitRequest::MayGrantInAnswer});
        }
        m_referee.joined(*station.leg, station.member);
        floor::FloorAnswer answer = m_server.join(*station.leg, station.member, implicit, m_now);
        m_network.send({.cargo = Cargo::JoinAnswer,
                        .leg = *station.leg,
                        .negotiated = {station.member.queueing, station.member.maxPriority, answer.accepted,
                                       answer.granted, answer.audioSsrc}},
                       m_now);
        perform(std::move(answer.effects));
    }

    void leave(Station& station)
    {
        note(station, "leaves");
        perform(station, station.participant.beginCallRelease());
        station.participant.finishCallRelease();
        station.upgrading = false;
        const LegId leg = *std::exchange(station.leg, {});
        m_referee.left(leg);
        perform(m_server.leave(leg, m_now));
    }

    void changeUrgency(Station& station)
    {
        if (station.upgrading || station.participant.state() == ParticipantState::StartStop)
            return;
        if (station.member.urgency != Urgency::Normal) {
            note(station, "cancels its urgency");
            station.member.urgency = Urgency::Normal;
            station.participant.setCallType(Urgency::Normal, CallScope::Group);
            applyUrgency(station, ImplicitRequest::None);
            return;
        }
        note(station, "upgrades");
        station.member.urgency = m_dice.oneOf({Urgency::Emergency, Urgency::Emergency, Urgency::ImminentPeril});
        station.participant.setCallType(station.member.urgency, CallScope::Group);
        station.keyDown = station.upgrading = true;
        perform(station, station.participant.pressImplicitly(m_now));
        m_network.send({.cargo = Cargo::Upgrade, .leg = *station.leg}, m_now);
    }

    void applyUrgency(Station& station, ImplicitRequest implicit)
    {
        perform(m_server.setCallUrgency(station.member.urgency, m_now));
        m_referee.urgencySet(*station.leg, station.member.urgency);
        if (implicit != ImplicitRequest::None)
            m_referee.requested(*station.leg);
        perform(m_server.setLegUrgency(*station.leg, station.member.urgency, implicit, m_now).effects);
    }

    void changeScope(Station& station)
    {
        const bool group = m_server.scope() == CallScope::Group;
        note(station, group ? "broadcasts" : "ends the broadcast");
        setScope(group ? m_dice.oneOf({CallScope::Broadcast, CallScope::System}) : CallScope::Group, *station.leg);
    }

    void setScope(CallScope scope, LegId originator)
    {
        m_referee.scopeSet(scope, originator);
        perform(m_server.setScope(scope, originator, ImplicitRequest::None, m_now).effects);
    }

    void runUntil(Instant end)
    {
        while (step(end)) {
        }
        m_now = std::max(m_now, end);
    }

    // Does the next thing that is due by `end`.
    bool step(Instant end)
    {
        Deadline next = earliest(m_serverDeadline, m_nextSpeech);
        for (const Station& station : m_stations)
            next = earliest(next, station.deadline);
        next = earliest(next, m_network.nextArrival());
        if (*next > end)
            return false;
        demand(*next >= m_now && ++m_steps < 100'000, "time moves on");
        m_now = *next;

        if (expired(m_serverDeadline, m_now))
            perform(m_server.advanceTo(m_now));
        for (Station& station : m_stations)
            if (expired(station.deadline, m_now))
                perform(station, station.participant.advanceTo(m_now));
        if (m_nextSpeech <= m_now)
            speak();
        if (expired(m_network.nextArrival(), m_now))
            deliver(m_network.takeNext());
        return true;
    }

    void speak()
    {
        m_nextSpeech += speechInterval;
        for (Station& station : m_stations) {
            const bool permitted = station.participant.state() == ParticipantState::HasPermission;
            if (station.leg && (station.stuckTransmitter || (permitted && !station.deadMicrophone)))
                m_network.send({.cargo = Cargo::Speech, .leg = *station.leg}, m_now);
        }
    }

    void deliver(const Parcel& parcel)
    {
        if (parcel.cargo == Cargo::Speech)
            return distribute(parcel.leg);
        if (parcel.cargo == Cargo::ToServer)
            return deliverToServer(parcel);
        if (std::ranges::find(m_stations, parcel.leg, &Station::leg) == m_stations.end())
            return;
        Station& station = stationOf(parcel.leg);
        if (parcel.cargo == Cargo::ToStation) {
            perform(station, station.participant.receive(unpack(parcel, "gets "), m_now));
        } else if (parcel.cargo == Cargo::JoinAnswer) {
            note(station, "is established");
            perform(station, station.participant.established(parcel.negotiated, m_now));
        } else if (parcel.cargo == Cargo::Upgrade) {
            note(station, "is upgraded");
            applyUrgency(station, ImplicitRequest::Requested);
            m_network.send({.cargo = Cargo::UpgradeAnswer, .leg = *station.leg}, m_now);
        } else {
            station.upgrading = false;
            perform(station, station.participant.implicitRequestAnswered(true, m_now));
        }
    }

    void deliverToServer(const Parcel& parcel)
    {
        const wire::FloorPacket packet = unpack(parcel, "reaches the server with ");
        if (std::holds_alternative<wire::FloorRelease>(packet.message))
            m_referee.released(parcel.leg);
        else if (std::holds_alternative<wire::FloorRequest>(packet.message))
            m_referee.requested(parcel.leg);
        perform(m_server.receive(parcel.leg, packet, m_now));
    }

    wire::FloorPacket unpack(const Parcel& parcel, const char* verb)
    {
        ++m_tally.messages;
        wire::ControlDatagram datagram = wire::decodeControl(parcel.bytes);
        demand(datagram.floor.size() == 1 && datagram.dropped == 0, "what is sent can be read");
        if (m_trace)
            note(parcel.leg, verb + describe(datagram.floor.front().message));
        return std::move(datagram.floor.front());
    }

    void distribute(LegId talker)
    {
        floor::MediaVerdict verdict = m_server.media(talker, m_now);
        if (verdict.forwardAs) {
            m_referee.forwarded(talker, *verdict.forwardAs, m_now);
            m_server.forEachListener(talker, [&](LegId listener) {
                demand(listener != talker, "nobody hears their own voice");
                if (!m_network.loses())
                    stationOf(listener).participant.mediaReceived(*verdict.forwardAs, m_now);
            });
        }
        if (verdict.timerStarted)
            perform(std::move(verdict.effects));
    }

    Station& stationOf(LegId leg) { return *std::ranges::find(m_stations, leg, &Station::leg); }

    void perform(floor::ServerEffects effects)
    {
        bool announced = false;
        for (auto& effect : effects) {
            if (auto* message = std::get_if<floor::ToLeg>(&effect)) {
                m_referee.sent(*message, m_now);
                m_network.send({.cargo = Cargo::ToStation,
                                .leg = message->leg,
                                .bytes = wire::encode({std::move(message->message), {}, message->ackRequired})},
                               m_now);
            } else {
                announced |= std::holds_alternative<floor::SnapshotChanged>(std::get<floor::ServerNotice>(effect));
            }
        }
        if (m_trace && announced)
            std::cerr << "        floor: " << describe(m_server.snapshot()) << '\n';
        m_referee.inspect(m_server.snapshot(), announced);
        m_serverDeadline = m_server.nextDeadline();
    }

    void perform(Station& station, floor::ParticipantEffects effects)
    {
        for (auto& effect : effects) {
            if (auto* message = std::get_if<floor::ToServer>(&effect))
                m_network.send({.cargo = Cargo::ToServer,
                                .leg = *station.leg,
                                .bytes = wire::encode({std::move(message->message), {}, message->ackRequired})},
                               m_now);
            else if (m_trace)
                note(station, "is told " + describe(std::get<floor::ParticipantNotice>(effect)));
        }
        demand(station.keyDown || station.participant.state() != ParticipantState::HasPermission,
               "nobody transmits with the key up");
        station.deadline = station.participant.nextDeadline();
    }

    void drainNetwork()
    {
        while (const Deadline arrival = m_network.nextArrival())
            step(*arrival);
    }

    void demandAgreement()
    {
        drainNetwork();
        for (const Station& station : m_stations)
            if (station.leg) {
                note(station, "must agree");
                m_referee.demandAgreement(*station.leg, station.participant);
            }
    }

    void demandNobodyStuck()
    {
        demandAgreement();
        demand(m_referee.snapshot() == floor::FloorSnapshot{}, "the floor falls idle when all let go");
        for (const Station& station : m_stations)
            demand(!station.leg || station.participant.state() == ParticipantState::HasNoPermission,
                   "nobody is stuck when all let go");

        Station& station = anyone();
        if (!station.leg || station.member.receiveOnly ||
            std::ranges::count(m_stations, std::optional<LegId>(), &Station::leg) + 1 == std::ssize(m_stations))
            return;
        setScope(CallScope::Group, {});
        station.keyDown = true;
        perform(station, station.participant.press(PressKind::Normal, m_now));
        drainNetwork();
        demand(station.participant.state() == ParticipantState::HasPermission, "a press on the idle floor is granted");
        demandAgreement();
    }

    void note(const Station& station, std::string_view what) const { note(*station.leg, what); }

    void note(LegId leg, std::string_view what) const
    {
        if (m_trace)
            std::cerr << m_now.time_since_epoch() / 1ms << " ms: "
                      << "leg " << static_cast<int>(leg) << ' ' << what << '\n';
    }

    Dice m_dice;
    floor::FloorPolicy m_policy;
    floor::FloorServer m_server;
    Referee m_referee;
    SimulationTally& m_tally;
    bool m_trace;

    std::chrono::milliseconds m_pace = m_dice.oneOf({400ms, 800ms, 1600ms});

    std::vector<Station> m_stations;
    Network m_network{m_dice};
    Instant m_now;
    Instant m_nextSpeech;
    Deadline m_serverDeadline;
    std::uint32_t m_joins = 0;
    int m_steps = 0;
};

} // namespace

std::optional<std::string> simulateFloor(std::uint64_t seed, SimulationTally& tally, bool trace)
{
    Simulation simulation(seed, tally, trace);
    try {
        simulation.run();
    } catch (const BrokenRule& rule) {
        return std::string(rule.what()) + " (at " + std::to_string(simulation.now().time_since_epoch() / 1ms) + " ms)";
    }
    return std::nullopt;
}

} // namespace wf::test

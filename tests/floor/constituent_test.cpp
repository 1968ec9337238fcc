#include "floor/floor_server.h"
#include "floor/participating.h"
#include "support/runner.h"
#include "wire/packet/control_datagram.h"

#include <QRandomGenerator>
#include <QTest>

#include <deque>

using namespace wf;
using namespace wf::floor;

namespace {

constexpr LegId between{1};

LegId legOf(char user)
{
    return static_cast<LegId>(user);
}

// A controlling function with the users a, b and c, and a non-controlling one with x, y and z. What passes between them
// is encoded, takes 10 ms, and may be lost.
struct Patched {
    struct Flight {
        Instant arrives;
        bool upward = false;
        Bytes datagram;
    };

    explicit Patched(const FloorPolicy& policy = {}) : above(policy, 1), below({}, 2)
    {
        for (const char user : std::string("abcxyz")) {
            const Member member{.user = std::string("sip:") + user + (user < 'x' ? "@city" : "@county"),
                                .role = user == 'z' ? Role::Supervisor : Role::Radio,
                                .queueing = true,
                                .maxPriority = user == 'z' ? 9 : 3,
                                .defaultPriority = 2};
            take(user, floorOf(user).join(legOf(user), member, ImplicitRequest::None, now).effects);
        }
    }

    FloorServer& floorOf(char user) { return user < 'x' ? above : below; }
    void take(char side, const ServerEffects& effects)
    {
        for (const auto& effect : effects) {
            const auto* out = std::get_if<ToLeg>(&effect);
            if (!out) {
                silent = silent || std::holds_alternative<ControllerSilent>(std::get<ServerNotice>(effect));
            } else if (out->leg != between) {
                told[static_cast<char>(out->leg)].push_back(out->message);
            } else {
                crossed.push_back(out->message);
                if (dice.bounded(100) >= loss)
                    flights.push_back(
                        {now + 10ms, side >= 'x', wire::encode({out->message, Ssrc{7}, out->ackRequired})});
            }
        }
    }
    void invite() { take('a', above.awaitConstituent(between, now)); }
    void answer()
    {
        const Member constituent{.user = "sip:ems@county",
                                 .function = Function::NonControlling,
                                 .bringsTalker = !below.snapshot().talkers.empty()};
        take('x', below.join(between, {.user = "sip:fire@city", .function = Function::Controlling}, {}, now).effects);
        take('a', above.join(between, constituent, {}, now).effects);
    }
    void patch()
    {
        invite();
        answer();
        run(50ms);
    }
    void send(char user, const wire::FloorMessage& message)
    {
        take(user, floorOf(user).receive(legOf(user), {message}, now));
    }
    void press(char user, FloorPriority priority = 2) { send(user, wire::FloorRequest{.priority = priority}); }
    void release(char user) { send(user, wire::FloorRelease{}); }
    // Those who have the floor talk all the while.
    void run(Duration time)
    {
        for (const Instant end = now + time; now < end;) {
            now += 10ms;
            while (!flights.empty() && flights.front().arrives <= now) {
                const Flight flight = flights.front();
                flights.pop_front();
                const char side = flight.upward ? 'a' : 'x';
                take(side, floorOf(side).receive(between, wire::decodeControl(flight.datagram).floor.at(0), now));
            }
            for (const char user : std::string("abcxyz")) {
                if (!talks(user))
                    continue;
                if (const auto upward = floorOf(user).media(legOf(user), now).upward)
                    take('a', above.media(between, now, upward->as).effects);
            }
            take('a', above.advanceTo(now));
            take('x', below.advanceTo(now));
        }
    }
    bool talks(char user) { return floorOf(user).legState(legOf(user)) == LegState::Permitted; }
    // The talkers, a bar, and the queue.
    static QString standing(const FloorServer& floor)
    {
        QString text;
        const FloorSnapshot snapshot = floor.snapshot();
        for (const auto& entry : snapshot.talkers)
            text += entry.user.at(4);
        text += '|';
        for (const auto& entry : snapshot.queue)
            text += entry.user.at(4);
        return text;
    }
    template <class Message>
    static std::vector<Message> among(const std::vector<wire::FloorMessage>& messages)
    {
        std::vector<Message> found;
        for (const wire::FloorMessage& message : messages) {
            if (const auto* wanted = std::get_if<Message>(&message))
                found.push_back(*wanted);
        }
        return found;
    }

    Instant now;
    FloorServer above;
    FloorServer below;
    QRandomGenerator dice{1};
    int loss = 0;
    bool silent = false;
    std::deque<Flight> flights;
    std::vector<wire::FloorMessage> crossed;
    std::map<char, std::vector<wire::FloorMessage>> told;
};

} // namespace

// TS 24.380 6.4 and 6.5, in simulated time.
class ConstituentTest : public QObject {
    Q_OBJECT

private slots:
    void trackInfoGoesUpAndComesBackAndReachesNoClient()
    {
        Patched patched;
        patched.patch();
        patched.press('x');
        patched.run(30ms);
        const auto request = Patched::among<wire::FloorRequest>(patched.crossed).at(0);
        QCOMPARE(request.user, "sip:x@county");
        QCOMPARE(request.track->participantType, "radio");
        QVERIFY(request.track->queueing);
        QCOMPARE(Patched::among<wire::FloorGranted>(patched.crossed).at(0).track, request.track);
        const auto granted = Patched::among<wire::FloorGranted>(patched.told['x']).at(0);
        QVERIFY(!granted.track && granted.indicator.has(wire::FloorBit::TemporaryGroup));
        for (const char listener : {'a', 'y'})
            QCOMPARE(Patched::among<wire::FloorTaken>(patched.told[listener]).back().grantedParty, "sip:x@county");
        QCOMPARE(Patched::among<wire::FloorTaken>(patched.crossed).size(), 1U);
    }

    void aClientCannotRaiseItsRankOnTheWayUp()
    {
        Patched patched;
        patched.patch();
        patched.press('a');
        patched.send('x', wire::FloorRequest{.priority = 99,
                                             .user = "sip:z@county",
                                             .indicator = wire::FloorIndicator::of(Urgency::Emergency, {}),
                                             .track = wire::TrackInfo{true, "supervisor", {1}}});
        patched.run(50ms);
        QCOMPARE(Patched::standing(patched.above), "a|x");
        QVERIFY(patched.talks('a'));
    }

    void requestsAreHeldWhileInitialising()
    {
        Patched patched;
        patched.press('z', 7);
        patched.press('y');
        patched.invite();
        QCOMPARE(patched.above.state(), GeneralState::Initialising);
        patched.press('a');
        patched.run(200ms);
        QVERIFY(!patched.talks('a'));
        patched.answer();
        patched.run(50ms);
        QCOMPARE(patched.above.state(), GeneralState::FloorTaken);
        QCOMPARE(Patched::standing(patched.above), "z|ay");
        QCOMPARE(Patched::among<wire::QueuePositionInfo>(patched.told['y']).back().info.position, 2);
        QVERIFY(Patched::among<wire::FloorRevoke>(patched.told['z']).empty());
    }

    void aConstituentThatNeverAnswersHoldsNobodyForLong()
    {
        Patched patched;
        patched.invite();
        patched.press('a');
        patched.run(1010ms);
        QVERIFY(patched.talks('a'));
    }

    void oneWhoIsAloneWaitsForTheConstituent()
    {
        for (const bool answers : {true, false}) {
            Patched patched;
            for (const char user : {'b', 'c'})
                patched.take(user, patched.above.leave(legOf(user), patched.now));
            patched.invite();
            patched.press('a');
            if (answers)
                patched.answer();
            patched.run(1010ms);
            QCOMPARE(patched.talks('a'), answers);
            QCOMPARE(Patched::among<wire::FloorDeny>(patched.told['a']).empty(), answers);
        }
    }

    void anEmergencyDoesNotWaitForTheMerge()
    {
        Patched patched;
        patched.invite();
        QVERIFY(patched.above.setLegUrgency(legOf('a'), Urgency::Emergency, ImplicitRequest::Requested, patched.now)
                    .accepted);
        QVERIFY(patched.talks('a'));
    }

    void noFloorIdleComesBetweenTwoTalkers()
    {
        Patched patched;
        patched.patch();
        for (const char user : {'x', 'a', 'y'}) {
            patched.press(user);
            patched.run(30ms);
        }
        patched.told.clear();
        patched.release('x');
        patched.run(50ms);
        QCOMPARE(Patched::standing(patched.below), "a|y");
        QVERIFY(Patched::among<wire::FloorIdle>(patched.told['y']).empty());
    }

    void severalTalkersAndTalkOverCross()
    {
        Patched patched({.maxTalkers = 2, .talkOver = true});
        patched.patch();
        patched.press('a');
        patched.press('x');
        patched.run(50ms);
        patched.send('z', wire::FloorRequest{.priority = 9,
                                             .indicator = wire::FloorIndicator{}.with(wire::FloorBit::DualFloor)});
        patched.run(50ms);
        QCOMPARE(Patched::standing(patched.below), "axz|");
        QVERIFY(patched.below.snapshot().talkers.back().overriding);
        patched.release('z');
        patched.run(50ms);
        QCOMPARE(Patched::among<wire::FloorTaken>(patched.told['y']).back().grantedUsers.size(), 2U);
    }

    void aSilentControllerIsReportedAndThePassiveQueueServed()
    {
        Patched patched;
        patched.patch();
        patched.press('a');
        patched.press('x');
        patched.run(50ms);
        patched.loss = 100;
        patched.press('y');
        patched.run(2010ms);
        QVERIFY(patched.silent);
        QCOMPARE(Patched::standing(patched.below), "a|xy");
        patched.take('x', patched.below.leave(between, patched.now));
        QCOMPARE(Patched::standing(patched.below), "x|y");
    }

    void underLossThereIsOneTalkerAndNobodySticks()
    {
        for (quint32 seed = 0; seed < 60; ++seed) {
            Patched patched;
            patched.dice.seed(seed);
            patched.patch();
            patched.loss = 15;
            for (int step = 0; step < 40; ++step) {
                const char user = "abcxyz"[patched.dice.bounded(6)];
                if (patched.dice.bounded(2) == 0)
                    patched.press(user, user == 'z' ? 9 : 2);
                else
                    patched.release(user);
                patched.run(10ms * patched.dice.bounded(30));
            }
            patched.loss = 0;
            patched.run(4500ms);
            const QByteArray trace = "seed " + QByteArray::number(seed);
            QVERIFY2(std::ranges::count_if(std::string("abcxyz"), [&](char user) { return patched.talks(user); }) <= 1,
                     trace);
            QVERIFY2(Patched::standing(patched.above).section('|', 0, 0) ==
                         Patched::standing(patched.below).section('|', 0, 0),
                     trace);
            for (const char user : std::string("abcxyz"))
                patched.release(user);
            patched.run(4500ms);
            QVERIFY2(Patched::standing(patched.above) + Patched::standing(patched.below) == "||", trace);
        }
    }

    void theParticipatingFunctionDropsStaleNewsAndKnowsWhoHears()
    {
        Participating relay;
        relay.join(legOf('a'), legOf('A'), {});
        relay.join(legOf('b'), legOf('B'), {});
        const auto listeners = [&] {
            std::string users;
            relay.forEachListener(Ssrc{5}, [&](LegId id, LegId) { users += static_cast<char>(id); });
            return users;
        };
        QCOMPARE(relay.receive(legOf('a'), {wire::FloorRequest{}})->leg, legOf('A'));
        QVERIFY(!relay.upward(legOf('a')));
        QCOMPARE(relay.receive(legOf('A'), {wire::FloorGranted{.audioSsrc = Ssrc{5}}})->leg, legOf('a'));
        QCOMPARE(relay.upward(legOf('a'))->as, Ssrc{5});
        QCOMPARE(listeners(), "");
        QVERIFY(relay.receive(legOf('B'), {wire::FloorTaken{.sequence = 2, .audioSsrc = Ssrc{5}}}));
        QVERIFY(!relay.receive(legOf('B'), {wire::FloorIdle{.sequence = 1}}));
        QCOMPARE(listeners(), "b");
        relay.receive(legOf('b'), {wire::MediaFlowControl{.flow = wire::MediaFlow::Stop}});
        QCOMPARE(listeners(), "");
    }
};

WF_SUITE(ConstituentTest)
#include "constituent_test.moc"

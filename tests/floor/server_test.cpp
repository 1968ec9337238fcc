#include "floor/server_rig.h"
#include "support/runner.h"

namespace wf::test {

// The general machine and those towards the participants. Rows are named by their clause of TS 24.380; those without
// one show a reading of docs/conformance.md. The state is "talkers / queue", with ~ before a revoked talker.
class ServerTest : public QObject {
    Q_OBJECT

    const QString m_idle = "join abd;";
    const QString m_taken = "join abd; a Request;";
    const QString m_revoking = "join abd; a Request; d Request preempt;";

    void floorIdle() const
    {
        row("6.3.4.2.2 no implicit request", "join ab", "a: Idle; b: Idle", "");
        row("6.3.4.2.2 implicit request", "join b early; join a implicit",
            "accepted with SSRC; a: Granted 30s p2; b: Taken a", "a");
        row("6.3.4.2.2 granted in the answer", "join b early; join a implicit granted",
            "granted with SSRC; a: Granted 30s p2; b: Taken a", "a");
        row("6.3.4.2.2 the originator never comes", "join b early; +1000", "b: Idle", "");
        row("6.3.4.2.2 temporary group", "group temporary; join a", "a: Idle H", "");
        row("6.3.4.3.2 idle", m_taken + "| a Release", "abd: Idle", "");
        row("6.3.4.3.2 hand-over", m_taken + "b Request; d Request | a Release",
            "b: Granted 30s p2; ad: Taken b; d: Position 1", "b / d");
        row("6.3.4.3.3 granted", m_idle + "| a Request; +3999", "a: Granted 30s p2; bd: Taken a", "a");
        row("6.3.4.3.3 alone", "join a | a Request", "a: Deny #3", "");
        row("6.3.4.3.3 alone and allowed", "group alone; join a | a Request", "a: Granted 30s p2", "a");
        row("6.3.4.3.3 receive only", "join a listener; join b | a Request", "a: Deny #5", "");
        row("6.3.4.3.4 T7", m_taken + "a Release | +2000", "abd: Idle; abd: Idle", "");
        row("6.3.4.3.4 C7", m_taken + "a Release; +8999 | +9000", "abd: Idle", "");
        row("6.3.4.3.5 T4", m_idle + "+29999 | +30001", "inactive; inactive", "");
        row("6.3.4.3.5 T4 starts anew", m_idle + "+20000; a Request; a Release; +10000 | +19999", "", "");
    }

    void floorTaken() const
    {
        const QString handedOver = m_taken + "b Request; a Release;";
        row("6.3.4.4.3 T1", m_taken + "+3999 | +1", "a: Revoke #255; abd: Idle", "");
        row("6.3.4.4.4 T2 from the first packet", m_taken + "+3000; talk a 29500 | talk a 500", "a: Revoke #2", "~a");
        row("6.3.4.4.5 RTP", m_taken + "| +3000; a rtp; +3999", "heard by bd", "a");
        row("6.3.4.4.6 release", m_taken + "| a Release ack; a rtp", "a: Ack 4 from 2; abd: Idle; dropped", "");
        row("6.3.4.4.7 pre-empted", m_taken + "b Request | d Request preempt",
            "a: Revoke #4; d: Position 1; b: Position 2", "~a / d,b");
        row("6.3.4.4.7 without queueing", "group noqueue;" + m_taken + "| d Request preempt", "a: Revoke #4", "~a / d");
        row("6.3.4.4.7 with a full queue", "group depth=1;" + m_taken + "b Request | d Request preempt",
            "a: Revoke #4; d: Position 1; b: Position 2", "~a / d,b");
        row("6.3.4.4.8 what is left of T2", m_taken + "talk a 10500 | a Request", "a: Granted 20s p2", "a");
        row("6.3.4.4.9 T20", handedOver + "| b Ack; +1000", "b: Granted 30s p2", "b");
        row("6.3.4.4.9 RTP stops T20", handedOver + "b rtp | +3000", "", "b");
        row("6.3.4.4.10 C20", handedOver + "+2000 | +1999", "", "b");
        row("6.3.4.4.11 talker leaves", m_taken + "| a leaves", "bd: Idle", "");
        row("6.3.4.4.14 media stopped", m_taken + "| b Stop ack; a rtp", "b: Ack 11 from 2; heard by d", "a");
        row("6.3.4.4.15 media resumed", m_taken + "b Stop | b Resume; a rtp", "heard by bd", "a");
        row("taken and positions are refreshed", "group refresh=2000;" + m_taken + "b Request | +2000",
            "bd: Taken a; b: Position 1", "a / b");
    }

    void pendingRevoke() const
    {
        const QString handOver = "d: Granted 30s p8; ab: Taken d";
        row("6.3.4.5.3 still forwarded", m_revoking + "| a rtp", "heard by bd", "~a / d");
        row("6.3.4.5.4 release", m_revoking + "| a Release", handOver, "d");
        row("6.3.4.5.5 T3", m_revoking + "talk a 2500 | +500", "a: Revoke #4; " + handOver, "d");
        row("6.3.4.5.6 T1", "group t1=500;" + m_revoking + "a rtp | +500", handOver, "d");
        row("repeated pre-emption restarts nothing", m_revoking + "+2500 | d Request preempt; +500",
            "d: Position 1; a: Revoke #4; " + handOver, "d");
        row("a pre-emptor that repeats is told", "group noqueue;" + m_revoking + "| d Request preempt", "d: Position 1",
            "~a / d");
        row("a request stands for the lost release", m_revoking + "| a Request", handOver + "; a: Position 1", "d / a");
        row("6.3.4.6.2 release step 1", m_revoking + "| ending; a rtp; b Request; join c; +60000", "dropped", "");
    }

    void joining() const
    {
        row("6.3.5.2.2 late entry", m_taken + "| join c; c state", "c: Taken a; NpTaken", "a");
        row("6.3.5.2.2 implicit request queues", m_taken + "| join s implicit granted",
            "accepted with SSRC; s: Taken a; s: Position 1", "a / s");
        row("6.3.5.2.2 implicit request denied", m_taken + "| join c implicit noqueue",
            "accepted; c: Deny #1; c: Taken a", "a");
        row("6.3.5.8.2 leaves the queue", m_taken + "b Request; d Request | b leaves", "d: Position 1", "a / d");
        row("joining again is leaving first", m_taken + "| join a", "abd: Idle", "");
        row("strangers and wrong messages", m_taken + "| z Request; z leaves; z rtp; b Granted ack; b Ack", "dropped",
            "a");
    }

    void notPermitted() const
    {
        row("6.3.5.3.3 and 6.3.5.3.5 states", m_idle + "| a state; a Request; a state; b state",
            "NpIdle; a: Granted 30s p2; bd: Taken a; Permitted; NpTaken", "a");
        row("6.3.5.3.7 release", m_idle + "| a Release", "a: Idle", "");
        row("6.3.5.3.8 RTP after the release", m_taken + "a Release | +499; a rtp; +1; a rtp; a state",
            "dropped; dropped; a: Revoke #3; NpMedia", "");
        row("6.3.5.4.3 idle", m_taken + "a Release | b state; a state", "NpIdle; NpIdle", "");
        row("6.3.5.4.4 queued by priority", m_taken + "b Request | d Request p=5", "d: Position 1; b: Position 2",
            "a / d,b");
        row("6.3.5.4.4 then by arrival", m_taken + "d Request | b Request", "b: Position 2", "a / d,b");
        row("6.3.5.4.4 keeps its place", m_taken + "b Request; d Request | b Request", "b: Position 1", "a / b,d");
        row("6.3.5.4.4 moves up", m_taken + "b Request; d Request | d Request p=5", "d: Position 1; b: Position 2",
            "a / d,b");
        row("6.3.5.4.4 not negotiated", m_taken + "join c noqueue | c Request", "c: Deny #1", "a");
        row("6.3.5.4.4 group without a queue", "group noqueue;" + m_taken + "| b Request", "b: Deny #1", "a");
        row("6.3.5.4.4 queue full", "group depth=1;" + m_taken + "b Request | d Request p=5", "d: Deny #7", "a / b");
        row("6.3.5.4.4 receive only", m_taken + "| join c listener; c Request", "c: Taken a listen; c: Deny #5", "a");
        row("6.3.5.4.5 release", m_taken + "b Request; d Request | b Release", "b: Taken a; d: Position 1", "a / d");
        row("6.3.5.4.6 RTP", m_taken + "| b rtp; b rtp; b state", "dropped; b: Revoke #3; dropped; NpMedia", "a");
        row("6.3.5.4.7 position", m_taken + "b Request | b Where; d Where", "b: Position 1; d: Position 254", "a / b");
        row("6.3.5.4.7 from one who missed the grant", m_taken + "| a Where", "a: Granted 30s p2", "a");
    }

    void toldToStop() const
    {
        row("6.3.5.5.5 revoke", m_revoking + "| a state", "PendRevoke", "~a / d");
        row("6.3.5.6.3 T8", m_revoking + "| +2000", "a: Revoke #4; a: Revoke #4", "~a / d");
        row("6.3.5.6.5 release stops T8", m_revoking + "a Release; d rtp | +3000; a state", "NpTaken", "d");
        row("6.3.5.6.7 told until the limit", m_revoking + "+3000 | talk d 9000; a state",
            "a: Revoke #4; a: Revoke #4; NpTaken", "d");
        row("6.3.5.7.3 T8", m_taken + "talk ab 500 | talk ab 1000", "b: Revoke #3", "a");
        row("6.3.5.7.3 will not stop", m_taken + "talk ab 5500 | talk ab 1500",
            "b will not stop; b: Revoke #3; b: Revoke #3", "a");
        row("6.3.5.7.3 the media stops", m_taken + "b rtp | +3000; b state", "NpTaken", "a");
        row("6.3.5.7.4 release", m_taken + "b rtp | b Release; b rtp; b state", "b: Taken a; dropped; NpTaken", "a");
    }

    void stuckKey() const
    {
        const QString overrun = "group t2=1000 retry=5000; join ab; a Request; talk a 1000;";
        const QString granted = "a: Granted 1s p2; b: Taken a";
        row("unreleased overrun waits", overrun + "+3000 | a Request", "a: Deny #4", "");
        row("the wait ends", overrun + "+8000 | a Request", granted, "a");
        row("one released overrun is free", overrun + "a Release | a Request", granted, "a");
        row("two in a row wait", overrun + "a Release; a Request; talk a 1000; a Release | a Request", "a: Deny #4",
            "");
        row("a timely burst forgives",
            overrun + "a Release; a Request; a Release; a Request; talk a 1000; a Release | a Request", granted, "a");
        row("no penalty by default", "group t2=1000; join ab; a Request; talk a 4000 | a Request", granted, "a");
        row("an emergency does not wait", overrun + "+3000; a is emergency | a Request", granted, "a");
    }

private slots:
    void table_data()
    {
        addScriptColumns();
        floorIdle();
        floorTaken();
        pendingRevoke();
        joining();
        notPermitted();
        toldToStop();
        stuckKey();
    }

    void table() { checkServerRow(); }

    void generalStates()
    {
        using enum floor::GeneralState;
        ServerRig rig;
        for (const auto& [script, state] : {std::pair("", StartStop),
                                            {"join ad", FloorIdle},
                                            {"a Request", FloorTaken},
                                            {"d Request preempt", PendingFloorRevoke},
                                            {"ending", Releasing}}) {
            rig.play(script);
            QCOMPARE(rig.server().state(), state);
        }
    }

    void oneNewSsrcForEachBurst()
    {
        ServerRig rig;
        rig.play("join ab; a Request");
        const auto first = std::get<wire::FloorGranted>(rig.lastTo('a')).audioSsrc;
        QVERIFY(first);
        QVERIFY(std::get<wire::FloorTaken>(rig.lastTo('b')).audioSsrc == first);
        QVERIFY(rig.server().media(ServerRig::legOf('a'), {}).forwardAs == first);
        rig.play("a Release; a Request");
        QVERIFY(std::get<wire::FloorGranted>(rig.lastTo('a')).audioSsrc != first);
        QCOMPARE(std::get<wire::FloorTaken>(rig.lastTo('b')).sequence, 4);
    }

    void takenShowsAliasAndLocationUnlessPrivate()
    {
        floor::FloorServer server({}, 1);
        const floor::LegId talker{1};
        const wire::TrackInfo track{true, "unit", {7}};
        const wire::Location location = wire::toLocation(Position{1, 2});
        const auto sent = [](const floor::ServerEffects& effects, int index) {
            return std::get<floor::ToLeg>(effects.at(index)).message;
        };
        std::ignore = server.join(talker, {.user = "a", .alias = "engine"}, floor::ImplicitRequest::None, {});
        std::ignore = server.join(floor::LegId{2}, {.user = "b"}, floor::ImplicitRequest::None, {});

        auto effects =
            server.receive(talker, {wire::FloorRequest{.alias = "chief", .location = location, .track = track}}, {});
        QVERIFY(std::get<wire::FloorGranted>(sent(effects, 0)).track == track);
        auto taken = std::get<wire::FloorTaken>(sent(effects, 1));
        QVERIFY(taken.grantedParty == "a" && taken.alias == "engine" && taken.location == location);

        taken = std::get<wire::FloorTaken>(sent(server.setIdentity(talker, "engine", true, {}), 0));
        QVERIFY(taken.grantedParty.empty() && taken.alias.empty() && taken.location == wire::Location());
    }
};

WF_SUITE(ServerTest)

} // namespace wf::test

#include "server_test.moc"

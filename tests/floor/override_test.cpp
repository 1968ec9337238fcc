#include "floor/server_rig.h"
#include "support/runner.h"

namespace wf::test {

// The server where more than a queue decides: rank, several talkers, kinds of call and supervision.
// The state is "talkers / queue", with ~ before a revoked talker and * before an overriding one.
class OverrideTest : public QObject {
    Q_OBJECT

    const QString m_taken = "join abd; a Request;";
    const QString m_two = "group talkers=2; join abcd; a Request; b Request p=3;";
    const QString m_dual = "group over; join abde; a Request; d Request over;";

private slots:
    void ranking_data()
    {
        addScriptColumns();
        const QString emergency = "join ads; a is emergency implicit;";
        row("4.1.1.4 capped by the negotiation", m_taken + "| b Request p=200", "b: Position 1", "a / b");
        row("4.1.1.4 ignored without it", "join a; join d nopriority | d Request preempt",
            "d: Granted 30s p2; a: Taken d", "d");
        row("a higher number alone waits", m_taken + "| d Request p=7", "d: Position 1", "a / d");
        row("equal pre-emptors wait", "join de; d Request preempt | e Request preempt", "e: Position 1", "d / e");
        row("supervisor over dispatcher", "join ds; d Request preempt | s Request preempt",
            "d: Revoke #4; s: Position 1", "~d / s");
        row("supervisor passes a waiting pre-emptor",
            m_taken + "join s; d Request preempt; s Request preempt | a Release",
            "s: Granted 30s p9; abd: Taken s; d: Position 1", "s / d");
        row("a talker raises its priority", "join de; d Request | d Request preempt; e Request preempt",
            "d: Granted 30s p8; e: Position 1", "d / e");
        row("indicator bits rank nobody", m_taken + "| b Request D", "b: Position 1", "a / b");
        row("6.3.4.4.12 emergency without grace", m_taken + "call emergency | b is emergency implicit",
            "accepted with SSRC; a: Revoke #4 D; b: Granted 30s p2 D; ad: Taken b D", "b");
        row("6.3.4.4.12 the loser is still told", m_taken + "b is emergency implicit; b rtp | +600; a rtp; +400",
            "dropped; a: Revoke #4", "b");
        row("6.3.4.4.12 ends a grace", m_taken + "d Request preempt | b is emergency implicit",
            "accepted with SSRC; b: Granted 30s p2; ad: Taken b", "b / d");
        row("6.3.4.4.12 by the talker", m_taken + "talk a 10000 | a is emergency implicit",
            "accepted with SSRC; a: Granted 30s p2", "a");
        row("6.3.5.3.9 on an idle floor", "join ab | a is emergency implicit",
            "accepted with SSRC; a: Granted 30s p2; b: Taken a", "a");
        row("6.3.5.4.8 from the queue", m_taken + "d Request; b Request | b is emergency",
            "a: Revoke #4; b: Granted 30s p2; ad: Taken b", "b / d");
        row("peril pre-empts with grace", "join bs; s Request preempt | b is peril implicit",
            "accepted with SSRC; s: Revoke #4; b: Position 1", "~s / b");
        row("no priority pre-empts an emergency", emergency + "| s Request preempt", "s: Position 1", "a / s");
        row("until it is cancelled", emergency + "s Request preempt | a is normal", "a: Revoke #4", "~a / s");
        row("pre-emption among emergencies", emergency + "s is emergency | s Request preempt",
            "a: Revoke #4; s: Granted 30s p9; ad: Taken s", "s");
        row("an emergency queues where nobody may", "group noqueue depth=0;" + emergency + "| d is emergency implicit",
            "accepted with SSRC; d: Position 1", "a / d");
        row("an emergency alone is granted", "join a emergency implicit", "accepted with SSRC; a: Granted 30s p2", "a");
        row("the call's urgency is announced", m_taken + "| call peril; call peril",
            "a: Granted 30s p2 E; bd: Taken a E", "a");
        row("an emergency overrides stopped media", m_taken + "b Stop; call emergency | a rtp", "heard by bd", "a");
    }
    void ranking() { checkServerRow(); }

    void multiTalker_data()
    {
        addScriptColumns();
        row("6.3.4.4.7a second talker", "group talkers=2; join abc; a Request | b Request",
            "b: Granted 30s p2 I; abc: Taken a,b I", "a,b");
        row("6.3.4.4.7a talkers hear each other", m_two + "| a rtp; b rtp", "heard by bcd; heard by acd", "a,b");
        row("6.3.4.4.7a at the limit", m_two + "| c Request", "c: Position 1 I", "a,b / c");
        row("6.3.4.4.7a lowest is revoked", "group talkers=2; join abd; a Request p=3; b Request | d Request preempt",
            "b: Revoke #4 I; d: Position 1 I", "a,~b / d");
        row("6.3.4.4.7a one for each pre-emptor", m_two + "join e; d Request preempt | e Request preempt",
            "b: Revoke #4 I; e: Position 2 I", "~a,~b / d,e");
        row("8.2.14 one stops", m_two + "| a Release", "abcd: Stopped a I; acd: Taken b I", "b");
        row("8.2.14 the queue moves up", m_two + "c Request | a Release",
            "abcd: Stopped a I; c: Granted 30s p2 I; abcd: Taken b,c I", "b,c");
        row("8.2.14 the last stops", m_two + "a Release | b Release", "abcd: Stopped b I; abcd: Idle I", "");
        row("T1 for each talker", m_two + "| talk b 4000", "a: Revoke #255 I; abcd: Stopped a I; acd: Taken b I", "b");
        row("not allowed as an extra", "group talkers=2; join a; join b single; a Request | b Request",
            "b: Position 1 I", "a / b");
        row("privacy", m_two + "| a hides; a Release",
            "a: Taken a,b I; bcd: Taken ?,b I; a: Stopped a I; bcd: Stopped ? I; acd: Taken b I", "b");
    }
    void multiTalker() { checkServerRow(); }

    void dualFloor_data()
    {
        addScriptColumns();
        const QString over = "abde: Idle G; bde: Taken a";
        row("6.3.6.3.2 granted", "group over t12=9000; join abde; a Request | d Request over",
            "d: Granted 9s p8 G; a: Taken a,d G; b: Taken d G; de: Taken a,d G", "a,*d");
        row("6.3.6 who hears whom", m_dual + "| a rtp; d rtp", "heard by de; heard by abe", "a,*d");
        row("6.3.6 radios hear the overridden",
            "group over overridden; join abd; a Request; d Request over | a rtp; d rtp", "heard by bd; heard by a",
            "a,*d");
        row("6.3.6 granted again", m_dual + "| d Request over", "d: Granted 30s p8 G", "a,*d");
        row("6.3.6.3.3 T11", m_dual + "| talk a 4000", "d: Revoke #255 G; " + over, "a");
        row("6.3.6.3.4 T12", "group over t12=1000; join abde; a Request; d Request over | talk ad 1000",
            "d: Revoke #2 G; " + over, "a");
        row("6.3.6.3 released", m_dual + "| d Release", over, "a");
        row("6.3.6.3 overrider leaves", m_dual + "| d leaves", "abe: Idle G; be: Taken a", "a");
        row("6.3.4.3.2 first talker ends", m_dual + "b Request | a Release; d rtp",
            "d: Idle; abe: Taken d; heard by abe", "d / b");
        row("6.3.4.3.2 T12 runs on", m_dual + "talk ad 10000; a Release | d Request", "d: Granted 20s p8", "d");
        row("idle floor", "group over; join ad | d Request over", "d: Granted 30s p8; a: Taken d", "d");
        row("falls back to pre-emption", m_taken + "| d Request over", "a: Revoke #4; d: Position 1", "~a / d");
        row("needs pre-emptive priority", "group over;" + m_taken + "| b Request over", "b: Position 1", "a / b");
        row("an equal waits", m_dual + "| e Request over", "e: Position 1", "a,*d / e");
        row("a supervisor replaces the overrider", "group over; join ads; a Request; d Request over | s Request over",
            "d: Revoke #4 G; ads: Idle G; s: Granted 30s p9 G; ads: Taken a,s G", "a,*s");
        row("over an emergency", "group over; join ad; a is emergency implicit | d Request over",
            "d: Granted 30s p8 G; ad: Taken a,d G", "a,*d");
        row("an emergency stops both", m_dual + "| b is emergency implicit",
            "accepted with SSRC; a: Revoke #4; d: Idle; d: Revoke #4; b: Granted 30s p2; ade: Taken b", "b");
        row("the overridden raises an emergency", m_dual + "| a is emergency", "d: Revoke #4 G; " + over, "a");
        row("the overrider raises an emergency", m_dual + "| d is emergency", "a: Revoke #4; d: Idle; abe: Taken d",
            "d");
    }
    void dualFloor() { checkServerRow(); }

    void audioCutIn_data()
    {
        addScriptColumns();
        row("every request takes the floor", "group cutin; join ad; d Request preempt | a Request",
            "d: Revoke #4; a: Granted 30s p2; d: Taken a", "a");
        row("but not from an emergency", "group cutin; join ad; a is emergency implicit | d Request", "d: Deny #1",
            "a");
    }
    void audioCutIn() { checkServerRow(); }

    void broadcast_data()
    {
        addScriptColumns();
        const QString broadcast = "d broadcasts; join ab early; join d implicit;";
        row("set up", broadcast, "accepted with SSRC; d: Granted 30s p2 B; ab: Taken d listen B", "d");
        row("6.3.5.3.4 others may not ask", "d system; join ad | a Request", "a: Deny #5 C", "");
        row("6.3.5.4.4 others may not ask", broadcast + "| a Request", "a: Deny #5 B", "d");
        row("ends with the burst", broadcast + "| d Release", "abd: Idle B; broadcast ended", "");
        row("ends when the originator leaves", "d broadcasts; join ad | d leaves", "broadcast ended", "");
        row("upgrade of a running call", m_taken + "b Request | d broadcasts implicit",
            "accepted with SSRC; b: Deny #5 B; a: Revoke #4 B; d: Granted 30s p2 B; ab: Taken d listen B", "d");
        row("back to a conversation", broadcast + "d Release | d converses; a Request",
            "abd: Idle; a: Granted 30s p2; bd: Taken a", "a");
        row("an emergency breaks in", broadcast + "| a is emergency implicit",
            "accepted with SSRC; d: Revoke #4 B; a: Granted 30s p2 B; b: Taken a listen B; d: Taken a B; broadcast "
            "ended",
            "a");
        row("an emergency is not cut off", "join ad; a is emergency implicit | d broadcasts implicit",
            "accepted with SSRC; a: Granted 30s p2 B; d: Taken a B; d: Position 1 B", "a / d");
    }
    void broadcast() { checkServerRow(); }

    void supervision_data()
    {
        addScriptColumns();
        const QString waiting = "join abcds; a Request; b Request; c Request;";
        const QString emergency = "join abds; a is emergency implicit; b is emergency implicit;";
        const QString removed = "b: Cancelled by d; b: Position 254; ";
        row("6.3.4.4.16 cut off", m_taken + "| d CutOff a; d CutOff a", "a: Revoke #7", "~a");
        row("6.3.4.4.16 the overrider", m_dual + "| e CutOff d", "d: Revoke #7 G; abde: Idle G; bde: Taken a", "a");
        row("6.3.5.4.15 not by a radio", m_taken + "| b CutOff a", "b: Result 1 about a", "a");
        row("6.3.5.4.15 not a supervisor", "join ds; s Request | d CutOff s", "d: Result 1 about s", "s");
        row("6.3.5.4.15 not talking", m_taken + "| d CutOff b", "d: Result 3 about b", "a");
        row("an emergency needs a supervisor", emergency + "| d CutOff a; s CutOff a",
            "d: Result 1 about a; a: Revoke #7; b: Granted 30s p2; ads: Taken b", "b");
        row("6.3.4.4.13 one", waiting + "| d Cancel b", removed + "d: Result 0; c: Position 1", "a / c");
        row("6.3.4.4.13 all", waiting + "| d Cancel", removed + "c: Cancelled by d; c: Position 254; d: Result 0", "a");
        row("6.3.4.4.13 empty queue", m_taken + "| d Cancel", "d: Result 2", "a");
        row("6.3.4.4.13 none queued", waiting + "| d Cancel x", "d: Result 3 x", "a / b,c");
        row("6.3.4.4.13 some not queued", waiting + "| d Cancel b,x", removed + "d: Result 5 x; c: Position 1",
            "a / c");
        row("6.3.4.4.13 some outrank", m_taken + "join s; s Request; b Request | d Cancel", removed + "d: Result 4 s",
            "a / s");
        row("6.3.5.4.12 not by a radio", waiting + "| c Cancel b", "c: Result 1", "a / b,c");
        row("a waiting emergency needs a supervisor", emergency + "| d Cancel; s Cancel",
            "d: Result 1 b; b: Cancelled by s; b: Position 254; s: Result 0", "a");
    }
    void supervision() { checkServerRow(); }

    void anonymousTalkerIsCutOffBySsrc()
    {
        ServerRig rig;
        rig.play("join a private; join d; a Request");
        const wire::FloorRevokeRequest request{.target = std::string(wire::anonymousUser),
                                               .audioSsrc = std::get<wire::FloorTaken>(rig.lastTo('d')).audioSsrc};
        std::ignore = rig.server().receive(ServerRig::legOf('d'), {request}, {});
        QCOMPARE(rig.state(), "~a");
    }
};

WF_SUITE(OverrideTest)

} // namespace wf::test

#include "override_test.moc"

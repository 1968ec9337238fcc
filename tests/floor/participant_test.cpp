#include "floor/participant_rig.h"
#include "support/runner.h"

namespace wf::test {

// Rows are named by their clause of TS 24.380; those without one show a reading of docs/conformance.md.
class ParticipantTest : public QObject {
    Q_OBJECT

    const QString m_pending = "call; press;";
    const QString m_talking = "call; press; Granted;";
    const QString m_releasing = "call; press; Granted; release;";
    const QString m_queued = "call; Taken a; press; Position 2;";
    const QString m_offered = "call; queue; Position 1; Granted;";

    static void startStop()
    {
        row("6.2.4.2.2 stores", "Taken a ack", "", "Start-stop");
        row("6.2.4.2.2 replays", "Taken a ack | call", "Ack 2 from 0; talkers [a]", "NoPerm");
        row("6.2.4.2.2 implicit request runs T101", "press | call implicit; +1000", "Request", "PendReq");
        row("6.2.4.2.2 granted in the answer", "press | call implicit granted", "granted ssrc2", "Perm");
        row("6.2.4.2.2 grant overtakes the answer", "press; Granted | call implicit granted", "granted 30s ssrc1",
            "Perm");
        row("6.2.4.2.2 grant follows the answer", "press; call implicit granted | Granted ssrc=2; Granted ssrc=2",
            "changed 30s ssrc2", "Perm");
        row("6.2.4.2.2 queued before the answer", "press; Taken a; Position 1 | call implicit", "queued 1; talkers [a]",
            "Queued");
        row("6.2.4.2.3 invited", "call", "", "NoPerm");
        row("mc_ssrc stands when the grant has none", "press; call implicit | Granted bare", "granted 30s ssrc2",
            "Perm");
        row("early press is sent once established", "press | call", "Request", "PendReq");
        row("early press and release send nothing", "press; release | call", "", "NoPerm");
        row("released before an implicit grant", "press; release | call implicit granted", "Release", "PendRel");
        row("early pre-emption is made explicit", "press preempt | call implicit", "Request p8", "PendReq");
    }

    static void noPermission()
    {
        row("6.2.4.3.2 idle", "call; Taken a | Idle", "talkers []", "NoPerm");
        row("6.2.4.3.2 first idle is told once", "call | Idle; Idle", "talkers []", "NoPerm");
        row("6.2.4.3.3 taken", "call | Taken a ack", "Ack 2 from 0; talkers [a]", "NoPerm");
        row("6.2.4.3.3 broadcast", "call | Taken a B listen; Idle",
            "indicator [B]; may not request; talkers [a]; indicator []; may request; talkers []", "NoPerm");
        row("6.2.4.3.3 multi-talker", "call; Taken a I | Taken a,b I; Stopped a", "talkers [a,b]; talkers [b]",
            "NoPerm");
        row("6.2.4.3.3 dual floor", "call; Taken a | Taken d G; Taken d G; Idle G",
            "indicator [G]; talkers [a,*d]; indicator []; talkers [a]", "NoPerm");
        row("6.2.4.3.4 RTP restarts T103", "call; Taken a | +3000; rtp a; +3999", "", "NoPerm");
        row("6.2.4.3.4 talker without an SSRC", "call; Taken a bare | +3000; rtp z; +3999", "", "NoPerm");
        row("6.2.4.3.5 press", "call | press; press", "Request", "PendReq");
        row("6.2.4.3.5 pre-empt", "call | press preempt", "Request p8", "PendReq");
        row("6.2.4.3.5 talk over", "call | press over", "Request p8 G", "PendReq");
        row("6.2.4.3.5 call type", "call; type emergency broadcast | press", "Request BD", "PendReq");
        row("6.2.4.3.6 T103 for each talker", "call; Taken a,b I | +3000; rtp b; +1000", "talkers [b]", "NoPerm");
        row("6.2.4.3.8 stop media", "call | stop; Ack 11; +5000", "Stop ack", "NoPerm");
        row("6.2.4.3.9 resume is repeated", "call | resume; +1000", "Resume ack; Resume ack", "NoPerm");
        row("6.2.4.3.8 stop before the call", "stop | call", "Stop ack", "NoPerm");
        row("6.2.4.3.10 cut off", "call; Taken a | cutoff a; +3000", "CutOff a ssrc97", "NoPerm");
        row("cut-off refused", "call; cutoff a | Refused 1 a; Refused 1 a", "a is protected", "NoPerm");
        row("cut-off of a silent user", "call; cutoff a | Refused 3 a", "a is silent", "NoPerm");
        row("unwanted grant is given back", "call | Granted", "Release", "NoPerm");
        row("unwanted place is given back", "call | Position 1", "Release", "NoPerm");
        row("revoke is answered", "call | Revoke 3", "Release", "NoPerm");
        row("no row, no effect", "call | Deny 1; Request; release; where; Position 254", "", "NoPerm");
        row("stale news is only acknowledged", "call; Taken a seq=9 | Idle ack seq=9; Taken b seq=8", "Ack 5 from 0",
            "NoPerm");
        row("sequence wraps", "call; Taken a seq=65535 | Taken b seq=3", "talkers [b]", "NoPerm");
        row("our other device is a talker", "call | Taken me", "talkers [me]", "NoPerm");
    }

    void pendingRequest() const
    {
        row("6.2.4.4.2 granted", "call; Taken a; press | Granted ack; +9000",
            "Ack 1 from 0; granted 30s ssrc1; talkers []", "Perm");
        row("6.2.4.4.2 overriding", "call; Taken a; press over | Granted G", "indicator [G]; granted 30s ssrc1 over",
            "Perm");
        row("6.2.4.4.4 denied", m_pending + "| Deny 7; +9000", "denied #7 no", "NoPerm");
        row("6.2.4.4.4 a grant after it is unwanted", m_pending + "Deny 1 | Granted", "Release", "NoPerm");
        row("6.2.4.4.5 before T101", m_pending + "| +999", "", "PendReq");
        row("6.2.4.4.5 resends", m_pending + "| +2999", "Request; Request", "PendReq");
        row("6.2.4.4.6 gives up", m_pending + "+2999 | +1", "timed out", "NoPerm");
        row("6.2.4.4.7 RTP", m_pending + "| rtp a", "", "PendReq");
        row("6.2.4.4.8 released", m_pending + "| release", "Release", "PendRel");
        row("6.2.4.4.9 queued", m_pending + "| Position 2; +4000", "queued 2", "Queued");
        row("6.2.4.4.9 position withheld", m_pending + "| Position 255", "queued ?", "Queued");
        row("6.2.4.4.11 taken", m_pending + "| Taken a", "talkers [a]", "NoPerm");
        row("6.2.4.4.11 taken while pre-empting", "call; press preempt | Taken a", "talkers [a]", "PendReq");
        row("repeated taken ends nothing", "call; Taken a; press | Taken a", "", "PendReq");
        row("late position after taken", m_pending + "Taken a | Position 1", "queued 1", "Queued");
        row("late grant after taken", m_pending + "Taken a | Granted", "granted 30s ssrc1; talkers []", "Perm");
        row("unanswered after taken asks again", m_pending + "Taken a | +1000", "Request", "PendReq");
        row("taken as the last answer is a denial", m_pending + "+2500; Taken a | +500", "denied #1", "NoPerm");
        // The machine cannot tell which request a denial is for, so client::Channel presses again.
        row("pre-emption after a crossing taken", m_pending + "Taken a | press preempt", "Request p8", "PendReq");
        row("pre-emption is renewed after the plain request's denial",
            m_pending + "Taken a; press preempt | Deny 1; press preempt; Granted",
            "denied #1 no; Request p8; granted 30s ssrc1; talkers []", "Perm");
        row("idle repeat is borne", m_pending + "| Idle", "", "PendReq");
        row("old revoke does not withdraw", m_pending + "| Revoke 4", "", "PendReq");
    }

    void hasPermission() const
    {
        const QString overriding = "call; Taken a; press over; Granted G;";
        row("6.2.4.5.3 released", m_talking + "| release", "Release", "PendRel");
        row("6.2.4.5.3 released while overriding", overriding + "| release", "Release G", "PendRel");
        row("6.2.4.5.4 revoked", m_talking + "| Revoke 4; Revoke 4; release", "revoked #4 stop; Release", "PendRel");
        row("6.2.4.5.4 revoked on the dual floor", m_talking + "| Revoke 2 G", "revoked #2 stop; Release G", "PendRel");
        row("6.2.4.5.5 granted again", m_talking + "| Granted ack", "Ack 1 from 0", "Perm");
        row("6.2.4.5.5 new SSRC", m_talking + "| Granted ssrc=5", "changed 30s ssrc5", "Perm");
        row("6.2.4.5.7 overridden talker ends", overriding + "| Idle; release", "indicator []; talkers []; Release",
            "PendRel");
        row("6.2.4.5.7 overrider ends", m_talking + "Taken d G | Idle G", "indicator []; talkers []", "Perm");
        row("6.2.4.5.8 overridden", m_talking + "| Taken me,d G", "indicator [G]; talkers [*d]", "Perm");
        row("6.2.4.5.8 multi-talker", m_talking + "| Taken me,b I; +3000; rtp b; +3000", "indicator [I]; talkers [b]",
            "Perm");
        row("plain idle keeps the floor", m_talking + "| Idle", "", "Perm");
        row("plain taken ends it", m_talking + "| Taken a", "lost; talkers [a]", "NoPerm");
        row("the reason follows", m_talking + "Taken a | Revoke 4; Revoke 4", "revoked #4 stop; Release; Release",
            "NoPerm");
        row("overtaken taken is ignored", "call; Taken a; press; Granted | Taken a", "", "Perm");
        row("multi-talker release naming us", m_talking + "| Stopped me", "lost", "NoPerm");
        row("pre-empt raises the burst", m_talking + "| press preempt; +5000", "Request p8", "Perm");
    }

    void pendingRelease() const
    {
        row("6.2.4.6.2 resends", m_releasing + "| +2999", "Release; Release", "PendRel");
        row("6.2.4.6.3 gives up", m_releasing + "+2999 | +1", "", "NoPerm");
        row("6.2.4.6.4 idle", m_releasing + "| Idle; +5000", "talkers []", "NoPerm");
        row("6.2.4.6.4 broadcast", "press; call implicit granted broadcast; release | Idle",
            "broadcast over; talkers []", "Releasing");
        row("6.2.4.6.5 taken", m_releasing + "| Taken a; +3000", "talkers [a]", "NoPerm");
        row("6.2.4.6.5 still listed", m_releasing + "| Taken me,a I; +1000", "indicator [I]; talkers [a]; Release",
            "PendRel");
        row("6.2.4.6.6 RTP", m_releasing + "| rtp a", "", "PendRel");
        row("6.2.4.6.7 revoke", m_releasing + "| Revoke 4", "revoked #4 stop", "PendRel");
        row("a revoke after the end is no news", m_releasing + "Idle | Revoke 3", "Release", "NoPerm");
        row("6.2.4.6.8 granted", m_releasing + "| Granted ack", "Ack 1 from 0", "PendRel");
        row("6.2.4.6.9 multi-talker release", m_releasing + "| Stopped me; +3000", "", "NoPerm");
        row("6.2.4.6.9 of another", m_releasing + "| Stopped a", "", "PendRel");
        row("a press is not lost", m_releasing + "| press; Idle; +1000; Granted", "Request; Request; granted 30s ssrc1",
            "Perm");
    }

    void queued() const
    {
        row("6.2.4.9.3 taken", m_queued + "| Taken b; +3000; rtp b; +1500", "talkers [b]", "Queued");
        row("6.2.4.9.4 granted with the key held", m_queued + "| Granted", "granted 30s ssrc1; talkers []", "Perm");
        row("6.2.4.9.4 offered", "call; queue; Position 1 | release; Granted; Granted", "offered 30s ssrc1", "Queued");
        row("6.2.4.9.4 offered at once", "call | queue; Granted", "Request; offered 30s ssrc1", "Queued");
        row("6.2.4.9.5 denied", m_queued + "| Deny 5", "denied #5 no", "NoPerm");
        row("6.2.4.9.6 key released", m_queued + "| release", "Release", "PendRel");
        row("6.2.4.9.6 offer declined", m_offered + "| withdraw; Idle; +5000", "Release; talkers []", "NoPerm");
        row("6.2.4.9.7 new position", m_queued + "| Position 2; Position 1", "queued 1", "Queued");
        row("6.2.4.9.7 not queued", m_queued + "| Position 254", "removed by ?", "NoPerm");
        row("6.2.4.9.8 idle", m_queued + "| Idle", "removed by ?; talkers []", "NoPerm");
        row("6.2.4.9.8 dual floor idle", m_queued + "| Idle G", "", "Queued");
        row("6.2.4.9.9 asks", m_queued + "| where; Position 2; +3000", "Where; queued 2", "Queued");
        row("6.2.4.9.10 asks again", m_queued + "where | +2999", "Where; Where", "Queued");
        row("6.2.4.9.11 gives up", m_queued + "where; +2999 | +1", "timed out; Release", "PendRel");
        row("6.2.4.9.12 accepted", m_offered + "| +1999; press; +5000", "granted 30s ssrc1", "Perm");
        row("6.2.4.9.13 not taken up", m_offered + "| +2000", "Release; lapsed", "NoPerm");
        row("6.2.4.9.15 cancelled", m_queued + "| Cancelled d ack", "Ack 14 from 0; removed by d", "NoPerm");
        row("offer revoked", m_offered + "| Revoke 4; press", "revoked #4 stop; Release; Request", "PendReq");
        row("pre-empt asks again", m_queued + "| press preempt", "Request p8", "PendReq");
        row("letting go keeps the place", m_queued + "| queue; release", "", "Queued");
        row("silence makes us ask", m_queued + "+4999 | +1", "Where", "Queued");
    }

    void anyState() const
    {
        row("6.2.4.7.2 release step 1", m_talking + "| ending; press; Revoke 4; Taken a ack; +9000", "", "Releasing");
        row("6.2.4.7.4 cancel some", "call | cancel a,b", "Cancel a,b", "NoPerm");
        row("6.2.4.7.4 cancel all", m_talking + "| cancel", "Cancel", "Perm");
        const QString x(150, 'x');
        const QString y(150, 'y');
        row("6.2.4.7.4 a long list is split", "call | cancel " + x + "," + y, "Cancel " + x + "; Cancel " + y,
            "NoPerm");
        row("6.2.4.7.5 T134", "call; cancel | +2000", "result ?", "NoPerm");
        row("6.2.4.7.6 result", "call; cancel a,b | Result 5 b; Result 5 b; +3000", "result 5 b", "NoPerm");
        row("6.2.4.8.2 release step 2", "call; Taken a seq=9; ending | ended", "", "Start-stop");
        row("6.2.4.8.2 the next call counts anew", "call; Taken a seq=9; ending; ended | call; Taken b seq=1",
            "talkers [b]", "NoPerm");
    }

    void upgrade() const
    {
        row("upgrade sends no request", "call | upgrade; +9000", "", "PendReq");
        row("upgrade granted before the answer", "call; upgrade | Granted; upgraded; +9000", "granted 30s ssrc1",
            "Perm");
        row("upgrade answered starts T101", "call; upgrade | upgraded; +1000", "Request", "PendReq");
        row("upgrade without the request", "call; upgrade | upgraded without", "Request", "PendReq");
        row("upgrade while talking", m_talking + "| upgrade; Granted D; upgraded", "indicator [D]", "Perm");
        row("upgrade crosses a revoke", m_talking + "upgrade | Revoke 4; Granted ssrc=5",
            "revoked #4 stop; granted 30s ssrc5", "Perm");
        row("upgrade crosses a deny", m_pending + "upgrade | Deny 1; Granted", "granted 30s ssrc1", "Perm");
        row("upgrade released early", "call; upgrade; release; Idle | Granted; upgraded", "Release", "NoPerm");
    }

private slots:
    void table_data()
    {
        addScriptColumns();
        startStop();
        noPermission();
        pendingRequest();
        hasPermission();
        pendingRelease();
        queued();
        anyState();
        upgrade();
    }

    void table()
    {
        QFETCH(QString, script);
        ParticipantRig rig;
        QTEST(rig.play(script), "effects");
        QTEST(rig.state(), "state");
    }

    void requestCarriesAliasAndPosition()
    {
        ParticipantRig rig;
        rig.play("call");
        rig.participant().setAlias("sip:chief@example.org");
        rig.participant().setPosition(Position{48.8584, 2.2945});
        const auto effects = rig.participant().press(PressKind::Normal, {});
        const wire::FloorRequest expected{
            .indicator = {0x8400}, .alias = "sip:chief@example.org", .location = wire::Coordinates{4553932, 106931}};
        QVERIFY(std::get<floor::ToServer>(effects.at(0)).message == wire::FloorMessage(expected));
    }

    void talkersComeFromTheLists()
    {
        const wire::FloorTaken taken{.grantedUsers = {"a", std::string(wire::anonymousUser)},
                                     .audioSsrcs = {Ssrc{5}, Ssrc{6}},
                                     .aliases = {"chief", ""},
                                     .locations = {wire::toLocation(Position{45, -90})}};
        const std::vector<floor::Talker> expected{{"a", "chief", Ssrc{5}, Position{45, -90}}, {"", "", Ssrc{6}}};
        QVERIFY(floor::talkersIn(taken) == expected);
    }
};

WF_SUITE(ParticipantTest)

} // namespace wf::test

#include "participant_test.moc"

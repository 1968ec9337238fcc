#include "sip/rig.h"
#include "support/runner.h"

#include <random>

using namespace wf;
using namespace wf::sip;
using namespace wf::sip::test;

using Cause = SessionEnd::Cause;

// Each test runs on every medium.
class SessionTest : public QObject {
    Q_OBJECT

private slots:
    void ringsAnswersAndHangsUp_data() { addMedia(); }
    void ringsAnswersAndHangsUp()
    {
        WF_FETCH_RIG(rig);
        Call call(rig);
        QCOMPARE(call.callee.session->initialInvite().body(), sdp("offer"));
        QCOMPARE(call.callee.session->initialInvite().contact()->uri, rig.flow.localUri("desk1"));
        call.callee.session->respond(Message::response(Status::Ringing).add("Contact", "<sip:s@h;gr=1>;isfocus"));
        WF_UNTIL(rig, call.caller.progress.size() == 1);
        QVERIFY(call.answer());
        QCOMPARE(call.caller.answer->body(), sdp("answer"));
        QVERIFY(call.caller.answer->contact()->params.has(u"isfocus"));
        call.caller.session->hangUp();
        QVERIFY(call.caller.ends.empty());
        QVERIFY(call.untilBothEnded());
        QCOMPARE(call.caller.ends[0].cause, Cause::HungUp);
        QCOMPARE(call.callee.ends[0].cause, Cause::PeerHungUp);
        QCOMPARE(call.callee.ends[0].message.requestUri().toString(), "sip:s@h;gr=1");
    }

    void theServerCallsBackOverTheFlowAndIsRefused_data() { addMedia(); }
    void theServerCallsBackOverTheFlowAndIsRefused()
    {
        WF_FETCH_RIG(rig);
        QVERIFY(rig.ask(draft(Method::Register)).ok());
        Party server;
        server.session = Session::invite(*rig.server, draft(Method::Invite), rig.atServer[0].flow(), server.handlers());
        WF_UNTIL(rig, !rig.atClient.empty());
        Session::incoming(rig.atClient[0], {})
            ->respond(Message::response(Status::BusyHere).addWarning("h", {110, "no"}));
        WF_UNTIL(rig, !server.ends.empty());
        QCOMPARE(server.ends[0].cause, Cause::Rejected);
        QVERIFY(server.ends[0].message.hasWarning(110));
        QVERIFY(rig.count("ACK") > 0);
    }

    void cancelWaitsForAProvisional_data() { addMedia(); }
    void cancelWaitsForAProvisional()
    {
        WF_FETCH_RIG(rig);
        Session::invite(*rig.client, draft(Method::Invite), rig.flow, {}).reset();
        QCOMPARE(rig.count("CANCEL"), 0);
        Party callee;
        callee.session = Session::incoming(rig.nextRequest(), callee.handlers());
        WF_UNTIL(rig, !callee.ends.empty() && rig.client->isIdle());
        QCOMPARE(callee.ends[0].cause, Cause::Cancelled);
        QCOMPARE(rig.sent("487 INVITE").at(0).message.to().tag(), rig.sent("200 CANCEL").at(0).message.to().tag());
    }

    void cancelCrossesTheAnswer_data() { addMedia(); }
    void cancelCrossesTheAnswer()
    {
        WF_FETCH_RIG(rig);
        Call call(rig);
        call.callee.session->respond(Message::response(Status::Ringing));
        WF_UNTIL(rig, !call.caller.progress.empty());
        call.caller.session->hangUp();
        call.callee.session->respond(Message::response(Status::Ok));
        QVERIFY(call.untilBothEnded());
        QVERIFY(!call.caller.answer);
        QCOMPARE(call.callee.acknowledged, 1);
        QCOMPARE(call.callee.ends[0].cause, Cause::PeerHungUp);
    }

    void theCalleesByeWaitsForTheAck_data() { addMedia(); }
    void theCalleesByeWaitsForTheAck()
    {
        WF_FETCH_RIG(rig);
        Call call(rig);
        call.callee.session->respond(Message::response(Status::Ok));
        call.callee.session.reset();
        QVERIFY(rig.count("BYE") == 0 && !rig.server->isIdle());
        WF_UNTIL(rig, !call.caller.ends.empty() && rig.server->isIdle());
        QVERIFY(call.caller.answer && call.callee.ends.empty());
        QCOMPARE(call.caller.ends[0].cause, Cause::PeerHungUp);
    }

    void byesCross_data() { addMedia(); }
    void byesCross()
    {
        WF_FETCH_RIG(rig);
        Call call(rig);
        QVERIFY(call.answer());
        call.caller.session->hangUp();
        call.callee.session->hangUp();
        QVERIFY(call.untilBothEnded());
        QCOMPARE(call.caller.ends[0].cause, Cause::HungUp);
        QCOMPARE(call.callee.ends[0].cause, Cause::HungUp);
    }

    void offersCrossAndKeepTheirOrder_data() { addMedia(); }
    void offersCrossAndKeepTheirOrder()
    {
        WF_FETCH_RIG(rig);
        Call call(rig);
        QVERIFY(call.answer());
        QByteArrayList answers;
        const auto offer = [&](Party& party, Method method, const char* text) {
            party.session->setHandlers({.offered = [](const IncomingRequest& request) {
                request.respond(Message::response(Status::Ok).setBody(request.message().body()));
            }});
            party.session->send(Message::request(method).setBody(sdp(text)),
                                [&](const Reply& reply) { answers += reply.response.body().bytes; });
        };
        offer(call.caller, Method::Invite, "first");
        offer(call.caller, Method::Update, "second");
        offer(call.caller, Method::Invite, "third");
        offer(call.callee, Method::Invite, "crossing");
        WF_UNTIL(rig, answers.size() == 4);
        QVERIFY(rig.count("491 INVITE") > 0 && answers.removeOne("crossing"));
        QCOMPARE(answers, (QByteArrayList{"first", "second", "third"}));
    }

    void infoFollowsTheAck_data() { addMedia(); }
    void infoFollowsTheAck()
    {
        WF_FETCH_RIG(rig);
        Call call(rig);
        std::optional<Reply> reply;
        call.callee.session->send(Message::request(Method::Info), [&](const Reply& given) { reply = given; });
        QCOMPARE(rig.count("INFO"), 0);
        QVERIFY(call.answer());
        WF_UNTIL(rig, !call.caller.requests.empty());
        call.caller.requests[0].respond(Status::BadInfoPackage);
        WF_UNTIL(rig, reply);
        QCOMPARE(reply->status(), Status::BadInfoPackage);
        QVERIFY(call.caller.isEstablished() && call.callee.isEstablished());
    }

    void everythingMayBeDestroyedInACallback_data() { addMedia(); }
    void everythingMayBeDestroyedInACallback()
    {
        WF_FETCH_RIG(rig);
        Call call(rig);
        call.caller.session->setHandlers({.answered = [&](const Message&) {
            call.caller.session.reset();
            rig.client.reset();
        }});
        call.callee.session->setHandlers({.ended = [&](const SessionEnd&) {
            rig.server.reset();
            call.callee.session.reset();
        }});
        call.callee.session->respond(Message::response(Status::Ok));
        WF_UNTIL(rig, !rig.client && !rig.server);
    }

    // The rest need a network that loses messages, or a long time.

    void aLostAckIsSentAgain()
    {
        Rig rig;
        rig.lose = [](const Sent& sent) { return sent.name() == "ACK" && sent.at < 1s; };
        Call call(rig);
        QVERIFY(call.answer());
        rig.sendToServer(rig.sent("INVITE")[0].message.toBytes());
        rig.runFor(1min);
        QCOMPARE(rig.count("200 INVITE"), 3);
        QCOMPARE(rig.sent("ACK").at(2).message.toBytes(), rig.sent("ACK")[0].message.toBytes());
        QVERIFY(rig.atServer.empty() && call.callee.isEstablished());
    }

    void noAckEndsTheCall()
    {
        Rig rig;
        rig.lose = [](const Sent& sent) { return sent.name() == "ACK"; };
        Call call(rig);
        call.callee.session->respond(Message::response(Status::Ok));
        QVERIFY(call.untilBothEnded());
        QCOMPARE(call.callee.ends[0].cause, Cause::Timeout);
        QCOMPARE(rig.sent("BYE")[0].at - rig.sent("200 INVITE")[0].at, 32s);
    }

    void anUnansweredCancelStillEnds()
    {
        Rig rig;
        Call call(rig);
        rig.runFor(1s);
        rig.server.reset();
        call.caller.session->hangUp();
        WF_UNTIL(rig, !call.caller.ends.empty() && rig.client->isIdle());
        QCOMPARE(call.caller.ends[0].cause, Cause::HungUp);
    }

    void anInviteCancelledBeforeItIsTakenEnds()
    {
        Rig rig;
        Session::invite(*rig.client, draft(Method::Invite), rig.flow, {}).reset();
        rig.runFor(1s);
        Party callee;
        callee.session = Session::incoming(rig.nextRequest(), callee.handlers());
        QVERIFY(callee.ends.empty());
        WF_UNTIL(rig, !callee.ends.empty());
        QCOMPARE(callee.ends[0].cause, Cause::Cancelled);
    }

    void aSecondForkIsHungUp()
    {
        Rig rig;
        Call call(rig);
        QVERIFY(call.answer());
        rig.sendToClient(Message(*call.caller.answer).set("To", "<sip:mcptt@example.org>;tag=fork").toBytes());
        rig.runFor(1s);
        QCOMPARE(rig.sent("ACK").at(1).message.to().tag(), "fork");
        QCOMPARE(rig.sent("BYE").at(0).message.to().tag(), "fork");
        QVERIFY(call.caller.isEstablished() && call.callee.isEstablished());
    }

    void followsTheRouteSetAndTheOrderOfCSeq()
    {
        Rig rig;
        Call call(rig, draft(Method::Invite).add("Record-Route", "<sip:near;lr>, <sip:far;lr>"));
        QVERIFY(call.answer());
        call.caller.session->send(Message::request(Method::Info));
        call.callee.session->send(Message::request(Method::Info));
        Message info = rig.sent("INFO").at(0).message;
        QCOMPARE(info.list(u"Route"), (QStringList{"<sip:far;lr>", "<sip:near;lr>"}));
        QCOMPARE(rig.sent("INFO").at(1).message.list(u"Route"), (QStringList{"<sip:near;lr>", "<sip:far;lr>"}));
        rig.sendToServer(info.set("CSeq", "1 INFO").toBytes());
        rig.sendToServer(info.set("CSeq", "9 INFO").set("From", "<sip:desk1@example.org>;tag=other").toBytes());
        rig.runFor(100ms);
        QCOMPARE(call.callee.requests.size(), 1U);
        QVERIFY(rig.count("500 INFO") == 1 && rig.count("481 INFO") == 1);
    }

    void aStuckOfferDoesNotBlockTheNext()
    {
        Rig rig;
        Call call(rig);
        QVERIFY(call.answer());
        for (int i = 0; i < 2; ++i)
            call.caller.session->send(Message::request(Method::Invite));
        WF_UNTIL(rig, call.callee.requests.size() == 2);
        QVERIFY(call.callee.requests[0].isAnswered() && call.caller.isEstablished());
    }

    void aPeerThatForgotTheCallEndsIt()
    {
        Rig rig;
        Call call(rig);
        QVERIFY(call.answer());
        rig.lose = [](const Sent& sent) { return sent.name() == "BYE"; };
        call.callee.session->hangUp();
        call.caller.session->send(Message::request(Method::Info));
        WF_UNTIL(rig, !call.caller.ends.empty());
        QCOMPARE(call.caller.ends[0].cause, Cause::PeerForgotIt);
    }

    // Whatever both sides do and whatever is lost, each is told of the end once, and nothing is left running.
    void alwaysEndsCleanly()
    {
        for (unsigned seed = 0; seed < 80; ++seed) {
            std::mt19937 random(seed);
            Rig rig;
            Call call(rig);
            rig.lose = [&random](const Sent&) { return random() % 4 == 0; };
            for (int i = 0; i < 16; ++i) {
                Party& party = random() % 2 ? call.caller : call.callee;
                const auto choice = random() % 16;
                if (choice == 0)
                    party.session->hangUp();
                else if (choice < 5)
                    party.session->respond(Message::response(Status::Ok));
                else if (choice < 11)
                    party.session->send(Message::request(choice < 9 ? Method::Invite : Method::Info));
                else if (!party.requests.empty())
                    party.requests.back().respond(Status::Ok);
                rig.runFor(random() % 2 ? 5ms : 700ms);
            }
            rig.lose = {};
            call.caller.session->hangUp();
            rig.runFor(2h);
            QVERIFY2(call.untilBothEnded() && rig.client->isIdle() && rig.server->isIdle(), QByteArray::number(seed));
        }
    }
};

WF_SUITE(SessionTest)
#include "session_test.moc"

#include "sip/rig.h"
#include "sip/transaction.h"
#include "support/runner.h"

using namespace wf;
using namespace wf::sip;
using namespace wf::sip::test;

namespace {

// Runs a machine to its end: the milliseconds at which it transmits, then "timeout@" or "end@".
QString timeline(Transaction& machine)
{
    QStringList events;
    while (const Deadline deadline = machine.nextDeadline()) {
        const QString time = QString::number((*deadline - Instant()) / 1ms);
        const TransactionEffects effects = machine.advanceTo(*deadline);
        events += effects.transmit ? time : (effects.timedOut ? "timeout@" : "end@") + time;
    }
    return events.join(u' ');
}

void addMachineColumns()
{
    QTest::addColumn<bool>("invite");
    QTest::addColumn<bool>("reliable");
    QTest::addColumn<int>("status");
    QTest::addColumn<QString>("timeline");
}

constexpr const char* cappedAtT2 = "500 1500 3500 7500 11500 15500 19500 23500 27500 31500 ";

} // namespace

class TransactionTest : public QObject {
    Q_OBJECT

private slots:
    void clientTimers_data()
    {
        addMachineColumns();
        QTest::newRow("A and B") << true << false << 0 << "500 1500 3500 7500 15500 31500 timeout@32000";
        QTest::newRow("B alone") << true << true << 0 << "timeout@32000";
        QTest::newRow("ringing waits") << true << false << 180 << "";
        QTest::newRow("D") << true << false << 486 << "end@32000";
        QTest::newRow("no D") << true << true << 486 << "";
        QTest::newRow("M") << true << true << 200 << "end@32000";
        QTest::newRow("E and F") << false << false << 0 << cappedAtT2 + QString("timeout@32000");
        QTest::newRow("E at T2") << false << false << 100
                                 << "500 4500 8500 12500 16500 20500 24500 28500 timeout@32000";
        QTest::newRow("K") << false << false << 200 << "end@5000";
        QTest::newRow("no K") << false << true << 404 << "";
    }

    void clientTimers()
    {
        QFETCH(bool, invite);
        QFETCH(bool, reliable);
        QFETCH(int, status);
        ClientTransaction machine({invite, reliable}, {}, Instant());
        if (status != 0)
            QVERIFY(machine.receive(Status{status}, Instant()).deliver);
        QTEST(timeline(machine), "timeline");
    }

    void serverTimers_data()
    {
        addMachineColumns();
        QTest::newRow("G and H") << true << false << 486 << cappedAtT2 + QString("end@32000");
        QTest::newRow("H alone") << true << true << 486 << "end@32000";
        QTest::newRow("L") << true << false << 200 << "end@32000";
        QTest::newRow("J") << false << false << 200 << "end@32000";
        QTest::newRow("no J") << false << true << 200 << "";
    }

    void serverTimers()
    {
        QFETCH(bool, invite);
        QFETCH(bool, reliable);
        QFETCH(int, status);
        ServerTransaction machine({invite, reliable}, {});
        QVERIFY(machine.respond(Status{status}, Instant()).transmit);
        QVERIFY(!machine.respond(Status::Decline, Instant()).transmit);
        QTEST(timeline(machine), "timeline");
    }

    void repeatsOfAnInviteAndItsResponses()
    {
        ClientTransaction refused({.invite = true}, {}, Instant());
        QCOMPARE(refused.receive(Status::BusyHere, Instant()),
                 (TransactionEffects{.acknowledge = true, .deliver = true}));
        QCOMPARE(refused.receive(Status::BusyHere, Instant()), TransactionEffects{.acknowledge = true});
        ClientTransaction accepted({.invite = true}, {}, Instant());
        for (int i = 0; i < 2; ++i)
            QCOMPARE(accepted.receive(Status::Ok, Instant()), TransactionEffects{.deliver = true});
        QCOMPARE(accepted.receive(Status::Ringing, Instant()), TransactionEffects());

        ServerTransaction refusing({.invite = true}, {});
        QVERIFY(refusing.respond(Status::BusyHere, Instant()).transmit && refusing.receiveRepeat().transmit);
        QVERIFY(!refusing.receiveAck(Instant()).deliver);
        QCOMPARE(timeline(refusing), "end@5000");
        ServerTransaction accepting({.invite = true}, {});
        QVERIFY(accepting.respond(Status::Ok, Instant()).transmit && !accepting.receiveRepeat().transmit);
        QVERIFY(accepting.receiveAck(Instant()).deliver);
    }

    void aRepeatedRequestIsHandledOnce()
    {
        Rig rig;
        rig.lose = [](const Sent& sent) { return !sent.byClient && sent.at < 2s; };
        QVERIFY(rig.ask(draft(Method::Message)).ok());
        QCOMPARE(rig.count("MESSAGE"), 4);
        QCOMPARE(rig.atServer.size(), 1U);
    }

    void silenceIsATimeout()
    {
        Rig rig;
        rig.lose = [](const Sent&) { return true; };
        QCOMPARE(rig.ask(draft(Method::Message)).source, Reply::Source::Timeout);
        QCOMPARE(rig.elapsed(), 32s);
        QVERIFY(rig.client->isIdle());
    }

    void theStackAnswersForItself_data()
    {
        QTest::addColumn<QString>("method");
        QTest::addColumn<QString>("header");
        QTest::addColumn<int>("status");
        QTest::newRow("OPTIONS") << "OPTIONS"
                                 << "Accept: */*" << 200;
        QTest::newRow("unknown method") << "DANCE"
                                        << "Accept: */*" << 501;
        QTest::newRow("unknown extension") << "MESSAGE"
                                           << "Require: timer, 100rel" << 420;
        QTest::newRow("no such dialog") << "MESSAGE"
                                        << "To: <sip:a@h>;tag=1" << 481;
        QTest::newRow("BYE without a dialog") << "BYE"
                                              << "Accept: */*" << 481;
        QTest::newRow("nothing to cancel") << "CANCEL"
                                           << "Accept: */*" << 481;
        QTest::newRow("malformed") << "MESSAGE"
                                   << "Contact: <<" << 400;
    }

    void theStackAnswersForItself()
    {
        QFETCH(QString, method);
        QFETCH(QString, header);
        Rig rig;
        const Message request = Message::request(method, *Uri::parse(u"sip:example.org"))
                                    .add(header.section(u':', 0, 0), header.section(u':', 1));
        const Reply reply = rig.ask(request);
        QTEST(code(reply.status()), "status");
        QVERIFY(rig.atServer.empty());
        QCOMPARE(rig.server->counters().malformed, reply.status() == Status::BadRequest ? 1U : 0U);
    }

    void aDroppedRequestGets500AndADroppedCallbackNothing()
    {
        Rig rig;
        bool called = false;
        rig.client->send(draft(Method::Message), rig.flow, [&](const Reply&) { called = true; }).reset();
        rig.nextRequest();
        rig.runFor(1min);
        QCOMPARE(rig.count("500 MESSAGE"), 1);
        QVERIFY(!called);
    }
};

WF_SUITE(TransactionTest)
#include "transaction_test.moc"

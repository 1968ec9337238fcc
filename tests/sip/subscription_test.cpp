#include "sip/notifier.h"
#include "sip/rig.h"
#include "sip/subscriber.h"
#include "support/runner.h"

using namespace wf;
using namespace wf::sip;
using namespace wf::sip::test;

namespace {

Body state(const QByteArray& text)
{
    return {"application/pidf+xml", text};
}

// The client watches the server, whose full state is "full".
struct Watch {
    Watch(Rig& on, std::chrono::seconds expires) : rig(on)
    {
        subscriber = Subscriber::subscribe(
            *rig.client, draft(Method::Subscribe).add("Event", "presence").setExpires(expires), rig.flow,
            {[this](const Message& notify) { bodies += notify.body().bytes; },
             [this](const SubscriberEnd& end) { subscriberEnd = end; }});
    }

    void accept(const Notifier::Options& options = {})
    {
        const auto sendState = [this] { notifier->notify(state("full")); };
        notifier = Notifier::accept(rig.nextRequest(),
                                    {sendState, [this] { ++readies; }, [this](NotifierEnd end) { notifierEnd = end; }},
                                    options);
        sendState();
    }

    Rig& rig;
    std::unique_ptr<Subscriber> subscriber;
    std::unique_ptr<Notifier> notifier;
    QByteArrayList bodies;
    int readies = 0;
    std::optional<SubscriberEnd> subscriberEnd;
    std::optional<NotifierEnd> notifierEnd;
};

} // namespace

class SubscriptionTest : public QObject {
    Q_OBJECT

private slots:
    void notifiesInOrderUntilUnsubscribed_data() { addMedia(); }
    void notifiesInOrderUntilUnsubscribed()
    {
        WF_FETCH_RIG(rig);
        rig.requirePassword();
        Watch watch(rig, maxExpires);
        watch.accept();
        watch.notifier->notify(state("1"));
        watch.notifier->notify(state("2"));
        QVERIFY(rig.count("NOTIFY") == 1 && !watch.notifier->isReady());
        WF_UNTIL(rig, watch.readies == 1);
        QVERIFY(watch.notifier->isReady());
        QCOMPARE(rig.sent("200 SUBSCRIBE")[0].message.expires(), maxExpires);
        watch.subscriber->unsubscribe();
        WF_UNTIL(rig, watch.subscriberEnd && watch.notifierEnd);
        QCOMPARE(watch.bodies, (QByteArrayList{"full", "1", "2", "full"}));
        QCOMPARE(watch.subscriberEnd->cause, SubscriberEnd::Cause::Unsubscribed);
        QCOMPARE(watch.notifierEnd, NotifierEnd::Unsubscribed);
    }

    void fetches_data() { addMedia(); }
    void fetches()
    {
        WF_FETCH_RIG(rig);
        Watch watch(rig, 0s);
        watch.accept();
        WF_UNTIL(rig, watch.subscriberEnd && watch.notifierEnd);
        QCOMPARE(watch.bodies, QByteArrayList{"full"});
        QCOMPARE(watch.subscriberEnd->cause, SubscriberEnd::Cause::Unsubscribed);
    }

    void aDestroyedNotifierHasTheLastWord_data() { addMedia(); }
    void aDestroyedNotifierHasTheLastWord()
    {
        WF_FETCH_RIG(rig);
        Watch watch(rig, 600s);
        watch.accept();
        watch.notifier->notify(state("last"));
        watch.notifier.reset();
        WF_UNTIL(rig, watch.subscriberEnd && rig.server->isIdle());
        QCOMPARE(watch.bodies, (QByteArrayList{"full", "last"}));
        QCOMPARE(watch.subscriberEnd->cause, SubscriberEnd::Cause::Terminated);
        QCOMPARE(watch.subscriberEnd->reason, "noresource");
    }

    void aSubscriberDestroyedAtOnceUnsubscribes()
    {
        Rig rig;
        Watch watch(rig, 600s);
        watch.subscriber.reset();
        watch.accept();
        WF_UNTIL(rig, watch.notifierEnd && rig.client->isIdle());
        QCOMPARE(watch.notifierEnd, NotifierEnd::Unsubscribed);
        QVERIFY(watch.bodies.isEmpty() && !watch.subscriberEnd);
    }

    void triesALongerTimeAfter423AndReportsARefusal()
    {
        Rig rig;
        Watch watch(rig, 600s);
        rig.nextRequest().respond(Message::response(Status::IntervalTooBrief).set("Min-Expires", maxExpires));
        const IncomingRequest second = rig.nextRequest();
        QCOMPARE(second.message().expires(), maxExpires);
        second.respond(Status::BadEvent);
        WF_UNTIL(rig, watch.subscriberEnd);
        QCOMPARE(watch.subscriberEnd->cause, SubscriberEnd::Cause::Refused);
        QCOMPARE(watch.subscriberEnd->message.status(), Status::BadEvent);
    }

    void aNotifyMayOvertakeThe200()
    {
        Rig rig;
        rig.lose = [](const Sent& sent) { return sent.name() == "200 SUBSCRIBE" && sent.at < 1s; };
        Watch watch(rig, maxExpires);
        watch.accept();
        rig.runFor(100ms);
        QCOMPARE(watch.bodies, QByteArrayList{"full"});
        rig.runFor(24h * 365);
        QVERIFY(!watch.subscriberEnd && !watch.notifierEnd);
        QCOMPARE(rig.count("NOTIFY"), 1);
    }

    void refreshesWithinTheTimeGrantedAndExpiresOtherwise()
    {
        Rig rig;
        Watch watch(rig, maxExpires);
        watch.accept({.response = Message::response(Status::Ok).setExpires(600s)});
        rig.runFor(1h);
        QCOMPARE(watch.bodies.size(), 7);
        QVERIFY(!watch.subscriberEnd && !watch.notifierEnd);
        rig.lose = [](const Sent& sent) { return sent.byClient; };
        WF_UNTIL(rig, watch.subscriberEnd && watch.notifierEnd);
        QCOMPARE(watch.subscriberEnd->cause, SubscriberEnd::Cause::Timeout);
        QCOMPARE(watch.notifierEnd, NotifierEnd::Expired);
    }

    void lostNotifiesEndBothSides()
    {
        Rig rig;
        rig.lose = [](const Sent& sent) { return sent.name() == "NOTIFY"; };
        Watch watch(rig, maxExpires);
        watch.accept();
        WF_UNTIL(rig, watch.subscriberEnd && watch.notifierEnd);
        QCOMPARE(watch.subscriberEnd->cause, SubscriberEnd::Cause::Timeout);
        QCOMPARE(watch.notifierEnd, NotifierEnd::Failed);
    }
};

WF_SUITE(SubscriptionTest)
#include "subscription_test.moc"

// A worker's event loop, which is our own.
#include "net/alarm.h"
#include "net/media_socket.h"
#include "net/worker.h"
#include "support/runner.h"

#include <QSocketNotifier>
#include <QTemporaryFile>
#include <QTimer>

#include <atomic>

using namespace wf;

namespace {

std::shared_ptr<net::MediaSocket> loopbackSocket()
{
    return *net::MediaSocket::bind({QHostAddress::LocalHost, 0});
}

void poke(const net::MediaSocket& socket)
{
    socket.send(Bytes{1}, net::Peer(socket.local()));
}

// A free port may have been another test's, and still get its stray packets.
void onPoke(net::MediaSocket& socket, const std::function<void()>& poked)
{
    socket.listen([poked, self = net::Peer(socket.local())](ByteView, const net::Peer& from) {
        if (from == self)
            poked();
    });
}

} // namespace

class WorkerTest : public QObject {
    Q_OBJECT

private slots:
    void noTaskIsSleptThrough()
    {
        net::Worker first("first");
        net::Worker second("second");
        int count = 0;
        for (int i = 0; i < 3000; ++i)
            first.call([&] { second.call([&] { ++count; }); });
        QCOMPARE(count, 3000);
    }

    void timersRingInTheirOrderAndNeverEarly()
    {
        net::Worker worker("timers");
        net::Resident<std::deque<net::Alarm>> alarms(worker);
        QList<int> rung;
        std::atomic<int> onTime = 0;
        alarms.call([&](std::deque<net::Alarm>& all) {
            for (const int delay : {10, 20, 30, 40, 50}) {
                const Instant due = Clock::now() + std::chrono::milliseconds(delay);
                all.emplace_back([&, due, place = static_cast<int>(all.size())](Instant now) {
                       rung << place;
                       onTime += now >= due ? 1 : 0;
                   })
                    .set(due);
            }
            all[1].stop();
        });
        QTRY_COMPARE(onTime.load(), 4);
        QCOMPARE(rung, (QList{0, 2, 3, 4}));
    }

    void aTimerRepeatsUntilItStopsItselfAndStarvesNoSocket()
    {
        net::Worker worker("timers");
        const auto socket = loopbackSocket();
        std::atomic<bool> destroyed = false;
        bool heard = false;
        worker.call([&] {
            onPoke(*socket, [&] { heard = true; });
            auto* timer = new QTimer;
            connect(timer, &QTimer::timeout, timer, [&, timer, ticks = 0]() mutable {
                if (++ticks == 3)
                    poke(*socket);
                if (heard)
                    timer->deleteLater();
            });
            connect(timer, &QObject::destroyed, [&] { destroyed = true; });
            timer->start(0);
        });
        QTRY_VERIFY(destroyed);
        worker.call([&] { socket->stopListening(); });
    }

    void aTaskGoesAheadOfAPacketThatCameAfterIt()
    {
        net::Worker worker("order");
        const auto socket = loopbackSocket();
        QStringList order;
        std::atomic<bool> heard = false;
        worker.call([&] {
            onPoke(*socket, [&] {
                order << "packet";
                heard = true;
            });
            worker.post([&] { order << "task"; });
            poke(*socket);
        });
        QTRY_VERIFY(heard);
        worker.call([&] { socket->stopListening(); });
        QCOMPARE(order, (QStringList{"task", "packet"}));
    }

    void anUrgentSocketGoesAheadOfThoseThatWait()
    {
        net::Worker worker("sockets");
        const auto urgent = loopbackSocket();
        std::vector<std::shared_ptr<net::MediaSocket>> sockets;
        std::atomic<int> heard = 0;
        std::atomic<int> heardBeforeUrgent = -1;
        worker.call([&] {
            onPoke(*urgent, [&] { heardBeforeUrgent = heard.load(); });
            urgent->makeUrgent();
            for (int i = 0; i < 100; ++i) {
                onPoke(*sockets.emplace_back(loopbackSocket()), [&] {
                    if (++heard == 3)
                        poke(*urgent);
                    // Each is a millisecond's work.
                    for (const Instant done = Clock::now() + 1ms; Clock::now() < done;) {
                    }
                });
                poke(*sockets.back());
            }
        });
        QTRY_COMPARE(heard.load(), 100);
        worker.call([&] {
            urgent->stopListening();
            sockets.clear();
        });
        QVERIFY2(heardBeforeUrgent >= 3 && heardBeforeUrgent < 20, qPrintable(QString::number(heardBeforeUrgent)));
    }

    void aFloodOnAnUrgentSocketStarvesNoOther()
    {
        net::Worker worker("sockets");
        const auto urgent = loopbackSocket();
        const auto other = loopbackSocket();
        std::atomic<int> flood = 0;
        std::atomic<bool> heard = false;
        worker.call([&] {
            urgent->makeUrgent();
            onPoke(*urgent, [&] {
                poke(*urgent);
                if (++flood == 1000)
                    poke(*other);
            });
            onPoke(*other, [&] { heard = true; });
            poke(*urgent);
        });
        QTRY_VERIFY(heard);
        worker.call([&] {
            urgent->stopListening();
            other->stopListening();
        });
    }

    void everyOneOfManySocketsIsHeard()
    {
        net::Worker worker("sockets");
        std::vector<std::shared_ptr<net::MediaSocket>> sockets;
        std::atomic<int> heard = 0;
        worker.call([&] {
            while (sockets.size() < 300) {
                onPoke(*sockets.emplace_back(loopbackSocket()), [&] { ++heard; });
                poke(*sockets.back());
            }
        });
        QTRY_COMPARE(heard.load(), 300);
        worker.call([&] { sockets.clear(); });
    }

    // Both are ready in the same round. Whichever comes first closes the other, whose descriptor goes to a third.
    void aHandlerMayReplaceAnotherSocket()
    {
        net::Worker worker("sockets");
        std::array<std::shared_ptr<net::MediaSocket>, 2> sockets;
        std::atomic<int> old = 0;
        std::atomic<int> fresh = 0;
        worker.call([&] {
            for (const std::size_t own : {0U, 1U}) {
                sockets[own] = loopbackSocket();
                sockets[own]->listen([&, own](ByteView, const net::Peer&) {
                    ++old;
                    sockets[1 - own].reset();
                    sockets[1 - own] = loopbackSocket();
                    sockets[1 - own]->listen([&](ByteView, const net::Peer&) { ++fresh; });
                    poke(*sockets[1 - own]);
                });
                poke(*sockets[own]);
            }
        });
        QTRY_COMPARE(fresh.load(), 1);
        QCOMPARE(old.load(), 1);
        worker.call([&] { sockets = {}; });
    }

    void aFileIsAlwaysReady()
    {
        QTemporaryFile file;
        QVERIFY(file.open());
        net::Worker worker("file");
        net::Resident<QSocketNotifier> notifier(worker, file.handle(), QSocketNotifier::Read);
        std::atomic<int> told = 0;
        notifier.call([&](QSocketNotifier& each) {
            connect(&each, &QSocketNotifier::activated, &each, [&] { each.setEnabled(++told < 3); });
        });
        QTRY_COMPARE(told.load(), 3);
    }
};

WF_SUITE(WorkerTest)
#include "worker_test.moc"

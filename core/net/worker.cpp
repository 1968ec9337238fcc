#include "net/worker.h"

#include "net/event_dispatcher.h"

#include <QCoreApplication>
#include <QEvent>
#include <QThread>

#include <atomic>
#include <future>
#include <tuple>

namespace wf::net {
// Qt's own locks already order what one thread hands to the next, but ThreadSanitizer cannot see into a Qt that was
// built without it. This says the same again where it can see, for one hand-over and no more.
class Handover {
public:
    void give() { m_given.store(true, std::memory_order_release); }
    void take() const { std::ignore = m_given.load(std::memory_order_acquire); }

private:
    std::atomic<bool> m_given = false;
};

namespace {

class TaskEvent : public QEvent {
public:
    explicit TaskEvent(Task task) : QEvent(User), m_task(std::move(task)) { m_handover.give(); }
    // A task that is dropped changes hands too.
    ~TaskEvent() override { m_handover.take(); }

    void run()
    {
        m_handover.take();
        m_task();
    }

private:
    Task m_task;
    Handover m_handover;
};

} // namespace

void Mailbox::post(Task task)
{
    QCoreApplication::postEvent(&m_recipient, new TaskEvent(std::move(task)));
}

void Mailbox::Recipient::customEvent(QEvent* event)
{
    static_cast<TaskEvent*>(event)->run();
}

class Worker::Thread : public QThread {
public:
    void join()
    {
        m_dismissed.set_value();
        wait();
        m_handover.take();
    }

private:
    void run() override
    {
        exec();
        // Qt destroys the dispatcher next, which whoever posted the last task may still be waking.
        m_dismissed.get_future().wait();
        // Qt would do this a moment later, after the hand-over.
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        m_handover.give();
    }

    std::promise<void> m_dismissed;
    Handover m_handover;
};

Worker::Worker(const QString& name) : m_thread(std::make_unique<Thread>())
{
    m_thread->setObjectName(name);
    m_mailbox.m_recipient.moveToThread(m_thread.get());
    m_thread->setEventDispatcher(new EventDispatcher);
    m_thread->start();
}

Worker::~Worker()
{
    post([this] { m_thread->quit(); });
    m_thread->join();
}

void Worker::post(Task task)
{
    m_mailbox.post(std::move(task));
}

void Worker::call(const Task& task)
{
    if (QThread::currentThread() == m_thread.get()) {
        task();
        return;
    }
    auto promise = std::make_shared<std::promise<void>>();
    const std::future<void> done = promise->get_future();
    post([&task, promise = std::move(promise)] {
        task();
        promise->set_value();
    });
    done.wait();
}

} // namespace wf::net

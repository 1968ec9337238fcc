#pragma once

#include <QObject>

#include <functional>
#include <memory>

namespace wf::net {

using Task = std::function<void()>;

// Lets other threads, and callbacks that must not re-enter, run a task on the thread that made the mailbox.
// Tasks still waiting when it is destroyed are dropped. It must outlive the threads' use of it.
class Mailbox {
public:
    void post(Task task);

private:
    friend class Worker;
    class Recipient : public QObject {
        void customEvent(QEvent* event) override;
    };
    Recipient m_recipient;
};

// A thread with an event loop. Tasks run in the order they were given.
class Worker {
public:
    explicit Worker(const QString& name);
    ~Worker();

    void post(Task task);
    // Waits for the task. docs/architecture.md lists who may wait.
    void call(const Task& task);

private:
    class Thread;
    std::unique_ptr<Thread> m_thread;
    Mailbox m_mailbox;
};

// The threads that a server or any number of clients run on. It must outlive them.
struct Threads {
    Worker disk{"disk"};
    Worker media{"media"};
    Worker signalling{"signalling"};
};

// Owns an object that is made, used and destroyed on a worker's thread alone.
template <class Object>
class Resident {
public:
    template <class... Arguments>
    explicit Resident(Worker& worker, Arguments&&... arguments) : m_worker(worker)
    {
        m_worker.call([&] { m_object = std::make_shared<Object>(std::forward<Arguments>(arguments)...); });
        m_alive = m_object;
    }
    ~Resident()
    {
        m_worker.call([this] { m_object.reset(); });
    }
    Resident(const Resident&) = delete;
    Resident& operator=(const Resident&) = delete;

    void post(std::function<void(Object&)> task)
    {
        m_worker.post([alive = m_alive, task = std::move(task)] {
            if (const auto object = alive.lock())
                task(*object);
        });
    }
    void call(const std::function<void(Object&)>& task)
    {
        m_worker.call([&] { task(*m_object); });
    }

private:
    Worker& m_worker;
    std::shared_ptr<Object> m_object;
    std::weak_ptr<Object> m_alive;
};

} // namespace wf::net

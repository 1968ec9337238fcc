#include "net/worker.h"

#include <QThread>

namespace wf::net {

Worker::Worker(const QString& name) : m_thread(std::make_unique<QThread>()), m_context(std::make_unique<QObject>())
{
    m_thread->setObjectName(name);
    m_context->moveToThread(m_thread.get());
    m_thread->start();
}

Worker::~Worker()
{
    post([this] { m_thread->quit(); });
    m_thread->wait();
}

void Worker::post(Task task)
{
    QMetaObject::invokeMethod(m_context.get(), std::move(task), Qt::QueuedConnection);
}

void Worker::call(const Task& task)
{
    if (QThread::currentThread() == m_thread.get())
        task();
    else
        QMetaObject::invokeMethod(m_context.get(), task, Qt::BlockingQueuedConnection);
}

} // namespace wf::net

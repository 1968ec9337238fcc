#include "ui/lists/list_store.h"

#include <QDir>
#include <QPointer>

namespace wf::lists {

ListStore::ListStore(const QString& folder, const QString& domain) : m_domain(domain), m_file(folder, domain)
{
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, &ListStore::reload);
    // The folder is watched, since each write puts a new file in place of the old.
    m_disk.post([this, folder] {
        QDir().mkpath(folder);
        m_mailbox.post([this, folder] {
            m_watcher.addPath(folder);
            reload();
        });
    });
}

ListStore::~ListStore()
{
    m_disk.call([] {});
}

void ListStore::reload()
{
    m_disk.post([this] {
        m_mailbox.post([this, read = m_file.read()] {
            const QString problem = read ? QString() : read.error();
            if (std::exchange(m_problem, problem) != problem && !read)
                emit troubled(problem);
            if (!read || read->entries() == m_lists.entries())
                return;
            m_lists = *read;
            emit changed();
        });
    });
}

void ListStore::change(std::function<void(site::Lists&)> edit, QObject* context, client::Done done)
{
    m_disk.post([this, edit = std::move(edit), alive = QPointer(context), done = std::move(done)] {
        m_mailbox.post([this, alive, done, problem = m_file.change(edit)] {
            reload();
            if (alive)
                done(problem);
            else if (!problem.isEmpty())
                emit troubled(problem);
        });
    });
}

void ListStore::readSheet(const QString& path, QObject* context,
                          std::function<void(const Result<site::Sheet, QString>&)> done)
{
    m_disk.post([this, path, alive = QPointer(context), done = std::move(done)] {
        m_mailbox.post([alive, done, sheet = site::Sheet::read(path)] {
            if (alive)
                done(sheet);
        });
    });
}

} // namespace wf::lists

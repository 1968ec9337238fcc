#pragma once

#include "client/events.h"
#include "net/worker.h"
#include "site/lists.h"
#include "site/sheet.h"

#include <QFileSystemWatcher>

namespace wf::lists {

// A profile's lists as they are on the disk, whichever program changed them. The disk is used on another thread.
class ListStore : public QObject {
    Q_OBJECT

public:
    ListStore(const QString& folder, const QString& domain);
    // Waits for what is being written.
    ~ListStore() override;

    const QString& domain() const { return m_domain; }
    const site::Lists& lists() const { return m_lists; }

    // The callbacks come on this thread, unless `context` has gone. With no context left, a failure is troubled().
    void change(std::function<void(site::Lists&)> edit, QObject* context, client::Done done);
    void readSheet(const QString& path, QObject* context,
                   std::function<void(const Result<site::Sheet, QString>&)> done);

signals:
    void changed();
    void troubled(const QString& problem);

private:
    void reload();

    const QString m_domain;
    const site::ListFile m_file;
    site::Lists m_lists;
    QString m_problem;
    QFileSystemWatcher m_watcher;
    net::Mailbox m_mailbox;
    net::Worker m_disk{"lists"};
};

} // namespace wf::lists

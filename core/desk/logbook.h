#pragma once

#include "desk/command.h"
#include "desk/scribe.h"
#include "journal/store.h"
#include "net/worker.h"

#include <atomic>

namespace wf::desk {

// The desk's end of the journal. All work on the file is done on the disk thread, and exports on a thread of their own,
// so a slow or full disk holds nothing else up.
class Logbook {
    Q_DECLARE_TR_FUNCTIONS(Logbook)

public:
    Logbook(net::Worker& diskThread, const QString& folder, const QString& self, std::function<void(Event)> publish);
    ~Logbook();

    void observe(const Event& event) { m_scribe.observe(event); }
    void search(const command::Search& search, const client::Done& done);
    void retain(journal::Retention retention, const client::Done& done);
    void markReplayed(journal::EntryId id);
    void startExport(const command::Export& order, const client::Done& done);
    void cancelExport() { m_exportWanted = false; }

    struct Recording {
        journal::Entry entry;
        Scribe::Speech speech;
    };
    // With no entry, the last burst heard on the group, or on any.
    void load(const command::Replay& which, float tempo, std::function<void(const Result<Recording, QString>&)> done);

private:
    struct Disk {
        std::unique_ptr<journal::Store> store;
        QString problem;
        Instant prunedAt;
    };

    void write(const journal::Entry& entry, const Scribe::Speech& speech);
    // These two run on the disk thread.
    void tell(Event event);
    void report(Disk& disk, const QString& problem);

    const QString m_folder;
    std::function<void(Event)> m_publish;
    Scribe m_scribe;
    bool m_exporting = false;
    std::atomic<bool> m_exportWanted = false;
    net::Mailbox m_mailbox;
    net::Resident<Disk> m_disk;
    std::optional<net::Worker> m_exportThread;
};

} // namespace wf::desk

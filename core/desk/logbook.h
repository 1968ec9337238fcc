#pragma once

#include "desk/command.h"
#include "desk/scribe.h"
#include "journal/writer.h"
#include "net/alarm.h"
#include "net/worker.h"

#include <atomic>

namespace wf::desk {

// The desk's end of the journal. All work on the file is done on the disk thread, so a slow or full disk holds nothing
// else up. Exports and the decoding of replays have threads of their own, so that they do not hold the writing up.
class Logbook {
    Q_DECLARE_TR_FUNCTIONS(Logbook)

public:
    Logbook(net::Worker& diskThread, const QString& folder, const QString& self, std::function<void(Event)> publish);
    ~Logbook();

    Scribe& scribe() { return m_scribe; }
    void search(const command::Search& search, const client::Done& done);
    void retain(journal::Retention retention, const client::Done& done);
    void markReplayed(journal::EntryId id);
    void startExport(const command::Export& order, const client::Done& done);
    // Calls back once what was written so far is in the journal, or cannot be.
    void settle(net::Task done);
    void cancelExport() { m_exportWanted = false; }

    struct Recording {
        journal::Entry entry;
        std::shared_ptr<const voice::Samples> speech;
    };
    // With no entry, the last burst heard on the group, or on any.
    void load(const command::Replay& which, float tempo, std::function<void(const Result<Recording, QString>&)> done);

private:
    struct Disk {
        explicit Disk(Logbook* logbook);
        ~Disk();

        journal::Writer writer;
        net::Alarm nextFlush;
        std::optional<QString> told; // the problem last reported
        Deadline pruneAt;
        Deadline checkBegan;
        Instant lastEnding; // of a burst
        std::vector<std::function<void(Disk&)>> afterCheck;
    };

    void write(const journal::Entry& entry, const std::optional<event::Taped>& part);
    // A large journal can be read while it is checked, but lacks what has come since.
    enum class Needs { WhatWasThere, Everything };
    void post(Needs needs, std::function<void(Disk&)> task);
    // These run on the disk thread.
    void flush(Disk& disk);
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
    std::optional<net::Worker> m_replayThread;
};

} // namespace wf::desk

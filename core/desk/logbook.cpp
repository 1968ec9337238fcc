#include "desk/logbook.h"

#include "journal/exports.h"
#include "voice/burst_decoder.h"
#include "voice/tempo.h"

namespace wf::desk {
namespace {

// The parts of all bursts that come within this time share one transaction.
constexpr auto batchTime = 100ms;
constexpr auto checkPoll = 20ms;
constexpr auto retryInterval = 1s;
constexpr auto pruneInterval = 1min;
constexpr auto progressInterval = 100ms;

struct CodedRecording {
    journal::Entry entry;
    std::vector<wire::AmrWbFrame> frames;
};

Result<CodedRecording, QString> recordingIn(const journal::Store& store, const command::Replay& which)
{
    std::optional<journal::EntryId> id = which.entry;
    if (!id) {
        const auto last = store.find({.group = which.group, .kind = journal::EntryKind::Heard, .limit = 1});
        if (!last || last->empty())
            return Failure{last ? Logbook::tr("Nothing has been heard yet") : last.error()};
        id = last->front().id;
    }
    const auto entry = store.entry(*id);
    auto frames = entry ? store.frames(*id) : Failure{entry.error()};
    if (!frames)
        return Failure{frames.error()};
    return CodedRecording{*entry, std::move(*frames)};
}

Logbook::Recording decoded(const CodedRecording& coded, float tempo)
{
    voice::Samples speech = voice::decodeBurst(coded.frames);
    return {coded.entry,
            std::make_shared<const voice::Samples>(tempo > 1 ? voice::speedUp(speech, tempo) : std::move(speech))};
}

} // namespace

Logbook::Logbook(net::Worker& diskThread, const QString& folder, const QString& self,
                 std::function<void(Event)> publish)
    : m_folder(folder),
      m_publish(std::move(publish)),
      m_scribe(self, std::bind_front(&Logbook::write, this)),
      m_disk(diskThread, this)
{
    m_disk.post([this](Disk& disk) { flush(disk); });
}

Logbook::Disk::Disk(Logbook* logbook)
    : writer(logbook->m_folder), nextFlush([this, logbook](Instant) { logbook->flush(*this); })
{}

Logbook::Disk::~Disk()
{
    writer.awaitCheck();
    if (writer.store() || writer.isChecking())
        writer.flush();
}

Logbook::~Logbook()
{
    cancelExport();
}

void Logbook::tell(Event event)
{
    m_mailbox.post([this, event = std::move(event)] { m_publish(event); });
}

void Logbook::report(Disk& disk, const QString& problem)
{
    disk.told = problem;
    const journal::Store* store = disk.writer.readable();
    tell(event::JournalState{store ? store->retention().valueOr({}) : journal::Retention{}, problem});
}

void Logbook::post(Needs needs, std::function<void(Disk&)> task)
{
    m_disk.post([this, needs, task = std::move(task)](Disk& disk) {
        if (needs == Needs::Everything && disk.nextFlush.isSet() && disk.writer.problem().isEmpty())
            flush(disk);
        if (disk.writer.isChecking() && (needs == Needs::Everything || !disk.writer.readable()))
            disk.afterCheck.push_back(task);
        else
            task(disk);
    });
}

void Logbook::settle(net::Task done)
{
    post(Needs::Everything, [this, done = std::move(done)](Disk&) { m_mailbox.post(done); });
}

void Logbook::write(const journal::Entry& entry, const std::optional<event::Taped>& part)
{
    m_disk.post([this, entry, part](Disk& disk) {
        if (part)
            disk.writer.addPart(entry, part->burst, *part->speech, part->last);
        else
            disk.writer.add(entry);
        // When bursts end on each other's heels, they too share a transaction.
        const bool ends = part && part->last;
        const bool urgent = !part || (ends && Clock::now() - std::exchange(disk.lastEnding, Clock::now()) > batchTime);
        if (urgent && disk.writer.problem().isEmpty())
            flush(disk);
        else if (!disk.nextFlush.isSet())
            disk.nextFlush.setIn(batchTime);
    });
}

void Logbook::flush(Disk& disk)
{
    const Deadline checkBegan = std::exchange(disk.checkBegan, {});
    const Instant began = checkBegan.value_or(Clock::now());
    disk.nextFlush.stop();
    const std::vector<journal::Entry> finished = disk.writer.flush();
    const QString problem = disk.writer.problem();
    if (disk.writer.isChecking()) {
        if (!disk.told && disk.writer.readable())
            report(disk, {});
        disk.checkBegan = began;
        return disk.nextFlush.setIn(checkPoll);
    }
    // Before the entries and the state, which make the window read the journal.
    if (problem.isEmpty() && (!disk.pruneAt || began >= *disk.pruneAt)) {
        disk.pruneAt = began + pruneInterval;
        if (const QString error = disk.writer.store()->prune(QDateTime::currentDateTime()); !error.isEmpty())
            tell(event::Error{error});
    }
    // Opening may have closed interrupted bursts and pruned, so what was read during the check is read again.
    if (problem != disk.told || (checkBegan && problem.isEmpty()))
        report(disk, problem);
    for (const journal::Entry& entry : finished)
        tell(event::Logged{entry});
    // An attempt to open a large journal is slow, and must not keep the disk busy.
    if (!problem.isEmpty())
        disk.nextFlush.setIn(std::max<Duration>(retryInterval, 4 * (Clock::now() - began)));
    for (const auto& task : std::exchange(disk.afterCheck, {}))
        task(disk);
}

void Logbook::search(const command::Search& search, const client::Done& done)
{
    post(Needs::WhatWasThere, [this, search, done](Disk& disk) {
        const journal::Store* store = disk.writer.readable();
        auto found = store ? store->find(search.query) : std::vector<journal::Entry>{};
        const QString error = found ? QString() : found.error();
        // An empty page would pass for the end of the journal.
        if (!found)
            report(disk, error);
        if (store && store->isDamaged())
            flush(disk);
        tell(event::Found{search.ticket, found ? std::move(*found) : std::vector<journal::Entry>{}});
        m_mailbox.post([done, error] { done(error); });
    });
}

void Logbook::retain(journal::Retention retention, const client::Done& done)
{
    post(Needs::Everything, [this, retention, done](Disk& disk) {
        journal::Store* store = disk.writer.store();
        QString error = store ? store->setRetention(retention) : disk.writer.problem();
        if (store && error.isEmpty()) {
            error = store->prune(QDateTime::currentDateTime());
            report(disk, disk.writer.problem());
        }
        m_mailbox.post([done, error] { done(error); });
    });
}

void Logbook::markReplayed(journal::EntryId id)
{
    post(Needs::Everything, [this, id](Disk& disk) {
        if (!disk.writer.store())
            return;
        if (const auto entry = disk.writer.store()->markReplayed(id))
            tell(event::Logged{*entry});
    });
}

void Logbook::load(const command::Replay& which, float tempo,
                   std::function<void(const Result<Recording, QString>&)> done)
{
    if (!m_replayThread)
        m_replayThread.emplace("replay");
    const Needs needs = which.entry ? Needs::WhatWasThere : Needs::Everything;
    post(needs, [this, which, tempo, done = std::move(done)](Disk& disk) {
        const journal::Store* store = disk.writer.readable();
        auto coded = store ? recordingIn(*store, which) : Failure{disk.writer.problem()};
        // By way of the mailbox, because the replay thread ends before the disk's work does.
        m_mailbox.post([this, tempo, done, coded = std::move(coded)] {
            if (!coded)
                return done(Failure{coded.error()});
            m_replayThread->post([this, tempo, done, coded] {
                m_mailbox.post([done, recording = decoded(*coded, tempo)] { done(recording); });
            });
        });
    });
}

void Logbook::startExport(const command::Export& order, const client::Done& done)
{
    if (std::exchange(m_exporting, true))
        return done(tr("An export is running already"));
    m_exportWanted = true;
    if (!m_exportThread)
        m_exportThread.emplace("export");
    m_exportThread->post([this, order, done] {
        using State = event::Exporting::State;
        event::Exporting progress{.path = order.path};
        Deadline nextReport;
        const auto outcome =
            journal::exportJournal(m_folder, order.format, order.query, order.path, [&](int finished, int total) {
                progress.done = finished;
                progress.total = total;
                if (const Instant now = Clock::now(); !nextReport || now >= *nextReport) {
                    nextReport = now + progressInterval;
                    tell(progress);
                }
                return m_exportWanted.load();
            });
        progress.state = !outcome                               ? State::Failed
                         : *outcome == journal::Exported::Whole ? State::Done
                                                                : State::Cancelled;
        m_mailbox.post([this, progress, done, error = outcome ? QString() : outcome.error()] {
            m_exporting = false;
            m_publish(progress);
            done(error);
        });
    });
}

} // namespace wf::desk

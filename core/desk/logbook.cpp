#include "desk/logbook.h"

#include "journal/exports.h"
#include "voice/tempo.h"

namespace wf::desk {
namespace {

constexpr auto pruneInterval = 1min;
constexpr auto progressInterval = 100ms;

Result<Logbook::Recording, QString> recordingIn(const journal::Store& store, const command::Replay& which, float tempo)
{
    std::optional<journal::EntryId> id = which.entry;
    if (!id) {
        const auto last = store.find({.group = which.group, .kind = journal::EntryKind::Heard, .limit = 1});
        if (!last || last->empty())
            return Failure{last ? Logbook::tr("Nothing has been heard yet") : last.error()};
        id = last->front().id;
    }
    const auto entry = store.entry(*id);
    auto speech = entry ? store.speech(*id) : Failure{entry.error()};
    if (!speech)
        return Failure{speech.error()};
    return Logbook::Recording{*entry, std::make_shared<const voice::Samples>(tempo > 1 ? voice::speedUp(*speech, tempo)
                                                                                       : std::move(*speech))};
}

} // namespace

Logbook::Logbook(net::Worker& diskThread, const QString& folder, const QString& self,
                 std::function<void(Event)> publish)
    : m_folder(folder),
      m_publish(std::move(publish)),
      m_scribe(self, std::bind_front(&Logbook::write, this)),
      m_disk(diskThread)
{
    m_disk.post([this](Disk& disk) {
        auto opened = journal::Store::open(m_folder, journal::Store::Access::Write);
        if (opened)
            disk.store = std::move(*opened);
        disk.prunedAt = Clock::now();
        report(disk, opened ? disk.store->prune(QDateTime::currentDateTime()) : opened.error());
    });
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
    disk.problem = problem;
    tell(event::JournalState{disk.store ? disk.store->retention() : journal::Retention{}, problem});
}

void Logbook::write(const journal::Entry& entry, const Scribe::Speech& speech)
{
    m_disk.post([this, entry, speech](Disk& disk) {
        if (!disk.store)
            return;
        const auto stored = disk.store->add(entry, speech ? voice::SampleView(*speech) : voice::SampleView{});
        QString problem = stored ? QString() : stored.error();
        if (stored)
            tell(event::Logged{*stored});
        if (stored && Clock::now() > disk.prunedAt + pruneInterval) {
            disk.prunedAt = Clock::now();
            problem = disk.store->prune(QDateTime::currentDateTime());
        }
        if (problem != disk.problem)
            report(disk, problem);
    });
}

void Logbook::search(const command::Search& search, const client::Done& done)
{
    m_disk.post([this, search, done](Disk& disk) {
        auto found = disk.store ? disk.store->find(search.query) : std::vector<journal::Entry>{};
        const QString error = found ? QString() : found.error();
        // An empty page would pass for the end of the journal.
        if (!found)
            report(disk, error);
        tell(event::Found{search.ticket, found ? std::move(*found) : std::vector<journal::Entry>{}});
        m_mailbox.post([done, error] { done(error); });
    });
}

void Logbook::retain(journal::Retention retention, const client::Done& done)
{
    m_disk.post([this, retention, done](Disk& disk) {
        const QString error = disk.store ? disk.store->setRetention(retention) : disk.problem;
        if (error.isEmpty())
            report(disk, disk.store->prune(QDateTime::currentDateTime()));
        m_mailbox.post([done, error] { done(error); });
    });
}

void Logbook::markReplayed(journal::EntryId id)
{
    m_disk.post([this, id](Disk& disk) {
        if (const auto entry = disk.store->markReplayed(id))
            tell(event::Logged{*entry});
    });
}

void Logbook::load(const command::Replay& which, float tempo,
                   std::function<void(const Result<Recording, QString>&)> done)
{
    m_disk.post([this, which, tempo, done = std::move(done)](Disk& disk) {
        m_mailbox.post([done, recording = disk.store ? recordingIn(*disk.store, which, tempo) : Failure{disk.problem}] {
            done(recording);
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

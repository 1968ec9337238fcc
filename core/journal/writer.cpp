#include "journal/writer.h"

#include "voice/sound_file.h"

#include <QFileInfo>

#include <algorithm>
#include <utility>

namespace wf::journal {
namespace {

// So that a long backlog needs only a little room to start moving.
constexpr std::size_t mostInOneBatch = 200;
// In bytes. It takes a few milliseconds.
constexpr qint64 largestCheckedAtOnce = 1 << 20;

} // namespace

Writer::Writer(QString folder, std::size_t mostWaiting) : m_folder(std::move(folder)), m_mostWaiting(mostWaiting) {}

void Writer::add(Entry entry)
{
    if (m_waiting.size() < 2 * m_mostWaiting)
        m_waiting.push_back({std::move(entry)});
    else
        ++m_entriesLost;
}

void Writer::addPart(Entry entry, qint64 burst, const Speech& speech, bool last)
{
    Addition part{.entry = std::move(entry), .burst = burst, .finished = last};
    if (m_waiting.size() >= m_mostWaiting) {
        m_shortened << burst;
    } else if (const auto* samples = std::get_if<voice::Samples>(&speech)) {
        std::vector<wire::AmrWbFrame> frames;
        for (voice::SampleView rest = *samples; rest.size() >= voice::frameSamples;
             rest = rest.subspan(voice::frameSamples))
            frames.push_back(m_encoders[burst].encode(rest.first<voice::frameSamples>()));
        part.sound = voice::writeAmrWbFrames(frames);
    } else {
        part.sound = voice::writeAmrWbFrames(std::get<0>(speech));
    }
    if (m_shortened.contains(burst)) {
        const QString loss = tr("Not all of it could be recorded");
        part.entry.text = part.entry.text.isEmpty() ? loss : part.entry.text + ". " + loss;
    }
    if (last) {
        m_encoders.erase(burst);
        m_shortened.remove(burst);
    }
    if (last && m_waiting.size() >= 2 * m_mostWaiting)
        ++m_entriesLost;
    else if (last || !part.sound.empty())
        m_waiting.push_back(std::move(part));
}

std::vector<Entry> Writer::flush()
{
    if (!m_store)
        open();
    if (!m_store)
        return {};
    m_problem.clear();
    std::vector<Entry> finished;
    // An empty batch tells whether the store is still sound.
    do {
        const auto batch = std::span(m_waiting).first(std::min(m_waiting.size(), mostInOneBatch));
        const auto stored = m_store->add(batch);
        if (!stored) {
            m_problem = stored.error();
            break;
        }
        finished.insert(finished.end(), stored->begin(), stored->end());
        m_waiting.erase(m_waiting.begin(), m_waiting.begin() + std::ssize(batch));
        if (m_waiting.empty() && m_entriesLost > 0)
            add({.start = QDateTime::currentDateTime(),
                 .kind = EntryKind::Link,
                 .text = tr("Entries lost while the journal could not be written: %1")
                             .arg(std::exchange(m_entriesLost, 0))});
    } while (!m_waiting.empty());
    if (m_store->isDamaged()) {
        m_store.reset();
        m_refused = stamp();
    }
    return finished;
}

void Writer::open()
{
    if (!isChecking() && stamp() != m_refused)
        beginCheck();
    if (!isChecking() || m_check.wait_for(0s) == std::future_status::timeout)
        return;
    const auto refusal = m_check.get();
    auto opened = refusal ? Failure{*refusal} : Store::openPrepared(m_folder);
    m_unchecked.reset();
    if (opened) {
        m_store = std::move(*opened);
        return;
    }
    m_problem = opened.error().message;
    if (opened.error().lasting)
        m_refused = m_checked;
}

void Writer::beginCheck()
{
    m_refused.reset();
    m_checked = stamp();
    const bool large = m_checked.first > largestCheckedAtOnce;
    if (large && m_problem.isEmpty()) {
        if (auto opened = Store::open(m_folder, Store::Access::Read))
            m_unchecked = std::move(*opened);
    }
    m_check = std::async(large ? std::launch::async : std::launch::deferred, &Store::prepare, m_folder);
}

void Writer::awaitCheck() const
{
    if (isChecking())
        m_check.wait();
}

Writer::Stamp Writer::stamp() const
{
    const QFileInfo file(Store::pathIn(m_folder));
    return {file.size(), file.lastModified()};
}

} // namespace wf::journal

#pragma once

#include "journal/store.h"
#include "voice/amr_wb_codec.h"
#include "voice/recorded.h"

#include <QSet>

#include <future>
#include <map>

namespace wf::journal {

// Gathers what is to go into the journal and writes it in batches. What cannot be written waits in memory, up to a
// limit, for a later flush(). It blocks, and has no clock.
class Writer {
    Q_DECLARE_TR_FUNCTIONS(Journal)

public:
    // Coded frames, or samples in whole frames.
    using Speech = voice::Recorded;

    // `mostWaiting` counts parts of speech; there is room for as many entries again.
    explicit Writer(QString folder, std::size_t mostWaiting = 20'000);

    void add(Entry entry);
    void addPart(Entry entry, qint64 burst, const Speech& speech, bool last);

    // Opens the journal if need be, and writes what waits. Gives the entries that were finished by that.
    // A large journal is first checked on another thread, and nothing is written until that is over.
    std::vector<Entry> flush();
    bool isChecking() const { return m_check.valid(); }
    void awaitCheck() const;
    // Why the last flush() fell short; empty if it did not.
    const QString& problem() const { return m_problem; }
    // None while it cannot be opened.
    Store* store() { return m_store.get(); }
    // Also during the check.
    const Store* readable() const { return m_store ? m_store.get() : m_unchecked.get(); }

private:
    using Stamp = std::pair<qint64, QDateTime>; // of the file: its size, and when it was changed

    void open();
    void beginCheck();
    Stamp stamp() const;

    const QString m_folder;
    const std::size_t m_mostWaiting;
    std::unique_ptr<Store> m_store;
    std::unique_ptr<Store> m_unchecked;
    std::future<std::optional<Store::Refusal>> m_check;
    Stamp m_checked;
    QString m_problem;
    std::optional<Stamp> m_refused;
    std::vector<Addition> m_waiting;
    std::map<qint64, voice::AmrWbEncoder> m_encoders; // by burst
    QSet<qint64> m_shortened;
    int m_entriesLost = 0;
};

} // namespace wf::journal

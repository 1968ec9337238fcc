#pragma once

#include "net/worker.h"
#include "ui/forms/ics309.h"
#include "ui/models/situation.h"

#include <atomic>
#include <optional>

namespace wf::ui {

class Commander;

// Reads a range of the journal page by page, and writes the form on a thread of its own.
// One that fails or is cancelled leaves no file.
class Ics309Job : public QObject {
    Q_OBJECT

public:
    Ics309Job(const Situation& situation, Commander& commander);
    ~Ics309Job() override;

    bool isRunning() const { return m_awaited || m_writer; }
    void start(const Ics309& form, const journal::Query& query, const QString& path);
    void cancel();

signals:
    void progressed(const wf::event::Exporting& progress);
    void failed(const QString& reason);

private:
    void ask();
    void takePage(const event::Found& found);
    void write();
    void finish();

    Commander& m_commander;
    journal::Query m_query;
    std::optional<quint64> m_awaited;
    std::atomic<bool> m_cancelled = false;

    // The writer's alone, while there is one.
    Ics309 m_form;
    QString m_path;
    std::vector<journal::Entry> m_entries;
    event::Exporting::State m_outcome{};
    QString m_problem;

    net::Mailbox m_mailbox;
    std::optional<net::Worker> m_writer;
};

} // namespace wf::ui

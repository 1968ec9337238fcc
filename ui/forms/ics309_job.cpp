#include "ui/forms/ics309_job.h"

#include "files/whole_file.h"
#include "ui/input/commander.h"
#include "ui/models/rights.h"

#include <QSaveFile>

namespace wf::ui {

Ics309Job::Ics309Job(const Situation& situation, Commander& commander) : m_commander(commander)
{
    connect(&situation, &Situation::found, this, &Ics309Job::takePage);
    // A form with entries missing would pass for a whole one.
    connect(&situation, &Situation::journalChanged, this, [this, &situation] {
        if (const QString problem = Rights(situation).whyNotRecall(); m_awaited && !problem.isEmpty()) {
            m_awaited.reset();
            emit failed(problem);
        }
    });
}

Ics309Job::~Ics309Job()
{
    m_cancelled = true;
}

void Ics309Job::start(const Ics309& form, const journal::Query& query, const QString& path)
{
    if (isRunning())
        return;
    m_form = form;
    m_query = query;
    m_path = path;
    m_entries.clear();
    emit progressed({.path = path});
    ask();
}

void Ics309Job::cancel()
{
    if (m_writer)
        m_cancelled = true;
    else if (std::exchange(m_awaited, std::nullopt))
        emit progressed({event::Exporting::State::Cancelled});
}

void Ics309Job::ask()
{
    m_awaited = m_commander.newTicket();
    m_commander.send(command::Search{m_query, *m_awaited});
}

void Ics309Job::takePage(const event::Found& found)
{
    if (found.ticket != m_awaited)
        return;
    m_awaited.reset();
    m_entries.insert(m_entries.end(), found.entries.begin(), found.entries.end());
    if (std::ssize(found.entries) >= m_query.limit) {
        m_query.before = found.entries.back().id;
        ask();
        return;
    }
    m_cancelled = false;
    m_writer.emplace("form").post([this] {
        write();
        m_mailbox.post([this] { finish(); });
    });
}

void Ics309Job::write()
{
    std::ranges::sort(m_entries, [](auto& one, auto& other) {
        return std::tie(one.start, one.id) < std::tie(other.start, other.id);
    });
    int told = -1;
    const auto goOn = [&](int done) {
        if (std::exchange(told, done) != done) {
            const event::Exporting progress{.path = m_path, .done = done, .total = static_cast<int>(m_entries.size())};
            m_mailbox.post([this, progress] { emit progressed(progress); });
        }
        return !m_cancelled;
    };
    QSaveFile file(m_path);
    const bool saved =
        file.open(QIODevice::WriteOnly) && m_form.write(file, m_entries, goOn) && !m_cancelled && files::commit(file);
    using enum event::Exporting::State;
    m_outcome = saved ? Done : m_cancelled ? Cancelled : Failed;
    m_problem = file.errorString();
}

void Ics309Job::finish()
{
    m_writer.reset();
    m_entries = {};
    if (m_outcome == event::Exporting::State::Failed)
        emit failed(tr("%1 could not be written: %2").arg(m_path, m_problem));
    else
        emit progressed({m_outcome, m_path});
}

} // namespace wf::ui

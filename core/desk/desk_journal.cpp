// The commands for the journal.
#include "desk/desk.h"

namespace wf::desk {

bool Desk::hasJournal(const Done& done) const
{
    if (!m_logbook)
        done(tr("Only a console keeps a journal"));
    return m_logbook.has_value();
}

void Desk::run(const command::Replay& replay, const Done& done)
{
    if (hasJournal(done))
        m_recall->replay({replay.entry, replay.group == directCall ? QString() : m_client.resolve(replay.group)}, done);
}

void Desk::run(const command::CatchUp&, const Done& done)
{
    if (hasJournal(done))
        m_recall->catchUp(done);
}

void Desk::run(const command::Dismiss&, const Done& done)
{
    if (hasJournal(done)) {
        m_recall->dismiss();
        done({});
    }
}

void Desk::run(const command::Search& search, const Done& done)
{
    if (hasJournal(done))
        m_logbook->search(search, done);
}

void Desk::run(const command::Export& order, const Done& done)
{
    if (hasJournal(done))
        m_logbook->startExport(order, done);
}

void Desk::run(const command::CancelExport&, const Done& done)
{
    if (hasJournal(done)) {
        m_logbook->cancelExport();
        done({});
    }
}

void Desk::run(const command::Retain& retain, const Done& done)
{
    if (hasJournal(done))
        m_logbook->retain(retain.retention, done);
}

void Desk::run(const command::Name& name, const Done& done)
{
    if (m_logbook)
        m_logbook->scribe().setOtherNames(name.names);
    done({});
}

} // namespace wf::desk

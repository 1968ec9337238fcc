#include "ui/models/situation.h"
#include "ui/models/wording.h"

#include <numeric>

namespace wf::ui {

bool Situation::applyToJournal(const desk::Event& event)
{
    if (const auto* state = std::get_if<event::JournalState>(&event)) {
        const bool worked = m_journal && m_journal->problem.isEmpty();
        m_journal = {state->retention, Wording::oneLine(state->problem)};
        emit journalChanged();
        if (!worked && state->problem.isEmpty())
            emit journalOpened();
    } else if (const auto* waiting = std::get_if<event::Unheard>(&event)) {
        m_unheard = waiting->byGroup;
        emit journalChanged();
    } else if (const auto* playing = std::get_if<event::Replaying>(&event)) {
        m_replaying = *playing;
        emit journalChanged();
    } else if (const auto* written = std::get_if<event::Logged>(&event)) {
        emit logged(written->entry);
    } else if (const auto* answer = std::get_if<event::Found>(&event)) {
        emit found(*answer);
    } else if (const auto* progress = std::get_if<event::Exporting>(&event)) {
        emit exporting(*progress);
    } else {
        return false;
    }
    return true;
}

int Situation::unheard() const
{
    return std::accumulate(m_unheard.begin(), m_unheard.end(), 0);
}

} // namespace wf::ui

#include "ui/models/situation.h"
#include "ui/models/wording.h"

#include <numeric>

namespace wf::ui {

bool Situation::applyToJournal(const desk::Event& event)
{
    if (const auto* state = event.as<event::JournalState>()) {
        m_journal = {state->retention, Wording::oneLine(state->problem)};
        emit journalChanged();
        if (state->problem.isEmpty())
            emit journalOpened();
    } else if (const auto* waiting = event.as<event::Unheard>()) {
        QStringList changed;
        for (const auto& [group, count] : waiting->byGroup.asKeyValueRange()) {
            if (m_unheard.value(group) != count)
                changed << group;
        }
        for (const auto& [group, count] : std::as_const(m_unheard).asKeyValueRange()) {
            if (!waiting->byGroup.contains(group))
                changed << group;
        }
        m_unheard = waiting->byGroup;
        emit unheardChanged(changed);
    } else if (const auto* playing = event.as<event::Replaying>()) {
        m_replaying = *playing;
        emit journalChanged();
    } else if (const auto* written = event.as<event::Logged>()) {
        emit logged(written->entry);
    } else if (const auto* answer = event.as<event::Found>()) {
        emit found(*answer);
    } else if (const auto* progress = event.as<event::Exporting>()) {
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

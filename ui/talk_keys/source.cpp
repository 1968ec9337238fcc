#include "ui/talk_keys/source.h"

namespace wf::talk_keys {

void Source::listen(const QList<Input>& bound, bool choosing)
{
    // Or the Enter that pressed "Add" could be taken for the choice.
    if (choosing && !m_choosing)
        drain();
    m_bound = bound;
    m_choosing = choosing;
    adjust();
}

} // namespace wf::talk_keys

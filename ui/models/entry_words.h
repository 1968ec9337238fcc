#pragma once

#include "journal/entry.h"
#include "ui/theme/paint.h"

#include <QCoreApplication>

namespace wf::ui {

// How a journal's entry reads, alike on the timeline, in the log and on paper.
class EntryWords {
    Q_DECLARE_TR_FUNCTIONS(wf::ui::EntryWords)

public:
    static bool isBurst(const journal::Entry& entry);
    static bool isUnheard(const journal::Entry& entry);

    static QString kind(journal::EntryKind kind);
    static QString who(const journal::Entry& entry);
    static QString where(const journal::Entry& entry);
    // Empty if it has none.
    static QString length(const journal::Entry& entry);
    // "Pre-empted by Watch Chief"; empty for a complete burst.
    static QString outcome(const journal::Entry& entry);
    // What happened, leaving out whether the operator heard it.
    static QString message(const journal::Entry& entry);
    static Status what(const journal::Entry& entry);
    // Several lines of plain text.
    static QString tip(const journal::Entry& entry);

private:
    static QString missed(const journal::Entry& entry);
};

} // namespace wf::ui

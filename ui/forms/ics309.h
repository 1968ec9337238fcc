#pragma once

#include "journal/entry.h"

#include <QCoreApplication>

#include <functional>

class QIODevice;

namespace wf::ui {

// The communications log of the Incident Command System.
struct Ics309 {
    Q_DECLARE_TR_FUNCTIONS(wf::ui::Ics309)

public:
    QString incident;
    QDateTime from;
    QDateTime to;
    QString radioOperator;
    QString position;
    QDateTime prepared;
    QString filter; // in words, if the log is only an extract

    // Writes a PDF, on any thread. `goOn` is told how many entries are written; if it says no, so does the result.
    bool write(QIODevice& file, const std::vector<journal::Entry>& entries, const std::function<bool(int)>& goOn) const;
};

} // namespace wf::ui

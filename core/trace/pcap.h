#pragma once

#include "trace/history.h"

#include <QCoreApplication>

namespace wf::trace {

// Messages as a capture file. The IP, UDP and TCP headers are made up from their addresses.
class Pcap {
    Q_DECLARE_TR_FUNCTIONS(wf::trace::Pcap)

public:
    static QByteArray encode(const Records& records);
    // Gives what went wrong, if anything. It waits for the disk, and never replaces a file.
    static QString save(const Records& records, const QString& path);
};

} // namespace wf::trace

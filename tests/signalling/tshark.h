#pragma once

#include "support/process.h"

#include <QStandardPaths>

namespace wf::test {

inline QString tsharkProgram()
{
    return QStandardPaths::findExecutable("tshark");
}

// A row for each packet, as Wireshark reads it with no "Decode As".
inline QStringList dissect(const QString& file, const QString& fields)
{
    QStringList arguments{"-n", "-r", file, "-T", "fields", "-E", "separator=|"};
    for (const QString protocol : {"ip", "udp", "tcp"})
        arguments << "-o" << protocol + ".check_checksum:TRUE";
    for (const QString& field : fields.split(' '))
        arguments << "-e" << field;
    Process tshark(tsharkProgram(), arguments);
    if (tshark.exitStatus() != 0)
        return {"tshark failed: " + tshark.errors()};
    return QString::fromUtf8(tshark.output()).split('\n', Qt::SkipEmptyParts);
}

} // namespace wf::test

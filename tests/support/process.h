#pragma once

#include "support/rig.h"

#include <QJsonObject>
#include <QProcess>

namespace wf::test {

// A running program and the JSON lines that it has printed. It is killed if it outlives this object.
class Process {
public:
    // One of ours by name, or any other by path. WATCHFLOOR_PASSWORD is "secret" unless `environment` says otherwise.
    Process(const QString& program, const QStringList& arguments, const QHash<QString, QString>& environment = {});
    ~Process();

    void write(const QString& lines) { m_process.write(lines.toUtf8() + '\n'); }
    void closeInput() { m_process.closeWriteChannel(); }
    void signal(int number) const;
    qint64 id() const { return m_process.processId(); }

    // Waits for an event of that name that no earlier call has taken.
    QJsonObject next(const QString& event, Where where = Where::current());
    // Waits for the end. A crash gives -1.
    int exitStatus(Where where = Where::current());
    bool isRunning() const { return m_process.state() != QProcess::NotRunning; }
    const QByteArray& output() const { return m_output; }
    const QByteArray& errors() const { return m_errors; }

private:
    QProcess m_process;
    QByteArray m_output;
    QByteArray m_errors;
    qsizetype m_parsed = 0;
    std::list<QJsonObject> m_events;
};

// Writes the file and gives its path.
QString writeFile(const QString& path, const QByteArray& content);
QByteArray readFile(const QString& path);

} // namespace wf::test

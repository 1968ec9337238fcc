#include "support/process.h"

#include <QDir>
#include <QJsonDocument>

#include <csignal>

namespace wf::test {
namespace {

bool isStopped(qint64 process)
{
    const QDir threads(QString("/proc/%1/task").arg(process));
    return std::ranges::all_of(threads.entryList(QDir::Dirs | QDir::NoDotAndDotDot), [&](const QString& thread) {
        QFile status(threads.filePath(thread + "/status"));
        return status.open(QIODevice::ReadOnly) && status.readAll().contains("State:\tT");
    });
}

} // namespace

Process::Process(const QString& program, const QStringList& arguments, const QHash<QString, QString>& environment)
{
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    variables.insert("WATCHFLOOR_PASSWORD", "secret");
    // So that no test reaches the sound devices or the keychain of whoever runs it.
    variables.insert("ALSA_CONFIG_PATH", WF_SOURCE_DIR "/tests/support/no_sound.conf");
    variables.insert("PULSE_SERVER", "unix:/nonexistent");
    variables.insert("DBUS_SESSION_BUS_ADDRESS", "disabled:");
    variables.insert("JACK_NO_START_SERVER", "1");
    for (const auto& [name, value] : environment.asKeyValueRange())
        variables.insert(name, value);
    m_process.setProcessEnvironment(variables);

    QObject::connect(&m_process, &QProcess::readyReadStandardError,
                     [this] { m_errors += m_process.readAllStandardError(); });
    QObject::connect(&m_process, &QProcess::readyReadStandardOutput, [this] {
        m_output += m_process.readAllStandardOutput();
        for (qsizetype end = 0; (end = m_output.indexOf('\n', m_parsed)) >= 0; m_parsed = end + 1)
            m_events.push_back(QJsonDocument::fromJson(m_output.mid(m_parsed, end - m_parsed)).object());
    });
    m_process.start(program.startsWith('/') ? program : WF_PROGRAM_DIR "/" + program, arguments);
    m_process.waitForStarted();
}

Process::~Process()
{
    m_process.disconnect();
    m_process.kill();
    m_process.waitForFinished();
}

void Process::signal(int number) const
{
    if (isRunning())
        ::kill(static_cast<pid_t>(m_process.processId()), number);
    // On a busy machine its threads may run on for a while.
    if (number == SIGSTOP)
        eventually([this] { return isStopped(id()); }, "the process to stop");
}

QJsonObject Process::next(const QString& event, Where where)
{
    const auto find = [&] {
        return std::ranges::find_if(m_events, [&](const QJsonObject& line) { return line["event"] == event; });
    };
    if (!eventually([&] { return find() != m_events.end(); }, event, where)) {
        qWarning().noquote() << m_output.right(1500) << m_errors.right(1500);
        return {};
    }
    QJsonObject found = *find();
    m_events.erase(find());
    return found;
}

int Process::exitStatus(Where where)
{
    const bool ended = eventually([this] { return !isRunning(); }, m_process.program() + " to end", where);
    return ended && m_process.exitStatus() == QProcess::NormalExit ? m_process.exitCode() : -1;
}

QString writeFile(const QString& path, const QByteArray& content)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        qFatal("Cannot write %s", qPrintable(path));
    return path;
}

QByteArray readFile(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace wf::test

#include "support/namespaces.h"

#include <sched.h>
#include <unistd.h>

namespace wf::test {
namespace {

void runScript(const QStringList& prefix, const QString& commands, Where where)
{
    Process script("/usr/bin/env", prefix + QStringList{"sh", "-ec", "PATH=$PATH:/usr/sbin:/sbin; " + commands});
    if (script.exitStatus(where) != 0)
        QTest::qFail(qPrintable(commands + ": " + script.errors()), where.file_name(), static_cast<int>(where.line()));
}

} // namespace

QString enterOwnNetwork()
{
    const uid_t user = getuid();
    if (unshare(CLONE_NEWNET) != 0) {
        if (unshare(CLONE_NEWUSER | CLONE_NEWNET) != 0)
            return "No network namespace can be made here: " + qt_error_string(errno);
        writeFile("/proc/self/uid_map", "0 " + QByteArray::number(user) + " 1");
    }
    shell("ip link set lo up");
    return {};
}

void shell(const QString& commands, Where where)
{
    runScript({}, commands, where);
}

// It ends with its standard input, so even a test that crashes leaves nothing behind.
Host::Host() : m_holder("/usr/bin/env", {"unshare", "--net", "sh", "-c", R"(echo '{"event":"ready"}'; exec cat)"})
{
    m_holder.next("ready");
    shell("ip link set lo up");
}

void Host::shell(const QString& commands, Where where) const
{
    runScript({"nsenter", "--net", "--target", id()}, commands, where);
}

std::unique_ptr<Process> Host::start(const QString& program, const QStringList& arguments) const
{
    return std::make_unique<Process>(
        "/usr/bin/env", QStringList{"nsenter", "--net", "--target", id(), WF_PROGRAM_DIR "/" + program} + arguments);
}

} // namespace wf::test

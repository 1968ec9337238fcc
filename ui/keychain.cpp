#include "ui/keychain.h"

#include <QFileInfo>
#include <QTimer>
#include <qt6keychain/keychain.h>

namespace wf::ui::keychain {
namespace {

// Every keychain on Linux is a session bus service. Asking for one with no bus would try to launch a bus, and wait.
bool mayHaveKeychain()
{
#ifdef Q_OS_LINUX
    const QString runtime = qEnvironmentVariable("XDG_RUNTIME_DIR");
    return !qEnvironmentVariableIsEmpty("DBUS_SESSION_BUS_ADDRESS") ||
           (!runtime.isEmpty() && QFileInfo::exists(runtime + "/bus"));
#else
    return true;
#endif
}

// A job deletes itself when it has finished.
template <class Job>
Job* keychainJob(const client::Account& account)
{
    auto* job = new Job("Watchfloor");
    job->setKey(account.user + ' ' + account.server);
    return job;
}

} // namespace

void read(const client::Account& account, QObject* context, std::function<void(const QString& password)> done)
{
    using namespace std::chrono_literals;
    const auto answer = [pending = std::make_shared<decltype(done)>(std::move(done))](const QString& password) {
        if (const auto call = std::exchange(*pending, nullptr))
            call(password);
    };
    const bool asking = mayHaveKeychain();
    QTimer::singleShot(asking ? 4s : 0s, context, [answer] { answer({}); });
    if (!asking)
        return;
    auto* job = keychainJob<QKeychain::ReadPasswordJob>(account);
    QObject::connect(job, &QKeychain::Job::finished, context,
                     [job, answer] { answer(job->error() == QKeychain::NoError ? job->textData() : QString()); });
    job->start();
}

void write(const client::Account& account)
{
    if (!mayHaveKeychain())
        return;
    auto* job = keychainJob<QKeychain::WritePasswordJob>(account);
    job->setTextData(account.password);
    job->start();
}

void forget(const client::Account& account)
{
    if (mayHaveKeychain())
        keychainJob<QKeychain::DeletePasswordJob>(account)->start();
}

} // namespace wf::ui::keychain

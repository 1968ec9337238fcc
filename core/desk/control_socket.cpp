#include "desk/control_socket.h"

#include "desk/script.h"

#include <QCryptographicHash>
#include <QDir>
#include <QLocalSocket>
#include <QStandardPaths>
#include <QStorageInfo>

namespace wf::desk {
namespace {

constexpr qint64 longestLine = 16 << 10;
// A socket's path must fit sockaddr_un, and Qt binds it first under a longer name.
constexpr qsizetype longestPath = 90;

QString socketPath(const QString& dataFolder)
{
    QString path = QDir(QDir(dataFolder).canonicalPath()).filePath("control");
    if (path.toUtf8().size() <= longestPath)
        return path;
    const QByteArray digest = QCryptographicHash::hash(path.toUtf8(), QCryptographicHash::Sha256).toHex().left(16);
    return QStandardPaths::writableLocation(QStandardPaths::RuntimeLocation) + "/watchfloor-" + digest;
}

void reply(QLocalSocket* socket, const QString& error)
{
    socket->write(error.isEmpty() ? "ok\n" : "error " + error.simplified().toUtf8() + '\n');
    socket->flush();
}

} // namespace

ControlSocket::ControlSocket(const QString& dataFolder) : m_folder(dataFolder)
{
    m_server.setSocketOptions(QLocalServer::UserAccessOption);
    connect(&m_server, &QLocalServer::newConnection, this, [this] {
        while (QLocalSocket* socket = m_server.nextPendingConnection())
            serve(socket);
    });
}

// A full disk must not keep a dispatcher off the air, so the lock writes nothing, and the socket can be done without.
QString ControlSocket::listen()
{
    // Not the folder itself, which a hosted server locks.
    if (auto lock = files::Lock::onFile(QDir(m_folder).filePath("lock")))
        m_lock.emplace(std::move(*lock));
    else if (lock.error() == files::Lock::heldByAnother)
        return tr("Another console is using %1; give this one a folder of its own with --data").arg(m_folder);
    else if (lock.error() != std::errc::no_space_on_device)
        return tr("Cannot write in %1").arg(m_folder);
    const QString path = socketPath(m_folder);
    QLocalServer::removeServer(path);
    if (m_server.listen(path))
        return {};
    QString problem = tr("Cannot listen on %1: %2").arg(path, m_server.errorString());
    if (QStorageInfo(m_folder).bytesAvailable() > 0)
        return problem;
    qWarning().noquote() << problem;
    return {};
}

void ControlSocket::attach(Station* station)
{
    qDeleteAll(m_server.findChildren<QLocalSocket*>());
    m_station = station;
}

void ControlSocket::serve(QLocalSocket* socket)
{
    Script* script = m_station ? new Script(*m_station, socket) : nullptr;
    // A sender need not wait for its answers: a `release` must be carried out all the same.
    const auto tidyUp = [socket, script] {
        if (socket->state() == QLocalSocket::UnconnectedState && (!script || script->isIdle()))
            socket->deleteLater();
    };
    const auto take = [socket, script](const QByteArray& line) {
        if (script)
            script->append(QString::fromUtf8(line));
        else
            reply(socket, tr("The console is not signed in"));
    };
    connect(socket, &QLocalSocket::readyRead, socket, [socket, take] {
        while (socket->canReadLine())
            take(socket->readLine());
        if (socket->bytesAvailable() > longestLine) {
            reply(socket, tr("That line is too long"));
            socket->readAll();
            socket->disconnectFromServer();
        }
    });
    connect(socket, &QLocalSocket::disconnected, socket, [socket, take, tidyUp] {
        if (socket->bytesAvailable() > 0)
            take(socket->readAll());
        tidyUp();
    });
    if (script) {
        connect(script, &Script::lineDone, socket, [socket, tidyUp](const QString& error) {
            if (socket->state() == QLocalSocket::ConnectedState)
                reply(socket, error);
            tidyUp();
        });
    }
}

QString sendToConsole(const QString& dataFolder, const QString& line)
{
    QLocalSocket socket;
    if (QDir(dataFolder).exists())
        socket.connectToServer(socketPath(dataFolder));
    if (!socket.waitForConnected(2000))
        return ControlSocket::tr("No console is running with the data folder %1").arg(dataFolder);
    socket.write(QString(line).replace('\n', ' ').toUtf8() + '\n');
    while (!socket.canReadLine()) {
        if (!socket.waitForReadyRead(-1))
            return ControlSocket::tr("The console closed before it answered");
    }
    const QString answer = QString::fromUtf8(socket.readLine()).trimmed();
    return answer == "ok" ? QString() : answer.section(' ', 1);
}

} // namespace wf::desk

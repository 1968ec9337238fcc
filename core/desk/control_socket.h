#pragma once

#include "desk/station.h"
#include "files/lock.h"

#include <QLocalServer>

namespace wf::desk {

// The console's control socket: command lines in, and for each a line "ok" or "error MESSAGE" out.
class ControlSocket : public QObject {
    Q_OBJECT

public:
    explicit ControlSocket(const QString& dataFolder);

    // Empty, or why not. Only one console can use a data folder at a time.
    QString listen();
    // None while nobody is signed in. The station must outlive its attachment.
    void attach(Station* station);

private:
    void serve(QLocalSocket* socket);

    const QString m_folder;
    std::optional<files::Lock> m_lock; // outlasts the server, whose closing removes the socket
    QLocalServer m_server;
    Station* m_station = nullptr;
};

// Gives one command to the console that uses this data folder, and waits for it to be done. Empty, or the error.
QString sendToConsole(const QString& dataFolder, const QString& line);

} // namespace wf::desk

#pragma once

#include "client/account.h"
#include "server/server.h"
#include "site/site_writer.h"

namespace wf::hosting {

// A site file whose server runs inside the console.
class HostedSite : public QObject {
    Q_OBJECT

public:
    static Result<std::unique_ptr<HostedSite>, QString> start(const QString& siteFile, const QString& dataFolder);

    const QString& file() const { return m_file; }
    const site::Site& site() const { return m_site; }
    const QString& fingerprint() const { return m_fingerprint; }
    QByteArray readyLine() const { return m_server->readyLine(); }

    // For this console, which trusts its own server unasked. The password is the site file's, if it has it in clear.
    Result<client::Account, QString> accountOf(const QString& user) const;
    // What a console elsewhere gives as the server: one for each of this computer's addresses.
    QStringList addresses() const;
    bool isReachableFromElsewhere() const;

    // Writes them to the file and puts it in force. Gives what went wrong.
    QString add(const site::Newcomers& newcomers);
    // Reads the file again. Gives the JSON line that says what came of it.
    QByteArray reload();

signals:
    void changed();

private:
    HostedSite(const QString& siteFile, const QString& dataFolder) : m_file(siteFile), m_dataFolder(dataFolder) {}
    QString run(site::Site site);
    Result<server::Reloaded, QString> adopt(site::Site site);

    const QString m_file;
    const QString m_dataFolder;
    site::Site m_site; // with the ports really listened on
    QString m_fingerprint;
    std::unique_ptr<server::Server> m_server;
};

} // namespace wf::hosting

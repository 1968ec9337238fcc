#pragma once

#include "base/result.h"
#include "net/worker.h"
#include "server/statistics.h"
#include "site/site.h"

#include <future>

namespace wf::server {

class Service;

// What came of a reload.
struct Reloaded {
    int users = 0;
    int groups = 0;           // without the all call
    QStringList needsRestart; // keys whose change is not in force, such as "listen"
};

// Logs the outcome, and gives the JSON line that tells it to a script.
QByteArray reportReload(const Result<Reloaded, QString>& outcome);

// A site's server, on threads of its own. Destroying it ends every call.
class Server {
public:
    // The error names the address that could not be listened on, or the file that could not be used, and why.
    // Without a data folder, a certificate of its own is kept beside the site file.
    static Result<std::unique_ptr<Server>, QString> start(site::Site site, const QString& dataFolder = {});
    ~Server();

    // Puts a newer site in force while calls go on. After an error, nothing has changed.
    Result<Reloaded, QString> reload(const site::Site& site);

    // With the real port where the site asked for 0.
    const std::vector<site::Listener>& listening() const { return m_listening; }
    // Of its certificate; empty if it has no sips: listener.
    const QString& fingerprint() const { return m_fingerprint; }
    // For a client on this machine; a sips: one if there is any.
    QString localUri() const;
    // The JSON line that tells a script where the server listens.
    QByteArray readyLine(const QString& metricsUrl = {}) const;
    // From any thread but the server's own. It comes by way of the signalling and the media thread, so it also proves
    // that neither is stuck.
    std::future<Statistics> askForStatistics();
    Statistics statistics() { return askForStatistics().get(); }
    net::Threads& threads() { return m_threads; }

private:
    Server(site::Site site, const QString& dataFolder);

    net::Threads m_threads;
    net::Resident<Service> m_service;
    std::vector<site::Listener> m_listening;
    QString m_fingerprint;
    std::vector<site::Listener> m_wanted; // as the site had them at the start
    bool m_ownCertificate = false;
};

} // namespace wf::server

#pragma once

#include "mcptt/bodies.h"
#include "sip/endpoint.h"
#include "support/process.h"

namespace wf::test {

inline constexpr const char* kamailioProgram = "/usr/sbin/kamailio";
inline constexpr const char* coreSecret = "0123456789abcdef0123456789abcdef";

// A real Kamailio with the shipped configuration, and server processes behind it, on a loopback address of their own.
// The site is siteText()'s, with the prearranged groups g0 to g7 and the chat groups c0 to c7 as well.
class CoreRig {
public:
    enum class Inside { Clear, Tls };

    explicit CoreRig(int servers, Inside inside = Inside::Clear);
    ~CoreRig();

    void startKamailio();
    void stopKamailio();
    // Waits until Kamailio has logged this so many times.
    void awaitLog(const QByteArray& text, qsizetype times = 1, Where where = Where::current()) const;
    void startServer(int index);
    Process& server(int index) { return *m_servers.at(static_cast<std::size_t>(index)); }
    // To Kamailio, by its metrics.
    bool saysItIsLinked(int index) const;
    // Changes the site file, and has the servers and Kamailio read it again.
    void reload(const QString& before, const QString& after);

    // The server that Kamailio sends a group's requests to.
    int serverOf(const QString& group);
    // One of g0 to g7, or with "c" of c0 to c7, that is on that server; or on any other.
    QString groupOn(int server, const QString& kind = "g") { return findGroup(kind, server, true); }
    QString groupNotOn(int server, const QString& kind = "g") { return findGroup(kind, server, false); }

    // Over TLS, unless the kit names a transport: "tcp", "udp", or "mixed" for the usual mix.
    Unit& unit(const QString& id, const Kit& kit = {});
    Unit& radio(const QString& id, const QStringList& groups, const Kit& kit = {}, Where where = Where::current());
    // Waits until it has joined every group.
    Unit& console(const QString& id, Where where = Where::current());
    void remove(const Unit& unit);
    void removeUnits() { m_units.clear(); }
    QString file(const Phrase& phrase) const;
    QString path(const QString& name) const { return m_folder.filePath(name); }

    const net::Address clear;
    const net::Address secure;
    const std::vector<site::Listener>& places() const { return m_places; }
    const QString& fingerprint() const { return m_fingerprint; }

private:
    void configure();
    QString findGroup(const QString& kind, int server, bool on);

    QTemporaryDir m_folder;
    QString m_site;
    QString m_fingerprint;
    std::vector<site::Listener> m_places;
    std::vector<std::unique_ptr<Process>> m_servers;
    std::map<int, QString> m_metrics;
    std::optional<Process> m_kamailio;
    net::Threads m_threads;
    std::list<Unit> m_units;
};

// A client of another make, worked by hand. It knows nothing of the core's headers, and takes every request.
struct PlainClient {
    PlainClient(const net::Address& server, const QString& id, const QString& password = "secret",
                const QString& transport = "tcp");

    sip::Message request(sip::Method method, const mcptt::Bodies& bodies = {}) const;
    sip::Message registration(std::chrono::seconds expires = 60s) const;
    // Waits for the final response.
    sip::Message ask(const sip::Message& message, Where where = Where::current());

    const QString user;
    sip::Endpoint endpoint;
    sip::Flow flow;
    const sip::Series registrations;
    std::vector<sip::Message> received;
};

} // namespace wf::test

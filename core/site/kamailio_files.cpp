#include "site/kamailio_files.h"

#include "files/whole_file.h"
#include "net/certificate.h"

#include <QDir>
#include <QRegularExpression>

namespace wf::site {
namespace {

// Made from packaging/kamailio/kamailio.cfg.
constexpr const char* kamailioRouting =
#include "kamailio_routing.inc"
    ;

using KamailioFiles = std::map<QString, QString>;

QString socketName(const Listener& listener, const QString& transport)
{
    return transport + QString(listener.address.toString()).replace(QRegularExpression("[^0-9a-f]"), "_");
}

QString kamailioSettings(const Site& site, const QDir& folder, bool usesTls)
{
    const Core& core = *site.core;
    QString text = "# Written by watchfloor-server --kamailio. Change the site file instead.\n";
    const auto define = [&](const QString& name, const QString& value) {
        text += "#!define " + name + ' ' + value + '\n';
    };
    const auto defineText = [&](const QString& name, const QString& value) { define(name, '"' + value + '"'); };
    defineText("SITE_DOMAIN", site.domain);
    defineText("SITE_SECRET", core.secret);
    defineText("SITE_TABLES", "text://" + folder.absoluteFilePath("tables"));
    defineText("SITE_SERVERS", folder.absoluteFilePath("servers.list"));
    defineText("SITE_CONTROL", "unix:" + folder.absoluteFilePath("control"));
    defineText("SITE_INSIDE", socketName(*core.inside(), core.inside()->secure ? "tls" : "tcp"));
    define("SITE_WARM_UP", QString::number(core.warmUp.count()));
    // A client on UDP has a connection too, and one that has moved leaves its last behind for a while.
    define("SITE_CONNECTIONS", QString::number(2 * site.users().size() + 4096));
    // In MB. A TLS connection takes 125 kB, so Kamailio's own 64 MB would last for some 400 devices.
    define("SITE_MEMORY", QString::number(640 + site.users().size() * 160 / 1024));
    if (usesTls)
        defineText("SITE_TLS", folder.absoluteFilePath("tls.cfg"));
    for (const Listener& listener : core.listen) {
        for (const QString& transport : listener.secure ? QStringList{"tls"} : QStringList{"udp", "tcp"}) {
            text += QString("listen=%1:%2 name \"%3\"\n")
                        .arg(transport, listener.address.toString(), socketName(listener, transport));
        }
    }
    const QHostAddress& inside = core.inside()->address.host;
    return text + (inside.protocol() == QAbstractSocket::IPv6Protocol ? "tcp_source_ipv6=" : "tcp_source_ipv4=") +
           inside.toString() + '\n';
}

// In the form of Kamailio's db_text module. An id holds nothing that would need an escape.
void addKamailioTables(KamailioFiles& files, const Site& site)
{
    const QString columns = "key_name(string) key_type(int) value_type(int) key_value(string) expires(int)\n";
    const auto row = [](const QString& key, const QString& value) { return key + ":0:0:" + value + ":0\n"; };
    QString& users = files["tables/users"] = columns;
    for (const User& user : site.users()) {
        const PasswordHash hash =
            user.passwordHash ? *user.passwordHash : PasswordHash::of(user.id, site.domain, user.password);
        users += row(user.id, hash.ofId.md5) + row(hash.owner, hash.ofOwner.md5);
    }
    QString& groups = files["tables/groups"] = columns;
    for (const Group& group : site.groups())
        groups += row(group.id, "group");
}

// Gives the fingerprint. The servers show the site's own certificate, so trusting that alone pins them.
Result<QString, QString> addKamailioTls(KamailioFiles& files, const Site& site, const QDir& folder)
{
    const QDir beside(site.folder);
    const auto own = net::ownIdentity(site.folder, site.domain);
    const auto shown = !own || site.certificate.isEmpty()
                           ? own
                           : net::readIdentity(beside.filePath(site.certificate), beside.filePath(site.privateKey));
    if (!shown)
        return Failure{shown.error()};
    for (const QSslCertificate& certificate : shown->chain)
        files["core.crt"] += certificate.toPem();
    files["core.key"] = shown->key.toPem();
    files["servers.crt"] = own->chain.first().toPem();
    files["tls.cfg"] = QString("[server:default]\nmethod = TLSv1.2+\ncertificate = %1/core.crt\n"
                               "private_key = %1/core.key\nverify_certificate = no\nrequire_certificate = no\n\n"
                               "[client:default]\nmethod = TLSv1.2+\nca_list = %1/servers.crt\n"
                               "verify_certificate = yes\nrequire_certificate = yes\n")
                           .arg(folder.absolutePath());
    return net::fingerprintOf(shown->chain.first());
}

} // namespace

Result<QString, QString> writeKamailioFiles(const Site& site, const QString& folder)
{
    const QDir into(folder);
    // Kamailio's files have several syntaxes, and no one way to quote in them all.
    static const QRegularExpression plainPath(R"(\A[A-Za-z0-9/._-]{1,96}\z)");
    if (!plainPath.match(into.absolutePath()).hasMatch())
        return Failure{into.absolutePath() + ": Kamailio needs a path of up to 96 letters a-z, digits and / . _ -"};

    const bool usesTls = std::ranges::any_of(site.core->listen, &Listener::secure);
    KamailioFiles files{
        {"kamailio.cfg",
         QString(kamailioRouting).replace(R"("site.cfg")", '"' + into.absoluteFilePath("site.cfg") + '"')},
        {"site.cfg", kamailioSettings(site, into, usesTls)}};
    for (const Listener& server : site.core->servers)
        files["servers.list"] +=
            "1 sip:" + server.address.toString() + ";transport=" + (server.secure ? "tls\n" : "tcp\n");
    addKamailioTables(files, site);
    auto fingerprint = usesTls ? addKamailioTls(files, site, into) : QString();
    if (!fingerprint)
        return fingerprint;

    into.mkpath("tables");
    for (const auto& [name, text] : files) {
        const QString path = into.filePath(name);
        if (const auto error = wf::files::writeWhole(path, text.toUtf8(), wf::files::Access::Private))
            return Failure{"Cannot write " + path + ": " + error->reason};
    }
    return fingerprint;
}

} // namespace wf::site

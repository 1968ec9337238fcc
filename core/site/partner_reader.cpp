#include "site/partner_reader.h"

#include "net/certificate.h"

#include <QUrl>

namespace wf::site {

void PartnerReader::read(const TableReader& top, bool allowsClear, const Checks& checks, Site& site)
{
    for (const toml::table* table : top.tables("partner"))
        site.partners.push_back(readPartner(*table, allowsClear, checks, site));
    if (const toml::table* table = top.table("controlling"))
        site.controlling =
            readAccess({*table, "[controlling]", {"server", "password", "ca", "fingerprint"}}, allowsClear);
    if (const toml::table* table = top.table("participating")) {
        site.participatingPassword =
            TableReader(*table, "[participating]", {"password"}).requiredText("password", "the same on both");
    }
    if (site.controlling && !site.participatingPassword.isEmpty())
        top.fail("participating", tr("a server with [controlling] controls no calls; remove [participating] here"));
    if (top.has("core") && (site.controlling || !site.participatingPassword.isEmpty() || !site.partners.empty()))
        top.fail("core", tr("servers behind a core link to no others; remove [core], or [[partner]], [controlling] and "
                            "[participating]"));
}

Partner PartnerReader::readPartner(const toml::table& table, bool allowsClear, const Checks& checks, const Site& site)
{
    const TableReader reader(table, "[[partner]]",
                             {"domain", "server", "password", "ca", "fingerprint", "users", "dispatchers", "priority",
                              "private_calls", "group"});
    Partner partner{.domain = reader.requiredText("domain", "county.example").toLower()};
    if (!isDomain(partner.domain))
        reader.fail("domain", tr(R"("%1" is not a domain; write one like "example.org")").arg(partner.domain));
    if (partner.domain == site.domain || site.partner(partner.domain))
        reader.fail("domain", tr("the domain \"%1\" is used twice; give each system its own").arg(partner.domain));
    partner.access = readAccess(reader, allowsClear);
    const auto uriOf = [&](const TableReader::Item& id) {
        checks.id(id);
        return QString("sip:" + id.text + '@' + partner.domain);
    };

    partner.forEveryone = !reader.has("users");
    for (const TableReader::Item& user : reader.texts("users")) {
        if (user.text == "*")
            partner.forEveryone = true;
        else
            partner.users << checks.userUri(user);
    }
    for (const TableReader::Item& dispatcher : reader.texts("dispatchers"))
        partner.dispatchers << uriOf(dispatcher);
    partner.priority =
        static_cast<FloorPriority>(reader.number("priority", 1, highestPriority).value_or(partner.priority));
    partner.privateCalls = reader.flag("private_calls").value_or(true);
    for (const toml::table* each : reader.tables("group")) {
        const TableReader group(*each, "[[partner.group]]", {"id", "name", "page", "kind"});
        const QString id = group.requiredText("id", "ems1");
        partner.groups.push_back(
            {uriOf({id, group.line("id")}), group.text("name").value_or(id).simplified(),
             group.text("page").value_or(QString()).simplified(),
             group.choice<GroupKind>("kind", {"prearranged", "chat"}).value_or(GroupKind::Prearranged)});
    }
    return partner;
}

ServerAccess PartnerReader::readAccess(const TableReader& reader, bool allowsClear)
{
    ServerAccess access{.server = reader.requiredText("server", "sips:county.example:5061"),
                        .password = reader.requiredText("password", "the same on both"),
                        .caFile = reader.text("ca").value_or(QString())};
    const QUrl url("sip://" + access.server.section(':', 1), QUrl::StrictMode);
    if (!(access.isSecure() || access.server.startsWith("sip:")) || !url.isValid() || url.host().isEmpty() ||
        !url.path().isEmpty() || !url.userInfo().isEmpty() || url.hasQuery() || url.hasFragment())
        reader.fail("server",
                    tr("\"%1\" is not a server address; write sips:HOST:PORT or sip:HOST:PORT").arg(access.server));
    if (!access.isSecure() && !allowsClear && url.host() != "localhost" && !QHostAddress(url.host()).isLoopback())
        reader.fail("server", tr("\"%1\" would put calls on the network unencrypted; write sips: instead of sip:, "
                                 "or add allow_clear = true under [server]")
                                  .arg(access.server));
    if (const auto fingerprint = reader.text("fingerprint")) {
        access.fingerprint = net::readFingerprint(*fingerprint);
        if (access.fingerprint.isEmpty())
            reader.fail("fingerprint", tr("\"fingerprint\" takes the 64 hexadecimal digits that the other server "
                                          "prints when it starts"));
    }
    if (!access.isSecure() && (reader.has("ca") || reader.has("fingerprint")))
        reader.fail("server", tr("only a sips: server has a certificate; write sips: instead of sip:"));
    return access;
}

QString PartnerReader::memberUri(const TableReader::Item& member, const Checks& checks, const Site& site)
{
    const QString id = member.text.section('@', 0, 0);
    const QString domain = domainOf(member.text).toLower();
    if (!site.partner(domain))
        throw Mistake{member.line, tr("\"%1\" is of no partner; add a [[partner]] with that domain, or write one of "
                                      "this site's user ids")
                                       .arg(member.text)};
    if (id != "*")
        checks.id({id, member.line});
    return "sip:" + id + '@' + domain;
}

} // namespace wf::site

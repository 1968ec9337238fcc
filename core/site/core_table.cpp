#include "site/core_table.h"

#include <QRegularExpression>

namespace wf::site {
namespace {

struct CoreWords {
    Q_DECLARE_TR_FUNCTIONS(SiteFile)
};

// Clients poll the core every 2 s, and introduce themselves in the first half of this.
constexpr int shortestWarmUp = 8;
// Kamailio sends a request to no more at once.
constexpr std::size_t mostServers = 30;

} // namespace

Core readCore(const toml::table& table, Listener (*readAddress)(const TableReader::Item&), bool allowsClear)
{
    const TableReader reader(table, "[core]", {"listen", "servers", "secret", "warm_up_seconds"});
    std::vector<net::Address> taken;
    const auto addresses = [&](const char* key, bool mayBeClear) {
        std::vector<Listener> found;
        for (const TableReader::Item& item : reader.texts(key)) {
            const Listener& each = found.emplace_back(readAddress(item));
            const QHostAddress& host = each.address.host;
            if (each.address.port == 0 || host == QHostAddress::AnyIPv4 || host == QHostAddress::AnyIPv6 ||
                !host.scopeId().isEmpty() || std::ranges::count(taken, each.address) > 0)
                throw Mistake{item.line,
                              CoreWords::tr("\"%1\" must be one address and port, used once in [core]").arg(item.text)};
            if (!each.secure && !host.isLoopback() && !mayBeClear)
                throw Mistake{item.line, CoreWords::tr("\"%1\" would be unencrypted on the network; write sips: "
                                                       "instead of sip:")
                                             .arg(item.text)};
            taken.push_back(each.address);
        }
        if (found.empty() || found.size() > mostServers)
            reader.fail(key, CoreWords::tr(R"([core] needs "%1", with 1 to %2 addresses like "sips:10.0.0.5:5061")")
                                 .arg(key, QString::number(mostServers)));
        return found;
    };

    // The way to the servers carries the secret, and the keys of clients who were told that they are encrypted.
    Core core{.listen = addresses("listen", allowsClear), .servers = addresses("servers", false)};
    const auto reachable = [&](const Listener& server) {
        return server.secure == core.inside()->secure &&
               server.address.host.protocol() == core.inside()->address.host.protocol();
    };
    if (!core.inside() || !std::ranges::all_of(core.servers, reachable))
        reader.fail("servers", CoreWords::tr("the servers must be all sips: or all sip:, with the IP version of the "
                                             "first such address in \"listen\", which Kamailio reaches them from"));

    // It stands in a SIP header and in Kamailio's configuration.
    static const QRegularExpression plain(R"(\A[A-Za-z0-9]{32,128}\z)");
    core.secret = reader.text("secret").value_or(QString());
    if (!plain.match(core.secret).hasMatch())
        reader.fail("secret", CoreWords::tr("[core] needs a \"secret\" of 32 to 128 letters a-z and digits; "
                                            "openssl rand -hex 16 makes one"));
    reader.readSeconds("warm_up_seconds", shortestWarmUp, core.warmUp);
    return core;
}

} // namespace wf::site

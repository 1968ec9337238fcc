#include "app/reach.h"

#include "app/program.h"
#include "net/certificate.h"

namespace wf::app {

void addReachOptions(QCommandLineParser& parser)
{
    parser.addOptions({{"ca", "Trust these certificates (PEM) instead of the system's.", "FILE"},
                       {"second-server", "Another server, to use while the first cannot be reached.", "URI"},
                       {"proxy", "Send everything by way of this outbound proxy.", "URI"},
                       {"service", "The service's address, if it is not sip:mcptt@DOMAIN.", "URI"}});
}

Result<client::Account, QString> readReach(const QCommandLineParser& parser, client::Account account)
{
    const auto given = [&](const QString& option, QString (*problemWith)(const QString&)) {
        return parser.isSet(option) ? requiredValue(parser, option, problemWith) : QString();
    };
    account.secondServer = given("second-server", client::serverProblem);
    account.proxy = given("proxy", client::serverProblem);
    account.service = given("service", client::userProblem);
    account.accessToken = qEnvironmentVariable("WATCHFLOOR_ACCESS_TOKEN");
    account.caFile = parser.value("ca");
    if (parser.isSet("ca")) {
        if (const auto authorities = net::readCertificates(account.caFile); !authorities)
            return Failure{authorities.error()};
    }
    return account;
}

} // namespace wf::app

#include "app/reach.h"

#include "app/program.h"
#include "net/certificate.h"
#include "wire/body/sdp.h"

namespace wf::app {

void addReachOptions(QCommandLineParser& parser)
{
    parser.addOptions({{"ca", "Trust these certificates (PEM) instead of the system's.", "FILE"},
                       {"second-server", "Another server, to use while the first cannot be reached.", "URI"},
                       {"proxy", "Send everything by way of this outbound proxy.", "URI"},
                       {"service", "The service's address, if it is not sip:mcptt@DOMAIN.", "URI"}});
}

QCommandLineOption codecOption()
{
    return {"codec", "The speech codec. Opus has the least delay.", "amr-wb|opus|pcmu|pcma", "amr-wb"};
}

wire::Codec readCodec(const QCommandLineParser& parser)
{
    const auto problemWith = [](const QString& name) {
        return wire::codecNamed(name)
                   ? QString()
                   : QString("there is no codec \"%1\"; choose amr-wb, opus, pcmu or pcma").arg(name);
    };
    return parser.isSet("codec") ? *wire::codecNamed(requiredValue(parser, "codec", problemWith)) : wire::Codec::AmrWb;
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

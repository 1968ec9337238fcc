#include "drill/demo.h"

#include "drill/director.h"
#include "server/server.h"

#include <QLoggingCategory>

namespace wf::drill {

struct Demo::Parts {
    Parts(Scenario played, std::unique_ptr<server::Server> started)
        : scenario(std::move(played)), server(std::move(started))
    {
        stage.post([this, uri = server->localUri()] { director.emplace(threads, scenario, uri); });
    }
    ~Parts()
    {
        stage.call([this] { director.reset(); });
    }

    const Scenario scenario;
    const std::unique_ptr<server::Server> server;
    net::Threads threads;
    std::optional<Director> director; // on the stage's thread alone
    net::Worker stage{"drill"};
};

Result<std::unique_ptr<Demo>, QString> Demo::start()
{
    auto scenario = Scenario::demo();
    if (!scenario)
        return Failure{scenario.error()};
    // QT_LOGGING_RULES still overrides this.
    QLoggingCategory::setFilterRules("watchfloor.server.info=false");
    auto server = server::Server::start(scenario->site);
    if (!server)
        return Failure{server.error()};
    scenario->fingerprint = (*server)->fingerprint();
    return std::unique_ptr<Demo>(new Demo(std::make_unique<Parts>(std::move(*scenario), std::move(*server))));
}

Demo::Demo(std::unique_ptr<Parts> parts) : m_parts(std::move(parts)) {}

Demo::~Demo() = default;

client::Account Demo::account() const
{
    return m_parts->scenario.account(m_parts->scenario.story.operatorUser, m_parts->server->localUri());
}

QString Demo::cannedPhrase()
{
    const auto scenario = Scenario::demo();
    return scenario ? scenario->story.cannedPhrase : QString();
}

} // namespace wf::drill

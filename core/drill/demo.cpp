#include "drill/demo.h"

#include "drill/stage.h"

#include <QDir>
#include <QLoggingCategory>
#include <QTemporaryDir>

namespace wf::drill {

struct Demo::Parts {
    explicit Parts(Scenario played) : scenario(std::move(played)) {}
    ~Parts()
    {
        thread.call([this] { stage.reset(); });
    }

    Scenario scenario;
    QTemporaryDir folder; // the server's certificate and state, which outlast a lost link
    QString serverUri;
    net::Mailbox mailbox;
    int requests = 0;
    net::Threads threads;
    std::optional<Stage> stage; // on the drill's thread alone
    net::Worker thread{"drill"};
};

Result<std::unique_ptr<Demo>, QString> Demo::start()
{
    auto scenario = Scenario::demo();
    if (!scenario)
        return Failure{scenario.error()};
    std::unique_ptr<Demo> demo(new Demo);
    demo->m_parts = std::make_unique<Parts>(std::move(*scenario));
    Parts& parts = *demo->m_parts;
    if (!parts.folder.isValid())
        return Failure{QDir::tempPath() + ": " + parts.folder.errorString()};
    // QT_LOGGING_RULES still overrides this.
    QLoggingCategory::setFilterRules("watchfloor.server.info=false");
    auto server = server::Server::start(parts.scenario.site, parts.folder.path());
    if (!server)
        return Failure{server.error()};
    parts.scenario.fingerprint = (*server)->fingerprint();
    parts.serverUri = (*server)->localUri();

    // A task must be copyable, and the server is not.
    parts.thread.post([&parts, started = std::make_shared<std::unique_ptr<server::Server>>(std::move(*server))] {
        parts.stage.emplace(parts.threads, parts.scenario, std::move(*started), parts.folder.path());
    });
    return demo;
}

Demo::Demo() = default;

Demo::~Demo() = default;

client::Account Demo::account() const
{
    return m_parts->scenario.account(m_parts->scenario.story.operatorUser, m_parts->serverUri);
}

void Demo::play(std::optional<Scene> scene)
{
    Parts& parts = *m_parts;
    const auto tell = [this, request = ++parts.requests] {
        // Another scene may have been asked for meanwhile.
        if (request == m_parts->requests)
            emit sceneEnded();
    };
    parts.thread.post(
        [&parts, scene, tell] { parts.stage->play(scene, [&parts, tell] { parts.mailbox.post(tell); }); });
}

QString Demo::groupOf(Scene scene) const
{
    for (const Cue& cue : m_parts->scenario.story.scenes.at(scene)) {
        if (!cue.deed.group.isEmpty())
            return cue.deed.group == directCall ? QString() : cue.deed.group;
    }
    return {};
}

QString Demo::cannedPhrase()
{
    const auto scenario = Scenario::demo();
    return scenario ? scenario->story.cannedPhrase : QString();
}

} // namespace wf::drill

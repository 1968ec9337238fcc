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
    QTemporaryDir folder;                   // the server's certificate and state, which outlast a lost link
    std::unique_ptr<server::Server> server; // until the stage takes it
    QString serverUri;
    net::Mailbox mailbox;
    int requests = 0;
    net::Threads threads;
    // On the drill's thread alone.
    std::optional<Stage> stage;
    int requestsPlayed = 0;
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
    parts.server = std::move(*server);
    parts.scenario.fingerprint = parts.server->fingerprint();
    parts.serverUri = parts.server->localUri();

    const auto sceneEnded = [&parts, self = demo.get()] {
        parts.mailbox.post([&parts, self, played = parts.requestsPlayed] {
            // Another scene may have been asked for meanwhile.
            if (played == parts.requests)
                emit self->sceneEnded();
        });
    };
    parts.thread.post([&parts, sceneEnded] {
        parts.stage.emplace(parts.threads, parts.scenario, std::move(parts.server), parts.folder.path(), sceneEnded);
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
    ++m_parts->requests;
    m_parts->thread.post([parts = m_parts.get(), scene] {
        ++parts->requestsPlayed;
        parts->stage->play(scene);
    });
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

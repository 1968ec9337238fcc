#include "drill/stage.h"

namespace wf::drill {
namespace {

// What the scene before has left must be undone first, or the server would bring it back.
constexpr auto beforeOutage = 500ms;
constexpr auto outage = 8s;

} // namespace

Stage::Stage(net::Threads& threads, const Scenario& scenario, std::unique_ptr<server::Server> server, QString folder)
    : m_site(scenario.site),
      m_folder(std::move(folder)),
      m_server(std::move(server)),
      m_director(threads, scenario, m_server->localUri())
{
    m_site.listen = m_server->listening();
}

void Stage::play(std::optional<Scene> scene, net::Task sceneEnded)
{
    m_director.play(scene, std::move(sceneEnded));
    m_stop.stop();
    if (scene == Scene::LostLink)
        m_stop.setIn(beforeOutage);
    else if (!m_server)
        m_restart.setIn(0s);
}

void Stage::stopServer()
{
    m_server.reset();
    m_restart.setIn(outage);
}

void Stage::restartServer()
{
    if (auto server = server::Server::start(m_site, m_folder))
        m_server = std::move(*server);
    else
        m_restart.setIn(1s);
}

} // namespace wf::drill

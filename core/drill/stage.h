#pragma once

#include "drill/director.h"
#include "server/server.h"

namespace wf::drill {

// The demo's server and its director. For a lost link it really stops the server, and starts it again.
class Stage {
public:
    // `folder` is the server's data folder.
    Stage(net::Threads& threads, const Scenario& scenario, std::unique_ptr<server::Server> server, QString folder);

    void play(std::optional<Scene> scene, net::Task sceneEnded);

private:
    void stopServer();
    void restartServer();

    site::Site m_site;
    QString m_folder;
    std::unique_ptr<server::Server> m_server;
    Director m_director;
    net::Alarm m_stop{[this](Instant) { stopServer(); }};
    net::Alarm m_restart{[this](Instant) { restartServer(); }};
};

} // namespace wf::drill

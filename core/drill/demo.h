#pragma once

#include "base/result.h"
#include "client/account.h"
#include "drill/scene.h"

#include <QObject>

#include <optional>

namespace wf::drill {

// A server on a free loopback port, and simulated units playing an incident on it, all on threads of their own.
class Demo : public QObject {
    Q_OBJECT

public:
    // Returns as soon as the server listens.
    static Result<std::unique_ptr<Demo>, QString> start();
    ~Demo() override;

    // For the operator, who is a supervisor.
    client::Account account() const;
    // A sound file for an operator with no microphone to transmit.
    static QString cannedPhrase();

    // Holds the story, and plays the scene. With none, the story goes on.
    void play(std::optional<Scene> scene);
    // The group on which the scene begins; empty if it has none.
    QString groupOf(Scene scene) const;

signals:
    // The scene has run to its end, and the story goes on.
    void sceneEnded();

private:
    struct Parts;
    Demo();

    std::unique_ptr<Parts> m_parts;
};

} // namespace wf::drill

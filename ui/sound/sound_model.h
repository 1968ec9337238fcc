#pragma once

#include "desk/command.h"
#include "desk/event.h"
#include "ui/sound/preferences_file.h"

#include <QObject>

namespace wf::sound {

// What events have told of sound, and the operator's choices, which it stores as they change.
class SoundModel : public QObject {
    Q_OBJECT

public:
    explicit SoundModel(const QString& dataFolder);

    const Preferences& preferences() const { return m_preferences; }
    const device::Catalogue& catalogue() const { return m_catalogue; }
    const event::Sound& problems() const { return m_problems; }

    // Once the signals are connected.
    void start();
    void apply(const desk::Event& event);
    void useDevices(const device::Choice& choice);
    void send(const desk::Command& command) { emit commanded(command); }

signals:
    void commanded(const wf::desk::Command& command);
    void troubled(const QString& message);
    // The preferences, the catalogue or the problems.
    void changed();
    void checked(wf::event::SoundCheck::Stage stage);
    void microphoneMeasured(float level);
    void hushed(std::chrono::seconds time);

private:
    void store(const Preferences& preferences);

    PreferencesFile m_file;
    QString m_unreadable;
    Preferences m_preferences;
    device::Catalogue m_catalogue;
    event::Sound m_problems;
};

} // namespace wf::sound

#include "ui/sound/sound_model.h"

#include "base/overloaded.h"

namespace wf::sound {

SoundModel::SoundModel(const QString& dataFolder) : m_file(dataFolder)
{
    if (const auto stored = m_file.read())
        m_preferences = *stored;
    else
        m_unreadable = stored.error();
}

void SoundModel::start()
{
    for (const QString& user : m_preferences.neighbours)
        send(command::Neighbour{user});
    if (!m_unreadable.isEmpty())
        emit troubled(m_unreadable);
}

void SoundModel::apply(const desk::Event& event)
{
    event.visit(Overloaded{
        [this](const event::Levels& levels) { emit microphoneMeasured(levels.microphone); },
        [this](const event::SoundCheck& check) { emit checked(check.stage); },
        [this](const event::Hush& hush) { emit hushed(hush.time); },
        [this](const event::Sound& sound) {
            m_problems = sound;
            emit changed();
        },
        [this](const event::SoundDevices& devices) {
            m_catalogue = devices.catalogue;
            emit changed();
        },
        [this](const event::Denoise& denoise) {
            store({m_preferences.devices, denoise.on, m_preferences.neighbours});
        },
        [this](const event::Neighbour& neighbour) {
            Preferences next = m_preferences;
            if (!neighbour.on)
                next.neighbours.removeAll(neighbour.user);
            else if (!next.neighbours.contains(neighbour.user))
                next.neighbours << neighbour.user;
            store(next);
        },
        [](const auto&) {},
    });
}

void SoundModel::useDevices(const device::Choice& choice)
{
    send(command::UseDevices{choice});
    store({choice, m_preferences.suppressNoise, m_preferences.neighbours});
}

void SoundModel::store(const Preferences& preferences)
{
    if (std::exchange(m_preferences, preferences) == preferences)
        return;
    if (const QString error = m_file.write(m_preferences); !error.isEmpty())
        emit troubled(error);
    emit changed();
}

} // namespace wf::sound

#include "ui/sound/sound_fitting.h"

#include "ui/main_window.h"
#include "ui/panels/header.h"
#include "ui/sound/hush_key.h"
#include "ui/sound/sound_dialog.h"

#include <QAction>
#include <QPointer>

namespace wf::sound {
namespace {

class SoundFitting final : public ui::Fitting {
public:
    explicit SoundFitting(const QString& dataFolder) : m_model(dataFolder) {}

    // These refer to the model, and the window outlives it.
    ~SoundFitting() override
    {
        delete m_dialog;
        delete m_hush;
    }

    void prepare(desk::Setup& setup) override
    {
        setup.options.devices = m_model.preferences().devices;
        setup.options.suppressNoise = m_model.preferences().suppressNoise;
    }

    void attach(ui::MainWindow& window, desk::Station& station) override
    {
        QObject::connect(&station, &desk::Station::happened, &m_model, &SoundModel::apply);
        QObject::connect(&m_model, &SoundModel::commanded, &station,
                         [&station](const desk::Command& command) { station.submit(command); });
        QObject::connect(&m_model, &SoundModel::troubled, &window,
                         [&window](const QString& message) { window.apply(event::Error{message}); });

        auto* action = new QAction(SoundDialog::tr("Sound…"), &m_model);
        action->setObjectName("sound");
        window.addAction(action);
        QObject::connect(action, &QAction::triggered, &m_model, [this, &window] {
            if (auto* dialog = ui::presentOnce<SoundDialog>(&window, &m_model, &window.situation()))
                m_dialog = dialog;
        });
        m_hush = new HushKey(m_model);
        window.findChild<ui::Header*>()->addSpeakerKey(m_hush);
        m_model.start();
    }

private:
    SoundModel m_model;
    QPointer<SoundDialog> m_dialog;
    QPointer<HushKey> m_hush;
};

} // namespace

std::unique_ptr<ui::Fitting> makeFitting(const QString& dataFolder)
{
    return std::make_unique<SoundFitting>(dataFolder);
}

} // namespace wf::sound

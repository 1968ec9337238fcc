#pragma once

#include "ui/dialogs/dialog.h"
#include "ui/sound/sound_model.h"

class QCheckBox;
class QComboBox;

namespace wf::ui {
class Meter;
class Situation;
} // namespace wf::ui

namespace wf::sound {

// The devices, noise suppression, neighbours and the sound check. Each change takes effect at once.
class SoundDialog : public ui::Dialog {
    Q_OBJECT

public:
    SoundDialog(SoundModel* model, const ui::Situation* situation, QWidget* console);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    using Stage = event::SoundCheck::Stage;

    QComboBox* addDevice(const QString& objectName, const QString& title, device::Named device::Choice::*member);
    void addCheck();
    void refresh();
    void showDevices(QComboBox* box, const QList<device::Named>& present, const device::Named& chosen,
                     const QString& none);
    void showCheck(Stage stage);
    void offerNeighbours();

    SoundModel& m_model;
    const ui::Situation& m_situation;
    QComboBox* m_microphone = nullptr;
    QComboBox* m_select = nullptr;
    QComboBox* m_unselect = nullptr;
    ui::Label* m_problems = nullptr;
    QCheckBox* m_denoise = nullptr;
    ui::Button* m_neighbours = nullptr;
    ui::Label* m_neighbourNames = nullptr;
    ui::Button* m_check = nullptr;
    ui::Label* m_checkState = nullptr;
    bool m_checking = false;
};

} // namespace wf::sound

#include "ui/sound/sound_dialog.h"

#include "ui/input/menus.h"
#include "ui/models/situation.h"
#include "ui/models/wording.h"
#include "ui/theme/meter.h"

#include <QCheckBox>
#include <QComboBox>

namespace wf::sound {
namespace {

constexpr int deviceIdRole = Qt::UserRole;
constexpr int deviceNameRole = Qt::UserRole + 1;

} // namespace

SoundDialog::SoundDialog(SoundModel* model, const ui::Situation* situation, QWidget* console)
    : Dialog("soundDialog", tr("Sound"), console), m_model(*model), m_situation(*situation)
{
    m_microphone = addDevice("microphone", tr("Microphone"), &device::Choice::microphone);
    m_select = addDevice("selectSpeaker", tr("Select speaker"), &device::Choice::select);
    m_unselect = addDevice("unselectSpeaker", tr("Unselect speaker"), &device::Choice::unselect);
    m_problems = addText({}, ui::Ink::Wait);
    m_problems->setObjectName("soundProblems");
    m_denoise = new QCheckBox(tr("Suppress the microphone's background noise"));
    ui::identify(m_denoise, "denoise", m_denoise->text());
    column()->addWidget(m_denoise);

    column()->addSpacing(ui::px(6));
    column()->addWidget(ui::makeHeading(tr("Neighbours")));
    addText(tr("What dispatchers within earshot say on a group is recorded but not played, except in an emergency."));
    m_neighbourNames = new ui::Label({}, ui::textFont(13));
    m_neighbourNames->setObjectName("neighbourNames");
    m_neighbourNames->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_neighbours = new ui::Button("neighbours", tr("Choose…"));
    m_neighbours->setAccessibleName(tr("Choose neighbours"));
    QBoxLayout* row = ui::makeRow(nullptr, 8);
    row->addWidget(m_neighbourNames, 1);
    row->addWidget(m_neighbours);
    column()->addLayout(row);
    addCheck();
    // Devices have long names.
    for (QLabel* label : findChildren<QLabel*>()) {
        if (label->wordWrap())
            label->setFixedWidth(ui::px(560));
    }

    connect(m_denoise, &QCheckBox::clicked, this, [this](bool on) { m_model.send(command::Denoise{on}); });
    connect(m_neighbours, &ui::Button::clicked, this, &SoundDialog::offerNeighbours);
    connect(model, &SoundModel::changed, this, &SoundDialog::refresh);
    connect(situation, &ui::Situation::siteChanged, this, &SoundDialog::refresh);
    refresh();
    setFocus();
}

QComboBox* SoundDialog::addDevice(const QString& objectName, const QString& title,
                                  device::Named device::Choice::*member)
{
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    addField(objectName, title, box);
    connect(box, &QComboBox::activated, this, [this, box, member] {
        device::Choice choice = m_model.preferences().devices;
        choice.*member = {box->currentData(deviceIdRole).toString(), box->currentData(deviceNameRole).toString()};
        m_model.useDevices(choice);
    });
    return box;
}

void SoundDialog::addCheck()
{
    column()->addSpacing(ui::px(6));
    column()->addWidget(ui::makeHeading(tr("Test")));
    m_checkState = addText({});
    m_checkState->setObjectName("checkState");
    // The key under it must not move while the words change.
    m_checkState->setFixedHeight(2 * m_checkState->fontMetrics().lineSpacing());
    m_checkState->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    m_check = new ui::Button("checkSound", {});
    auto* meter = new ui::Meter("checkMeter", tr("Mic"), ui::Ink::Receive);
    auto* done = new ui::Button("close", tr("Close"));
    showCheck(Stage::Stopped);
    m_check->setMinimumWidth(m_check->sizeHint().width());
    QBoxLayout* row = ui::makeRow(nullptr, 12);
    row->addWidget(m_check);
    row->addWidget(meter);
    row->addStretch();
    row->addWidget(done);
    column()->addLayout(row);

    connect(m_check, &ui::Button::clicked, this, [this] { m_model.send(command::CheckSound{!m_checking}); });
    connect(done, &ui::Button::clicked, this, &SoundDialog::close);
    connect(&m_model, &SoundModel::checked, this, &SoundDialog::showCheck);
    connect(&m_model, &SoundModel::microphoneMeasured, meter, &ui::Meter::setLevel);
}

void SoundDialog::hideEvent(QHideEvent* event)
{
    if (m_checking)
        m_model.send(command::CheckSound{false});
    Dialog::hideEvent(event);
}

void SoundDialog::refresh()
{
    const Preferences& preferences = m_model.preferences();
    const device::Catalogue& catalogue = m_model.catalogue();
    showDevices(m_microphone, catalogue.microphones, preferences.devices.microphone, tr("System default"));
    showDevices(m_select, catalogue.speakers, preferences.devices.select, tr("System default"));
    showDevices(m_unselect, catalogue.speakers, preferences.devices.unselect, tr("None: select speaker, more quietly"));

    const event::Sound& problems = m_model.problems();
    QStringList lines{problems.microphoneProblem, problems.speakerProblem, problems.detour};
    lines.removeAll(QString());
    lines.removeDuplicates();
    m_problems->setText(lines.join('\n'));
    m_problems->setVisible(!lines.isEmpty());
    m_denoise->setChecked(preferences.suppressNoise);
    m_neighbourNames->setText(preferences.neighbours.isEmpty() ? tr("Nobody")
                                                               : m_situation.unitNames(preferences.neighbours));
}

void SoundDialog::showDevices(QComboBox* box, const QList<device::Named>& present, const device::Named& chosen,
                              const QString& none)
{
    box->clear();
    box->addItem(none, QString());
    const auto add = [box](const device::Named& named, const QString& text) {
        box->addItem(text, named.id);
        box->setItemData(box->count() - 1, named.name, deviceNameRole);
        box->setItemData(box->count() - 1, ui::plainTip(text), Qt::ToolTipRole);
    };
    for (const device::Named& named : present)
        add(named, ui::Wording::oneLine(named.name));
    if (!chosen.id.isEmpty() && box->findData(chosen.id) < 0)
        add(chosen, tr("Not connected: %1").arg(ui::Wording::oneLine(chosen.name)));
    box->setCurrentIndex(std::max(0, box->findData(chosen.id)));
}

void SoundDialog::showCheck(Stage stage)
{
    const auto say = [this](const QString& text, ui::Ink ink) {
        m_checkState->setStatus({text, ui::Glyph::None, ink});
    };
    switch (stage) {
    case Stage::Recording:
        say(tr("Recording. Say a few words."), ui::Ink::Accent);
        break;
    case Stage::OnSelect:
        say(tr("Playing on the select speaker."), ui::Ink::Accent);
        break;
    case Stage::OnUnselect:
        say(tr("Playing on the unselect speaker."), ui::Ink::Accent);
        break;
    case Stage::Done:
        say(tr("The test is over. Nothing was transmitted."), ui::Ink::Text);
        break;
    case Stage::Silent:
        say(tr("The microphone picked up nothing. It may be muted, or the wrong one."), ui::Ink::Wait);
        break;
    case Stage::Stopped:
        say(tr("Records three seconds and plays them back. Nothing is transmitted."), ui::Ink::Dim);
        break;
    }
    m_checking = stage == Stage::Recording || stage == Stage::OnSelect || stage == Stage::OnUnselect;
    m_check->setText(m_checking ? tr("Stop") : tr("Record and play"));
}

void SoundDialog::offerNeighbours()
{
    const QStringList chosen = m_model.preferences().neighbours;
    QStringList users;
    if (const wire::Directory* directory = m_situation.directory()) {
        for (const wire::UnitEntry& unit : directory->units) {
            if (unit.role != Role::Radio && unit.uri != m_situation.user())
                users << unit.uri;
        }
    }
    users << chosen;
    users.removeDuplicates();
    QMenu* menu = ui::makeMenu("neighbourMenu", this);
    for (const QString& user : users) {
        const bool on = chosen.contains(user);
        ui::tickChoice(ui::addChoice(menu, "neighbour:" + user, m_situation.unitName(user),
                                     [this, user, on] {
                                         m_model.send(command::Neighbour{user, !on});
                                     }),
                       on);
    }
    if (users.isEmpty())
        ui::addChoice(
            menu, "noNeighbour", tr("No other dispatcher is listed"), [] {},
            tr("The command “neighbour” takes any user"));
    ui::popUpUnder(menu, m_neighbours);
}

} // namespace wf::sound

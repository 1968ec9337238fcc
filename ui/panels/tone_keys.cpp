#include "ui/panels/tone_keys.h"

#include "ui/input/commander.h"
#include "ui/models/rights.h"
#include "ui/theme/controls.h"

namespace wf::ui {
namespace {

constexpr std::array alertTones{command::AlertTone::Steady, command::AlertTone::HighLow, command::AlertTone::Pulsed};

} // namespace

ToneKeys::ToneKeys(const Situation& situation, Commander& commander)
    : m_situation(situation), m_commander(commander), m_marker(new Button("marker", tr("Marker")))
{
    QBoxLayout* row = makeRow(this, 4);
    for (int position = 0; position < std::ssize(alertTones); ++position) {
        auto* key = new Button(QString("tone%1").arg(position + 1), {});
        key->setAccessibleName(tr("Tone %1").arg(position + 1));
        connect(key, &Button::clicked, this, [this, position] { sendTone(position); });
        row->addWidget(key);
        m_tones << key;
    }
    m_marker->setFixedWidth(m_marker->sizeHint().width() - px(10));
    row->addWidget(m_marker);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    connect(m_marker, &Button::clicked, this, &ToneKeys::toggleMarker);
    connect(&situation, &Situation::groupsChanged, this, &ToneKeys::refresh);
    connect(&situation, &Situation::workedGroupChanged, this, &ToneKeys::refresh);
    setNarrow(true);
    refresh();
}

void ToneKeys::setNarrow(bool narrow)
{
    for (int position = 0; position < m_tones.size(); ++position) {
        Button* key = m_tones[position];
        key->setText(narrow ? tr("T%1", "short for Tone").arg(position + 1) : key->accessibleName());
        key->setFixedWidth(key->sizeHint().width() - px(10));
    }
}

bool ToneKeys::isMarked() const
{
    return std::ranges::any_of(m_situation.selectedGroups(), &Group::marker);
}

void ToneKeys::refresh()
{
    const QString whyNot = Rights(m_situation).whyNotTalkOnSelection();
    const QStringList hints{tr("Transmit a steady tone (F1)"), tr("Transmit a high-low tone (F2)"),
                            tr("Transmit a pulsed tone (F3)")};
    for (int position = 0; position < m_tones.size(); ++position)
        m_tones[position]->setRefusal(whyNot, hints[position]);
    m_marker->setLook(isMarked() ? filled(Ink::Wait) : Look{});
    if (isMarked())
        m_marker->setRefusal({}, tr("End the channel marker (F4)"));
    else
        m_marker->setRefusal(m_situation.isCallSelected() ? tr("A marker is for groups only") : whyNot,
                             tr("Transmit a short tone every ten seconds while nobody talks (F4)"));
}

void ToneKeys::sendTone(int position)
{
    if (m_tones[position]->isEnabled())
        m_commander.send(command::Tone{alertTones[position]});
}

void ToneKeys::toggleMarker()
{
    if (m_marker->isEnabled())
        m_commander.send(command::Marker{{}, !isMarked()});
}

} // namespace wf::ui

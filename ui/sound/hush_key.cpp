#include "ui/sound/hush_key.h"

#include "ui/input/menus.h"
#include "ui/models/wording.h"
#include "ui/sound/sound_model.h"

namespace wf::sound {

HushKey::HushKey(SoundModel& model) : Button("hush", {}), m_model(model)
{
    // It never changes, so that the keys beside it stay where they are.
    setFixedWidth(fontMetrics().horizontalAdvance("44:44") + ui::px(10));
    m_ticker.setInterval(250ms);
    connect(&m_ticker, &QTimer::timeout, this, &HushKey::showTimeLeft);
    connect(this, &Button::clicked, this, &HushKey::press);
    connect(&model, &SoundModel::hushed, this, [this](std::chrono::seconds time) {
        if (time > 0s) {
            m_end.emplace(time);
            m_ticker.start();
        } else {
            m_end.reset();
            m_ticker.stop();
        }
        showTimeLeft();
    });
    showTimeLeft();
}

void HushKey::press()
{
    if (m_end)
        return m_model.send(command::Hush{});
    QMenu* menu = ui::makeMenu("hushMenu", this);
    const std::array<std::pair<std::chrono::seconds, QString>, 4> choices{
        {{30s, tr("Mute unselected groups for 30 seconds")},
         {1min, tr("Mute unselected groups for 1 minute")},
         {2min, tr("Mute unselected groups for 2 minutes")},
         {5min, tr("Mute unselected groups for 5 minutes")}}};
    for (const auto& choice : choices) {
        ui::addChoice(menu, QString("hush%1").arg(choice.first.count()), choice.second,
                      [this, time = choice.first] { m_model.send(command::Hush{time}); });
    }
    ui::popUpUnder(menu, this);
}

void HushKey::showTimeLeft()
{
    if (m_end) {
        const QDateTime now = QDateTime::currentDateTimeUtc();
        setText(ui::Wording::stopwatch(now, now.addMSecs(m_end->remainingTime() + 999)));
        setLook(ui::filled(ui::Ink::Wait));
        setAccessibleName(tr("Unselected groups are muted for %1 more").arg(text()));
        setRefusal({}, tr("Unselected groups are muted. Click to hear them again."));
    } else {
        setText({});
        setLook({}, ui::Glyph::Muted);
        setAccessibleName(tr("Mute unselected groups"));
        setRefusal({}, tr("Mute the unselected groups for a time. An emergency is still heard."));
    }
}

} // namespace wf::sound

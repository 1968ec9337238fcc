#include "ui/theme/meter.h"

#include "ui/theme/controls.h"

namespace wf::ui {

Meter::Meter(const QString& objectName, const QString& title, Ink ink) : m_ink(ink)
{
    identify(this, objectName, title);
    setFont(textFont(11, QFont::Medium));
    setFixedSize(std::max(px(62), fontMetrics().horizontalAdvance(title)), px(26));
}

void Meter::setLevel(float level)
{
    const auto pixels = [this](float of) { return qRound(of * static_cast<float>(width())); };
    if (pixels(std::exchange(m_level, level)) != pixels(level))
        update();
}

void Meter::setInks(Ink bar, Ink title)
{
    m_ink = bar;
    m_titleInk = title;
    update();
}

void Meter::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    paint::text(painter, QRect(0, 0, width(), px(16)), accessibleName(), font(), m_titleInk);
    paint::meter(painter, QRect(0, px(19), width(), px(4)), m_level, m_ink);
}

} // namespace wf::ui

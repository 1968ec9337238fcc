#pragma once

#include "ui/theme/theme.h"

#include <QWidget>

namespace wf::ui {

// A level from 0 to 1, under its title.
class Meter : public QWidget {
public:
    Meter(const QString& objectName, const QString& title, Ink ink);

    void setLevel(float level);
    void setInks(Ink bar, Ink title);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Ink m_ink;
    Ink m_titleInk = Ink::Dim;
    float m_level = 0;
};

} // namespace wf::ui

#pragma once

#include "ui/models/situation.h"

#include <QWidget>

namespace wf::ui {

class Button;
class Commander;

// The three alert tones and the channel marker, which go out on the selection.
class ToneKeys : public QWidget {
    Q_OBJECT

public:
    ToneKeys(const Situation& situation, Commander& commander);

    void setNarrow(bool narrow);
    // Each does nothing while its key is disabled.
    void sendTone(int position);
    void toggleMarker();

private:
    void refresh();
    bool isMarked() const;

    const Situation& m_situation;
    Commander& m_commander;
    QList<Button*> m_tones;
    Button* m_marker;
};

} // namespace wf::ui

#pragma once

#include "ui/models/situation.h"

#include <QWidget>

class QMenu;

namespace wf::ui {

class Button;
class Commander;
class Label;
class Meter;
class ToneKeys;

// Who is signed in, the link, tones, the all call, patching, catching up, the meters, the clock and the menu.
class Header : public QWidget {
    Q_OBJECT

public:
    Header(const Situation& situation, Commander& commander);

    void showLevels(const event::Levels& levels);
    ToneKeys* tones() const { return m_tones; }
    void catchUp();
    // Beside the speakers' meters.
    void addSpeakerKey(QWidget* key);

signals:
    void themeChosen(wf::ui::Theme theme);
    void joinWanted();
    void keyListWanted();
    void talkKeysWanted();
    void signOutWanted();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void showSite();
    void showIdentity();
    void showAllCall();
    const event::Patch* selectedPatch() const;
    void showPatch();
    void showCatchUp();
    void showTime();
    void announce();
    void askRetention();
    void showMenu();
    void addAliases(QMenu* menu);

    const Situation& m_situation;
    Commander& m_commander;
    Label* m_product;
    Label* m_identity;
    Label* m_link;
    Label* m_allCallState;
    ToneKeys* m_tones;
    Button* m_allCall;
    Button* m_patch;
    Button* m_catchUp;
    Meter* m_microphone;
    Meter* m_selected;
    Meter* m_unselected;
    Label* m_clock;
    Button* m_menu;
};

} // namespace wf::ui

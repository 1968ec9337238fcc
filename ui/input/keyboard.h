#pragma once

#include <QObject>
#include <QTimer>

class QKeyEvent;

namespace wf::ui {

class Commander;

// The console's keys. It sees them before any widget does, in the console and in all its dialogs and menus.
class Keyboard : public QObject {
    Q_OBJECT

public:
    Keyboard(QWidget* console, Commander& commander);

signals:
    void tileWanted(int position, bool add); // from 0
    void toneWanted(int position);           // from 0
    void markerWanted();
    void replayWanted();
    void catchUpWanted();
    void acknowledgeWanted();
    void answerWanted();
    void hangUpWanted();
    void findWanted();
    void keyListWanted();
    void escaped();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool owns(const QWidget* widget) const;
    bool isRepeat(const QKeyEvent& press) const;
    bool onSpace(QWidget* receiver, const QKeyEvent& key);
    bool onEnter(QWidget* receiver, const QKeyEvent& key);
    bool onPress(QWidget* receiver, const QKeyEvent& key);

    QWidget* m_console;
    Commander& m_commander;
    int m_releasedKey = 0;
    quint64 m_releasedAt = 0;
    QTimer m_spaceGrace;
    QTimer m_enterGrace;
};

} // namespace wf::ui

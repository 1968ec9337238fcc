#pragma once

#include <QObject>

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
    void acknowledgeWanted();
    void findWanted();
    void keyListWanted();
    void escaped();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool owns(const QWidget* widget) const;
    bool onSpace(QWidget* receiver, const QKeyEvent& key);
    bool onPress(QWidget* receiver, const QKeyEvent& key);

    QWidget* m_console;
    Commander& m_commander;
};

} // namespace wf::ui

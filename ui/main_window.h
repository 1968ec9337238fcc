#pragma once

#include "desk/command.h"
#include "desk/event.h"
#include "ui/theme/theme.h"

#include <QWidget>

#include <functional>
#include <memory>

class QSplitter;

namespace wf::ui {

class ActivityModel;
class Board;
class CallStrip;
class Commander;
class EmergencyBanner;
class FramePacer;
class Header;
class NoticeStrip;
class RecallPanel;
class Situation;
class UnitPanel;

// The console. It shows only what events have told it, and acts only through commands.
class MainWindow : public QWidget {
    Q_OBJECT

public:
    explicit MainWindow(const QString& user, QWidget* parent = nullptr);
    ~MainWindow() override;

    // With a file, the notice about a faulty microphone offers to say it on the selection.
    void setCannedPhrase(const QString& file);

    // For fittings: a tab of the bottom panel. A QAction given to addAction() appears in the menu.
    void addPanel(QWidget* panel, const QString& title);
    // A strip under the header.
    void addStrip(QWidget* strip);
    Situation& situation() { return *m_situation; }

    // The window's geometry, the height of its bottom panel, and the board's arrangement and lock.
    QByteArray saveLayout() const;
    // Bytes that are damaged or of a newer format change nothing, and give false.
    bool restoreLayout(const QByteArray& layout);

    // Replaces the wall clock, and shows its time at once.
    void setClock(std::function<QDateTime()> clock);

public slots:
    void apply(const wf::desk::Event& event);

signals:
    void commanded(const wf::desk::Command& command);
    void signOutRequested();
    void talkKeysRequested();
    // Any held key has been released by now.
    void closed();

    // For Settings. The theme is already applied; the groups are URIs.
    void themeChosen(wf::ui::Theme theme);
    void layoutChanged(); // the user has arranged, locked or unlocked the board
    void joinedByHand(const QString& group);
    void leftByHand(const QString& group);

protected:
    void closeEvent(QCloseEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    void arrange();
    void connectParts();
    void askForGroup();
    void forward(const desk::Command& command);

    std::unique_ptr<Situation> m_situation;
    std::unique_ptr<Commander> m_commander;
    std::unique_ptr<ActivityModel> m_activity;
    std::unique_ptr<FramePacer> m_pacer;
    Header* m_header;
    EmergencyBanner* m_banner;
    Board* m_board;
    CallStrip* m_call;
    UnitPanel* m_units;
    NoticeStrip* m_notices;
    RecallPanel* m_recall;
    QSplitter* m_splitter;
    QStringList m_askedToJoin;
};

} // namespace wf::ui

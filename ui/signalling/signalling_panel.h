#pragma once

#include "net/worker.h"
#include "trace/inbox.h"
#include "ui/panels/recall_panel.h"
#include "ui/signalling/ladder_model.h"

#include <QTimer>

#include <optional>

class QLineEdit;

namespace wf::signalling {

class LadderView;
class MessageView;

// The Signalling tab. While it is hidden or paused it only files what has come, and decodes and draws nothing.
class SignallingPanel : public ui::ToolPage {
    Q_OBJECT

public:
    SignallingPanel(const ui::Situation& situation, std::shared_ptr<trace::Inbox> inbox);

signals:
    void failed(const QString& problem);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void makeTools();
    void collect();
    void setFollowing(bool following);
    void offerFilters();
    void setFilter(const Filter& filter);
    void clear();
    void chooseFile();
    void save(const QString& path);
    void showState();

    const ui::Situation& m_situation;
    std::shared_ptr<trace::Inbox> m_inbox;
    trace::History m_history;
    LadderModel* m_model;
    LadderView* m_ladder;
    MessageView* m_message;
    QLineEdit* m_search;
    ui::Button* m_filter;
    ui::Button* m_pause;
    ui::Button* m_clear;
    ui::Button* m_save;
    QTimer m_collecting;
    QTimer m_typing;
    bool m_following = true;
    net::Mailbox m_mailbox;
    std::optional<net::Worker> m_saving;
};

} // namespace wf::signalling

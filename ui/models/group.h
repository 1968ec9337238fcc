#pragma once

#include "desk/event.h"
#include "ui/theme/paint.h"

#include <QCoreApplication>

namespace wf::ui {

// Where the user stands with a group's floor, the least pressing first.
enum class Turn { None, Queued, Requesting, Offered, Transmitting };

struct Speaker {
    event::Talker talker;
    QDateTime since;
    float level = 0;
};

// Why the user did not get the floor, or lost it. It is shown for a few seconds.
struct Refusal {
    QString word;
    QString reason;
    QDateTime until;
};

// What lasts no longer than the group's call.
struct Call {
    CallScope scope = CallScope::Group;
    std::vector<Speaker> speakers; // other than the user
    QStringList roster;

    Turn turn = Turn::None;
    QDateTime turnSince;
    QDateTime turnEnds; // of a grant that has a limit
    std::optional<int> place;
    bool talkingOver = false;
    float microphone = 0;
};

// All that events have told of one group, or of the floor of the direct call.
struct Group {
    Q_DECLARE_TR_FUNCTIONS(wf::ui::Group)

public:
    wire::GroupEntry entry;
    bool listed = false; // in the directory; otherwise the entry holds only a URI and a name
    bool joined = false;
    bool emergency = false;
    bool peril = false;
    bool ownAlert = false;
    bool marker = false;
    event::Listening listening;
    wire::GroupFloor floor;
    Call call;
    std::optional<Refusal> refusal;
    std::optional<event::Talker> lastTalker;
    QDateTime lastTalked;

    bool isDirectCall() const { return entry.uri == QLatin1String(directCall); }
    bool isAllCall() const { return entry.scope == CallScope::System; }
    Urgency urgency() const
    {
        return emergency ? Urgency::Emergency : peril ? Urgency::ImminentPeril : Urgency::Normal;
    }

    void take(const std::vector<event::Talker>& talkers, const QDateTime& now);
    void grant(const event::Granted& granted, const QDateTime& now);
    void setTurn(Turn turn, const QDateTime& now);
    void refuse(const QString& word, const QString& reason, const QDateTime& now);
    void endCall();

    // The user's own request or burst, or its refusal; none if there is none.
    std::optional<Status> ownStatus() const;
    static QString wordFor(wire::RevokeCause cause);
};

} // namespace wf::ui

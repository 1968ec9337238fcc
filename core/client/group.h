#pragma once

#include "client/affiliation.h"
#include "client/call.h"
#include "client/change.h"
#include "client/group_state.h"
#include "client/roster.h"

namespace wf::client {

// One group, from the signalling thread: joining it, and being in its call whenever there is one (TS 24.379 10.1).
class Group {
    Q_DECLARE_TR_FUNCTIONS(Group)

public:
    Group(Context& context, Affiliation& affiliation, const QString& uri);

    void join(Done done);
    void leave(const Done& done);
    bool isWanted() const { return m_wanted; }
    void setKind(GroupKind kind) { m_kind = kind; }

    // While it is in a patch it has no call of its own.
    void setPatched(bool patched);
    // Makes this the call of a patch, which `own` of its groups entitles us to.
    void carry(const QString& own);
    // As a patch is made or ends, what stood for the one now stands for the other: its urgency, and any call for help
    // that has yet to get through.
    void inherit(Group& other);
    void followRoster(bool on) { m_roster.follow(on); }

    // Changes go one at a time. One that raises an emergency or an alert waits out a lost link.
    void change(Change change);
    void callForFloor(PressKind kind);

    void onInvite(Invitation invitation);
    void learn(const mcptt::Bodies& bodies);
    void onAffiliated();
    void failJoin(const QString& reason);
    void onHostLost();
    void onLinkUp();
    void onLinkDown(const QString& reason);
    // Behind a core: a message about the group has come from this server; a server has stopped.
    void noteServer(const QString& name);
    void onServerLost(const QString& name);
    void hangUp(const QString& reason);

private:
    // Why we sent the INVITE that is unanswered.
    enum class Purpose { Join, Rejoin, Floor, Change };

    void callForHelpAgain();
    void startJoin();
    void dial(Purpose purpose, Call::Wish wish);
    Call::Handlers callHandlers();
    void onAnswered(const mcptt::Bodies& bodies);
    void onEnded(const sip::SessionEnd& end);
    void onDialFailed(Purpose purpose, const sip::SessionEnd& end);
    void acceptInvitation();
    void reportMissing(const mcptt::Bodies& bodies, bool abandoned) const;
    void closeChannel(const QString& failure);
    void carryOn();

    // group_changes.cpp
    void nextChange();
    Call::Wish wishFor(const Change& change) const;
    void sendMessage(const Change& change);
    void onChangeReply(const sip::Reply& reply, bool floorAccepted);
    bool putOffChange(const sip::Message& response);
    Change takeChange();
    void finishChange(mcptt::Bodies answer, bool floorAccepted);
    void failChange(const QString& reason);
    void dropChanges(const QString& reason, bool evenEmergencies);

    Context& m_context;
    Affiliation& m_affiliation;
    const QString m_uri;
    GroupState m_state;
    Roster m_roster;
    std::optional<GroupKind> m_kind;
    bool m_kindInDoubt = false; // its server could not be reached to say
    bool m_patched = false;
    QString m_ownConstituent;
    QString m_server; // behind a core: the one that has told us all that we know of the group

    bool m_wanted = false;
    bool m_joined = false;
    bool m_declined = false; // the user has left, so an invitation that was on its way is unwelcome
    std::vector<Done> m_joinWaiters;

    std::unique_ptr<Call> m_call;
    std::optional<Purpose> m_dialling;
    Call::Wish m_dialled;
    // An invitation that crossed our own INVITE. It is taken up if ours fails.
    std::optional<Invitation> m_invitation;
    std::optional<sip::Uri> m_lostSession; // a call that went on without us

    std::deque<Change> m_changes;
    bool m_pressRefused = false; // with its change, perhaps before its wish for a call had reached us
    bool m_changing = false;     // the first of them is on its way
    bool m_byMessage = false;
    unsigned m_messageSerial = 0;
    net::Alarm m_retry;
    net::Alarm m_serverBusy;
    net::Alarm m_doubts;
};

} // namespace wf::client

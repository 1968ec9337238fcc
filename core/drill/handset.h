#pragma once

#include "desk/event.h"
#include "drill/story.h"

namespace wf::drill {

// Decides what one unit does in a direct call, and when, apart from the story's own lines.
class Handset {
public:
    // How many other units are already in the ad hoc call of this caller.
    using Company = std::function<int(const QString& caller)>;

    Handset(const Part& part, QString operatorUser, Company company);

    void observe(const desk::Event& event, Instant now);
    // Answer, Decline or Hangup, if one is due.
    std::optional<desk::Command> takeCommand(Instant now);
    // What to say in the call, if anything is due.
    const Deed* takeLine(Instant now);

    bool hasCall() const { return m_call.has_value(); }
    bool isCalling() const { return m_call && !m_call->incoming && !m_connected; }
    // Connected, in a call that the operator did not make.
    bool isInStoryCall() const { return m_connected && m_call && !(m_call->incoming && m_call->user == m_operator); }
    bool speaksInAdHocOf(const QString& caller) const;
    // Whether the operator is talking, or an answer is still to come.
    bool inConversation() const { return m_operatorSince || m_speakAt; }

private:
    void onRinging(const event::Call& call, Instant now);
    void onConnected(const event::Call& call, Instant now);
    void setTalkers(const std::vector<event::Talker>& talkers, Instant now);
    void reset();

    const Part& m_part;
    QString m_operator;
    Company m_company;
    std::optional<event::Call> m_call;
    bool m_connected = false;
    desk::Command m_command;
    Deadline m_commandAt;
    bool m_greets = false;
    bool m_replies = false;
    bool m_taken = false;
    int m_unpromptedLines = 0;
    std::size_t m_nextReply = 0;
    Deadline m_speakAt;
    std::optional<Instant> m_operatorSince;
};

} // namespace wf::drill

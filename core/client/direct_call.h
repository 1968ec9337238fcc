#pragma once

#include "client/call.h"
#include "client/change.h"

namespace wf::client {

// The channel of ambient listening that someone else started. None of its events may reach the user.
inline constexpr const char* covertChannel = ":ambient";

// The one private, ambient listening or ad hoc call that a client can be in (TS 24.379 11.1 and 17.2).
class DirectCall {
    Q_DECLARE_TR_FUNCTIONS(DirectCall)

public:
    struct Order {
        event::Call call;
        Commencement commencement = Commencement::Manual;
        bool askFloor = false;
    };

    explicit DirectCall(Context& context) : m_context(context) {}

    static bool handles(const wire::McpttInfo& info);

    // Done when it is ringing, connected or over.
    void dial(const Order& order, Done done);
    // These two are false if there is no such call.
    bool answer();
    bool hangUp(bool onlyIfRinging);
    void change(const Change& change);
    bool isConnected() const { return m_connected; }
    bool canBecomeEmergency() const
    {
        return m_connected && (m_current->kind == DirectKind::Private || m_current->kind == DirectKind::Duplex);
    }

    void onInvite(Invitation invitation);
    void callForFloor() const;
    // For a lost link, or signing out.
    void drop(const QString& reason);

private:
    Call::Wish wishFor(const Order& order) const;
    Call::Handlers callHandlers();
    void listenCovertly(Invitation invitation);
    void onConnected();
    void learn(const mcptt::Bodies& bodies);
    void setEmergency(bool on, const QString& user);
    void onEnded(const sip::SessionEnd& end);
    void finish(const QString& reason, bool byUser);
    void closeChannel(const QString& channel, const QString& reason) const;

    Context& m_context;
    std::optional<event::Call> m_current;
    std::optional<Invitation> m_ringing;
    std::unique_ptr<Call> m_call;
    bool m_connected = false;
    Done m_dialled;
    Done m_changing;
    std::unique_ptr<Call> m_covert;
};

} // namespace wf::client

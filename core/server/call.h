#pragma once

#include "net/worker.h"
#include "server/leg.h"

namespace wf::server {

// What every call of a server shares.
struct CallContext {
    const site::Site& site;
    sip::Endpoint& endpoint;
    Registrar& registrar;
    net::Worker& mediaThread;
    MediaCounters& counters;
};

// How one kind of call differs from another.
struct CallPolicy {
    floor::FloorPolicy floor;
    CallScope scope = CallScope::Group; // as it begins; a call that began as a broadcast ends with it
    bool endsOnHangTime = true;
    int fewestParticipants = 2; // it ends when someone's leaving makes fewer
};

// A set of legs around one floor: the controlling function's part in a call (TS 24.379 6.3.3 and 10.1).
class Call : public QObject {
    Q_OBJECT

public:
    // What to add to the 200 for an INVITE or re-INVITE.
    struct Acceptance {
        std::optional<wire::McpttInfo> info;
        std::optional<mcptt::Warning> warning;
        bool mayAskForFloor = true;
    };
    // Judges what a re-INVITE asks of the call; a failure is the response to send.
    using ChangeJudge = std::function<Result<Acceptance, sip::Message>(const Party&, const Request&)>;

    Call(const CallContext& context, const CallPolicy& policy, ChangeJudge judge, QObject* parent);

    // The user part of the session identity.
    const QString& sessionId() const { return m_sessionId; }
    static bool isSessionId(const QString& user) { return user.startsWith("call-"); }
    bool isOpen() const { return m_phase == Phase::Running; }
    CallScope scope() const { return m_scope; }
    const floor::FloorSnapshot& floor() const { return m_floor; }
    bool has(DeviceId device) const { return m_legOfDevice.contains(device); }

    // The first to be admitted is the originator. Invite the others, then call open().
    void admit(const Request& invite, const Party& party, const Acceptance& acceptance);
    void invite(const Device& device, const Party& party, const wire::McpttInfo& info);
    // Answers the originator once somebody can hear them, or it is plain that nobody will.
    void open();
    void drop(DeviceId device);
    void end();

    // Brings each leg's party up to date and tells the floor.
    void updateParties(Urgency callUrgency, const std::function<void(Party&)>& update);
    // A re-INVITE to everyone but `except`.
    void announce(const std::function<wire::McpttInfo(const Party&)>& info, std::optional<DeviceId> except);
    // Until the originator's transmission ends.
    void makeBroadcast(DeviceId originator);

signals:
    void floorChanged();
    void left(const wf::server::Party& party);
    // Last; the call then deletes itself.
    void ended();

private:
    struct Joining {
        Leg* leg;
        floor::ImplicitRequest implicit;
    };

    Leg* addLeg(const Party& party, const sip::Flow& flow);
    Leg* find(LegId id);

    // call_sessions.cpp
    sip::NameAddr contact(const sip::Flow& flow) const;
    sip::Message okFor(Leg& leg, const floor::FloorAnswer& floor, const Acceptance& acceptance);
    sip::Session::Handlers handlersFor(LegId id);
    void answerCaller(LegId id, const floor::FloorAnswer& floor);
    void onAnswered(Leg& leg, const sip::Message& response);
    void onOffered(Leg& leg, const sip::IncomingRequest& incoming);
    void onAcknowledged(Leg& leg);
    void onEnded(Leg& leg, const sip::SessionEnd& end);

    void onFloorChanged(const floor::FloorSnapshot& snapshot);
    void onNotice(const floor::ServerNotice& notice);
    void checkSetUp();
    void finishSetUp(Leg* firstToAnswer = nullptr);
    void join(const std::vector<Joining>& joining);
    void tellFloorOf(const Leg& leg);
    void erase(const Leg& leg);
    void remove(Leg& leg);
    void setScope(CallScope scope, LegId originator);
    void endBroadcast();
    void steer(std::function<floor::ServerEffects(floor::FloorServer&, Instant)> operation);

    const CallContext& m_context;
    const CallPolicy m_policy;
    ChangeJudge m_judge;
    const QString m_sessionId = "call-" + sip::randomToken();
    enum class Phase { SettingUp, Running, Ended } m_phase = Phase::SettingUp;
    Urgency m_urgency = Urgency::Normal;
    CallScope m_scope = CallScope::Group;
    floor::FloorSnapshot m_floor;

    std::map<LegId, Leg> m_legs;
    std::map<DeviceId, LegId> m_legOfDevice;
    std::map<LegId, Acceptance> m_unanswered;
    std::uint32_t m_lastLeg = 0;
    std::optional<LegId> m_originator;
    LegId m_broadcaster{};
    QHash<QHostAddress, net::MediaPorts> m_ports; // by the address that clients reach us on

    net::Alarm m_setUpLimit;
    net::Alarm m_broadcastUnused;
    net::Mailbox m_mailbox;
    net::Resident<CallMedia> m_media;
};

} // namespace wf::server

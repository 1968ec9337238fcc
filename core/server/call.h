#pragma once

#include "mcptt/headers.h"
#include "net/worker.h"
#include "server/leg.h"

#include <set>

namespace wf::server {

class PreEstablishedSession;
class PreEstablishedSessions;

// What every call of a server shares.
struct CallContext {
    const site::Site& site;
    sip::Endpoint& endpoint;
    Registrar& registrar;
    PreEstablishedSessions& preEstablished;
    net::Worker& mediaThread;
    MediaCounters& counters;

    // By a MESSAGE, outside any call.
    void tell(const Device& device, const mcptt::Bodies& bodies) const;
};

// How one kind of call differs from another. Of the rules that end a call, only the hang time and everyone's leaving
// hold in an emergency.
struct CallPolicy {
    // Whose answer the originator needs.
    enum class Needs {
        Nobody,
        Anyone,
        First, // and the other invitations are then withdrawn
    };
    enum class FirstFloor {
        OriginatorIfAsked,
        CalleeIfAsked,
        Originator,
        Callee,
    };

    floor::FloorPolicy floor;
    bool floorControl = true;
    CallScope scope = CallScope::Group; // as it begins; a call that began as a broadcast ends with it
    bool endsOnHangTime = true;
    int fewestParticipants = 2; // users; it ends when someone's leaving makes fewer
    bool endsWithOriginator = false;
    Duration longest{}; // zero: no limit
    Duration setUpTime = 2s;
    QSet<QString> required;
    bool abandonsWithoutRequired = false;
    Needs needs = Needs::Nobody;
    FirstFloor firstFloor = FirstFloor::OriginatorIfAsked;
};

// A set of legs around one floor: the controlling function's part in a call (TS 24.379 6.3.3, 10.1 and 11.1).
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
    static QString newSessionId() { return "call-" + sip::randomToken(); }
    static bool isSessionId(const QString& user) { return user.startsWith("call-"); }
    // The Contact by which a client knows the call.
    static sip::NameAddr focusContact(const sip::Flow& flow, const QString& sessionId);
    bool isOpen() const { return m_phase == Phase::Running; }
    bool isBeingSetUp() const { return m_phase == Phase::SettingUp && m_originator; }
    Urgency urgency() const { return m_urgency; }
    CallScope scope() const { return m_scope; }
    bool beganAsBroadcast() const { return m_policy.scope != CallScope::Group; }
    const floor::FloorSnapshot& floor() const { return m_floor; }
    bool has(DeviceId device) const { return m_legOfDevice.contains(device); }
    bool isConnected(DeviceId device) const
    {
        return has(device) && m_legs.at(m_legOfDevice.at(device)).state == Leg::State::Connected;
    }
    // The users who are connected and have not asked for privacy.
    QSet<QString> roster() const;

    // The first to be admitted is the originator. Invite the others, then call open().
    void admit(const Request& invite, const Party& party, const Acceptance& acceptance);
    void invite(const Device& device, const Party& party, const Invitation& invitation);
    // Answers the originator once those it needs are there, or it is plain that they will not be.
    void open();
    void drop(DeviceId device, std::optional<mcptt::Release> release = {});
    // `releaseReason` is that of TS 24.379 annex F.1, for ambient listening.
    void end(std::optional<mcptt::Release> release = {}, const QString& releaseReason = {});

    // While its group is patched to one on another server, a call has no need of an originator, and no rule ends it.
    void hold(bool on);
    bool isHeld() const { return m_held; }
    bool isControlledElsewhere() const;
    // Invites a constituent group, by way of its server.
    void link(const Party& party, sip::Endpoint& endpoint, const sip::Flow& flow, sip::Message request,
              mcptt::Bodies bodies);

    // Brings each leg's party up to date and tells the floor.
    void updateParties(Urgency callUrgency, const std::function<void(Party&)>& update);
    // A re-INVITE to everyone but `except`.
    void announce(const std::function<wire::McpttInfo(const Party&)>& info, std::optional<DeviceId> except);
    void tell(DeviceId device, const wire::McpttInfo& info);
    // Until the originator's transmission ends.
    void makeBroadcast(DeviceId originator);
    // After a reload: holds each leg to its user's present rights. A group's call is given its group.
    void followSite(const site::Group* group);

    // Before anyone is admitted.
    void useMulticast(const MulticastSetup& setup);
    void setListening(DeviceId device, const wire::Tmgi& tmgi, bool listening);

signals:
    void floorChanged();
    void rosterChanged();
    // Its group is left empty.
    void overridden(const wf::wire::Override& what);
    void left(const wf::server::Party& party);
    // These two are of legs to other servers. The second comes while the leg is still there.
    void linked(const wf::server::Party& party);
    void unlinking(const wf::server::Party& party, const wf::sip::SessionEnd& end);
    // Last; the call then deletes itself.
    void ended();

private:
    struct Joining {
        Leg* leg;
        floor::ImplicitRequest implicit;
    };

    // call.cpp: its legs, its floor and its end
    Leg* addLeg(const Party& party, const sip::Flow& flow, PreEstablishedSession* preEstablished);
    Leg* find(LegId id);
    void join(const std::vector<Joining>& joining);
    void tellFloorOf(const Leg& leg);
    void renewRights(Leg& leg);
    void erase(const Leg& leg);
    void remove(Leg& leg);
    bool hasTooFew() const;
    void setScope(CallScope scope, LegId originator);
    void endBroadcast();
    void onFloorChanged(const floor::FloorSnapshot& snapshot);
    void onOverridden(LegId talker, std::optional<LegId> by, wire::OverrideKind kind);
    void onNotice(const floor::ServerNotice& notice);
    void steer(std::function<floor::ServerEffects(floor::FloorServer&, Instant)> operation);

    // call_multicast.cpp
    void announceBearer(const std::vector<LegId>& legs, const mcptt::Bodies& bodies);

    // call_set_up.cpp: until the originator has its answer
    void checkSetUp(bool timeUp = false);
    bool isStillInvited(const QString& uri) const;
    void abandon(const sip::Message& refusal);
    void finishSetUp();

    // call_sessions.cpp: SIP
    sip::NameAddr contact(const Party& party, const sip::Flow& flow) const;
    sip::Message okFor(Leg& leg, const floor::FloorAnswer& floor, const Acceptance& acceptance);
    sip::CallSession::Handlers handlersFor(LegId id);
    void sendInvitation(const Device& device, const Party& party, const Invitation& invitation,
                        PreEstablishedSession* preEstablished);
    void answerCaller(LegId id, const floor::FloorAnswer& floor);
    void onProgress(const sip::Message& response);
    void onAnswered(Leg& leg, const sip::Message& response);
    void onAnsweredAgain(LegId id, const sip::Message& message);
    void onOffered(Leg& leg, const sip::IncomingRequest& incoming);
    void onAcknowledged(Leg& leg);
    void reinvite(Leg& leg, const wire::McpttInfo& info);
    void onEnded(Leg& leg, const sip::SessionEnd& end);

    const CallContext& m_context;
    const CallPolicy m_policy;
    ChangeJudge m_judge;
    const QString m_sessionId = newSessionId();
    enum class Phase { SettingUp, Running, Ended } m_phase = Phase::SettingUp;
    Urgency m_urgency = Urgency::Normal;
    CallScope m_scope = CallScope::Group;
    floor::FloorSnapshot m_floor;

    std::map<LegId, Leg> m_legs;
    std::map<DeviceId, LegId> m_legOfDevice;
    std::map<LegId, Acceptance> m_unanswered;
    std::set<LegId> m_awaitingRights; // until their burst or their wait is over
    std::uint32_t m_lastLeg = 0;
    std::optional<LegId> m_originator;
    LegId m_broadcaster{};
    std::optional<sip::Message> m_calleeRefusal;
    bool m_ringing = false;
    bool m_held = false;
    QHash<QHostAddress, net::MediaPorts> m_ports; // by the address that clients reach us on
    const std::shared_ptr<mcptt::Keyring> m_speechKeys = std::make_shared<mcptt::Keyring>();

    net::Alarm m_setUpLimit;
    net::Alarm m_timeLimit;
    net::Alarm m_broadcastUnused;
    net::Mailbox m_mailbox;
    net::Resident<CallMedia> m_media;
};

} // namespace wf::server

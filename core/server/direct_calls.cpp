#include "server/direct_calls.h"

#include "server/phone.h"

namespace wf::server {
namespace {

using Ambient = wire::AmbientListeningType;
using Type = wire::InfoSessionType;
using mcptt::Warning;

constexpr std::size_t mostAdHocUsers = 100;

std::optional<Ambient> ambientTypeOf(const wire::McpttInfo& info)
{
    return info.sessionType == Type::AmbientListening
               ? std::optional(info.ambientListeningType.value_or(Ambient::RemoteInit))
               : std::nullopt;
}

} // namespace

DirectCalls::DirectCalls(const CallContext& context, const Aliases& aliases, Emergencies& emergencies)
    : m_context(context), m_aliases(aliases), m_emergencies(emergencies)
{
    connect(&context.registrar, &Registrar::signedOut, this, [this](const Device& device) {
        if (const Running* running = callOf(device))
            running->call->drop(device.id);
    });
}

bool DirectCalls::handles(const wire::McpttInfo& info)
{
    return info.sessionType && info.sessionType != Type::Prearranged && info.sessionType != Type::Chat;
}

DirectCalls::Running* DirectCalls::callOf(const Device& device)
{
    const auto found =
        std::ranges::find_if(m_calls, [&](const Running& running) { return running.call->has(device.id); });
    return found == m_calls.end() ? nullptr : &*found;
}

// TS 24.379 11.1.1.3.1.1 and 11.1.1.4.1.
void DirectCalls::onInvite(const Request& request, const Device& caller)
{
    const auto users = callees(request);
    if (!users)
        return request.incoming.respond(users.error());
    const wire::McpttInfo& info = request.info;
    const bool adHoc = info.sessionType == Type::Adhoc;
    const bool emergency = info.emergency == true;

    if (const Running* last = callOf(caller);
        last && last->inEmergency && last->inEmergency != caller.user && !last->call->isConnected(caller.id))
        return request.refuse(Warning::TooManyPrivateCalls, "an emergency call is coming in");
    // A device that calls has given up the call that it was in, whether or not its BYE has come.
    if (const Running* last = callOf(caller); last && last->ambient)
        last->call->end(mcptt::Release::OtherCall, "call-request-initiated-by-listened-to-client");
    else if (last)
        last->call->drop(caller.id);

    std::vector<const Device*> devices;
    for (const site::User* user : *users)
        std::ranges::copy(reach(*user, request), std::back_inserter(devices));
    if (devices.empty()) {
        // The call fails, but dispatchers must learn of the emergency all the same.
        if (emergency) {
            m_emergencies.setPrivate(*request.user, true, request.bodies.position());
            m_emergencies.setPrivate(*request.user, false, {});
        }
        return refuseUnreachable(request, *users);
    }

    Running& running = start(request, *users);
    if (emergency)
        setEmergency(running, request.user, request.bodies.position());
    const QString group = adHoc ? m_context.site.uriOf(serviceId + ("-" + running.call->sessionId())) : QString();
    Party party = partyOf(caller, running);
    party.receiveOnly = running.ambient == Ambient::RemoteInit;
    party.position = request.bodies.position();
    running.call->admit(request, party,
                        {.info = adHoc ? std::optional(wire::McpttInfo{.callingGroupId = group}) : std::nullopt});

    Invitation invitation{
        .info = {.sessionType = info.sessionType == Type::FirstToAnswer ? Type::Private : info.sessionType,
                 .callingUserId = request.user->uri,
                 .callingGroupId = group,
                 .emergency = emergency ? std::optional(true) : std::nullopt,
                 .ambientListeningType = running.ambient},
        .commencement = adHoc ? Commencement::Automatic : mcptt::commencementOf(request.message())};
    if (running.ambient) {
        invitation.commencement = Commencement::Forced;
        invitation.unannounced = running.ambient == Ambient::RemoteInit;
        invitation.direction =
            invitation.unannounced ? wire::MediaDirection::ReceiveOnly : wire::MediaDirection::SendOnly;
    }
    for (const Device* device : devices) {
        invitation.info.requestUri = device->user->uri;
        Party callee = partyOf(*device, running);
        callee.receiveOnly = running.ambient == Ambient::LocalInit;
        running.call->invite(*device, callee, invitation);
    }
    running.call->open();
}

void DirectCalls::onPhoneCall(const Request& request, const Device& phone)
{
    if (const auto call = asPrivateCall(request, m_context.site))
        onInvite(*call, phone);
}

void DirectCalls::refuseUnreachable(const Request& request, const Users& users) const
{
    const Registrar& registrar = m_context.registrar;
    const bool client =
        std::ranges::any_of(users, [&](const site::User* user) { return !registrar.devicesOf(*user).empty(); });
    const bool phone =
        std::ranges::any_of(users, [&](const site::User* user) { return !registrar.phonesOf(*user).empty(); });
    if (!client && phone && offersFloorControl(*request.bodies.sdp))
        request.refuse(Warning::NotAllowed, "that user is on a phone, which takes only a duplex call");
    else
        request.refuse(client || phone ? Warning::TooManyPrivateCalls : Warning::CalleeSettingsUnknown);
}

Result<DirectCalls::Users, sip::Message> DirectCalls::callees(const Request& request) const
{
    // Some clients name the callee in the info body instead of a list.
    const QStringList names = request.bodies.list.value_or(QStringList{request.info.requestUri});
    const bool several = request.info.sessionType == Type::Adhoc || request.info.sessionType == Type::FirstToAnswer;
    if (names.isEmpty() || names.front().isEmpty() || (names.size() > 1 && !several))
        return Failure{request.refusal(Warning::CalleeUnclear)};
    if (std::cmp_greater(names.size(), mostAdHocUsers))
        return Failure{request.refusal(Warning::TooManyParticipants)};

    Users users;
    for (const QString& name : names) {
        const site::User* user = m_context.site.user(mcptt::identity(name));
        if (!user) {
            sip::Message unknown = sip::Message::response(sip::Status::NotFound);
            mcptt::addWarning(unknown, Warning::NotAllowed, request.host, "there is no user " + name);
            return Failure{unknown};
        }
        if (const site::Partner* partner = m_context.site.partner(site::domainOf(request.user->uri));
            partner && !partner->isOpenTo(user->uri))
            return Failure{request.refusal(Warning::MayNotCallUser)};
        if (auto refusal = refusalOf(request, *user)) {
            if (request.info.sessionType == Type::AmbientListening)
                qCWarning(serverLog).noquote()
                    << "Ambient listening refused:" << request.user->uri << "with" << user->uri;
            return Failure{*refusal};
        }
        if (std::ranges::count(users, user) == 0)
            users.push_back(user);
    }
    return users;
}

std::optional<sip::Message> DirectCalls::refusalOf(const Request& request, const site::User& callee)
{
    const site::User& caller = *request.user;
    const wire::McpttInfo& info = request.info;
    const bool emergency = info.emergency == true;
    if (&callee == &caller)
        return request.refusal(Warning::NotAllowed, "you cannot call yourself");
    if (info.imminentPeril == true || (emergency && info.sessionType != Type::Private) ||
        (!offersFloorControl(*request.bodies.sdp) && info.sessionType != Type::Private))
        return request.refusal(Warning::BadCombination);
    if (mcptt::claimsMoreThan(request.message(), emergency ? Urgency::Emergency : Urgency::Normal) ||
        (emergency && !caller.mayRaiseEmergency))
        return request.refusal(Warning::NotAllowed, "this user may not raise an emergency here");

    if (const auto ambient = ambientTypeOf(info)) {
        if (!caller.ambientListening)
            return request.refusal(Warning::NoAmbientListening);
        if ((ambient == Ambient::RemoteInit ? callee : caller).role != Role::Radio)
            return request.refusal(Warning::NotAllowed, "only a radio can be listened to");
        return {};
    }
    if (!caller.privateCalls && !emergency)
        return request.refusal(info.sessionType == Type::Adhoc ? Warning::NoAdHocCalls : Warning::NoPrivateCalls);
    if (!callee.privateCalls && !emergency)
        return request.refusal(Warning::CalleeTakesNoPrivateCalls);
    if (mcptt::commencementOf(request.message()) == Commencement::Forced && !caller.mayForceAnswer)
        return request.refusal(Warning::MayNotForceAnswer);
    return {};
}

// The callee's devices that are to be invited. Any call ends ambient listening, and an emergency ends an ordinary call
// if it could not get through otherwise.
std::vector<const Device*> DirectCalls::reach(const site::User& callee, const Request& request)
{
    const bool listens = ambientTypeOf(request.info).has_value();
    std::vector<const Device*> called = m_context.registrar.devicesOf(callee);
    if (!offersFloorControl(*request.bodies.sdp))
        std::ranges::copy(m_context.registrar.phonesOf(callee), std::back_inserter(called));
    std::erase_if(called, [&](const Device* device) {
        return !m_context.registrar.takesCalls(*device, [](const Device&) { return true; });
    });

    std::vector<const Device*> free;
    for (const Device* device : called) {
        if (const Running* running = callOf(*device); running && running->ambient && !listens)
            running->call->end(mcptt::Release::OtherCall, "call-request-for-listened-to-client");
        if (!callOf(*device))
            free.push_back(device);
    }
    if (free.empty() && request.info.emergency == true) {
        const auto ordinary =
            std::ranges::find_if(called, [&](const Device* device) { return !callOf(*device)->inEmergency; });
        if (ordinary != called.end()) {
            callOf(**ordinary)->call->drop((*ordinary)->id);
            free.push_back(*ordinary);
        }
    }
    // Two microphones must not race to open.
    if (listens && free.size() > 1)
        free.resize(1);
    return free;
}

CallPolicy DirectCalls::policyFor(const Request& request) const
{
    const site::PrivateCallRules& rules = m_context.site.privateCalls;
    CallPolicy policy{.floor = {.preemptivePriority = m_context.site.preemptivePriority, .t4 = rules.silence},
                      .floorControl = offersFloorControl(*request.bodies.sdp),
                      .longest = rules.maxCall,
                      .setUpTime = rules.ringTime,
                      .needs = CallPolicy::Needs::First};
    if (const auto ambient = ambientTypeOf(request.info)) {
        // TS 24.380 6.3.4.4.5: the one listened to holds the floor throughout.
        policy.floor.t2 = 0s;
        policy.firstFloor =
            ambient == Ambient::RemoteInit ? CallPolicy::FirstFloor::Callee : CallPolicy::FirstFloor::Originator;
    } else if (request.info.sessionType == Type::Adhoc) {
        policy.floor.temporaryGroup = true;
        policy.needs = CallPolicy::Needs::Anyone;
        // Or those who were called would be left with their talk keys on it.
        policy.endsWithOriginator = true;
    } else if (rules.firstFloor == site::FirstFloor::Callee) {
        policy.firstFloor = CallPolicy::FirstFloor::CalleeIfAsked;
    }
    return policy;
}

DirectCalls::Running& DirectCalls::start(const Request& request, const Users& users)
{
    const auto running = m_calls.insert(m_calls.end(), {.ambient = ambientTypeOf(request.info),
                                                        .isPrivate = request.info.sessionType == Type::Private,
                                                        .caller = request.user,
                                                        .callee = users.front()});
    running->call = new Call(m_context, policyFor(request),
                             std::bind_front(&DirectCalls::judgeChange, this, std::ref(*running)), this);

    const QString& caller = request.user->uri;
    const QString listening = !running->ambient ? QString()
                              : running->ambient == Ambient::RemoteInit
                                  ? caller + " listens to " + users.front()->uri
                                  : caller + " asks to be heard by " + users.front()->uri;
    if (running->ambient)
        qCWarning(serverLog).noquote() << "Ambient listening started:" << listening;
    connect(running->call, &Call::ended, this, [this, running, listening] {
        if (running->ambient)
            qCWarning(serverLog).noquote() << "Ambient listening ended:" << listening;
        if (running->inEmergency)
            m_emergencies.setPrivate(*running->inEmergency, false, {});
        m_calls.erase(running);
    });
    return *running;
}

// TS 24.379 11.1.1.4.3 and 11.1.1.4.4.
Result<Call::Acceptance, sip::Message> DirectCalls::judgeChange(Running& running, const Party& party,
                                                                const Request& request)
{
    const auto wanted = request.info.emergency;
    if (request.info.imminentPeril == true || request.info.broadcast == true || (wanted == true && !running.isPrivate))
        return Failure{request.refusal(Warning::NotAllowed, "this kind of call cannot become that")};
    if (!wanted || (!*wanted && !running.inEmergency))
        return Call::Acceptance{.mayAskForFloor = false};
    if (*wanted ? !party.user->mayRaiseEmergency : party.user != running.inEmergency && party.user->role == Role::Radio)
        return Failure{request.refusal(Warning::NotAllowed, "this user may not change the emergency")};

    setEmergency(running, *wanted ? party.user : nullptr, request.bodies.position());
    const wire::McpttInfo state{.callingUserId = party.user->uri, .emergency = wanted};
    running.call->announce([&](const Party&) { return state; }, party.device);
    return Call::Acceptance{.info = state, .mayAskForFloor = *wanted};
}

void DirectCalls::setEmergency(Running& running, const site::User* user, const std::optional<Position>& position)
{
    if (const site::User* before = std::exchange(running.inEmergency, user); before && before != user)
        m_emergencies.setPrivate(*before, false, {});
    if (user)
        m_emergencies.setPrivate(*user, true, position);
    running.call->updateParties(user ? Urgency::Emergency : Urgency::Normal, [&](Party& party) {
        party.urgency = party.user == user ? Urgency::Emergency : Urgency::Normal;
    });
}

Party DirectCalls::partyOf(const Device& device, const Running& running) const
{
    return {.device = device.id,
            .user = device.user,
            .alias = m_aliases.aliasOf(*device.user),
            .urgency = device.user == running.inEmergency ? Urgency::Emergency : Urgency::Normal,
            .isPhone = device.isPhone,
            .multiplexed = device.relayed};
}

void DirectCalls::followSite()
{
    // A call that ends takes itself out of the list.
    for (auto next = m_calls.begin(); next != m_calls.end();) {
        const Running& running = *next++;
        const site::User& heard = running.ambient == Ambient::RemoteInit ? *running.callee : *running.caller;
        const bool allowed = running.ambient
                                 ? running.caller->ambientListening && heard.role == Role::Radio
                                 : running.inEmergency || (running.caller->privateCalls &&
                                                           (!running.isPrivate || running.callee->privateCalls));
        if (allowed)
            running.call->followSite(nullptr);
        else
            running.call->end();
    }
    // Those of an ad hoc call who are left go on.
    for (const Device* device : m_context.registrar.devices()) {
        const Running* running = device->user->privateCalls ? nullptr : callOf(*device);
        if (running && !running->ambient && !running->inEmergency)
            running->call->drop(device->id);
    }
}

void DirectCalls::endAll()
{
    while (!m_calls.empty())
        m_calls.front().call->end();
}

} // namespace wf::server

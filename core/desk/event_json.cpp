#include "desk/event_json.h"

#include "base/overloaded.h"
#include "wire/dispatch/json.h"

#include <QJsonDocument>

namespace wf::desk {
namespace {

using wire::json::write;

double inSeconds(std::chrono::milliseconds time)
{
    return std::chrono::duration<double>(time).count();
}

QJsonValue orNull(const QString& text)
{
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

QJsonValue orAbsent(const QString& text)
{
    return text.isEmpty() ? QJsonValue(QJsonValue::Undefined) : QJsonValue(text);
}

// An undefined value leaves its key out.
QJsonObject line(const char* name, const QString& group = {},
                 std::initializer_list<std::pair<const char*, QJsonValue>> more = {})
{
    QJsonObject object{{"event", name}};
    object.insert("group", orAbsent(group == directCall ? QString() : group));
    for (const auto& [key, value] : more)
        object.insert(key, value);
    return object;
}

QJsonObject callLine(const char* name, const event::Call& call, const QString& reason = {})
{
    return line(name, {},
                {{"user", call.user},
                 {"users", call.users.isEmpty() ? QJsonValue(QJsonValue::Undefined) : write(call.users)},
                 {"kind", write(call.kind)},
                 {"incoming", call.incoming},
                 {"emergency", call.emergency},
                 {"reason", orAbsent(reason)}});
}

QJsonObject takenLine(const event::Taken& taken)
{
    QJsonArray talkers;
    for (const event::Talker& talker : taken.talkers) {
        QJsonObject entry{{"user", orNull(talker.user)}, {"alias", orNull(talker.alias)}};
        entry.insert("location", write(talker.position));
        if (talker.talkingOver)
            entry.insert("over", true);
        talkers.append(entry);
    }
    return talkers.isEmpty() ? QJsonObject() : line("taken", taken.group, {{"talkers", talkers}});
}

} // namespace

QJsonObject toJson(const Event& event)
{
    namespace e = wf::event;
    // clang-format off
    return event.visit(Overloaded{
        [](const e::Registered& x) { return line("registered", {}, {{"encrypted", x.encrypted}}); },
        [](const e::Offline& x) { return line("offline", {}, {{"reason", x.reason}}); },
        [](const e::SignInFailed& x) { return line("error", {}, {{"message", x.message}}); },
        [](const e::Error& x) { return line("error", x.group, {{"message", x.message}}); },
        [](const e::Joined& x) { return line("joined", x.group); },
        [](const e::Left& x) { return line("left", x.group); },
        [](const e::Queued& x) { return line("queued", x.group, {{"position", x.position ? QJsonValue(*x.position) : QJsonValue()}}); },
        [](const e::Offered& x) { return line("offered", x.group); },
        [](const e::Granted& x) {
            return line("granted", x.group, {{"seconds", qint64{x.limit.count()}}, {"access_ms", qint64{x.access.count()}}});
        },
        [](const e::Denied& x) { return line("denied", x.group, {{"cause", static_cast<int>(x.cause)}, {"reason", x.reason}}); },
        [](const e::Revoked& x) { return line("revoked", x.group, {{"cause", static_cast<int>(x.cause)}, {"reason", x.reason}}); },
        [](const e::Released& x) { return line("released", x.group, {{"seconds", inSeconds(x.spoken)}}); },
        [](const e::Taken& x) { return takenLine(x); },
        [](const e::Idle& x) { return line("idle", x.group); },
        [](const e::Heard& x) {
            return line("heard", x.group, {{"user", orNull(x.user)}, {"seconds", inSeconds(x.length)},
                                           {"lost_frames", x.lostFrames}, {"file", orAbsent(x.file)}});
        },
        [](const e::Emergency& x) { return line("emergency", x.group, {{"active", x.active}, {"user", x.user}}); },
        [](const e::Peril& x) { return line("peril", x.group, {{"active", x.active}, {"user", x.user}}); },
        [](const e::Alert& x) {
            return line("alert", x.group, {{"active", x.active}, {"user", x.user}, {"location", write(x.position)}});
        },
        [](const e::Broadcast& x) {
            return line("broadcast", x.group, {{"active", x.scope != CallScope::Group}, {"system", x.scope == CallScope::System}});
        },
        [](const e::Multicast& x) { return line("multicast", x.group, {{"active", x.active}}); },
        [](const e::Alias& x) { return line("alias", {}, {{"alias", orNull(x.alias)}}); },
        [](const e::Sound& x) {
            return line("sound", {}, {{"microphone", orNull(x.microphoneProblem)}, {"speaker", orNull(x.speakerProblem)},
                                      {"detour", orNull(x.detour)}});
        },
        [](const e::Hush& x) { return line("hush", {}, {{"active", x.time > 0s}, {"seconds", qint64{x.time.count()}}}); },
        [](const e::Neighbour& x) { return line("neighbour", {}, {{"user", x.user}, {"active", x.on}}); },
        [](const e::FloorChanged& x) {
            return line("floor", x.floor.group, {{"talkers", write(x.floor.talkers)}, {"queue", write(x.floor.queue)}});
        },
        [](const e::Incidents& x) { return line("incidents", {}, {{"open", write(x.open)}}); },
        [](const e::Cleared& x) {
            const wire::Clearance& c = x.clearance;
            return line("cleared", c.group, {{"user", c.user}, {"by", c.by}, {"verdict", write(c.verdict)}, {"note", c.note}});
        },
        [](const e::Ringing& x) { return callLine("ringing", x.call); },
        [](const e::Connected& x) { return callLine("connected", x.call); },
        [](const e::Ended& x) { return callLine("ended", x.call, x.reason); },
        [](const e::Patch& x) { return line("patch", {}, {{"name", x.name}, {"groups", write(x.groups)}, {"active", x.active}}); },
        [](const e::Roster& x) { return line("roster", x.group, {{"users", write(x.users)}}); },
        [](const e::Missing& x) { return line("missing", x.group, {{"users", write(x.users)}, {"abandoned", x.abandoned}}); },
        [](const e::GroupsOf& x) { return line("groups", {}, {{"user", x.user}, {"groups", write(x.groups)}}); },
        [](const e::Overridden& x) {
            return line("overridden", x.what.group, {{"user", orNull(x.what.user)}, {"by", orNull(x.what.by)}, {"kind", write(x.what.kind)}});
        },
        [](const auto&) { return QJsonObject(); },
    });
    // clang-format on
}

QByteArray toJsonLine(const Event& event, const QDateTime& time)
{
    QJsonObject object = toJson(event);
    if (object.isEmpty())
        return {};
    object.insert("time", wire::json::timeText(time));
    // QJsonObject sorts its keys, and a reader looks for the event's name first.
    const QByteArray name = object.take("event").toString().toUtf8();
    return R"({"event":")" + name + "\"," + QJsonDocument(object).toJson(QJsonDocument::Compact).mid(1) + '\n';
}

const QStringList& eventNames()
{
    static const QStringList names{
        "registered", "offline",  "error",  "joined",     "left",    "queued",    "offered",   "granted", "denied",
        "revoked",    "released", "taken",  "idle",       "heard",   "emergency", "peril",     "alert",   "broadcast",
        "alias",      "sound",    "floor",  "incidents",  "cleared", "ringing",   "connected", "ended",   "patch",
        "roster",     "missing",  "groups", "overridden", "hush",    "neighbour", "multicast"};
    return names;
}

} // namespace wf::desk

#pragma once

#include "wire/dispatch/package.h"
#include "wire/dispatch/words.h"

#include <QJsonArray>
#include <QJsonObject>

// The picture as JSON, for the event package and for event lines. Each type lists its keys once, in fields(), which
// serves both ways. In reading, unknown keys are skipped and a missing one keeps its default, so either end may be
// newer.
namespace wf::wire::json {

template <class Visitor>
void fields(Position& value, Visitor visit)
{
    visit("latitude", value.latitude);
    visit("longitude", value.longitude);
}

template <class Visitor>
void fields(UnitEntry& value, Visitor visit)
{
    visit("uri", value.uri);
    visit("name", value.name);
    visit("role", value.role);
}

template <class Visitor>
void fields(GroupEntry& value, Visitor visit)
{
    visit("uri", value.uri);
    visit("name", value.name);
    visit("page", value.page);
    visit("kind", value.kind);
    visit("scope", value.scope);
    visit("members", value.members);
    visit("max_talkers", value.maxTalkers);
    visit("queueing", value.queueing);
    visit("talk_over", value.talkOver);
    visit("audio_cut_in", value.audioCutIn);
    visit("receive_only", value.receiveOnly);
}

template <class Visitor>
void fields(Directory& value, Visitor visit)
{
    visit("self", value.self);
    visit("may_preempt", value.mayPreempt);
    visit("may_call", value.mayCall);
    visit("may_force_answer", value.mayForceAnswer);
    visit("may_listen", value.mayListen);
    visit("aliases", value.aliases);
    visit("groups", value.groups);
    visit("units", value.units);
}

template <class Visitor>
void fields(UnitPresence& value, Visitor visit)
{
    visit("user", value.user);
    visit("devices", value.devices);
    visit("alias", value.alias);
}

template <class Visitor>
void fields(FloorPlace& value, Visitor visit)
{
    visit("user", value.user);
    visit("priority", value.priority);
    visit("urgency", value.urgency);
    visit("since", value.since);
}

template <class Visitor>
void fields(GroupFloor& value, Visitor visit)
{
    visit("group", value.group);
    visit("talkers", value.talkers);
    visit("queue", value.queue);
}

template <class Visitor>
void fields(Override& value, Visitor visit)
{
    visit("group", value.group);
    visit("user", value.user);
    visit("by", value.by);
    visit("kind", value.kind);
}

template <class Visitor>
void fields(Incident& value, Visitor visit)
{
    visit("user", value.user);
    visit("group", value.group);
    visit("since", value.since);
    visit("position", value.position);
    visit("repeats", value.repeats);
    visit("active", value.active);
    visit("acknowledged_by", value.acknowledgedBy);
}

template <class Visitor>
void fields(Clearance& value, Visitor visit)
{
    visit("user", value.user);
    visit("group", value.group);
    visit("by", value.by);
    visit("verdict", value.verdict);
    visit("note", value.note);
}

template <class Visitor>
void fields(Acknowledgement& value, Visitor visit)
{
    visit("user", value.user);
}

template <class Visitor>
void fields(Designation& value, Visitor visit)
{
    visit("on", value.on);
}

template <class Visitor>
void fields(PictureUpdate& value, Visitor visit)
{
    visit("directory", value.directory);
    visit("more_directory", value.moreDirectory);
    visit("presence", value.presence);
    visit("floors", value.floors);
    visit("cleared", value.cleared);
    visit("incidents", value.incidents);
    visit("overrides", value.overrides);
}

template <class Value>
concept Optional = requires(Value value) { value.has_value(); };

template <class Value>
concept List = requires(Value value) { value.emplace_back(); };

// ISO 8601 with milliseconds and the local offset.
inline QString timeText(const QDateTime& time)
{
    const QDateTime local = time.toLocalTime();
    const int minutes = local.offsetFromUtc() / 60;
    return local.toString(u"yyyy-MM-ddTHH:mm:ss.zzz") +
           QString::asprintf("%c%02d:%02d", minutes < 0 ? '-' : '+', std::abs(minutes) / 60, std::abs(minutes) % 60);
}

template <class Value>
QJsonValue write(Value value)
{
    if constexpr (Optional<Value>) {
        return value ? write(std::move(*value)) : QJsonValue(QJsonValue::Undefined);
    } else if constexpr (std::is_enum_v<Value>) {
        return toWord(value);
    } else if constexpr (std::is_same_v<Value, QDateTime>) {
        return timeText(value);
    } else if constexpr (std::is_arithmetic_v<Value> || std::is_same_v<Value, QString>) {
        return value;
    } else if constexpr (List<Value>) {
        QJsonArray array;
        for (auto& item : value)
            array.append(write(std::move(item)));
        return array;
    } else {
        QJsonObject object;
        fields(value,
               [&](const char* key, auto& field) { object.insert(QLatin1String(key), write(std::move(field))); });
        return object;
    }
}

template <class Value>
void read(const QJsonValue& json, Value& value)
{
    if (json.isUndefined() || json.isNull())
        return;
    if constexpr (Optional<Value>) {
        read(json, value.emplace(typename Value::value_type{}));
    } else if constexpr (std::is_enum_v<Value>) {
        value = fromWord<Value>(json.toString()).value_or(value);
    } else if constexpr (std::is_same_v<Value, QDateTime>) {
        value = QDateTime::fromString(json.toString(), Qt::ISODateWithMs).toLocalTime();
    } else if constexpr (std::is_same_v<Value, QString>) {
        value = json.toString();
    } else if constexpr (std::is_same_v<Value, bool>) {
        value = json.toBool(value);
    } else if constexpr (std::is_floating_point_v<Value>) {
        value = json.toDouble(value);
    } else if constexpr (std::is_integral_v<Value>) {
        value = static_cast<Value>(json.toInt(value));
    } else if constexpr (List<Value>) {
        for (const auto item : json.toArray())
            read(item, value.emplace_back());
    } else {
        fields(value, [&](const char* key, auto& field) { read(json[QLatin1String(key)], field); });
    }
}

} // namespace wf::wire::json

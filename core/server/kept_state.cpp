#include "server/kept_state.h"

#include "wire/dispatch/json.h"

#include <QJsonDocument>

namespace wf::server {

constexpr int keptStateFormat = 1;

template <class Visitor>
void fields(KeptState::Patch& value, Visitor visit)
{
    visit("uri", value.uri);
    visit("model", value.model);
    visit("by", value.by);
    visit("groups", value.groups);
}

template <class Visitor>
void fields(KeptState::UrgentGroup& value, Visitor visit)
{
    visit("group", value.group);
    visit("urgency", value.urgency);
    visit("users", value.users);
}

template <class Visitor>
void fields(KeptState::Alert& value, Visitor visit)
{
    visit("user", value.user);
    visit("group", value.group);
    visit("position", value.position);
}

template <class Visitor>
void fields(KeptState& value, Visitor visit)
{
    visit("memory", value.memory);
    visit("patches", value.patches);
    visit("groups", value.groups);
    visit("alerts", value.alerts);
    visit("incidents", value.incidents);
}

QByteArray writeKeptState(const KeptState& state)
{
    QJsonObject object = wire::json::write(state).toObject();
    object["format"] = keptStateFormat;
    return QJsonDocument(object).toJson();
}

Result<KeptState, QString> parseKeptState(const QByteArray& json)
{
    const QJsonObject object = QJsonDocument::fromJson(json).object();
    if (const int format = object["format"].toInt(); format > keptStateFormat)
        return Failure{QString("is of format %1, from a newer Watchfloor").arg(format)};
    const auto isList = [&](const char* key) { return object[key].isArray(); };
    if (object["format"] != keptStateFormat ||
        !std::ranges::all_of(std::array{"patches", "groups", "alerts", "incidents"}, isList))
        return Failure{QString("is damaged")};
    KeptState state;
    wire::json::read(object, state);
    return state;
}

} // namespace wf::server

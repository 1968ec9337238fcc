#include "wire/dispatch/package.h"

#include "base/overloaded.h"
#include "wire/dispatch/json.h"

#include <QJsonDocument>

namespace wf::wire {
namespace {

constexpr int packageFormat = 1;
// It goes to every console, in a NOTIFY that must fit a datagram.
constexpr qsizetype longestNote = 2000;

QByteArray toBody(QJsonObject object)
{
    object["format"] = packageFormat;
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

Result<QJsonObject, QString> fromBody(const QByteArray& body)
{
    QJsonParseError error;
    const QJsonObject object = QJsonDocument::fromJson(body, &error).object();
    if (error.error != QJsonParseError::NoError)
        return Failure{"not JSON: " + error.errorString()};
    if (object["format"] != packageFormat)
        return Failure{QString("not format %1 of the watchfloor package").arg(packageFormat)};
    return object;
}

template <class Value>
Value valueOf(const QJsonValue& json)
{
    Value value;
    json::read(json, value);
    return value;
}

} // namespace

QByteArray writePictureUpdate(const PictureUpdate& update)
{
    return toBody(json::write(update).toObject());
}

Result<PictureUpdate, QString> parsePictureUpdate(const QByteArray& json)
{
    const auto object = fromBody(json);
    if (!object)
        return Failure{object.error()};
    return valueOf<PictureUpdate>(*object);
}

QByteArray writeDispatchAction(const DispatchAction& action)
{
    const auto name =
        Overloaded{[](const Acknowledgement&) { return "acknowledge"; }, [](const Clearance&) { return "clear"; },
                   [](const Designation&) { return "designate"; }};
    return std::visit([&](const auto& value) { return toBody({{name(value), json::write(value)}}); }, action);
}

Result<DispatchAction, QString> parseDispatchAction(const QByteArray& json)
{
    const auto object = fromBody(json);
    if (!object)
        return Failure{object.error()};
    if (const QJsonValue value = (*object)["acknowledge"]; value.isObject())
        return DispatchAction(valueOf<Acknowledgement>(value));
    if (const QJsonValue value = (*object)["clear"]; value.isObject()) {
        if (value["note"].toString().size() > longestNote)
            return Failure{QString("the note has more than %1 characters").arg(longestNote)};
        return DispatchAction(valueOf<Clearance>(value));
    }
    if (const QJsonValue value = (*object)["designate"]; value.isObject())
        return DispatchAction(valueOf<Designation>(value));
    return Failure{QString("no known action")};
}

} // namespace wf::wire

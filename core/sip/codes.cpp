#include "sip/codes.h"

#include <array>

namespace wf::sip {
namespace {

// In the order of Method.
constexpr std::array<QStringView, 15> methodNames = {u"",        u"INVITE",    u"ACK",    u"BYE",   u"CANCEL",
                                                     u"OPTIONS", u"REGISTER",  u"UPDATE", u"INFO",  u"MESSAGE",
                                                     u"PUBLISH", u"SUBSCRIBE", u"NOTIFY", u"REFER", u"PRACK"};

constexpr auto reasonPhrases = std::to_array<std::pair<Status, const char*>>({
    {Status::Trying, "Trying"},
    {Status::Ringing, "Ringing"},
    {Status::SessionProgress, "Session Progress"},
    {Status::Ok, "OK"},
    {Status::Accepted, "Accepted"},
    {Status::MovedTemporarily, "Moved Temporarily"},
    {Status::BadRequest, "Bad Request"},
    {Status::Unauthorized, "Unauthorized"},
    {Status::Forbidden, "Forbidden"},
    {Status::NotFound, "Not Found"},
    {Status::MethodNotAllowed, "Method Not Allowed"},
    {Status::NotAcceptable, "Not Acceptable"},
    {Status::ProxyAuthenticationRequired, "Proxy Authentication Required"},
    {Status::RequestTimeout, "Request Timeout"},
    {Status::Gone, "Gone"},
    {Status::ConditionalRequestFailed, "Conditional Request Failed"},
    {Status::RequestEntityTooLarge, "Request Entity Too Large"},
    {Status::UnsupportedMediaType, "Unsupported Media Type"},
    {Status::UnsupportedUriScheme, "Unsupported URI Scheme"},
    {Status::UnknownResourcePriority, "Unknown Resource-Priority"},
    {Status::BadExtension, "Bad Extension"},
    {Status::SessionIntervalTooSmall, "Session Interval Too Small"},
    {Status::IntervalTooBrief, "Interval Too Brief"},
    {Status::BadInfoPackage, "Bad Info Package"},
    {Status::TemporarilyUnavailable, "Temporarily Unavailable"},
    {Status::CallDoesNotExist, "Call/Transaction Does Not Exist"},
    {Status::LoopDetected, "Loop Detected"},
    {Status::TooManyHops, "Too Many Hops"},
    {Status::BusyHere, "Busy Here"},
    {Status::RequestTerminated, "Request Terminated"},
    {Status::NotAcceptableHere, "Not Acceptable Here"},
    {Status::BadEvent, "Bad Event"},
    {Status::RequestPending, "Request Pending"},
    {Status::ServerInternalError, "Server Internal Error"},
    {Status::NotImplemented, "Not Implemented"},
    {Status::ServiceUnavailable, "Service Unavailable"},
    {Status::ServerTimeout, "Server Time-out"},
    {Status::MessageTooLarge, "Message Too Large"},
    {Status::BusyEverywhere, "Busy Everywhere"},
    {Status::Decline, "Decline"},
});

} // namespace

QString toString(Method method)
{
    return methodNames.at(static_cast<size_t>(method)).toString();
}

Method methodNamed(QStringView name)
{
    for (size_t i = 0; i < methodNames.size(); ++i) {
        if (methodNames[i] == name)
            return static_cast<Method>(i);
    }
    return Method::Unknown;
}

QString reasonPhrase(Status status)
{
    for (const auto& [known, phrase] : reasonPhrases) {
        if (known == status)
            return phrase;
    }
    return "Status " + QString::number(code(status));
}

} // namespace wf::sip

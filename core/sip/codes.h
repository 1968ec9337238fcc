#pragma once

#include <QString>

namespace wf::sip {

// Message::methodName() keeps the name of an Unknown method.
enum class Method {
    Unknown,
    Invite,
    Ack,
    Bye,
    Cancel,
    Options,
    Register,
    Update,
    Info,
    Message,
    Publish,
    Subscribe,
    Notify,
    Refer,
    Prack,
};

// Holds any code from 100 to 699, named here or not.
enum class Status : int {
    Trying = 100,
    Ringing = 180,
    SessionProgress = 183,
    Ok = 200,
    Accepted = 202,
    MovedTemporarily = 302,
    BadRequest = 400,
    Unauthorized = 401,
    Forbidden = 403,
    NotFound = 404,
    MethodNotAllowed = 405,
    NotAcceptable = 406,
    ProxyAuthenticationRequired = 407,
    RequestTimeout = 408,
    Gone = 410,
    ConditionalRequestFailed = 412,
    RequestEntityTooLarge = 413,
    UnsupportedMediaType = 415,
    UnsupportedUriScheme = 416,
    UnknownResourcePriority = 417,
    BadExtension = 420,
    SessionIntervalTooSmall = 422,
    IntervalTooBrief = 423,
    BadInfoPackage = 469,
    TemporarilyUnavailable = 480,
    CallDoesNotExist = 481,
    LoopDetected = 482,
    TooManyHops = 483,
    BusyHere = 486,
    RequestTerminated = 487,
    NotAcceptableHere = 488,
    BadEvent = 489,
    RequestPending = 491,
    ServerInternalError = 500,
    NotImplemented = 501,
    ServiceUnavailable = 503,
    ServerTimeout = 504,
    MessageTooLarge = 513,
    BusyEverywhere = 600,
    Decline = 603,
};

constexpr int code(Status status)
{
    return static_cast<int>(status);
}

constexpr bool isFinal(Status status)
{
    return code(status) >= 200;
}

constexpr bool isSuccess(Status status)
{
    return code(status) / 100 == 2;
}

QString toString(Method method);
Method methodNamed(QStringView name);
QString reasonPhrase(Status status);

} // namespace wf::sip

#include "server/request.h"

namespace wf::server {

Q_LOGGING_CATEGORY(serverLog, "watchfloor.server", QtInfoMsg)

std::optional<Request> Request::read(const sip::IncomingRequest& incoming, const site::User& user, const QString& host)
{
    auto bodies = mcptt::readBodies(incoming.message());
    if (!bodies) {
        incoming.respond(badBody(bodies.error()));
        return {};
    }
    const wire::McpttInfo info = bodies->info.value_or(wire::McpttInfo{});
    return Request{incoming, &user, std::move(*bodies), info, host};
}

QString Request::clientId() const
{
    if (!info.clientId.isEmpty())
        return info.clientId;
    if (bodies.settings)
        return bodies.settings->clientId;
    if (bodies.presence && !bodies.presence->tuples.empty())
        return bodies.presence->tuples.front().id;
    return {};
}

QString forLog(const QString& text)
{
    QString plain = text;
    for (QChar& letter : plain) {
        if (letter == u'"')
            letter = u'\'';
        else if (letter.isSpace() || (!letter.isPrint() && !letter.isSurrogate()))
            letter = u' ';
    }
    return '"' + plain + '"';
}

sip::Message badBody(const QString& why)
{
    return sip::Message::response(sip::Status::BadRequest, "Bad body: " + why);
}

bool offersFloorControl(const wire::Sdp& offer)
{
    return offer.floor() && !offer.floor()->parameters.noFloorControl;
}

sip::Message published(const QString& entityTag, std::chrono::seconds expires)
{
    return sip::Message::response(sip::Status::Ok).set("SIP-ETag", entityTag).setExpires(expires);
}

} // namespace wf::server

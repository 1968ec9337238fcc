#pragma once

#include "mcptt/bodies.h"
#include "mcptt/warning.h"
#include "sip/incoming_request.h"
#include "site/site.h"

#include <QLoggingCategory>

namespace wf::server {

Q_DECLARE_LOGGING_CATEGORY(serverLog)

class PreEstablishedSession;

// A request whose sender has proved who they are, and whose body could be read.
struct Request {
    sip::IncomingRequest incoming;
    const site::User* user = nullptr;
    mcptt::Bodies bodies;
    wire::McpttInfo info; // empty if the body had none
    QString host;         // ours, for Warning headers
    bool relayed = false; // by another server, which is the sender's participating function

    // Of a call asked for by REFER: the session that it is to use, and the INVITE that the REFER stands for.
    PreEstablishedSession* preEstablished = nullptr;
    sip::Message referred;

    // Answers 400 and gives nothing if the body is bad.
    static std::optional<Request> read(const sip::IncomingRequest& incoming, const site::User& user,
                                       const QString& host);

    const sip::Message& message() const { return preEstablished ? referred : incoming.message(); }
    const sip::Flow& flow() const { return incoming.flow(); }
    // From whichever body carries one.
    QString clientId() const;

    sip::Message refusal(mcptt::Warning warning, const QString& detail = {}) const
    {
        return mcptt::refusal(warning, host, detail);
    }
    void refuse(mcptt::Warning warning, const QString& detail = {}) const
    {
        incoming.respond(refusal(warning, detail));
    }
};

// A user's text, made fit for the log: it cannot end the line, steer a terminal or pass for the server's own words.
QString forLog(const QString& text);

sip::Message badBody(const QString& why);
bool offersFloorControl(const wire::Sdp& offer);

// The 200 for a PUBLISH (RFC 3903 6).
sip::Message published(const QString& entityTag, std::chrono::seconds expires);

} // namespace wf::server

#include "links/region.h"
#include "mcptt/bearer.h"
#include "mcptt/headers.h"
#include "mcptt/media_terms.h"
#include "server/links/terms.h"
#include "sip/notifier.h"
#include "sip/session.h"
#include "support/runner.h"

using namespace wf;
using namespace wf::test;

namespace {

// The county's server, worked by hand. It has the password, and lets one device into every group that it asks for.
class HandMadeHost {
public:
    QString reach() const { return "server = 'sip:" + m_address.toString() + '\''; }

    // Each gives the status of the answer.
    sip::Status tell(const mcptt::Bodies& bodies)
    {
        sip::PendingPtr pending;
        return statusOf([&](const sip::ReplyHandler& done) {
            pending = m_endpoint.send(toDevice(sip::Method::Message, bodies), m_flow, done);
        });
    }
    sip::Status tellInCall(sip::Method method, mcptt::Bodies bodies)
    {
        if (method == sip::Method::Invite)
            bodies.sdp = m_media->offer();
        return statusOf([&](const sip::ReplyHandler& done) {
            m_call->send(sip::Message::request(method).setBody(mcptt::writeBodies(bodies)), done);
        });
    }
    sip::Status invite(const QString& group)
    {
        const wire::McpttInfo info{.sessionType = wire::InfoSessionType::Prearranged, .callingGroupId = group};
        return statusOf([&](const sip::ReplyHandler& done) {
            m_call = sip::Session::invite(
                m_endpoint, toDevice(sip::Method::Invite, {.sdp = m_media->offer(), .info = info}), m_flow,
                {.answered = [done](const sip::Message& ok) { done({.response = ok}); },
                 .ended = [done](const sip::SessionEnd& end) { done({.response = end.message}); }});
        });
    }

private:
    static sip::Status statusOf(const std::function<void(const sip::ReplyHandler&)>& ask)
    {
        const auto status = std::make_shared<std::optional<sip::Status>>();
        ask([status](const sip::Reply& reply) { *status = reply.status(); });
        eventually([&] { return status->has_value(); }, "an answer");
        return status->value_or(sip::Status::RequestTimeout);
    }

    sip::Message toDevice(sip::Method method, const mcptt::Bodies& bodies) const
    {
        return mcptt::serviceRequest(method, m_device, uri("mcptt@county.example"), mcptt::Sender::Server)
            .setBody(mcptt::writeBodies(bodies));
    }

    void onRequest(const sip::IncomingRequest& incoming)
    {
        const sip::Message& request = incoming.message();
        const mcptt::Bodies bodies = *mcptt::readBodies(request);
        sip::Message ok = sip::Message::response(sip::Status::Ok);
        m_flow = incoming.flow();
        if (request.has(server::challengeHeader)) {
            incoming.respond(ok.set(server::proofHeader.toString(),
                                    server::proofOf("shared", request.header(server::challengeHeader),
                                                    server::serverName("example.org"), "county.example")));
        } else if (request.method() == sip::Method::Subscribe) {
            m_affiliations = sip::Notifier::accept(incoming, {});
            m_affiliations->notify({});
        } else if (request.method() == sip::Method::Invite) {
            m_media.emplace(m_flow, *net::MediaPorts::bind(m_address.host)).parameters.emplace();
            m_call = sip::Session::incoming(incoming, {});
            m_call->respond(ok.setBody(mcptt::writeBodies({.sdp = m_media->answer(*bodies.sdp)})));
        } else {
            m_device = request.contact()->uri;
            incoming.respond(ok);
            if (bodies.presence)
                m_affiliations->notify(mcptt::writeBodies({.presence = bodies.presence}));
        }
    }

    sip::Endpoint m_endpoint{{}, {.request = std::bind_front(&HandMadeHost::onRequest, this)}};
    const net::Address m_address = *m_endpoint.listen({QHostAddress::LocalHost, 0});
    sip::Flow m_flow;
    sip::Uri m_device;
    std::optional<mcptt::OwnMedia> m_media;
    std::unique_ptr<sip::Notifier> m_affiliations;
    std::unique_ptr<sip::Session> m_call;
};

} // namespace

// A partner that hosts a group of which our user is a member, and speaks of things that are not its own.
class FalseHostTest : public QObject {
    Q_OBJECT

    const QString m_ems = uri("ems@county.example");
    std::optional<HandMadeHost> m_county;
    std::optional<Rig> m_city;
    Unit* m_unit = nullptr;

private slots:
    void init()
    {
        m_city.emplace(citySite("sip:127.0.0.1:0", m_county.emplace().reach()));
        eventually([this] { return isLinked(*m_city); });
        m_unit = &m_city->radio("a", "fire " + m_ems);
    }

    void cleanup()
    {
        m_city.reset();
        m_county.reset();
    }

    void itsCallIsNoWayToSpeakOfOurGroups_data()
    {
        QTest::addColumn<QString>("method");
        QTest::newRow("re-INVITE") << "INVITE";
        QTest::newRow("INFO") << "INFO";
    }

    void itsCallIsNoWayToSpeakOfOurGroups()
    {
        QFETCH(QString, method);
        const auto tell = [&](const mcptt::Bodies& bodies) {
            QCOMPARE(m_county->tellInCall(method == "INFO" ? sip::Method::Info : sip::Method::Invite, bodies),
                     sip::Status::Ok);
        };
        m_city->radio("b").run("emergency on");
        becomes<event::Emergency>(*m_unit, true);

        tell({.info = wire::McpttInfo{.callingGroupId = uri("fire"), .emergency = false}});
        tell({.info = wire::McpttInfo{.callingGroupId = m_ems},
              .regroup = wire::Regroup{wire::RegroupAction::Create, uri("mcptt-patch-A"), {}, {uri("fire")}}});
        tell({.info = wire::McpttInfo{.callingGroupId = m_ems, .imminentPeril = true}});
        QCOMPARE(becomes<event::Peril>(*m_unit, true).group, m_ems);
        QCOMPARE(m_unit->count<event::Emergency>() + m_unit->count<event::Patch>(), 0);
    }

    void norIsAMessage()
    {
        const wire::McpttInfo onOurs{.callingGroupId = uri("fire"), .alert = true};
        const wire::Regroup harmless{wire::RegroupAction::Remove, uri("mcptt-patch-A@county.example")};
        QCOMPARE(m_county->tell({.info = onOurs}), sip::Status::Forbidden);
        QCOMPARE(m_county->tell({.info = onOurs, .regroup = harmless}), sip::Status::Forbidden);

        // A client that finds a bearer in a message reads no further.
        mcptt::Bodies bearer = mcptt::cancellationOf({1, 2, 3});
        bearer.info = {.callingUserId = uri("d@county.example"), .callingGroupId = m_ems, .alert = true};
        QCOMPARE(m_county->tell(bearer), sip::Status::Ok);
        QCOMPARE(m_unit->next<event::Alert>().group, m_ems);
    }

    void itCallsOnlyThoseWhoListenToIt()
    {
        const QString patch = uri("mcptt-patch-A@county.example");
        QCOMPARE(m_county->invite(uri("fire")), sip::Status::Forbidden);
        QCOMPARE(m_county->invite(uri("police@county.example")), sip::Status::TemporarilyUnavailable);
        QCOMPARE(m_county->invite(patch), sip::Status::Ok);
        m_unit->run("leave " + m_ems);
        QCOMPARE(m_county->invite(patch), sip::Status::TemporarilyUnavailable);
    }
};

WF_SUITE(FalseHostTest)
#include "false_host_test.moc"

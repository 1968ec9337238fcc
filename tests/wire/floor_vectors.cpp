#include "wire/floor_vectors.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <map>

namespace wf::test {
namespace {

using namespace wire;
using namespace std::chrono_literals;
using Meanings = std::map<QString, ControlDatagram>;

constexpr Ssrc serverSsrc{0x11223344};
constexpr Ssrc clientSsrc{0x55667788};
constexpr Ssrc firstVoice{0xa0000001};
constexpr Ssrc secondVoice{0x0b000002};
constexpr Coordinates paris{4553932, 106931};
constexpr auto alice = "sip:alice@example.org";
constexpr auto bob = "sip:bob@example.org";
constexpr auto carl = "sip:carl@example.org";
constexpr auto chief = "sip:chief@example.org";
constexpr auto engine = "sip:engine7@example.org";
constexpr auto fire = "sip:fire-1@example.org";
constexpr bool withAck = true;

void addClientMessages(Meanings& all)
{
    const auto add = [&](const char* name, FloorMessage message, bool ack = false) {
        all[name].floor.push_back({std::move(message), clientSsrc, ack});
    };
    const Plmn plmn{"001", "01"};
    add("request-bare", FloorRequest{});
    add("request-rel18", FloorRequest{.priority = 5, .indicator = {0x8400}, .location = NoLocation{}});
    add("request-emergency-alias-coordinates",
        FloorRequest{
            .priority = 255, .indicator = {0x1000}, .alias = engine, .location = Coordinates{11545408, 13483787}});
    add("request-track-info-ecgi", FloorRequest{.priority = 7,
                                                .user = alice,
                                                .indicator = {0x8100},
                                                .location = Ecgi{plmn, 1193046},
                                                .track = TrackInfo{true, "dispatcher", {16909060, 168496141}}});
    add("request-track-info-aligned-type",
        FloorRequest{.indicator = {0x8000}, .track = TrackInfo{false, "operator", {7}}});
    add("request-tracking-area", FloorRequest{.indicator = {0x0800}, .location = TrackingArea{plmn, 4660}});
    add("request-plmn", FloorRequest{.indicator = {0x2000}, .location = plmn});
    add("request-mbms-area", FloorRequest{.location = MbmsServiceArea{513}});
    add("request-mbsfn-area", FloorRequest{.location = MbsfnArea{9}});
    add("request-altitude", FloorRequest{.location = Altitude{120}});
    add("release", FloorRelease{.indicator = {0x8000}});
    add("release-ack-dual-floor", FloorRelease{.indicator = {0x8200}, .user = bob}, withAck);
    add("revoke-request", FloorRevokeRequest{.target = bob, .audioSsrc = secondVoice, .priority = 9});
    add("queue-position-request", QueuePositionRequest{});
    add("ack-of-granted", FloorAck{AckSource::Participant, FloorSubtype::Granted});
    add("ack-of-queue-position-info", FloorAck{AckSource::Participant, FloorSubtype::QueuePositionInfo});
    add("media-flow-resume-ack", MediaFlowControl{MediaFlow::Resume, alice}, withAck);
    add("queued-cancel-request", QueuedFloorRequests{.users = {bob, carl}, .user = alice, .alias = chief});
}

void addServerMessages(Meanings& all)
{
    const auto add = [&](const char* name, FloorMessage message, bool ack = false) {
        all[name].floor.push_back({std::move(message), serverSsrc, ack});
    };
    add("granted", FloorGranted{30s, firstVoice, 5, {0x8400}});
    add("granted-ack-dual-floor", FloorGranted{30s, secondVoice, 200, {0x8200}}, withAck);
    add("granted-off-network-queue",
        FloorGranted{.duration = 60s, .priority = 1, .user = alice, .queue = {{secondVoice, carl, {1, 3}}}});
    add("taken", FloorTaken{1, alice, true, {0x8000}, firstVoice, engine, paris});
    add("taken-ack-broadcast", FloorTaken{65535, "sip:dennis@example.org", false, {0x4000}, firstVoice}, withAck);
    add("taken-multi-talker-lists", FloorTaken{.sequence = 3,
                                               .grantedParty = bob,
                                               .indicator = {0x8080},
                                               .grantedUsers = {alice, bob},
                                               .aliases = {engine, chief},
                                               .locations = {paris, NoLocation{}}});
    add("taken-multi-talker-ssrcs", FloorTaken{.sequence = 4,
                                               .grantedParty = bob,
                                               .indicator = {0x8080},
                                               .grantedUsers = {alice, bob},
                                               .audioSsrcs = {firstVoice, secondVoice}});
    add("deny-other-has-permission", FloorDeny{DenyCause::AnotherHasPermission, "", {0x8000}});
    add("deny-ack-queue-full-phrase", FloorDeny{DenyCause::QueueFull, "Queue full"}, withAck);
    add("idle-ack-sequence-wrap", FloorIdle{0, {0x8400}}, withAck);
    add("revoke-pre-empted-phrase", FloorRevoke{RevokeCause::Preempted, "Pre-empted by dispatch", {0x8000}});
    add("revoke-by-another-client", FloorRevoke{RevokeCause::ByAnotherClient});
    add("queue-position-info", QueuePositionInfo{{2, 5}, {0x8400}});
    add("queue-position-info-ack-not-queued", QueuePositionInfo{{QueueInfo::notQueued, 0}}, withAck);
    add("queued-cancel-result", QueuedFloorRequests{QueuePurpose::CancelResult, {carl}, CancelResult::SomeNotQueued});
    add("queued-cancel-notification-ack",
        QueuedFloorRequests{.purpose = QueuePurpose::CancelNotification, .user = alice}, withAck);
    add("release-multi-talker", FloorReleaseMultiTalker{bob, secondVoice, {0x8080}});
    add("legacy-taken", FloorTaken{7, alice, true, {0x8000}});
    add("unknown-fields-skipped", FloorIdle{9});
    add("two-messages-one-datagram", FloorAck{AckSource::ControllingFunction, FloorSubtype::Release});
    add("two-messages-one-datagram", FloorIdle{10});
    add("unknown-subtype-then-idle", FloorIdle{11});
    all["unknown-subtype-then-idle"].dropped = 1;
    all["field-overruns-packet"].dropped = 1;
}

void addSessionMessages(Meanings& all)
{
    const SessionIdentity group{SessionType::Prearranged, "sip:session-42@example.org"};
    const SessionConnect toGroup{group, fire, MediaStreams{1, 2}, "122 too many participants", AnswerState::Confirmed,
                                 alice};
    const SessionConnect toUser{.session = {SessionType::Private, group.uri},
                                .invitingUser = alice,
                                .invitedUser = bob,
                                .keyMessage = octetsOf("0102030405060708090a")};
    all["mcpc-connect-group"].session.push_back({toGroup, serverSsrc, withAck});
    all["mcpc-connect-private-pck"].session.push_back({toUser, serverSsrc, withAck});
    all["mcpc-disconnect"].session.push_back({SessionDisconnect{group, ReasonCause::Inactivity}, serverSsrc, withAck});
    all["mcpc-acknowledge-busy"].session.push_back({SessionAcknowledge{ReasonCode::Busy}, clientSsrc});
}

void addMulticastMessages(Meanings& all)
{
    const Tmgi tmgi = octetsOf("00000100f110");
    const Ipv4Address ipv4{233, 252, 0, 1};
    const Ipv6Address ipv6{0xff, 0x0e, 0, 0, 0, 0, 0, 0, 0, 0, 0x0d, 0xb8, 0, 0, 0, 1};
    all["mcmc-map-ipv4"].multicast.push_back({MapGroup{fire, tmgi, {1, 2, 5002, {}, 5000, ipv4}}, serverSsrc});
    all["mccp-legacy-map-ipv6"].multicast.push_back({MapGroup{fire, tmgi, {1, 0, 0, {}, 5000, ipv6}}, serverSsrc});
    all["mcmc-unmap-and-paging"].multicast = {{UnmapGroup{fire}, serverSsrc}, {ApplicationPaging{fire}, serverSsrc}};
    all["mcmc-bearer-announcement"].multicast.push_back({BearerAnnouncement{{tmgi, octetsOf("000002")}, true}});
    all["mcsc-map"].multicast.push_back(
        {MapGroup{fire, tmgi, {1, 2, 5002, serverSsrc, 5000, ipv4}}, serverSsrc, MulticastSystem::Mbs});
    all["mcnc-group-dynamic-data"].notifications.push_back(
        {serverSsrc, GroupStatus::Emergency, alice, true, engine, chief});
}

std::vector<FloorVector> readVectors()
{
    QFile file(WF_SOURCE_DIR "/tests/wire/floor_vectors.json");
    if (!file.open(QIODevice::ReadOnly))
        qFatal("Cannot read %s", qPrintable(file.fileName()));
    std::vector<FloorVector> vectors;
    for (const QJsonValue entry : QJsonDocument::fromJson(file.readAll())["vectors"].toArray()) {
        FloorVector vector{entry["name"].toString(), octetsOf(entry["hex"].toString().toLatin1()),
                           entry["expect"] == "decode"};
        for (const QJsonValue message : entry["messages"].toArray()) {
            std::vector<int>& ids = vector.fieldOrder.emplace_back();
            for (const QJsonValue field : message["fields"].toArray())
                ids.push_back(field["id"].toInt());
        }
        vectors.push_back(std::move(vector));
    }
    return vectors;
}

} // namespace

const std::vector<FloorVector>& floorVectors()
{
    static const std::vector<FloorVector> vectors = readVectors();
    return vectors;
}

std::optional<ControlDatagram> meaningOf(const QString& name)
{
    Meanings all;
    for (const auto add : {addClientMessages, addServerMessages, addSessionMessages, addMulticastMessages})
        add(all);
    return all.contains(name) ? std::optional(all[name]) : std::nullopt;
}

Bytes octetsOf(const QByteArray& hex)
{
    const QByteArray octets = QByteArray::fromHex(hex);
    return {octets.begin(), octets.end()};
}

QByteArray hexOfOctets(const Bytes& bytes)
{
    return QByteArray(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)).toHex();
}

std::vector<Bytes> encodeEach(const ControlDatagram& messages)
{
    std::vector<Bytes> datagrams;
    const auto add = [&](const auto& packets) {
        for (const auto& packet : packets)
            datagrams.push_back(encode(packet));
    };
    add(messages.floor);
    add(messages.session);
    add(messages.multicast);
    add(messages.notifications);
    return datagrams;
}

} // namespace wf::test

#include "support/runner.h"
#include "wire/floor_vectors.h"
#include "wire/packet/app_packet.h"

#include <cmath>
#include <random>

namespace wf::test {

using namespace wire;
using namespace std::chrono_literals;

class ControlPacketTest : public QObject {
    Q_OBJECT

    // Fields may go in any order, and the vectors use several.
    static Bytes reordered(const Bytes& datagram, const std::vector<int>& order)
    {
        AppPacket packet = splitAppPackets(datagram).packets.at(0);
        std::vector<AppField>& fields = packet.fields;
        for (std::size_t i = 0; i < std::min(order.size(), fields.size()); ++i) {
            const auto place = fields.begin() + static_cast<int>(i);
            if (const auto field = std::ranges::find(place, fields.end(), order[i], &AppField::id);
                field != fields.end())
                std::rotate(place, field, field + 1);
        }
        AppWriter out(packet.header);
        for (const AppField& field : fields) {
            out.beginField(field.id);
            out.octets(field.value);
            out.endField();
        }
        return std::move(out).finish();
    }

    static Bytes mcpt(int subtype, const QByteArray& fields)
    {
        Bytes bytes = octetsOf("80cc0000 00000000 4d435054" + fields);
        bytes[0] |= subtype;
        bytes[3] = bytes.size() / 4 - 1;
        return bytes;
    }

    template <class Message>
    static Message afterTheWire(const Message& message, Dialect dialect = Dialect::Current)
    {
        return std::get<Message>(decodeControl(encode(FloorPacket{message}, dialect)).floor.at(0).message);
    }

private slots:
    void vector_data()
    {
        QTest::addColumn<int>("index");
        QCOMPARE(floorVectors().size(), 50U);
        for (int index = 0; const FloorVector& vector : floorVectors())
            QTest::newRow(qPrintable(vector.name)) << index++;
    }

    void vector()
    {
        QFETCH(int, index);
        const FloorVector& vector = floorVectors()[index];
        const auto meaning = meaningOf(vector.name);
        QVERIFY(meaning);
        QVERIFY(decodeControl(vector.bytes) == *meaning);
        if (!vector.weSendIt)
            return;
        QByteArray hex;
        for (int message = 0; const Bytes& datagram : encodeEach(*meaning))
            hex += hexOfOctets(reordered(datagram, vector.fieldOrder.at(message++)));
        QCOMPARE(hex, hexOfOctets(vector.bytes));
    }

    void truncatedVectorsAreDropped()
    {
        for (const FloorVector& vector : floorVectors()) {
            const std::size_t firstMessage = (vector.bytes[3] + 1) * std::size_t{4};
            for (std::size_t size = 0; size < firstMessage; ++size)
                QVERIFY2(decodeControl(ByteView(vector.bytes).first(size)) == ControlDatagram{.dropped = 1},
                         qPrintable(vector.name));
        }
    }

    // Whatever we make of damaged bytes, we can say again in a sound packet.
    void mutatedVectorsStaySound()
    {
        std::mt19937 random(1);
        int accepted = 0;
        for (int round = 0; round < 20000; ++round) {
            Bytes bytes = floorVectors()[random() % floorVectors().size()].bytes;
            for (auto changes = 1 + random() % 3; changes > 0; --changes)
                bytes[random() % bytes.size()] = random() % 2 == 0 ? random() % 26 : random();
            ControlDatagram decoded = decodeControl(bytes);
            decoded.dropped = 0;
            Bytes again;
            for (const Bytes& datagram : encodeEach(decoded))
                again.insert(again.end(), datagram.begin(), datagram.end());
            accepted += again.empty() ? 0 : 1;
            decoded.dropped = again.empty() ? 1 : 0;
            QVERIFY2(decodeControl(again) == decoded, hexOfOctets(bytes));
        }
        QVERIFY(accepted > 5000);
    }

    void otherReadings_data()
    {
        QTest::addColumn<int>("subtype");
        QTest::addColumn<QByteArray>("theirs");
        QTest::addColumn<QByteArray>("ours"); // "drop" for a message that must be ignored
        const auto row = [](const char* name, int subtype, const char* theirs, const char* ours) {
            QTest::newRow(name) << subtype << QByteArray(theirs) << QByteArray(ours);
        };
        row("SSRC list with two spares", 2, "08020001 1007010000aabbccdd000000", "08020001 10060100aabbccdd");
        row("padding counted in a list", 2, "08020001 0f0601026162 0000", "08020001 0f04010261620000");
        row("wide queued users", 14, "15020000 16050100026162 00", "15020000 1604010261620000");
        row("unpadded participant type", 0, "0b07010161 00000007 000000", "0b0a0101 61000000 00000007");
        row("echoed ack bit", 10, "0a020000 0c021100", "0a020000 0c020100");
        row("revoke cause 8", 6, "02020008", "02020007");
        row("unknown revoke cause", 6, "02020005", "020200ff");
        row("unknown deny cause", 3, "02020063", "020200ff");
        row("unknown result", 14, "15020001 17020009", "15020001 170200ff");
        row("repeated field", 5, "08020001 08020002", "08020001");
        row("field too long", 5, "0806000199999999", "08020001");
        row("spare bits and padding", 0, "000205ff 0d02807f 130100ee", "00020500 0d028000 13010000");
        row("foreign field", 5, "08020001 0102001e", "08020001");
        row("malformed optional field", 0, "00010500 13010900", "");
        row("unknown location type in a list", 2, "08020001 1404020009aa0000", "08020001 14020100");
        row("three-digit MNC and a depth", 2, "08020001 1408020313006207 80780000",
            "08020001 1408020313006207 80780000");
        row("legacy grant", 1, "6702001e 66020500", "0102001e 00020500");
        row("grant without priority", 1, "0102001e", "0102001e 00020000");
        row("mandatory field missing", 2, "04016100", "drop");
        row("mandatory field malformed", 3, "02010100", "drop");
        row("ack bit without such a form", 0x16, "02020004", "drop");
        row("unknown purpose", 14, "15020007", "drop");
        row("a bad list must not clear the queue", 14, "15020000 1603020961000000", "drop");
    }

    void otherReadings()
    {
        QFETCH(int, subtype);
        QFETCH(QByteArray, theirs);
        QFETCH(QByteArray, ours);
        const ControlDatagram decoded = decodeControl(mcpt(subtype, theirs));
        if (ours == "drop")
            QVERIFY(decoded == ControlDatagram{.dropped = 1});
        else
            QCOMPARE(hexOfOctets(encodeEach(decoded).at(0)), hexOfOctets(mcpt(subtype, ours)));
    }

    void otherRtcpIsSkipped()
    {
        const auto decoded = decodeControl(
            octetsOf("80c9000111223344 80cc00021122334458585858 a5cc0004112233444d4350540802000100000004"));
        QCOMPARE(decoded.floor.size(), 1U);
        QCOMPARE(decoded.dropped, 1);
    }

    void announcementMayHaveAnSsrc()
    {
        const MulticastPacket packet{BearerAnnouncement{{Tmgi{1, 2, 3}}}, Ssrc{7}, MulticastSystem::Mbs};
        QVERIFY(decodeControl(encode(packet)).multicast.at(0) == packet);
    }

    void overlongValuesNeverCorrupt()
    {
        const std::string longest(255, 'x');
        const std::string tooLong(256, 'x');
        QVERIFY(afterTheWire(FloorTaken{1, longest}).grantedParty == longest);
        const FloorTaken crowded{.sequence = 1,
                                 .grantedParty = tooLong,
                                 .grantedUsers = {9, std::string(30, 'u')},
                                 .audioSsrcs = std::vector<Ssrc>(9),
                                 .aliases = {tooLong},
                                 .locations = std::vector<Location>(256),
                                 .track = TrackInfo{false, tooLong, {1}}};
        QVERIFY((afterTheWire(crowded) == FloorTaken{.sequence = 1, .audioSsrcs = crowded.audioSsrcs}));
        QVERIFY(afterTheWire(FloorDeny{.phrase = std::string(252, 'x') + "é"}).phrase == std::string(252, 'x'));
        QVERIFY(afterTheWire(FloorGranted{100000s}).duration == 65535s);
        QVERIFY(!afterTheWire(FloorRequest{.location = Plmn{"1", "x"}}).location);

        QVERIFY(encode(FloorPacket{FloorRevokeRequest{tooLong}}).empty());
        QVERIFY(encode(FloorPacket{QueuedFloorRequests{.users = {longest}}}).empty());
        QVERIFY(encode(SessionPacket{SessionDisconnect{{.uri = longest}}}).empty());
        QVERIFY(encode(SessionPacket{SessionConnect{.session = {.uri = "s"}, .keyMessage = Bytes(65535)}}).empty());
        QVERIFY(encode(MulticastPacket{ApplicationPaging{tooLong}, Ssrc{1}}).empty());
    }

    void sendsStrictly()
    {
        QCOMPARE(encode(FloorPacket{FloorRevoke{}, {}, true}).front(), 0x86);
        const FloorTaken taken{.grantedUsers = {"a"}, .audioSsrcs = {Ssrc{1}}, .locations = {NoLocation{}}};
        QCOMPARE(splitAppPackets(encode(FloorPacket{taken})).packets.at(0).fields.back().id, 16);
    }

    void release13()
    {
        constexpr Dialect old = Dialect::Release13;
        const FloorTaken taken{1, "a", true, {0x1000}, Ssrc{5}, "alias", NoLocation{}, {"a"}, {Ssrc{5}}};
        QVERIFY((afterTheWire(taken, old) == FloorTaken{1, "a", true, {0x1000}, Ssrc{5}}));
        QCOMPARE(afterTheWire(FloorIdle{1, {0x8000}}, old).indicator.bits, 0);
        QCOMPARE(afterTheWire(FloorDeny{.indicator = {0x1000}}, old).indicator.bits, 0);
        QCOMPARE(afterTheWire(FloorRevoke{.indicator = {0x1000}}, old).indicator.bits, 0);
        for (const FloorMessage& later : std::vector<FloorMessage>{FloorRevokeRequest{"a"}, MediaFlowControl{},
                                                                   QueuedFloorRequests{}, FloorReleaseMultiTalker{"a"}})
            QVERIFY(encode(FloorPacket{later}, old).empty());
    }

    void indicatorSaysTheKindOfCall()
    {
        QCOMPARE(FloorIndicator::of(Urgency::Normal, CallScope::Group).bits, 0x8000);
        QCOMPARE(FloorIndicator::of(Urgency::Emergency, CallScope::Broadcast).bits, 0x5000);
        for (const Urgency urgency : {Urgency::Normal, Urgency::ImminentPeril, Urgency::Emergency})
            for (const CallScope scope : {CallScope::Group, CallScope::Broadcast, CallScope::System}) {
                QCOMPARE(FloorIndicator::of(urgency, scope).urgency(), urgency);
                QCOMPARE(FloorIndicator::of(urgency, scope).scope(), scope);
            }
    }

    void coordinates()
    {
        QVERIFY((toCoordinates({48.8584, 2.2945}) == Coordinates{4553932, 106931}));
        QVERIFY((toCoordinates({-33.8688, -70.6693}) == Coordinates{11545408, 13483787}));
        QVERIFY((toCoordinates({90, 180}) == Coordinates{0x7fffff, 0x800000}));
        QVERIFY((toCoordinates({-1000, 450}) == Coordinates{0xffffff, 0x400000}));
        QVERIFY(toCoordinates({NAN, INFINITY}) == Coordinates{});
        const Position santiago = toPosition({11545408, 13483787});
        QVERIFY(std::abs(santiago.latitude + 33.8688) < 0.0001 && std::abs(santiago.longitude + 70.6693) < 0.0001);
        for (std::uint32_t coded = 1; coded < 1U << 24; coded += 9973)
            QVERIFY((toCoordinates(toPosition({coded, coded})) == Coordinates{coded, coded}));
    }
};

WF_SUITE(ControlPacketTest)

} // namespace wf::test

#include "control_packet_test.moc"

#include "support/runner.h"
#include "wire/packet/media/amr_wb.h"
#include "wire/packet/media/rtp_statistics.h"

#include <random>

using namespace wf;
using namespace wf::wire;

namespace {

Bytes hex(const QByteArray& text)
{
    const QByteArray bytes = QByteArray::fromHex(text);
    return {bytes.begin(), bytes.end()};
}

Bytes copyOf(ByteView view)
{
    return {view.begin(), view.end()};
}

AmrWbFrame randomFrame(AmrWbType type, std::mt19937& random)
{
    AmrWbFrame frame{.type = type, .good = random() % 4 != 0};
    for (std::size_t bit = 0; bit < speechBits(type); ++bit)
        frame.bits[bit / 8] |= (random() & 1) << (7 - bit % 8);
    return frame;
}

Bytes payloadOf(std::span<const AmrWbFrame> frames, AmrWbPacking packing, std::optional<AmrWbType> request = {})
{
    Bytes out(maxAmrWbPayloadSize, 0xff);
    out.resize(*writeAmrWb(frames, packing, out, request));
    return out;
}

const QByteArray senderReportBytes = "81c8000c 00000001 0000000200000003 00000004 00000005 00000006"
                                     "00000007 40fffffe 00010008 00000009 0000000a 0000000b"
                                     "81ca0003 00000001 0102 6162 00000000"
                                     "81cb0002 00000001 03627965";

} // namespace

class MediaPacketTest : public QObject {
    Q_OBJECT

private slots:
    void writesRtp()
    {
        const RtpHeader header{
            .marker = true, .payloadType = 96, .sequence = 0x1234, .timestamp = 0xdeadbeef, .ssrc = Ssrc{7}};
        Bytes out(14, 0xff);
        QCOMPARE(*writeRtp(header, hex("aabb"), out), 14U);
        QCOMPARE(out, hex("80e01234 deadbeef 00000007 aabb"));
        QCOMPARE(parseRtp(out)->header, header);
        QVERIFY(!isRtcp(out));

        QVERIFY(writeRtp({.payloadType = 97}, ByteView(out).subspan(rtpHeaderSize), out));
        QCOMPARE(out, hex("80610000 00000000 00000000 aabb"));
        QCOMPARE(writeRtp(header, hex("aabbcc"), out).error(), MediaError::BufferTooSmall);
        QCOMPARE(writeRtp({.payloadType = 72}, {}, out).error(), MediaError::NotRtp);
    }

    void readsCsrcsExtensionAndPadding()
    {
        const Bytes datagram = hex("b2600001 00000002 00000003 0000000a 0000000b bede0001 10ff0000 c0ffee 000003");
        const auto packet = parseRtp(datagram);
        QVERIFY(packet);
        QCOMPARE(copyOf(packet->csrcs), hex("0000000a 0000000b"));
        QCOMPARE(copyOf(packet->extension), hex("bede0001 10ff0000"));
        QCOMPARE(copyOf(packet->payload), hex("c0ffee"));
    }

    void refusesBadPackets()
    {
        const auto rtp = [](const char* text) { return parseRtp(hex(text)).error(); };
        QCOMPARE(rtp("80600001 00000002 000000"), MediaError::Truncated);
        QCOMPARE(rtp("40600001 00000002 00000003"), MediaError::WrongVersion);
        QCOMPARE(rtp("81600001 00000002 00000003"), MediaError::Truncated);
        QCOMPARE(rtp("90600001 00000002 00000003 bede0002 00000000"), MediaError::Truncated);
        QCOMPARE(rtp("a0600001 00000002 00000003 0003"), MediaError::BadPadding);
        QCOMPARE(rtp("a0600001 00000002 00000003 0100"), MediaError::BadPadding);
        QCOMPARE(rtp("80cc0002 00000001 4d435054"), MediaError::NotRtp);

        const auto rtcp = [](const char* text) { return parseRtcp(hex(text)).error(); };
        QCOMPARE(rtcp(""), MediaError::Truncated);
        QCOMPARE(rtcp("80c90002 00000001"), MediaError::Truncated);
        QCOMPARE(rtcp("81c90001 00000001"), MediaError::Truncated);
        QCOMPARE(rtcp("81ca0002 00000001 01096162"), MediaError::Truncated);
        QCOMPARE(rtcp("40c90001 00000001"), MediaError::WrongVersion);
        QCOMPARE(rtcp("a0c90001 00000009"), MediaError::BadPadding);
        QCOMPARE(rtcp("80cc0002 00000001 4d435054"), MediaError::NotRtcp);

        const auto amr = [](const QByteArray& text) {
            return parseAmrWb(hex(text), AmrWbPacking::OctetAligned).error();
        };
        QCOMPARE(amr(""), MediaError::Truncated);
        QCOMPARE(amr("f04c 01020304"), MediaError::Truncated);
        QCOMPARE(amr("f04c 010203040506"), MediaError::WrongLength);
        QCOMPARE(amr("f054"), MediaError::ReservedFrameType);
        QCOMPARE(amr("f0" + QByteArray("fc").repeated(12) + "7c"), MediaError::BadFrameCount);
    }

    void rtcpMatchesItsBytes()
    {
        const RtcpReport report{.ssrc = Ssrc{1},
                                .sender = SenderInfo{NtpTime{0x200000003}, 4, 5, 6},
                                .blocks = {{Ssrc{7}, 0x40, -2, 0x10008, 9, 10, 11}},
                                .cname = "ab",
                                .leaving = {Ssrc{1}},
                                .leavingReason = "bye"};
        QCOMPARE(buildRtcp(report), hex(senderReportBytes));
        QVERIFY(isRtcp(hex(senderReportBytes)));
        QCOMPARE(*parseRtcp(hex(senderReportBytes + "80cf0001 00000001")), report);

        const RtcpReport crowded{
            .ssrc = Ssrc{1}, .blocks = std::vector<ReportBlock>(40), .cname = std::string(255, 'c')};
        QCOMPARE(*parseRtcp(buildRtcp(crowded)), crowded);
        QCOMPARE(toNtp(std::chrono::system_clock::time_point(1500ms)), NtpTime{0x83aa7e8180000000});
    }

    void reportsLossJitterAndDelay()
    {
        RtpStatistics statistics;
        const Instant start = Instant() + 9000h;
        for (int i = 0; i < 400; ++i) {
            const RtpHeader header{
                .sequence = static_cast<std::uint16_t>(65500 + i), .timestamp = 0xffffff00 + i * 320U, .ssrc = Ssrc{9}};
            if (i % 4 != 1)
                statistics.received(header, start + i * 20ms + (i - (i + 2) / 4) % 2 * 5ms);
        }
        statistics.received({.ssrc = Ssrc{9}, .sender = SenderInfo{.ntpTime = NtpTime{0x1122334455667788}}},
                            start + 8s);

        const RtcpReport report = statistics.makeReport(Ssrc{1}, "me", start + 8500ms, {});
        QVERIFY(!report.sender);
        QCOMPARE(report.blocks, (std::vector<ReportBlock>{{Ssrc{9}, 64, 100, 65899, 79, 0x33445566, 32768}}));
        QVERIFY(statistics.makeReport(Ssrc{1}, "me", start + 9s, {}).blocks.empty());

        for (const std::uint16_t sequence : {20000, 20001, 20002})
            statistics.received(RtpHeader{.sequence = sequence, .ssrc = Ssrc{9}}, start + 10s);
        QCOMPARE(statistics.makeReport(Ssrc{1}, "me", start + 11s, {}).blocks.at(0).cumulativeLost, 0);
    }

    void reportsAsSenderForTwoIntervals()
    {
        RtpStatistics statistics;
        statistics.sent({.ssrc = Ssrc{5}}, 99, Instant());
        statistics.sent({.timestamp = 0, .ssrc = Ssrc{1}}, 61, Instant());
        statistics.sent({.timestamp = 320, .ssrc = Ssrc{1}}, 61, Instant(20ms));
        QCOMPARE(statistics.makeReport(Ssrc{1}, "me", Instant(1020ms), NtpTime{3}).sender,
                 (SenderInfo{NtpTime{3}, 16320, 2, 122}));
        QVERIFY(statistics.makeReport(Ssrc{1}, "me", Instant(2s), {}).sender);
        QVERIFY(!statistics.makeReport(Ssrc{1}, "me", Instant(3s), {}).sender);
    }

    void amrWbMatchesItsBytes()
    {
        const std::array frames{AmrWbFrame{.type = AmrWbType::Sid, .bits = {0xff, 0x00, 0xaa, 0x55, 0x81}},
                                AmrWbFrame{}};
        QCOMPARE(payloadOf(frames, AmrWbPacking::OctetAligned, AmrWbType::Rate12650), hex("20 cc 7c ff00aa5581"));
        QCOMPARE(payloadOf(frames, AmrWbPacking::BandwidthEfficient), hex("fcdf ff00aa5581"));
        QCOMPARE(payloadOf(std::span(frames).first(1), AmrWbPacking::BandwidthEfficient), hex("f4 ff c0 2a 95 60 40"));

        constexpr std::array<std::size_t, 10> efficient{18, 24, 33, 37, 41, 47, 51, 59, 61, 7};
        constexpr std::array<std::size_t, 10> aligned{19, 25, 34, 38, 42, 48, 52, 60, 62, 7};
        for (unsigned type = 0; type < 10; ++type) {
            const std::array one{AmrWbFrame{.type = *amrWbType(type)}};
            QCOMPARE(payloadOf(one, AmrWbPacking::BandwidthEfficient).size(), efficient[type]);
            QCOMPARE(payloadOf(one, AmrWbPacking::OctetAligned).size(), aligned[type]);
        }
        Bytes small(6);
        QCOMPARE(writeAmrWb(frames, AmrWbPacking::OctetAligned, small).error(), MediaError::BufferTooSmall);
        QCOMPARE(writeAmrWb({}, AmrWbPacking::OctetAligned, small).error(), MediaError::BadFrameCount);
    }

    void repacksAnyMixOfFrames()
    {
        std::mt19937 random(1);
        for (int round = 0; round < 300; ++round) {
            std::vector<AmrWbFrame> frames(1 + random() % maxAmrWbFrames);
            for (AmrWbFrame& frame : frames)
                frame = randomFrame(amrWbType(random() % 16).value_or(AmrWbType::Rate23850), random);
            const auto from = static_cast<AmrWbPacking>(round % 2);
            const auto to = static_cast<AmrWbPacking>(1 - round % 2);
            const auto received = parseAmrWb(payloadOf(frames, from, AmrWbType::Rate8850), from);
            Bytes out(maxAmrWbPayloadSize);
            out.resize(*writeAmrWb(received->frames(), to, out, received->modeRequest));
            QCOMPARE(out, payloadOf(frames, to, AmrWbType::Rate8850));
            const auto parsed = parseAmrWb(out, to);
            QVERIFY(std::ranges::equal(parsed->frames(), frames));
        }
    }

    void damagedReportsAreRefusedOrReadConsistently()
    {
        std::mt19937 random(2);
        int accepted = 0;
        for (int round = 0; round < 2000; ++round) {
            Bytes bytes = hex(senderReportBytes);
            bytes[random() % bytes.size()] = static_cast<std::uint8_t>(random());
            bytes.resize(round % 2 != 0 ? bytes.size() : random() % bytes.size());
            if (const auto report = parseRtcp(bytes)) {
                ++accepted;
                QCOMPARE(parseRtcp(buildRtcp(*report))->blocks, report->blocks);
            }
        }
        QVERIFY(accepted > 0 && accepted < 2000);
    }
};

WF_SUITE(MediaPacketTest)
#include "media_packet_test.moc"

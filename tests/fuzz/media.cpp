// RTP, RTCP, speech payloads and sound files.
#include "fuzz/target.h"
#include "voice/sound_file.h"
#include "voice/transcoder.h"
#include "wire/packet/media/rtp_statistics.h"

#include <algorithm>

namespace wf::fuzz {
namespace {

using wire::AmrWbPacking;

void readRtp(const QByteArray& input)
{
    const Bytes datagram = exactBytes(input);
    const auto sender = wire::senderOf(datagram);
    const auto packet = wire::parseRtp(datagram);
    if (!packet)
        return;
    expect(sender == packet->header.ssrc, "a packet has one sender");
    Bytes out(wire::rtpHeaderSize + packet->payload.size());
    if (const auto size = wire::writeRtp(packet->header, packet->payload, out); !size)
        return expect(size.error() == wire::MediaError::NotRtp, "only payload types that look like RTCP are refused");
    const auto again = wire::parseRtp(out);
    expect(again && again->header == packet->header && std::ranges::equal(again->payload, packet->payload),
           "RTP reads back the same");
}

void readRtcp(const QByteArray& input)
{
    expectRoundTrip(wire::parseRtcp, wire::buildRtcp, exactBytes(input));
    if (const auto report = wire::parseRtcp(exactBytes(input)))
        wire::RtpStatistics().received(*report, Instant());
}

// A run of bare headers, with any numbers and timestamps.
void countRtp(const QByteArray& input)
{
    wire::RtpStatistics statistics;
    Instant now;
    for (qsizetype at = 0; at < input.size(); at += wire::rtpHeaderSize, now += 20ms) {
        const Bytes datagram = exactBytes(input.mid(at, wire::rtpHeaderSize));
        if (const auto packet = wire::parseRtp(datagram))
            statistics.received(packet->header, now);
    }
    const Bytes report = wire::buildRtcp(statistics.makeReport(Ssrc{1}, "desk", now, {}));
    expect(static_cast<bool>(wire::parseRtcp(report)), "our report can be read");
}

template <AmrWbPacking From>
void readPayload(const QByteArray& input)
{
    const Bytes bytes = exactBytes(input);
    const auto payload = wire::parseAmrWb(bytes, From);
    if (!payload)
        return;
    for (const AmrWbPacking to : {AmrWbPacking::BandwidthEfficient, AmrWbPacking::OctetAligned}) {
        Bytes out(wire::maxAmrWbPayloadSize);
        const auto size = wire::writeAmrWb(payload->frames(), to, out, payload->modeRequest);
        expect(static_cast<bool>(size), "what can be read can be repacked");
        const auto again = wire::parseAmrWb(ByteView(out).first(*size), to);
        expect(again && again->modeRequest == payload->modeRequest &&
                   std::ranges::equal(again->frames(), payload->frames()),
               "repacking keeps the speech");
    }
}

// A run of packets, each after a byte that gives its length.
template <wire::Codec From>
void transcode(const QByteArray& input)
{
    voice::Transcoder transcoder(From);
    Instant now;
    for (QByteArray rest = input.left(1024); !rest.isEmpty(); now += 20ms) {
        const Bytes datagram = exactBytes(rest.mid(1, static_cast<std::uint8_t>(rest[0])));
        rest.remove(0, 1 + std::ssize(datagram));
        const auto packet = wire::parseRtp(datagram);
        const auto payload = packet ? wire::parseSpeech(packet->payload, {From}) : Failure{packet.error()};
        if (!payload)
            continue;
        for (const auto& made : transcoder.convert({packet->header, *payload}, std::array{wire::Codec::Pcma}, now))
            expect(made.payload.frames() == 2, "transcoding makes whole packets");
    }
}

template <wire::Codec Codec>
QByteArray packetsIn()
{
    const auto encoder = voice::makeEncoder(Codec);
    const wire::CodecFacts facts = wire::factsOf(Codec);
    QByteArray run;
    for (const std::uint16_t sequence : {1, 2, 4, 3}) {
        wire::SpeechPacketBuffer buffer;
        const ByteView packet = wire::writeSpeechPacket(
            {.sequence = sequence, .timestamp = sequence * facts.ticksIn(facts.packetTime)},
            *encoder->encode(voice::Samples(voice::samplesIn(facts.packetTime), 900)), {Codec}, buffer);
        run += static_cast<char>(packet.size()) + arrayOf(packet);
    }
    return run;
}

void readSoundFile(const QByteArray& input)
{
    const Bytes file = exactBytes(input);
    expectRoundTrip(voice::readAmrWbFrames, voice::writeAmrWbFrames, file);
    const auto samples = voice::readSound(file);
    if (!samples || samples->empty())
        return;
    // The first tenth of a second, since a small file can hold minutes.
    const voice::SampleView start = voice::SampleView(*samples).first(std::min<std::size_t>(samples->size(), 1600));
    const auto again = voice::readWav(voice::writeWav(start));
    expect(again && std::ranges::equal(*again, start), "a WAV file reads back the same");
}

// Sixteen samples with this format chunk.
QByteArray wavFile(const char* formatInHex)
{
    const QByteArray format = QByteArray::fromHex(formatInHex);
    const auto chunk = [](const char* tag, const QByteArray& data) {
        return tag + (static_cast<char>(data.size()) + QByteArray(3, '\0')) + data;
    };
    return chunk("RIFF",
                 "WAVE" + chunk("fmt ", format) + chunk("LIST", "note") + chunk("data", QByteArray(48, '\x31')));
}

} // namespace

std::vector<Reader> mediaReaders()
{
    const std::vector<wire::AmrWbFrame> frames{
        {.type = wire::AmrWbType::Rate12650, .bits = {1, 2, 3}}, {.type = wire::AmrWbType::Sid}, {}};
    const auto packet = [&](AmrWbPacking packing, std::uint16_t sequence = 1) {
        wire::SpeechPacketBuffer buffer;
        return arrayOf(wire::writeSpeechPacket({true, 96, sequence, 320U * sequence, Ssrc{7}}, {.amrWb = frames},
                                               {.packing = packing}, buffer));
    };
    QByteArray headers;
    for (const int sequence : {65534, 65535, 0, 2, 1, 9000, 9001})
        headers += packet(AmrWbPacking::OctetAligned, static_cast<std::uint16_t>(sequence)).left(wire::rtpHeaderSize);
    const wire::RtcpReport report{Ssrc{7}, wire::SenderInfo{}, {{Ssrc{8}, 1, -2}}, "desk", {Ssrc{7}}, "done"};
    const QByteArray withEverything =
        QByteArray::fromHex("b1600001 00000140 00000007 00000008 bede0001 10aa0000 f07c0002");

    return {
        {'r', readRtp, {packet(AmrWbPacking::OctetAligned), withEverything}},
        {'c', readRtcp, {arrayOf(wire::buildRtcp(report)), arrayOf(wire::buildRtcp({.ssrc = Ssrc{7}}))}},
        {'n', countRtp, {headers}},
        {'b',
         readPayload<AmrWbPacking::BandwidthEfficient>,
         {packet(AmrWbPacking::BandwidthEfficient).mid(wire::rtpHeaderSize)}},
        {'o', readPayload<AmrWbPacking::OctetAligned>, {packet(AmrWbPacking::OctetAligned).mid(wire::rtpHeaderSize)}},
        {'p', transcode<wire::Codec::Opus>, {packetsIn<wire::Codec::Opus>()}},
        {'u', transcode<wire::Codec::Pcmu>, {packetsIn<wire::Codec::Pcmu>()}},
        {'f',
         readSoundFile,
         {arrayOf(voice::writeAmrWbFrames(frames)), arrayOf(voice::writeWav(voice::Samples{0, 900, -900, 32767})),
          wavFile("0100 0200 401f0000 803e0000 0200 0800"), wavFile("0300 0100 80bb0000 00ee0200 0400 2000"),
          wavFile("feff 0100 803e0000 80bb0000 0300 1800 1600 1800 04000000 0100")}},
    };
}

} // namespace wf::fuzz

#include "wire/packet/media/rtcp.h"

#include "wire/packet/media/bits.h"

namespace wf::wire {
namespace {

enum class ReportType : std::uint8_t { Sender = 200, Receiver = 201, SourceDescription = 202, Goodbye = 203 };

constexpr std::size_t maxItemCount = 31;
constexpr std::size_t maxTextSize = 255;
constexpr unsigned cnameItem = 1;

template <class WriteBody>
void appendReportPacket(Bytes& compound, ReportType type, std::size_t count, WriteBody writeBody)
{
    std::array<std::uint8_t, 1024> packet{}; // an SR with 31 blocks takes 772
    BitWriter body{std::span(packet).subspan(4)};
    writeBody(body);
    body.alignTo(32);

    BitWriter header(packet);
    header.write(0b100, 3); // version 2, no padding
    header.write(static_cast<std::uint32_t>(count), 5);
    header.write(static_cast<std::uint32_t>(type), 8);
    header.write(static_cast<std::uint32_t>(body.size() / 4), 16);
    compound.insert(compound.end(), packet.data(), packet.data() + 4 + body.size());
}

void writeSource(BitWriter& writer, Ssrc ssrc)
{
    writer.write(static_cast<std::uint32_t>(ssrc), 32);
}

void writeCountedText(BitWriter& writer, std::string_view text)
{
    std::size_t size = std::min(text.size(), maxTextSize);
    while (size > 0 && size < text.size() && (text[size] & 0xc0) == 0x80) // never cut a UTF-8 character in two
        --size;
    writer.write(static_cast<std::uint32_t>(size), 8);
    for (const char byte : text.substr(0, size))
        writer.write(static_cast<std::uint8_t>(byte), 8);
}

std::string readCountedText(BitReader& reader)
{
    const ByteView text = reader.take(reader.read(8));
    return {text.begin(), text.end()};
}

void writeSenderInfo(BitWriter& writer, const SenderInfo& sender)
{
    const auto time = static_cast<std::uint64_t>(sender.ntpTime);
    for (const std::uint32_t word : {static_cast<std::uint32_t>(time >> 32), static_cast<std::uint32_t>(time),
                                     sender.rtpTimestamp, sender.packets, sender.octets})
        writer.write(word, 32);
}

SenderInfo readSenderInfo(BitReader& reader)
{
    const std::uint64_t seconds = reader.read(32);
    return {.ntpTime = NtpTime{seconds << 32 | reader.read(32)},
            .rtpTimestamp = reader.read(32),
            .packets = reader.read(32),
            .octets = reader.read(32)};
}

void writeReportBlock(BitWriter& writer, const ReportBlock& block)
{
    writeSource(writer, block.source);
    writer.write(block.fractionLost, 8);
    writer.write(static_cast<std::uint32_t>(std::clamp(block.cumulativeLost, -0x800000, 0x7fffff)), 24);
    for (const std::uint32_t word :
         {block.highestSequence, block.jitter, block.lastSenderReport, block.delaySinceSenderReport})
        writer.write(word, 32);
}

ReportBlock readReportBlock(BitReader& reader)
{
    return {.source = Ssrc{reader.read(32)},
            .fractionLost = static_cast<std::uint8_t>(reader.read(8)),
            .cumulativeLost = static_cast<std::int32_t>(reader.read(24) << 8) >> 8,
            .highestSequence = reader.read(32),
            .jitter = reader.read(32),
            .lastSenderReport = reader.read(32),
            .delaySinceSenderReport = reader.read(32)};
}

void readSourceDescription(BitReader& reader, std::size_t chunks, RtcpReport& report)
{
    for (std::size_t chunk = 0; chunk < chunks; ++chunk) {
        const Ssrc source{reader.read(32)};
        while (const unsigned item = reader.read(8)) {
            std::string text = readCountedText(reader);
            if (item == cnameItem && source == report.ssrc)
                report.cname = std::move(text);
        }
        reader.alignTo(32);
    }
}

void readReportPacket(BitReader& reader, ReportType type, std::size_t count, RtcpReport& report)
{
    switch (type) {
    case ReportType::Sender:
    case ReportType::Receiver:
        reader.take(4);
        if (type == ReportType::Sender)
            report.sender = readSenderInfo(reader);
        for (std::size_t i = 0; i < count; ++i)
            report.blocks.push_back(readReportBlock(reader));
        break;
    case ReportType::SourceDescription:
        readSourceDescription(reader, count, report);
        break;
    case ReportType::Goodbye:
        for (std::size_t i = 0; i < count; ++i)
            report.leaving.push_back(Ssrc{reader.read(32)});
        if (reader.bytesLeft() > 0)
            report.leavingReason = readCountedText(reader);
        break;
    }
}

} // namespace

NtpTime toNtp(std::chrono::system_clock::time_point time)
{
    constexpr std::int64_t secondsFrom1900To1970 = 2'208'988'800;
    const auto seconds = std::chrono::floor<std::chrono::seconds>(time);
    const auto rest = static_cast<std::uint64_t>(std::chrono::nanoseconds(time - seconds).count());
    const auto whole = static_cast<std::uint64_t>(seconds.time_since_epoch().count() + secondsFrom1900To1970);
    return NtpTime{whole << 32 | (rest << 32) / 1'000'000'000};
}

Bytes buildRtcp(const RtcpReport& report)
{
    Bytes compound;
    // 6.4.2: blocks that do not fit go in further receiver reports.
    std::span<const ReportBlock> blocks = report.blocks;
    do {
        const bool asSender = report.sender && compound.empty();
        const auto batch = blocks.first(std::min(blocks.size(), maxItemCount));
        blocks = blocks.subspan(batch.size());
        const ReportType type = asSender ? ReportType::Sender : ReportType::Receiver;
        appendReportPacket(compound, type, batch.size(), [&](BitWriter& body) {
            writeSource(body, report.ssrc);
            if (asSender)
                writeSenderInfo(body, *report.sender);
            for (const ReportBlock& block : batch)
                writeReportBlock(body, block);
        });
    } while (!blocks.empty());

    appendReportPacket(compound, ReportType::SourceDescription, 1, [&](BitWriter& body) {
        writeSource(body, report.ssrc);
        body.write(cnameItem, 8);
        writeCountedText(body, report.cname);
        body.write(0, 8);
    });

    for (std::span<const Ssrc> leaving = report.leaving; !leaving.empty();) {
        const auto batch = leaving.first(std::min(leaving.size(), maxItemCount));
        leaving = leaving.subspan(batch.size());
        appendReportPacket(compound, ReportType::Goodbye, batch.size(), [&](BitWriter& body) {
            for (const Ssrc source : batch)
                writeSource(body, source);
            if (!report.leavingReason.empty())
                writeCountedText(body, report.leavingReason);
        });
    }
    return compound;
}

Result<RtcpReport, MediaError> parseRtcp(ByteView datagram)
{
    std::optional<RtcpReport> report;
    BitReader compound(datagram);
    do {
        if (compound.bytesLeft() < 4)
            return Failure{MediaError::Truncated};
        if (compound.read(2) != 2)
            return Failure{MediaError::WrongVersion};
        const bool padded = compound.read(1) != 0;
        const std::size_t count = compound.read(5);
        const auto type = static_cast<ReportType>(compound.read(8));
        ByteView body = compound.take(std::size_t{compound.read(16)} * 4);
        if (compound.overran())
            return Failure{MediaError::Truncated};
        if (padded) {
            if (body.empty() || body.back() == 0 || body.back() > body.size())
                return Failure{MediaError::BadPadding};
            body = body.first(body.size() - body.back());
        }
        if (type < ReportType::Sender || type > ReportType::Goodbye)
            continue;

        // All four types start with the source that they speak for.
        if (!report)
            report = RtcpReport{.ssrc = Ssrc{BitReader(body).read(32)}};
        BitReader reader(body);
        readReportPacket(reader, type, count, *report);
        if (reader.overran())
            return Failure{MediaError::Truncated};
    } while (compound.bytesLeft() > 0);

    if (!report)
        return Failure{MediaError::NotRtcp};
    return std::move(*report);
}

} // namespace wf::wire

#include "wire/body/sdp_words.h"

#include <QStringList>

#include <algorithm>

namespace wf::wire {
namespace {

constexpr std::size_t maxMediaLines = 16;

// Why a line was refused, if it was.
using SdpFault = std::optional<QString>;

bool sameWord(const QString& text, const char* word)
{
    return text.compare(QLatin1String(word), Qt::CaseInsensitive) == 0;
}

// "IN IP4 192.0.2.1" from the given field on. A multicast address loses its TTL and count.
std::optional<QString> readAddress(const QStringList& fields, qsizetype first)
{
    if (fields.size() != first + 3 || !sameWord(fields[first], "IN") ||
        !(sameWord(fields[first + 1], "IP4") || sameWord(fields[first + 1], "IP6")))
        return std::nullopt;
    const QString address = textBefore(fields[first + 2], u'/').remove(u'[').remove(u']');
    const auto allowed = [](QChar c) {
        return c.unicode() < 128 && (c.isLetterOrNumber() || QStringView(u".:-_%").contains(c));
    };
    if (address.isEmpty() || address.startsWith(u'%') || !std::ranges::all_of(address, allowed))
        return std::nullopt;
    return address;
}

// RFC 3551 table 4: these need no a=rtpmap.
AudioFormat staticFormat(std::uint8_t payloadType)
{
    const char* name = payloadType == 0 ? "PCMU" : payloadType == 8 ? "PCMA" : payloadType == 9 ? "G722" : nullptr;
    if (!name)
        return {.payloadType = payloadType};
    return {.payloadType = payloadType, .encoding = name, .clockRate = 8000};
}

SdpFault readRtpMap(AudioFormat& format, const QString& text)
{
    const QStringList parts = text.split(u'/');
    const auto rate = readUnsigned<std::uint32_t>(parts.value(1));
    const auto channels = readUnsigned<std::uint32_t>(parts.value(2, "1"));
    if (parts[0].isEmpty() || !rate || !channels)
        return "a=rtpmap needs an encoding and a clock rate";
    format.encoding = parts[0];
    format.clockRate = *rate;
    format.channels = *channels;
    return std::nullopt;
}

SdpFault readAudioAttribute(AudioMedia& audio, const QString& name, const QString& value)
{
    const QString first = textBefore(value, u' ');
    const QString rest = textAfter(value, u' ');
    if (const auto direction = directionWords.find(name)) {
        audio.direction = *direction;
    } else if (name == u"rtpmap" || name == u"fmtp") {
        const auto type = readUnsigned<std::uint8_t>(first);
        const auto format = std::ranges::find_if(audio.formats, [&](const auto& f) { return f.payloadType == type; });
        if (format == audio.formats.end())
            return std::nullopt;
        if (name == u"rtpmap")
            return readRtpMap(*format, rest);
        format->parameters = rest;
    } else if (name == u"rtcp") {
        audio.rtcpPort = readUnsigned<std::uint16_t>(first);
        const auto address = rest.isEmpty() ? QString() : readAddress(value.split(u' '), 1);
        if (!audio.rtcpPort || !address)
            return "a=rtcp needs a port, and may then have an address";
        audio.rtcpAddress = *address;
    } else if (name == u"rtcp-mux") {
        audio.rtcpMux = true;
    } else if (name == u"ssrc") {
        const auto ssrc = readUnsigned<std::uint32_t>(first);
        if (!ssrc)
            return "a=ssrc needs a 32-bit number";
        audio.ssrc = audio.ssrc.value_or(Ssrc{*ssrc});
        if (audio.ssrc == Ssrc{*ssrc} && rest.startsWith(u"cname:"))
            audio.cname = textAfter(rest, u':');
    } else if (name == u"ptime" || name == u"maxptime") {
        // Only a hint, so one that cannot be read is no reason to refuse a call.
        if (const auto time = readUnsigned<std::uint16_t>(textBefore(value, u'.')))
            (name == u"ptime" ? audio.ptime : audio.maxPtime) = std::chrono::milliseconds(*time);
    }
    return std::nullopt;
}

class SdpReader {
public:
    SdpFault readLine(QChar type, const QString& value)
    {
        switch (type.unicode()) {
        case u'v':
            m_hasVersion = value == u"0";
            return m_hasVersion ? SdpFault() : "the version must be 0";
        case u'o':
            return readOrigin(value.split(u' '));
        case u'c':
            return readConnection(value.split(u' '));
        case u'm':
            return readMedia(value.split(u' '));
        case u'a':
            return readAttribute(textBefore(value, u':').trimmed().toLower(), textAfter(value, u':').trimmed());
        default:
            return std::nullopt;
        }
    }

    Result<Sdp, QString> finish()
    {
        if (!m_hasVersion)
            return Failure{QStringLiteral("the SDP has no v= line")};
        if (m_sdp.origin.address.isEmpty())
            return Failure{QStringLiteral("the SDP has no o= line")};
        for (const SdpMedia& media : m_sdp.media) {
            const auto* audio = std::get_if<AudioMedia>(&media);
            const auto* floor = std::get_if<FloorMedia>(&media);
            if ((audio && audio->port != 0 && audio->address.isEmpty()) ||
                (floor && floor->port != 0 && floor->address.isEmpty()))
                return Failure{QStringLiteral("the SDP has no c= line for m=%1").arg(declined(media).kind)};
        }
        return std::move(m_sdp);
    }

private:
    template <class Media>
    Media* current()
    {
        return m_sdp.media.empty() ? nullptr : std::get_if<Media>(&m_sdp.media.back());
    }

    // Counted from the end, because user names with blanks in them are met.
    SdpFault readOrigin(const QStringList& fields)
    {
        const qsizetype count = fields.size();
        const auto id = readUnsigned<std::uint64_t>(fields.value(count - 5));
        const auto version = readUnsigned<std::uint64_t>(fields.value(count - 4));
        if (!id || !version)
            return "o= needs a session ID and a version";
        const auto address = readAddress(fields, count - 3);
        if (!address)
            return "o= needs an IP4 or IP6 address";
        m_sdp.origin = {.sessionId = *id, .version = *version, .address = *address};
        return std::nullopt;
    }

    SdpFault readConnection(const QStringList& fields)
    {
        if (current<OtherMedia>())
            return std::nullopt;
        const auto address = readAddress(fields, 0);
        if (!address)
            return "c= needs an IP4 or IP6 address";
        if (auto* audio = current<AudioMedia>())
            audio->address = *address;
        else if (auto* floor = current<FloorMedia>())
            floor->address = *address;
        else
            m_address = *address;
        return std::nullopt;
    }

    SdpFault readMedia(const QStringList& fields)
    {
        if (m_sdp.media.size() == maxMediaLines)
            return "there are too many media lines";
        const auto port = readUnsigned<std::uint16_t>(textBefore(fields.value(1), u'/'));
        if (!port)
            return "m= needs a port up to 65535";
        if (fields.size() < (*port == 0 ? 3 : 4))
            return "m= needs a protocol and a format";
        const QString& protocol = fields[2];
        const QStringList formats = fields.mid(3);

        if (sameWord(fields[0], "audio") && protocol.startsWith(u"RTP/", Qt::CaseInsensitive)) {
            AudioMedia audio{.address = m_address,
                             .port = *port,
                             .protocol = protocol.toUpper(),
                             .direction = m_direction,
                             .ptime = std::nullopt,
                             .maxPtime = std::nullopt};
            for (const QString& format : formats) {
                const auto type = readUnsigned<std::uint8_t>(format);
                if (!type || *type > 127 || audio.formats.size() > 127)
                    return "m=audio needs payload types up to 127";
                audio.formats.push_back(staticFormat(*type));
            }
            m_sdp.media.emplace_back(std::move(audio));
        } else if (sameWord(fields[0], "application") && sameWord(protocol, "udp") &&
                   sameWord(formats.value(0), "MCPTT")) {
            m_sdp.media.emplace_back(FloorMedia{.address = m_address, .port = *port});
        } else {
            m_sdp.media.emplace_back(
                OtherMedia{.kind = fields[0], .protocol = protocol, .formats = formats.join(u' ')});
        }
        return std::nullopt;
    }

    SdpFault readAttribute(const QString& name, const QString& value)
    {
        auto* audio = current<AudioMedia>();
        auto* floor = current<FloorMedia>();
        if (name == u"crypto" && (audio || floor)) {
            if (const auto key = parseSdesKey(value))
                (audio ? audio->keys : floor->keys).push_back(*key);
        } else if (audio) {
            return readAudioAttribute(*audio, name, value);
        } else if (floor && name == u"fmtp" && value.startsWith(u"MCPTT", Qt::CaseInsensitive)) {
            const auto parameters = parseFloorParameters(value.mid(5));
            if (!parameters)
                return parameters.error();
            floor->parameters = *parameters;
        } else if (m_sdp.media.empty()) {
            m_direction = directionWords.find(name).value_or(m_direction);
        }
        return std::nullopt;
    }

    Sdp m_sdp;
    bool m_hasVersion = false;
    QString m_address; // these two are the session's, for media that do not have their own
    MediaDirection m_direction = MediaDirection::SendReceive;
};

} // namespace

Result<Sdp, QString> parseSdp(const QByteArray& text)
{
    if (text.contains('\0'))
        return Failure{QStringLiteral("the SDP holds a NUL")};
    SdpReader reader;
    for (const QByteArray& bytes : text.split('\n')) {
        const QString line = QString::fromUtf8(bytes).simplified();
        if (line.isEmpty())
            continue;
        const bool wellFormed = line.size() >= 2 && line[1] == u'=';
        const SdpFault fault = wellFormed ? reader.readLine(line[0], line.mid(2).trimmed()) : "it is not type=value";
        if (fault)
            return Failure{QStringLiteral("bad SDP line %1: %2").arg(excerpt(line), *fault)};
    }
    return reader.finish();
}

} // namespace wf::wire

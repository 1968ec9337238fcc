#include "wire/body/sdp.h"

#include "base/overloaded.h"
#include "wire/body/sdp_words.h"

#include <QStringList>

namespace wf::wire {
namespace {

template <class Media>
const Media* firstAccepted(const std::vector<SdpMedia>& lines)
{
    for (const SdpMedia& line : lines) {
        if (const auto* media = std::get_if<Media>(&line); media && media->port != 0)
            return media;
    }
    return nullptr;
}

// An IPv6 zone means something on this host only.
QString addressFields(const QString& address)
{
    return (address.contains(u':') ? "IN IP6 " : "IN IP4 ") + address.section(u'%', 0, 0);
}

class SdpWriter {
public:
    explicit SdpWriter(const Sdp& sdp) : m_origin(sdp.origin.address)
    {
        m_address = ownOrOrigin(sdp.audio() ? sdp.audio()->address : QString());
        line("v=0");
        line(QStringLiteral("o=- %1 %2 ").arg(sdp.origin.sessionId).arg(sdp.origin.version) +
             addressFields(m_origin.isEmpty() ? m_address : m_origin));
        line("s=-");
        line("c=" + addressFields(m_address));
        line("t=0 0");
    }

    void operator()(const AudioMedia& audio)
    {
        mediaLine(declined(audio), audio.port);
        if (audio.port == 0)
            return;
        line("i=speech"); // TS 24.379 6.2.1
        connection(audio.address);
        for (const AudioFormat& format : audio.formats)
            describeFormat(format);
        if (audio.ptime)
            line("a=ptime:" + QString::number(audio.ptime->count()));
        if (audio.maxPtime)
            line("a=maxptime:" + QString::number(audio.maxPtime->count()));
        if (audio.rtcpPort)
            line("a=rtcp:" + QString::number(*audio.rtcpPort) + u' ' +
                 (audio.rtcpAddress.isEmpty() ? QString() : addressFields(audio.rtcpAddress)));
        if (audio.rtcpMux)
            line("a=rtcp-mux");
        if (audio.ssrc)
            line("a=ssrc:" + QString::number(static_cast<std::uint32_t>(*audio.ssrc)) +
                 " cname:" + ownOrOrigin(audio.cname));
        if (audio.direction != MediaDirection::SendReceive)
            line("a=" + directionWords.word(audio.direction));
        keys(audio.keys);
    }

    void operator()(const FloorMedia& floor)
    {
        mediaLine(declined(floor), floor.port);
        if (floor.port == 0)
            return;
        connection(floor.address);
        if (const QString parameters = writeFloorParameters(floor.parameters); !parameters.isEmpty())
            line("a=fmtp:MCPTT " + parameters);
        keys(floor.keys);
    }

    void operator()(const OtherMedia& other) { mediaLine(other, 0); }

    QByteArray text() const { return m_text; }

private:
    // No value can break out of its line.
    void line(const QString& text) { m_text += text.simplified().remove(QChar::Null).toUtf8() + "\r\n"; }

    QString ownOrOrigin(const QString& own) const { return own.isEmpty() ? m_origin : own; }

    // Even a declined line must name a format (RFC 3264 6).
    void mediaLine(const OtherMedia& media, std::uint16_t port)
    {
        line("m=" + media.kind + u' ' + QString::number(port) + u' ' + media.protocol + u' ' +
             (media.formats.isEmpty() ? QStringLiteral("0") : media.formats));
    }

    void connection(const QString& address)
    {
        if (ownOrOrigin(address) != m_address)
            line("c=" + addressFields(ownOrOrigin(address)));
    }

    void keys(const std::vector<SdesKey>& all)
    {
        for (const SdesKey& key : all)
            line("a=crypto:" + writeSdesKey(key));
    }

    void describeFormat(const AudioFormat& format)
    {
        const QString type = QString::number(format.payloadType) + u' ';
        if (!format.encoding.isEmpty())
            line("a=rtpmap:" + type + format.encoding +
                 QStringLiteral("/%1/%2").arg(format.clockRate).arg(format.channels));
        if (!format.parameters.isEmpty())
            line("a=fmtp:" + type + format.parameters);
    }

    QString m_origin;
    QString m_address;
    QByteArray m_text;
};

} // namespace

MediaDirection reversed(MediaDirection direction)
{
    if (direction == MediaDirection::SendOnly)
        return MediaDirection::ReceiveOnly;
    return direction == MediaDirection::ReceiveOnly ? MediaDirection::SendOnly : direction;
}

const AudioMedia* Sdp::audio() const
{
    return firstAccepted<AudioMedia>(media);
}

const FloorMedia* Sdp::floor() const
{
    return firstAccepted<FloorMedia>(media);
}

OtherMedia declined(const SdpMedia& offered)
{
    const auto audioLine = [](const AudioMedia& audio) {
        QStringList types;
        for (const AudioFormat& format : audio.formats)
            types << QString::number(format.payloadType);
        return OtherMedia{"audio", audio.protocol, types.join(u' ')};
    };
    const auto floorLine = [](const FloorMedia&) { return OtherMedia{"application", "udp", "MCPTT"}; };
    return std::visit(Overloaded{audioLine, floorLine, [](const OtherMedia& other) { return other; }}, offered);
}

QByteArray writeSdp(const Sdp& sdp)
{
    SdpWriter writer(sdp);
    for (const SdpMedia& media : sdp.media)
        std::visit(writer, media);
    return writer.text();
}

} // namespace wf::wire

#include "wire/body/sdp.h"

#include "base/overloaded.h"
#include "wire/body/sdp_words.h"

#include <QStringBuilder>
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
    return QLatin1String(address.contains(u':') ? "IN IP6 " : "IN IP4 ") % textBefore(address, u'%');
}

class SdpWriter {
public:
    explicit SdpWriter(const Sdp& sdp) : m_origin(sdp.origin.address)
    {
        constexpr qsizetype usualLength = 1024;
        m_text.reserve(usualLength);
        m_address = ownOrOrigin(sdp.audio() ? sdp.audio()->address : QString());
        line(QStringLiteral("v=0"));
        line(u"o=- " % QString::number(sdp.origin.sessionId) % u' ' % QString::number(sdp.origin.version) % u' ' %
             addressFields(m_origin.isEmpty() ? m_address : m_origin));
        line(QStringLiteral("s=-"));
        line(u"c=" % addressFields(m_address));
        line(QStringLiteral("t=0 0"));
    }

    void operator()(const AudioMedia& audio)
    {
        // A declined line has the same words; only its port differs.
        mediaLine(declined(audio), audio.port);
        if (audio.port == 0)
            return;
        line(QStringLiteral("i=speech")); // TS 24.379 6.2.1
        connection(audio.address);
        for (const AudioFormat& format : audio.formats)
            describeFormat(format);
        if (audio.ptime)
            line(u"a=ptime:" % QString::number(audio.ptime->count()));
        if (audio.maxPtime)
            line(u"a=maxptime:" % QString::number(audio.maxPtime->count()));
        if (audio.rtcpPort)
            line(u"a=rtcp:" % QString::number(*audio.rtcpPort) % u' ' %
                 (audio.rtcpAddress.isEmpty() ? QString() : addressFields(audio.rtcpAddress)));
        if (audio.rtcpMux)
            line(QStringLiteral("a=rtcp-mux"));
        if (audio.ssrc)
            line(u"a=ssrc:" % QString::number(static_cast<std::uint32_t>(*audio.ssrc)) % u" cname:" %
                 ownOrOrigin(audio.cname));
        if (audio.direction != MediaDirection::SendReceive)
            line(u"a=" % directionWords.word(audio.direction));
        keys(audio.keys);
    }

    void operator()(const FloorMedia& floor)
    {
        mediaLine(declined(floor), floor.port);
        if (floor.port == 0)
            return;
        connection(floor.address);
        if (const QString parameters = writeFloorParameters(floor.parameters); !parameters.isEmpty())
            line(u"a=fmtp:MCPTT " % parameters);
        keys(floor.keys);
    }

    void operator()(const OtherMedia& other) { mediaLine(other, 0); }

    QByteArray text() const { return m_text.toUtf8(); }

private:
    // No value can break out of its line.
    void line(QString text) { m_text.append(std::move(text).simplified().remove(QChar::Null)).append(u"\r\n"); }

    QString ownOrOrigin(const QString& own) const { return own.isEmpty() ? m_origin : own; }

    // Even a declined line must name a format (RFC 3264 6).
    void mediaLine(const OtherMedia& media, std::uint16_t port)
    {
        line(u"m=" % media.kind % u' ' % QString::number(port) % u' ' % media.protocol % u' ' %
             (media.formats.isEmpty() ? QStringLiteral("0") : media.formats));
    }

    void connection(const QString& address)
    {
        if (ownOrOrigin(address) != m_address)
            line(u"c=" % addressFields(ownOrOrigin(address)));
    }

    void keys(const std::vector<SdesKey>& all)
    {
        for (const SdesKey& key : all)
            line(u"a=crypto:" % writeSdesKey(key));
    }

    void describeFormat(const AudioFormat& format)
    {
        const QString type = QString::number(format.payloadType) % u' ';
        if (!format.encoding.isEmpty())
            line(u"a=rtpmap:" % type % format.encoding % u'/' % QString::number(format.clockRate) % u'/' %
                 QString::number(format.channels));
        if (!format.parameters.isEmpty())
            line(u"a=fmtp:" % type % format.parameters);
    }

    QString m_origin;
    QString m_address;
    QString m_text;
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

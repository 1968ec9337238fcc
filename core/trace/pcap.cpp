#include "trace/pcap.h"

#include "files/whole_file.h"

#include <QFileInfo>
#include <QtEndian>

namespace wf::trace {
namespace {

constexpr quint32 pcapMagic = 0xa1b2c3d4;
constexpr quint32 snapLength = 262'144;
constexpr quint32 rawIpLink = 101;
constexpr quint8 tcpProtocol = 6;
constexpr quint8 udpProtocol = 17;
constexpr quint8 hopLimit = 64;
constexpr qsizetype largestSegment = 60'000;

// Big-endian, each as wide as its type.
template <class... Numbers>
QByteArray packed(Numbers... numbers)
{
    QByteArray bytes;
    const auto append = [&bytes](auto number) {
        number = qToBigEndian(number);
        bytes.append(reinterpret_cast<const char*>(&number), sizeof number);
    };
    (append(numbers), ...);
    return bytes;
}

// RFC 1071.
QByteArray checksumOf(const QByteArray& bytes)
{
    quint64 sum = 0;
    for (qsizetype at = 0; at < bytes.size(); ++at)
        sum += quint64{static_cast<quint8>(bytes[at])} << (at % 2 == 0 ? 8 : 0);
    while (sum > 0xffff)
        sum = (sum & 0xffff) + (sum >> 16);
    return packed(static_cast<quint16>(~sum));
}

class CaptureWriter {
public:
    void add(const Record& record)
    {
        const net::Address& from = record.outgoing ? record.local : record.remote;
        const net::Address& to = record.outgoing ? record.remote : record.local;
        const QByteArray ports = packed(from.port, to.port);
        if (record.protocol != net::Traced::Protocol::SipStream) {
            const auto length = static_cast<quint16>(8 + record.bytes.size());
            return addPacket(record, udpProtocol, ports + packed(length, quint16{0}) + record.bytes);
        }
        constexpr quint16 pushAndAck = 0x5018; // after a header of five words
        quint32& sent = m_sent[from.toString() + to.toString()];
        const quint32 received = m_sent[to.toString() + from.toString()];
        for (qsizetype at = 0; at < record.bytes.size(); at += largestSegment) {
            const QByteArray segment = record.bytes.mid(at, largestSegment);
            addPacket(record, tcpProtocol,
                      ports + packed(sent + 1, received + 1, pushAndAck, quint16{0xffff}, quint32{0}) + segment);
            sent += static_cast<quint32>(segment.size());
        }
    }

    const QByteArray& file() const { return m_file; }

private:
    void addPacket(const Record& record, quint8 protocol, QByteArray payload)
    {
        // The server's address decides, since a socket of ours may be bound to both families.
        bool ipv4 = false;
        record.remote.host.toIPv4Address(&ipv4);
        const auto octetsOf = [ipv4](const QHostAddress& host) {
            const Q_IPV6ADDR address = host.toIPv6Address();
            return ipv4 ? packed(host.toIPv4Address()) : QByteArray(reinterpret_cast<const char*>(address.c), 16);
        };
        const QByteArray local = octetsOf(record.local.host);
        const QByteArray remote = octetsOf(record.remote.host);
        const QByteArray hosts = record.outgoing ? local + remote : remote + local;
        const auto length = static_cast<quint16>(payload.size());

        QByteArray checksum = checksumOf(hosts + packed(quint16{protocol}, length) + payload);
        // To UDP, zero means that there is none.
        if (protocol == udpProtocol && checksum == packed(quint16{0}))
            checksum = packed(quint16{0xffff});
        payload.replace(protocol == udpProtocol ? 6 : 16, 2, checksum);

        QByteArray header;
        if (ipv4) {
            constexpr quint32 dontFragment = 0x4000;
            header = packed(quint16{0x4500}, static_cast<quint16>(20 + length), dontFragment, hopLimit, protocol,
                            quint16{0}) +
                     hosts;
            header.replace(10, 2, checksumOf(header));
        } else {
            header = packed(quint32{0x60000000}, length, protocol, hopLimit) + hosts;
        }

        const auto time = std::chrono::duration_cast<std::chrono::microseconds>(record.time.time_since_epoch()).count();
        const auto size = static_cast<quint32>(header.size() + payload.size());
        m_file += packed(static_cast<quint32>(time / 1'000'000), static_cast<quint32>(time % 1'000'000), size, size);
        m_file += header + payload;
    }

    QByteArray m_file = packed(pcapMagic, quint16{2}, quint16{4}, quint64{0}, snapLength, rawIpLink);
    std::map<QString, quint32> m_sent; // octets, by the direction of each connection
};

} // namespace

QByteArray Pcap::encode(const Records& records)
{
    CaptureWriter writer;
    for (const auto& record : records)
        writer.add(*record);
    return writer.file();
}

QString Pcap::save(const Records& records, const QString& path)
{
    if (QFileInfo::exists(path))
        return tr("%1 exists already. Choose another name.").arg(path);
    const auto error = files::writeWhole(path, encode(records), files::Access::Private);
    return error ? tr("Cannot write %1: %2").arg(path, error->reason) : QString();
}

} // namespace wf::trace

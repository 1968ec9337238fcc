#include "multicast/lan.h"

#include "journal/sound_files.h"
#include "voice/sound_file.h"
#include "wire/packet/media/rtp.h"

#include <QJsonArray>
#include <QtEndian>

#include <linux/if_ether.h>
#include <linux/if_packet.h>
#include <net/if.h>
#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

namespace wf::test {
namespace {

std::optional<Datagram> udpIn(ByteView packet)
{
    constexpr std::size_t udpHeader = 8;
    const bool ipv6 = packet[0] >> 4 == 6;
    const std::size_t header = ipv6 ? 40 : 20;
    if (packet.size() < header + udpHeader || (!ipv6 && packet[0] != 0x45) || packet[ipv6 ? 6 : 9] != IPPROTO_UDP)
        return {};
    const auto end = [&](std::size_t which) {
        return net::Address{ipv6 ? QHostAddress(&packet[8 + 16 * which])
                                 : QHostAddress(qFromBigEndian<quint32>(&packet[12 + 4 * which])),
                            qFromBigEndian<quint16>(&packet[header + 2 * which])};
    };
    const ByteView payload = packet.subspan(header + udpHeader);
    return Datagram{end(0), end(1), {payload.begin(), payload.end()}};
}

void check(bool holds, const QString& problem, Where where)
{
    if (!holds && !QTest::currentTestFailed())
        QTest::qFail(qPrintable(problem), where.file_name(), static_cast<int>(where.line()));
}

} // namespace

bool Datagram::isSpeech() const
{
    return wire::senderOf(bytes) && !wire::isRtcp(bytes);
}

bool Datagram::isControl(int subtype) const
{
    constexpr std::uint8_t appPacket = 204;
    return wire::senderOf(bytes) && bytes[1] == appPacket && (bytes[0] & 0xf) == subtype;
}

Switch::Switch(bool ipv6) : m_ipv6(ipv6)
{
    shell("ip link add name lan type bridge mcast_snooping 0; ip link set lan address 02:00:00:00:00:01;" +
          assign(1, "lan"));
    m_tap = ::socket(AF_PACKET, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    const int buffer = 4 << 20;
    ::setsockopt(m_tap, SOL_SOCKET, SO_RCVBUF, &buffer, sizeof buffer);
    const sockaddr_ll lan{.sll_family = AF_PACKET,
                          .sll_protocol = qToBigEndian<quint16>(ETH_P_ALL),
                          .sll_ifindex = static_cast<int>(if_nametoindex("lan"))};
    check(::bind(m_tap, reinterpret_cast<const sockaddr*>(&lan), sizeof lan) == 0, "Cannot watch the switch",
          Where::current());
    QObject::connect(&m_notifier.emplace(m_tap, QSocketNotifier::Read), &QSocketNotifier::activated,
                     [this] { sent(); });
}

Switch::~Switch()
{
    m_notifier.reset();
    ::close(m_tap);
    QProcess::execute("sh", {"-c", "PATH=$PATH:/usr/sbin:/sbin; ip link delete lan"});
}

QHostAddress Switch::addressOf(int host) const
{
    return QHostAddress((m_ipv6 ? "fd00:2::" : "10.2.0.") + QString::number(host));
}

QString Switch::assign(int host, const QString& device) const
{
    return QString("ip link set %2 up; ip address add %1/%3 dev %2 %4")
        .arg(addressOf(host).toString(), device, m_ipv6 ? "64" : "24", m_ipv6 ? "nodad" : "");
}

void Switch::plug(const Host& host, int number) const
{
    shell(QString("ip link add name port%1 type veth peer name wire netns %1; ip link set port%1 master lan up")
              .arg(host.id()));
    host.shell(assign(number, "wire"));
}

const std::vector<Datagram>& Switch::sent()
{
    std::array<std::uint8_t, 2048> packet{};
    for (ssize_t size = 0; (size = ::recv(m_tap, packet.data(), packet.size(), 0)) > 0;) {
        const auto datagram = udpIn(ByteView(packet).first(static_cast<std::size_t>(size)));
        if (datagram && datagram->from.host == addressOf(1))
            m_sent.push_back(*datagram);
    }
    return m_sent;
}

void Switch::forget()
{
    sent();
    m_sent.clear();
}

int Switch::count(const QHostAddress& to, const std::function<bool(const Datagram&)>& matches)
{
    return static_cast<int>(std::ranges::count_if(sent(), [&](const Datagram& datagram) {
        return (to.isNull() ? datagram.to.host.isMulticast() : datagram.to.host == to) && matches(datagram);
    }));
}

void Lan::Unit::cutMulticast() const
{
    host.shell("nft 'add table inet cut; add chain inet cut in { type filter hook input priority 0; };"
               "add rule inet cut in meta pkttype multicast meta l4proto udp drop'");
}

void Lan::Unit::mendMulticast() const
{
    host.shell("nft delete table inet cut");
}

void Lan::Unit::awaitMulticast(bool active, Where where) const
{
    check(radio->next("multicast", where)["active"] == active, id + (active ? " fell back" : " did not fall back"),
          where);
}

int Lan::Unit::count(const QByteArray& event) const
{
    return static_cast<int>(radio->output().count(R"("event":")" + event + '"'));
}

Lan::Lan(const Plan& plan) : network(plan.ipv6)
{
    QStringList listen;
    for (const QString& scheme : plan.schemes)
        listen << scheme + ':' + net::Address{network.addressOf(1), 0}.toString();
    const QString site = siteText(plan.group, listen.join("', '")).replace("[server]", "[server]\nallow_clear = true") +
                         QString("[multicast]\naddresses = '%1'\n%2\n")
                             .arg(plan.ipv6 ? "ff35::8000:0/120" : "239.192.0.0/24", plan.multicast);
    server = std::make_unique<Process>("watchfloor-server",
                                       QStringList{"--site", writeFile(m_folder.filePath("site.toml"), site.toUtf8())});
    m_ready = server->next("ready");
}

Lan::~Lan()
{
    if (!QTest::currentTestFailed())
        return;
    qWarning().noquote() << "The server said:" << server->errors().right(1000);
    for (const Unit& unit : m_units)
        qWarning().noquote() << unit.id << "said:" << unit->output().right(1200) << unit->errors().right(400);
}

Lan::Unit& Lan::add(const QString& id, const QStringList& options, int listener)
{
    Unit& unit = m_units.emplace_back();
    const int number = 1 + static_cast<int>(m_units.size());
    unit.id = id;
    unit.address = network.addressOf(number);
    network.plug(unit.host, number);
    const QString serverUri = m_ready["listen"].toArray().at(listener).toString();
    QStringList arguments{"--server", serverUri, "--user",   uri(id),
                          "--audio",  "none",    "--record", m_folder.filePath(id)};
    if (serverUri.startsWith("sips:"))
        arguments << "--fingerprint" << m_ready["fingerprint"].toString();
    unit.radio = unit.host.start("watchfloor-radio", arguments + options);
    unit->write("join fire");
    unit->next("joined");
    return unit;
}

Phrase Lan::say(const Unit& talker, int words, const QString& how)
{
    Phrase phrase = makePhrase(++m_phrases, words);
    const QString file = m_folder.filePath(QString("phrase%1.wav").arg(m_phrases));
    writeFile(file, QByteArrayView(voice::writeWav(phrase.samples)).toByteArray());
    talker->write("say " + file + ' ' + how);
    return phrase;
}

void Lan::hears(const Unit& listener, const Unit& talker, const Phrase& phrase, Where where)
{
    const QJsonObject heard = listener->next("heard", where);
    const auto recording = journal::loadSound(heard["file"].toString());
    const QString who = listener.id + " hearing " + talker.id + ": ";
    if (!recording)
        return check(false, who + "no recording", where);
    const PhraseMatch match = matchPhrase(phrase, *recording);
    check(match.whole(), who + match.describe().c_str(), where);
    check(heard["user"] == uri(talker.id), who + "the talker was " + heard["user"].toString(), where);
    check(heard["lost_frames"] == 0, who + "frames were lost", where);
    constexpr int spareFrames = 5;
    const int frames = static_cast<int>(recording->size() / voice::frameSamples);
    check(frames <= framesIn(phrase) + spareFrames, who + QString::number(frames) + " frames are too many", where);
}

void Lan::talk(const Unit& talker, const Units& listeners, int words, Where where)
{
    const int bursts = talker.count("released");
    const Phrase phrase = say(talker, words);
    for (const Unit* listener : listeners)
        hears(*listener, talker, phrase, where);
    eventually([&] { return talker.count("released") > bursts; }, "the end of the burst", where);
}

void Lan::converse(const Unit& talker, const Units& listeners, Where where)
{
    talk(talker, listeners, 1, where);
    talker.awaitMulticast(true, where);
    for (const Unit* listener : listeners)
        listener->awaitMulticast(true, where);
    network.forget();
}

int Lan::count(const QHostAddress& to, wire::FloorSubtype subtype)
{
    return network.count(to, [subtype](const Datagram& datagram) { return datagram.is(subtype); });
}

int framesIn(const Phrase& phrase)
{
    return static_cast<int>(phrase.samples.size() / voice::frameSamples);
}

} // namespace wf::test

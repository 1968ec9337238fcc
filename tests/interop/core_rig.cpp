#include "core_rig.h"

#include "mcptt/core_headers.h"
#include "mcptt/headers.h"
#include "voice/sound_file.h"

#include <QRandomGenerator>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTcpServer>
#include <QTcpSocket>
#include <QUdpSocket>
#include <QUrl>

#include <csignal>
#include <cstdio>

namespace wf::test {
namespace {

constexpr int groupsOfEachKind = 8;

// No other program has this address, so a port stays free while its server is down. It is below the ports that the
// system hands out.
net::Address freeCoreAddress()
{
    static const QHostAddress host(0x7F010001U + (QRandomGenerator::global()->bounded(0xF000U) << 8U));
    static quint16 port = 20000;
    while (!QTcpServer().listen(host, ++port) || !QUdpSocket().bind(host, port)) {
    }
    return {host, port};
}

} // namespace

CoreRig::CoreRig(int servers, Inside inside) : clear(freeCoreAddress()), secure(freeCoreAddress())
{
    QStringList places;
    for (int i = 0; i < servers; ++i)
        places << '"' + m_places.emplace_back(site::Listener{freeCoreAddress(), inside == Inside::Tls}).uri() + '"';
    QString more;
    for (int i = 0; i < groupsOfEachKind; ++i) {
        more += QString("[[group]]\nid = 'g%1'\nmembers = ['*']\nhang_seconds = 2\n"
                        "[[group]]\nid = 'c%1'\nmembers = ['*']\nkind = 'chat'\n")
                    .arg(i);
    }
    m_site = siteText(more) + QString("[core]\nlisten = ['sip:%1', 'sips:%2']\nservers = [%3]\nsecret = '%4'\n"
                                      "warm_up_seconds = 8\n")
                                  .arg(clear.toString(), secure.toString(), places.join(", "), coreSecret);
    configure();
    m_servers.resize(m_places.size());
    for (int i = 0; i < servers; ++i)
        startServer(i);
    startKamailio();
}

CoreRig::~CoreRig()
{
    m_units.clear();
    if (QTest::currentTestFailed()) {
        for (const auto& server : m_servers)
            std::fputs((server->errors().right(2500) + '\n').constData(), stderr);
    }
    stopKamailio();
}

void CoreRig::configure()
{
    writeFile(path("site.toml"), m_site.toUtf8());
    Process writer("watchfloor-server", {"--site", path("site.toml"), "--kamailio", path("kamailio")});
    m_fingerprint = writer.next("written")["fingerprint"].toString();
}

void CoreRig::reload(const QString& before, const QString& after)
{
    m_site.replace(before, after);
    configure();
    for (const QString table : {"users", "groups"}) {
        Process control("/usr/sbin/kamcmd", {"-s", "unix:" + path("kamailio/control"), "htable.reload", table});
        QCOMPARE(control.exitStatus(), 0);
    }
    for (const auto& server : m_servers) {
        server->signal(SIGHUP);
        server->next("reloaded");
    }
}

void CoreRig::startKamailio()
{
    // It has children, which only it can end: so it must get a signal that it can catch, even if the test crashes.
    m_kamailio.emplace(QStandardPaths::findExecutable("setpriv"),
                       QStringList{"--pdeathsig", "TERM", kamailioProgram, "-f", path("kamailio/kamailio.cfg"), "-Y",
                                   path("kamailio"), "-DD", "-E", "-n", "2", "-N", "2"});
    awaitLog(" is up as ", std::ssize(m_places));
}

void CoreRig::stopKamailio()
{
    if (QTest::currentTestFailed()) {
        // Each probe of a dead server fills four lines.
        QStringList lines = QString(m_kamailio->errors()).split('\n');
        lines.removeDuplicates();
        std::fputs(qPrintable(lines.filter(QRegularExpression("^(?!.*connect & send)")).join('\n').right(5000)),
                   stderr);
    }
    m_kamailio->signal(SIGTERM);
    // Not eventually(), which gives up at once after a failure.
    std::ignore = QTest::qWaitFor([this] { return !m_kamailio->isRunning(); }, 20'000);
}

void CoreRig::awaitLog(const QByteArray& text, qsizetype times, Where where) const
{
    eventually([&] { return m_kamailio->errors().count(text) >= times; }, "Kamailio to log " + text, where);
}

void CoreRig::startServer(int index)
{
    const auto at = static_cast<std::size_t>(index);
    m_servers.at(at) =
        std::make_unique<Process>("watchfloor-server", QStringList{"--site", path("site.toml"), "--listen",
                                                                   m_places.at(at).uri(), "--metrics", "0"});
    m_metrics[index] = server(index).next("ready")["metrics"].toString();
}

bool CoreRig::saysItIsLinked(int index) const
{
    const QUrl url = m_metrics.at(index);
    QTcpSocket scraper;
    scraper.connectToHost(url.host(), static_cast<quint16>(url.port()));
    scraper.write("GET /metrics HTTP/1.0\r\n\r\n");
    scraper.waitForDisconnected();
    return scraper.readAll().contains("link_up{domain=\"example.org\"} 1");
}

// By asking for the roster of a call that there is not, and seeing who says so.
int CoreRig::serverOf(const QString& group)
{
    PlainClient asker(clear, "desk2");
    sip::Message subscribe = asker.request(sip::Method::Subscribe, {.info = wire::McpttInfo{.requestUri = uri(group)}});
    const QByteArray name =
        asker.ask(subscribe.set("Event", QString("conference"))).header(mcptt::serverHeader).toUtf8();
    const auto named = [&] {
        return std::ranges::find_if(m_servers,
                                    [&](const auto& server) { return server->errors().contains("as " + name); });
    };
    const bool found = eventually([&] { return !name.isEmpty() && named() != m_servers.end(); }, "a server to answer");
    return found ? static_cast<int>(named() - m_servers.begin()) : 0;
}

QString CoreRig::findGroup(const QString& kind, int server, bool on)
{
    for (int i = 0; i < groupsOfEachKind; ++i) {
        if (QString group = kind + QString::number(i); (serverOf(group) == server) == on)
            return group;
    }
    QTest::qFail("The groups are not spread", __FILE__, __LINE__);
    return "fire";
}

Unit& CoreRig::unit(const QString& id, const Kit& kit)
{
    const QString server = kit.transport.isEmpty()    ? "sips:" + secure.toString()
                           : kit.transport == "mixed" ? "sip:" + clear.toString()
                                                      : "sip:" + clear.toString() + ";transport=" + kit.transport;
    return m_units.emplace_back(
        m_threads, desk::Setup{{.server = server, .user = uri(id), .password = kit.password, .pinned = m_fingerprint},
                               kit.options,
                               kit.seat});
}

Unit& CoreRig::radio(const QString& id, const QStringList& groups, const Kit& kit, Where where)
{
    Unit& radio = unit(id, kit);
    radio.next<event::Registered>({}, where);
    for (const QString& group : groups) {
        radio.run("join " + group, where);
        radio.next<event::Joined>({}, where);
    }
    return radio;
}

Unit& CoreRig::console(const QString& id, Where where)
{
    Unit& console = unit(id, {.seat = desk::Seat::Console});
    eventually([&] { return console.count<event::Joined>() == 2 * groupsOfEachKind + 1; }, "every group", where);
    return console;
}

void CoreRig::remove(const Unit& unit)
{
    m_units.remove_if([&](const Unit& other) { return &other == &unit; });
}

QString CoreRig::file(const Phrase& phrase) const
{
    const Bytes wav = voice::writeWav(phrase.samples);
    const QString name = path(QString("phrase-%1.wav").arg(phrase.seed));
    return QFile::exists(name) ? name : writeFile(name, {reinterpret_cast<const char*>(wav.data()), std::ssize(wav)});
}

PlainClient::PlainClient(const net::Address& server, const QString& id, const QString& password,
                         const QString& transport)
    : user(uri(id)), endpoint({}, {.request = [this](const sip::IncomingRequest& incoming) {
                                  received.push_back(incoming.message());
                                  incoming.respond(sip::Status::Ok);
                              }})
{
    if (!password.isEmpty())
        endpoint.setCredentials({id, password});
    const sip::PendingPtr connecting =
        endpoint.connect(*sip::Uri::parse(QString("sip:" + server.toString() + ";transport=" + transport)),
                         [this](const Result<sip::Flow, QString>& found) { flow = found ? *found : sip::Flow{}; });
    eventually([this] { return flow.outbound; }, "a connection");
}

sip::Message PlainClient::request(sip::Method method, const mcptt::Bodies& bodies) const
{
    return mcptt::serviceRequest(method, *sip::Uri::parse(uri(serviceId)), user, mcptt::Sender::Client)
        .setBody(mcptt::writeBodies(bodies));
}

sip::Message PlainClient::registration(std::chrono::seconds expires) const
{
    sip::Message message = sip::Message::request(sip::Method::Register, {.host = "example.org"});
    message.set("From", '<' + user + '>').set("Contact", mcptt::taggedContact(flow.localUri("plain")));
    return message.setExpires(expires).setBody(mcptt::writeBodies({.info = wire::McpttInfo{.clientId = "urn:plain"}}));
}

sip::Message PlainClient::ask(const sip::Message& message, Where where)
{
    std::optional<sip::Message> response;
    const sip::PendingPtr pending = endpoint.send(
        message, flow, [&](const sip::Reply& reply) { response = reply.response; },
        message.method() == sip::Method::Register ? registrations : sip::Series{});
    eventually([&] { return response.has_value(); }, "a response", where);
    return response.value_or(sip::Message::response(sip::Status::RequestTimeout));
}

} // namespace wf::test

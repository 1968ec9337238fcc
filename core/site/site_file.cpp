#include "site/site_file.h"

#include "site/core_table.h"
#include "site/multicast_reader.h"
#include "site/partner_reader.h"
#include "site/site_text.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QUrl>

namespace wf::site {
namespace {

constexpr int formatVersion = 1;

// Queue positions 254 and 255 have other meanings (TS 24.380 8.2.3.5).
constexpr int deepestQueue = 253;
// A Floor Taken lists all talkers in 255 octets.
constexpr int mostTalkers = 8;
// The answer to a REGISTER lists them all, and must stay within what a SIP head may hold.
constexpr int mostDevices = 64;
constexpr std::chrono::seconds longestSetUp = 5s;

class SiteReader {
    Q_DECLARE_TR_FUNCTIONS(SiteFile)

public:
    Site read(const toml::table& root);

private:
    static void checkFormat(const toml::table& root);
    static Listener listenAddress(const TableReader::Item& item);
    static void checkId(const TableReader::Item& id);
    void readServer(const TableReader& server);
    void readPrivateCalls(const TableReader& reader);
    void readCallRules(const TableReader& reader, Group& group) const;
    void readPassword(const TableReader& reader, User& user) const;
    User readUser(const toml::table& table) const;
    Group readGroup(const toml::table& table) const;
    QString newId(const TableReader& reader, const QString& example) const;
    QString memberUri(const TableReader::Item& member) const;

    PartnerReader::Checks checks() const { return {&checkId, std::bind_front(&SiteReader::memberUri, this)}; }

    Site m_site;
    bool m_allowsClear = false;
};

Site SiteReader::read(const toml::table& root)
{
    checkFormat(root);
    const TableReader top(root, tr("the top of the file"),
                          {"format", "domain", "server", "core", "private_calls", "multicast", "user", "group",
                           "partner", "controlling", "participating"});
    m_site.domain = top.requiredText("domain", "example.org").toLower();
    if (!isDomain(m_site.domain))
        top.fail("domain", tr(R"("%1" is not a domain; write one like "example.org")").arg(m_site.domain));

    const toml::table none;
    const toml::table* server = top.table("server");
    readServer({server ? *server : none,
                "[server]",
                {"listen", "certificate", "private_key", "preemptive_priority", "pre_established_sessions",
                 "allow_clear", "max_devices", "max_requests_per_second"}});
    // Each server would give out the same addresses.
    if (top.has("core") && top.has("multicast"))
        top.fail("multicast", tr("there is no multicast behind a core; remove [multicast] or [core]"));
    if (const toml::table* table = top.table("core"))
        m_site.core = readCore(*table, listenAddress, m_allowsClear);
    if (const toml::table* table = top.table("private_calls"))
        readPrivateCalls(
            {*table, "[private_calls]", {"ring_seconds", "silence_seconds", "max_call_seconds", "first_floor"}});
    if (const toml::table* table = top.table("multicast"))
        m_site.multicast = MulticastReader::read(*table);
    for (const toml::table* table : top.tables("user"))
        m_site.add(readUser(*table));
    PartnerReader::read(top, m_allowsClear, checks(), m_site);
    for (const toml::table* table : top.tables("group"))
        m_site.add(readGroup(*table));
    m_site.add(Group{.id = allCallId,
                     .uri = m_site.uriOf(allCallId),
                     .name = tr("All Call"),
                     .scope = CallScope::System,
                     .everyone = true,
                     .queueing = false});
    return std::move(m_site);
}

// Before any other key: a newer file would otherwise be blamed for keys that we do not know yet.
void SiteReader::checkFormat(const toml::table& root)
{
    const toml::node* format = root.get("format");
    if (!format)
        throw Mistake{1, tr("\"format\" is missing; start the file with format = %1").arg(formatVersion)};
    const std::int64_t version = format->value_exact<std::int64_t>().value_or(0);
    const int line = static_cast<int>(format->source().begin.line);
    if (version > formatVersion)
        throw Mistake{line, tr("format %1 is newer than this program, which reads format %2; upgrade Watchfloor")
                                .arg(version)
                                .arg(formatVersion)};
    if (version != formatVersion)
        throw Mistake{line, tr("write format = %1, without quotes").arg(formatVersion)};
}

void SiteReader::readServer(const TableReader& server)
{
    m_allowsClear = server.flag("allow_clear").value_or(false);
    for (const TableReader::Item& item : server.texts("listen")) {
        const Listener& listener = m_site.listen.emplace_back(listenAddress(item));
        if (!listener.secure && !listener.address.host.isLoopback() && !m_allowsClear)
            throw Mistake{item.line,
                          tr("\"%1\" would put calls on the network unencrypted; write sips: instead of sip:, "
                             "or add allow_clear = true under [server]")
                              .arg(item.text)};
    }
    if (m_site.listen.empty() && server.has("listen"))
        server.fail("listen", tr(R"("listen" is empty; write listen = ["sip:127.0.0.1:5060"])"));
    if (m_site.listen.empty())
        m_site.listen.push_back({{QHostAddress::LocalHost, 5060}});
    if (server.has("certificate") || server.has("private_key")) {
        m_site.certificate = server.requiredText("certificate", "site.crt");
        m_site.privateKey = server.requiredText("private_key", "site.key");
    }
    if (const auto priority = server.number("preemptive_priority", 1, highestPriority))
        m_site.preemptivePriority = static_cast<FloorPriority>(*priority);
    m_site.preEstablishedSessions = server.flag("pre_established_sessions").value_or(true);
    Limits& limits = m_site.limits;
    limits.devicesPerUser = server.number("max_devices", 1, mostDevices).value_or(limits.devicesPerUser);
    limits.requestsPerSecond = server.number("max_requests_per_second", 1, 100'000).value_or(limits.requestsPerSecond);
}

void SiteReader::readPrivateCalls(const TableReader& reader)
{
    PrivateCallRules& rules = m_site.privateCalls;
    reader.readSeconds("ring_seconds", 1, rules.ringTime);
    reader.readSeconds("silence_seconds", 1, rules.silence);
    reader.readSeconds("max_call_seconds", 0, rules.maxCall);
    rules.firstFloor = reader.choice<FirstFloor>("first_floor", {"caller", "callee"}).value_or(rules.firstFloor);
}

void SiteReader::readCallRules(const TableReader& reader, Group& group) const
{
    for (const TableReader::Item& member : reader.texts("required")) {
        const QString uri = memberUri(member);
        if (!group.hasMember(*m_site.user(uri)))
            throw Mistake{member.line,
                          tr(R"("%1" is required but is no member; add it to "members")").arg(member.text)};
        group.required << uri;
    }
    reader.readSeconds("setup_seconds", 1, group.setUpTime);
    if (group.setUpTime > longestSetUp)
        reader.fail(
            "setup_seconds",
            tr("\"setup_seconds\" can be %1 at the most, since a talker waits no longer").arg(longestSetUp.count()));
    group.withoutRequired =
        reader.choice<WithoutRequired>("without_required", {"proceed", "abandon"}).value_or(group.withoutRequired);
    group.minMembers = reader.number("min_members", 1, 1000).value_or(group.minMembers);
    group.endsWithInitiator = reader.flag("ends_with_initiator").value_or(false);
    reader.readSeconds("hang_seconds", 1, group.hangTime);
    reader.readSeconds("max_call_seconds", 0, group.maxCall);
}

Listener SiteReader::listenAddress(const TableReader::Item& item)
{
    const bool secure = item.text.startsWith("sips:");
    const QUrl url("sip://" + item.text.section(':', 1), QUrl::StrictMode);
    const QHostAddress host =
        url.host() == "localhost" ? QHostAddress(QHostAddress::LocalHost) : QHostAddress(url.host());
    if (!(secure || item.text.startsWith("sip:")) || !url.isValid() || host.isNull() || !url.path().isEmpty() ||
        !url.userInfo().isEmpty())
        throw Mistake{item.line, tr("cannot listen on \"%1\"; write an IP address and a port up to 65535, like "
                                    R"("sip:127.0.0.1:5060" or "sips:[::]:5061")")
                                     .arg(item.text)};
    return {{host, static_cast<quint16>(url.port(secure ? 5061 : 5060))}, secure};
}

void SiteReader::checkId(const TableReader::Item& id)
{
    static const QRegularExpression plain(R"(\A[A-Za-z0-9+][A-Za-z0-9._+-]{0,63}\z)");
    if (!plain.match(id.text).hasMatch())
        throw Mistake{id.line, tr("\"%1\" cannot be an id; use up to 64 letters a-z, digits and . _ + -").arg(id.text)};
}

QString SiteReader::newId(const TableReader& reader, const QString& example) const
{
    QString id = reader.requiredText("id", example);
    checkId({id, reader.line("id")});
    if (id == serviceId || id.startsWith(serviceId + QString("-")))
        reader.fail("id", tr("the id \"%1\" belongs to the service; choose another").arg(id));
    if (m_site.user(m_site.uriOf(id)) || m_site.group(m_site.uriOf(id)))
        reader.fail("id", tr("the id \"%1\" is used twice; give each user and group its own").arg(id));
    return id;
}

void SiteReader::readPassword(const TableReader& reader, User& user) const
{
    const auto hash = reader.text("password_hash");
    if (!hash) {
        user.password = reader.requiredText("password", "change me");
        return;
    }
    if (reader.has("password"))
        reader.fail("password", tr(R"(this user has both "password" and "password_hash"; remove one)"));
    user.passwordHash = PasswordHash::parse(*hash);
    const QString mend = tr("write a new one with watchfloor-server --set-password %1").arg(user.id);
    if (!user.passwordHash)
        reader.fail("password_hash", tr("\"password_hash\" is damaged; %1").arg(mend));
    if (user.passwordHash->owner != user.id + '@' + m_site.domain)
        reader.fail("password_hash", tr("this hash was made for %1; %2").arg(user.passwordHash->owner, mend));
}

User SiteReader::readUser(const toml::table& table) const
{
    const TableReader reader(table, "[[user]]",
                             {"id", "name", "role", "password", "password_hash", "priority", "may_raise_emergency",
                              "may_broadcast", "aliases", "release13", "private_calls", "may_force_answer",
                              "ambient_listening", "calls_go_to"});
    User user;
    user.id = newId(reader, "engine12");
    user.uri = m_site.uriOf(user.id);
    user.name = reader.text("name").value_or(user.id).simplified();
    user.role = reader.choice<Role>("role", {"radio", "dispatcher", "supervisor"}).value_or(Role::Radio);
    readPassword(reader, user);
    const int byRole = user.role == Role::Radio ? 3 : user.role == Role::Dispatcher ? 8 : 9;
    user.priority = static_cast<FloorPriority>(reader.number("priority", 1, highestPriority).value_or(byRole));
    user.mayRaiseEmergency = reader.flag("may_raise_emergency").value_or(true);
    user.mayBroadcast = reader.flag("may_broadcast").value_or(user.role != Role::Radio);
    user.privateCalls = reader.flag("private_calls").value_or(true);
    user.mayForceAnswer = reader.flag("may_force_answer").value_or(user.role != Role::Radio);
    user.ambientListening = reader.flag("ambient_listening").value_or(false);
    user.callsGoTo = reader.choice<CallsGoTo>("calls_go_to", {"all", "designated"}).value_or(user.callsGoTo);
    user.release13 = reader.flag("release13").value_or(false);
    for (const TableReader::Item& alias : reader.texts("aliases")) {
        checkId(alias);
        user.aliases << m_site.uriOf(alias.text);
    }
    return user;
}

QString SiteReader::memberUri(const TableReader::Item& member) const
{
    if (const User* user = m_site.user(m_site.uriOf(member.text)))
        return user->uri;
    QStringList ids;
    for (const User& user : m_site.users())
        ids << user.id;
    const QString meant = likelyMeant(member.text, ids);
    throw Mistake{member.line,
                  meant.isEmpty()
                      ? tr("there is no user \"%1\"; add a [[user]] with that id, or remove it here").arg(member.text)
                      : tr(R"(there is no user "%1"; did you mean "%2"?)").arg(member.text, meant)};
}

Group SiteReader::readGroup(const toml::table& table) const
{
    const TableReader reader(table, "[[group]]",
                             {"id",
                              "name",
                              "page",
                              "kind",
                              "members",
                              "receive_only",
                              "queueing",
                              "queue_depth",
                              "max_talkers",
                              "talk_over",
                              "talk_over_radios_hear",
                              "talk_over_dispatchers_hear",
                              "audio_cut_in",
                              "max_talk_seconds",
                              "hang_seconds",
                              "retry_after_seconds",
                              "required",
                              "setup_seconds",
                              "without_required",
                              "min_members",
                              "ends_with_initiator",
                              "max_call_seconds"});
    Group group;
    group.id = newId(reader, "fire1");
    group.uri = m_site.uriOf(group.id);
    group.name = reader.text("name").value_or(group.id).simplified();
    group.page = reader.text("page").value_or(QString()).simplified();
    group.kind = reader.choice<GroupKind>("kind", {"prearranged", "chat"}).value_or(group.kind);

    if (!reader.has("members"))
        reader.fail("members",
                    tr(R"([[group]] needs "members"; list user ids, or write members = ["*"] for everyone)"));
    const auto uriOf = [this](const TableReader::Item& member) {
        return member.text.contains('@') ? PartnerReader::memberUri(member, checks(), m_site) : memberUri(member);
    };
    for (const TableReader::Item& member : reader.texts("members")) {
        if (member.text == "*")
            group.everyone = true;
        else
            group.members << uriOf(member);
    }
    for (const TableReader::Item& member : reader.texts("receive_only"))
        group.receiveOnly << uriOf(member);
    group.members += group.receiveOnly;

    const QStringList hears{"both", "overriding", "overridden"};
    group.queueing = reader.flag("queueing").value_or(group.queueing);
    group.queueDepth = reader.number("queue_depth", 1, deepestQueue).value_or(group.queueDepth);
    group.maxTalkers = reader.number("max_talkers", 1, mostTalkers).value_or(group.maxTalkers);
    group.talkOver = reader.flag("talk_over").value_or(group.talkOver);
    group.radiosHear = reader.choice<Hears>("talk_over_radios_hear", hears).value_or(group.radiosHear);
    group.dispatchersHear = reader.choice<Hears>("talk_over_dispatchers_hear", hears).value_or(group.dispatchersHear);
    group.audioCutIn = reader.flag("audio_cut_in").value_or(group.audioCutIn);
    if (group.audioCutIn && (group.maxTalkers > 1 || group.talkOver))
        reader.fail("audio_cut_in", tr("an audio cut-in group has one talker; remove max_talkers and talk_over"));

    reader.readSeconds("max_talk_seconds", 1, group.maxTalk);
    reader.readSeconds("retry_after_seconds", 0, group.retryAfter);
    readCallRules(reader, group);
    return group;
}

} // namespace

Result<Site, QString> parseSite(const QByteArray& content, const QString& fileName)
{
    try {
        return SiteReader().read(parseToml(decodeSite(content)));
    } catch (const Mistake& mistake) {
        return Failure{describe(mistake, fileName)};
    }
}

Result<Site, QString> readSiteFile(const QString& path)
{
    const auto content = readSiteBytes(path);
    if (!content)
        return Failure{content.error()};
    auto site = parseSite(*content, path);
    if (site && !path.startsWith(':'))
        site->folder = QFileInfo(path).absolutePath();
    return site;
}

} // namespace wf::site

// Files that people write or that we keep for them: the site file, lists of units, and the server's state.
#include "fuzz/target.h"
#include "server/kept_state.h"
#include "site/list_import.h"
#include "site/site_file.h"

#include <QStringEncoder>

namespace wf::fuzz {
namespace {

void readSite(const QByteArray& input)
{
    const auto site = site::parseSite(input, "site.toml");
    if (!site)
        return expect(site.error().startsWith("site.toml") && !site.error().contains('\n'),
                      "a refusal is one line that names the file");
    for (const site::User& user : site->users())
        expect(site->user(user.uri) == &user && !site->group(user.uri), "a URI names one user");
    for (const site::Group& group : site->groups())
        expect(site->group(group.uri) == &group, "a URI names one group");
}

void readPasswordHash(const QByteArray& input)
{
    if (const auto hash = site::PasswordHash::parse(QString::fromUtf8(input))) {
        const auto again = site::PasswordHash::parse(hash->toString());
        expect(again && again->toString() == hash->toString(), "a hash reads back the same");
    }
}

void readList(const QByteArray& input)
{
    const auto text = site::TextFile::decode(input);
    if (!text)
        return expect(text.error().line > 0, "a refusal names a line");
    expect(!text->content.contains('\r') && text->content.isValidUtf16(),
           "decoded text is Unicode, with plain line ends");
    const auto sheet = site::Sheet::parse(*text, "units.csv");
    if (!sheet)
        return expect(sheet.error().startsWith("units.csv"), "a refusal names the file");
    site::Mapping mapping = site::ListImport::guessMapping(*sheet);
    mapping.uriTemplate = site::ListImport::templateFor("example.org");
    for (const site::ImportedRow& row : site::ListImport::rowsOf(*sheet, mapping)) {
        if (!row.rejection.isEmpty())
            continue;
        const auto again = site::ListImport::addressIn(row.entry.address);
        expect(again && *again == row.entry.address, "an imported address imports as itself");
    }
}

void readKeptState(const QByteArray& input)
{
    const auto first = server::parseKeptState(input);
    if (!first)
        return;
    const auto second = server::parseKeptState(server::writeKeptState(*first));
    expect(static_cast<bool>(second), "the server's state can be read");
    const QByteArray written = server::writeKeptState(*second);
    const auto third = server::parseKeptState(written);
    expect(third && server::writeKeptState(*third) == written, "the server's state reads back the same");
}

QByteArrayList sampleSites(const QByteArray& hash)
{
    const QByteArray top = "format = 1\ndomain = \"example.org\"\n";
    const QByteArray user = "[[user]]\nid = \"a\"\npassword = 'p'\n";
    const QByteArray group = "[[group]]\nid = \"g\"\nmembers = [\"*\"]\n";
    return {top +
                "[server]\nlisten = [\"sip:127.0.0.1:5060\", \"sips:[::1]:0\"]\nallow_clear = false\n"
                "max_devices = 2\nmax_requests_per_second = 9\npreemptive_priority = 8\n" +
                user,
            top + "[private_calls]\nring_seconds = 5\nmax_call_seconds = 0\nfirst_floor = \"callee\"\n" + user,
            top + user +
                "name = \"Zoë\"\nrole = \"supervisor\"\npriority = 9\naliases = [\"chief\"]\nrelease13 = true\n",
            top + R"(user = [{id = "a", password_hash = ")" + hash + "\"}]\n",
            top + user + group + "kind = \"chat\"\nreceive_only = [\"a\"]\nqueue_depth = 3\nmax_talkers = 2\n",
            top + user + group + "required = [\"a\"]\nwithout_required = \"abandon\"\ntalk_over = true\n"};
}

// The tables that reach beyond one server.
QByteArrayList sampleNetworks()
{
    const QByteArray top = "format = 1\ndomain = \"example.org\"\nuser = [{id = \"a\", password = 'p'}]\n";
    const QByteArray access = "server = \"sips:b.example:5061\"\npassword = 'p'\n";
    return {top + "[multicast]\naddresses = \"239.192.0.0/24\"\nport = 5004\nttl = 2\nmin_devices = 2\n",
            top + "[multicast]\naddresses = \"ff35::8000:0/120\"\nconversation_seconds = 9\nmap_milliseconds = 100\n"
                  "unmap_milliseconds = 20\n",
            top +
                "[core]\nlisten = [\"sip:[::1]:5060\", \"sips:10.0.0.5:5061\"]\nservers = [\"sips:10.0.0.6:5061\"]\n" +
                "warm_up_seconds = 8\nsecret = \"" + QByteArray(32, 's') + "\"\n",
            top + "[[partner]]\ndomain = \"b.example\"\n" + access +
                "users = [\"a\"]\ndispatchers = [\"d\"]\npriority = 4\nprivate_calls = false\n"
                "[[partner.group]]\nid = \"h\"\nname = \"H\"\npage = \"P\"\nkind = \"chat\"\n"
                "[[group]]\nid = \"g\"\nmembers = [\"a\", \"*@b.example\", \"d@b.example\"]\n",
            top + "[controlling]\n" + access + "ca = \"ca.pem\"\nfingerprint = \"" + QByteArray(64, 'A') + "\"\n",
            top + "[participating]\npassword = 'p'\n"};
}

QByteArrayList sampleLists()
{
    const QString list = "Name;ID;Type;Page\r\n\"Löschzug; 1\";lz1;group;Fire\r\nZoë;=\"007\";unit;\r\n";
    const auto in = [&](QStringConverter::Encoding encoding, QStringConverter::Flag flag) {
        return QByteArray(QStringEncoder(encoding, flag).encode(list));
    };
    return {list.toUtf8(),
            list.toLatin1(),
            in(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom),
            in(QStringConverter::Utf16BE, QStringConverter::Flag::Default),
            "sep=|\nsip:a@example.org|\"A \"\"B\"\"\"\n<sips:b@[::1]:5061;x=y>|B\ntel:+123|C\n",
            "Units\n\nalias,uri\nEngine 12,engine12@example.org\n\x1a"};
}

} // namespace

std::vector<Reader> fileReaders()
{
    const QByteArray hash = site::PasswordHash::of("a", "example.org", "p").toString().toUtf8();
    const QString user = "sip:a@example.org";
    const QString group = "sip:g@example.org";
    const server::KeptState state{"m",
                                  {{group, group, {group}}},
                                  {{group, Urgency::Emergency, {user}}},
                                  {{user, group, Position{50.5, -4.25}}},
                                  {{user, group, QDateTime::fromSecsSinceEpoch(1'700'000'000, Qt::UTC)}}};
    return {{'s', readSite, sampleSites(hash)},
            {'n', readSite, sampleNetworks()},
            {'h', readPasswordHash, {hash}},
            {'l', readList, sampleLists()},
            {'k', readKeptState, {server::writeKeptState(state).simplified()}}};
}

} // namespace wf::fuzz

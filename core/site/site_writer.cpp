#include "site/site_writer.h"

#include "site/list_import.h"
#include "site/site_file.h"

#include <QRandomGenerator>
#include <QRegularExpression>

namespace wf::site {
namespace {

constexpr int longestNewName = 100;

// A TOML basic string.
QString tomlString(const QString& text)
{
    QString quoted = "\"";
    for (const QChar letter : text) {
        if (letter == '"' || letter == '\\')
            quoted += '\\';
        if (letter.category() == QChar::Other_Control)
            quoted += QString("\\u%1").arg(static_cast<int>(letter.unicode()), 4, 16, QChar('0'));
        else
            quoted += letter;
    }
    return quoted + '"';
}

// To be read out and typed: no letters that look alike. It holds 79 bits.
QString newPassword()
{
    constexpr QStringView alphabet = u"abcdefghjkmnpqrstuvwxyz23456789";
    QStringList parts(4);
    for (QString& part : parts) {
        while (part.size() < 4)
            part += alphabet[QRandomGenerator::system()->bounded(static_cast<int>(alphabet.size()))];
    }
    return parts.join('-');
}

// "engine12" for Engine 12. It joins those taken.
QString idFor(const QString& name, const QString& fallback, QSet<QString>& taken)
{
    static const QRegularExpression unfit("[^a-z0-9]");
    QString stem = plainLetters(name).remove(unfit).left(40);
    if (stem.isEmpty() || stem == serviceId)
        stem = fallback;
    QString id = stem;
    for (int number = 2; taken.contains(id); ++number)
        id = stem + '-' + QString::number(number);
    taken << id;
    return id;
}

QString userTable(const QString& id, const QString& name, const QString& role)
{
    return QString("\n[[user]]\nid = %1\nname = %2\nrole = %3\npassword = %4\n")
        .arg(tomlString(id), tomlString(name), tomlString(role), tomlString(newPassword()));
}

} // namespace

QString SiteWriter::domainFor(const QString& name)
{
    static const QRegularExpression gap("[^a-z0-9.]+");
    static const QRegularExpression dot(R"([.-]*\.[.-]*)");
    static const QRegularExpression ends(R"(\A[.-]+|[.-]+\z)");
    QString domain = plainLetters(name).replace(gap, "-").replace(dot, ".").left(60).remove(ends);
    if (domain.isEmpty())
        domain = "site";
    // RFC 3261 25.1: the last label starts with a letter. The domain is never looked up.
    const bool whole = domain.contains('.') && !name.trimmed().contains(' ') && domain.section('.', -1)[0].isLetter();
    return whole ? domain : domain + ".internal";
}

Result<Site, QString> SiteWriter::create(const QString& path, const SitePlan& plan)
{
    QSet<QString> taken;
    const QString head = QString(R"(# A Watchfloor site. It holds passwords: keep it to yourself.
# After editing it, check it with: watchfloor-server --site FILE --check
format = 1
domain = %1 # a user signs in as sip:ID@DOMAIN

[server]
# sips: is encrypted, with a certificate that the server makes. 0.0.0.0 is every network of this computer.
listen = [%2]

# A role is radio, dispatcher or supervisor. A group's members are user ids, or "*" for everyone.
)")
                             .arg(tomlString(domainFor(plan.name)), tomlString(plan.listen));
    return append(path, head + userTable(idFor(plan.host, "supervisor", taken), plan.host, "supervisor"),
                  plan.newcomers);
}

Result<Site, QString> SiteWriter::extend(const QString& path, const Newcomers& newcomers)
{
    const auto text = TextFile::read(path, 64);
    if (!text)
        return Failure{text.error()};
    return append(path, text->content, newcomers);
}

Result<Site, QString> SiteWriter::append(const QString& path, const QString& text, const Newcomers& newcomers)
{
    const auto before = parseSite(text.toUtf8(), path);
    if (!before)
        return Failure{before.error()};
    const auto tables = tablesFor(newcomers, *before);
    if (!tables)
        return Failure{tables.error()};
    const QByteArray content = (text + *tables).toUtf8();
    auto after = parseSite(content, path);
    if (const QString problem = after ? TextFile::writePrivately(path, content) : QString(); !problem.isEmpty())
        return Failure{problem};
    return after;
}

Result<QString, QString> SiteWriter::tablesFor(const Newcomers& newcomers, const Site& site)
{
    QSet<QString> ids;
    QSet<QString> userNames;
    QSet<QString> groupNames;
    for (const User& user : site.users()) {
        ids << user.id;
        userNames << user.name.toCaseFolded();
    }
    for (const Group& group : site.groups()) {
        ids << group.id;
        groupNames << group.name.toCaseFolded();
    }
    // Two of one name could not be told apart on the air.
    const auto problemWith = [](const QStringList& names, QSet<QString>& known) {
        for (const QString& name : names) {
            if (name.size() > longestNewName)
                return tr("A name can have %1 letters at the most").arg(longestNewName);
            if (known.contains(name.toCaseFolded()))
                return tr("The name \"%1\" is used twice; give each its own").arg(name);
            known << name.toCaseFolded();
        }
        return QString();
    };
    for (const QString& problem :
         {problemWith(newcomers.dispatchers + newcomers.units, userNames), problemWith(newcomers.groups, groupNames)}) {
        if (!problem.isEmpty())
            return Failure{problem};
    }

    QString tables;
    for (const QString& name : newcomers.dispatchers)
        tables += userTable(idFor(name, "dispatcher", ids), name, "dispatcher");
    for (const QString& name : newcomers.units)
        tables += userTable(idFor(name, "unit", ids), name, "radio");
    for (const QString& name : newcomers.groups) {
        tables += QString("\n[[group]]\nid = %1\nname = %2\nmembers = [\"*\"]\n")
                      .arg(tomlString(idFor(name, "group", ids)), tomlString(name));
    }
    return tables;
}

} // namespace wf::site

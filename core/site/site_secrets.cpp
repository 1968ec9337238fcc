#include "site/site_secrets.h"

#include "files/whole_file.h"
#include "site/site_text.h"

#include <QFileInfo>
#include <QStringEncoder>

namespace wf::site {
namespace {

struct Secrets {
    Q_DECLARE_TR_FUNCTIONS(Secrets)
};

// TOML's columns count code points.
qsizetype offsetOf(const QString& text, toml::source_position position)
{
    qsizetype at = 0;
    for (toml::source_index line = 1; line < position.line; ++line)
        at = text.indexOf('\n', at) + 1;
    for (toml::source_index column = 1; column < position.column && at < text.size(); ++column)
        at += text[at].isHighSurrogate() ? 2 : 1;
    return at;
}

QString textAt(const toml::table& table, const char* key)
{
    return QString::fromStdString(table[key].value_or(std::string()));
}

const toml::table& tableOfUser(const toml::table& root, const QString& user, const QString& domain)
{
    if (const toml::array* users = root["user"].as_array()) {
        for (const toml::node& node : *users) {
            const QString id = node.is_table() ? textAt(*node.as_table(), "id") : QString();
            if (!id.isEmpty() && (user == id || user == "sip:" + id + '@' + domain))
                return *node.as_table();
        }
    }
    throw Mistake{0, Secrets::tr("there is no user \"%1\"; add a [[user]] with that id first").arg(user)};
}

QString withPassword(QString text, const QString& user, const QString& password)
{
    const toml::table root = parseToml(text);
    const QString domain = textAt(root, "domain").toLower();
    if (domain.isEmpty())
        throw Mistake{0, Secrets::tr("\"domain\" is missing, and a password's hash depends on it")};
    const toml::table& table = tableOfUser(root, user, domain);
    if (table.contains("password") && table.contains("password_hash"))
        throw Mistake{static_cast<int>(table.source().begin.line),
                      Secrets::tr(R"(this user has both "password" and "password_hash"; remove one)")};

    const QString entry =
        "password_hash = \"" + PasswordHash::of(textAt(table, "id"), domain, password).toString() + '"';
    if (const auto old = table.find(table.contains("password") ? "password" : "password_hash"); old != table.end()) {
        const qsizetype begin = offsetOf(text, old->first.source().begin);
        text.replace(begin, offsetOf(text, old->second.source().end) - begin, entry);
    } else {
        const QString lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        const qsizetype afterId = offsetOf(text, table.get("id")->source().end);
        const qsizetype endOfLine = text.indexOf(lineEnd, afterId);
        if (table.is_inline())
            text.insert(afterId, ", " + entry);
        else
            text.insert(endOfLine < 0 ? text.size() : endOfLine, lineEnd + entry);
    }
    parseToml(text); // never write what cannot be read
    return text;
}

} // namespace

std::optional<QString> setPassword(const QString& path, const QString& user, const QString& password)
{
    const auto content = readSiteBytes(path);
    if (!content)
        return content.error();
    QString text;
    try {
        text = withPassword(decodeSite(*content), user, password);
    } catch (const Mistake& mistake) {
        return describe(mistake, path);
    }
    const auto marked = QStringConverter::encodingForData(*content);
    QStringEncoder encoder(marked.value_or(QStringConverter::Utf8),
                           marked ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default);

    // The owner must stay, or root would take the file away from the server's user.
    const auto error = files::writeWhole(path, encoder.encode(text), files::Access::SameOwner);
    if (!error)
        return std::nullopt;
    if (error->step == files::WriteError::Step::KeepingOwner)
        return Secrets::tr("%1: cannot keep the file's owner and group: %2").arg(path, error->reason);
    return Secrets::tr("%1: cannot write the site file: %2").arg(path, error->reason);
}

std::optional<QString> exposureOf(const QString& path, const Site& site)
{
    if (site.users().empty() || !QFileInfo(path).permission(QFile::ReadOther))
        return std::nullopt;
    const bool anyClear = std::ranges::any_of(site.users(), [](const User& user) { return !user.passwordHash; });
    return (anyClear ? Secrets::tr("%1 holds clear passwords, and others on this machine can read it. Use chmod 600 on "
                                   "it, and --set-password.")
                     : Secrets::tr("Others on this machine can read %1, and its hashes are enough to sign in. Use "
                                   "chmod 600 on it."))
        .arg(path);
}

} // namespace wf::site

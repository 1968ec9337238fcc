#include "site/site_text.h"

#include "site/text_file.h"

#include <QFile>
#include <QRegularExpression>

namespace wf::site {
namespace {

constexpr qint64 largestFile = 64 << 20;

struct SiteText {
    Q_DECLARE_TR_FUNCTIONS(SiteText)
};

} // namespace

Result<QByteArray, QString> readSiteBytes(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return Failure{SiteText::tr("%1: cannot read the site file: %2").arg(path, file.errorString())};
    const QByteArray content = file.read(largestFile + 1);
    if (content.size() > largestFile)
        return Failure{SiteText::tr("%1: too large for a site file; the limit is 64 MiB").arg(path)};
    return content;
}

QString decodeSite(const QByteArray& content)
{
    auto text = TextFile::decode(content);
    if (!text)
        throw Mistake{text.error().line, text.error().message};
    // A file that is rewritten keeps its line ends.
    return text->withCrLf;
}

toml::table parseToml(const QString& text)
{
    // The library limits the nesting of values, but runs out of stack on a key such as a.a.a and so on.
    static const QRegularExpression deepKey(R"((?:\.[ \t]*+(?:[\w-]++|"(?:[^"\\\n]++|\\.)*+"|'[^'\n]*+')[ \t]*+){40})");
    if (const auto found = deepKey.match(text); found.hasMatch())
        throw Mistake{static_cast<int>(text.left(found.capturedStart()).count('\n')) + 1,
                      SiteText::tr("this name has more than 40 parts between its dots; shorten it")};
    try {
        return toml::parse(text.toStdString());
    } catch (const toml::parse_error& error) {
        const int line = static_cast<int>(error.source().begin.line);
        // The library's words quote what it saw.
        const QString why = text.section('\n', line - 1, line - 1).contains("password")
                                ? SiteText::tr("give a password once, in quotes; use 'single' ones around \\ or \"")
                                : QString::fromStdString(std::string(error.description()));
        throw Mistake{line, SiteText::tr("not valid TOML: %1").arg(why)};
    }
}

QString describe(const Mistake& mistake, const QString& fileName)
{
    const QString place = mistake.line == 0 ? fileName : fileName + ':' + QString::number(mistake.line);
    return place + ": " + mistake.message.simplified();
}

} // namespace wf::site

#include "site/text_file.h"

#include "files/whole_file.h"

#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QStringDecoder>

namespace wf::site {
namespace {

// Where Windows-1252 differs from Latin-1: 0x80 to 0x9f. Five of them stand for nothing.
constexpr QStringView windowsSigns = u"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

QString fromWindows1252(const QByteArray& bytes)
{
    QString text = QString::fromLatin1(bytes.constData(), bytes.size());
    for (QChar& letter : text) {
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xa0)
            letter = windowsSigns[letter.unicode() - 0x80];
    }
    return text;
}

// In UTF-16 that is mostly Latin, every other byte is zero.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray& bytes)
{
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < bytes.size(); ++i)
        zeros.at(i % 2) += bytes[i] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) <= bytes.size() / 4)
        return {};
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

// A code page's letters rarely make a valid UTF-8 sequence, so as many good sequences as bad mean damaged UTF-8.
bool isMostlyUtf8(const QString& decoded)
{
    const qsizetype beyondAscii = std::ranges::count_if(decoded, [](QChar letter) { return letter.unicode() > 0x7f; });
    return beyondAscii >= 2 * decoded.count(QChar::ReplacementCharacter);
}

bool isBinary(QChar letter)
{
    return letter.unicode() < 0x20 && !letter.isSpace();
}

// Qt's decoders pass half of a UTF-16 pair on without a word.
qsizetype firstHalfLetter(QStringView text)
{
    for (qsizetype at = 0; at < text.size(); ++at) {
        if (text[at].isHighSurrogate() && at + 1 < text.size() && text[at + 1].isLowSurrogate())
            ++at;
        else if (text[at].isSurrogate())
            return at;
    }
    return -1;
}

} // namespace

Result<Text, Undecodable> TextFile::decode(const QByteArray& bytes)
{
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xd0\xcf\x11\xe0"))
        return Failure{Undecodable{1, tr("this is a workbook or an archive; save it as CSV or plain text")}};
    auto encoding = QStringConverter::encodingForData(bytes);
    if (!encoding)
        encoding = unmarkedUtf16(bytes);
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    Text text{decoder.decode(bytes)};
    text.guessedCodePage = decoder.hasError() && !encoding && !isMostlyUtf8(text.content);
    if (text.guessedCodePage)
        text.content = fromWindows1252(bytes);

    QString& content = text.content;
    static const QRegularExpression loneReturn("\r(?!\n)");
    content.replace("\r\r\n", "\r\n").replace(loneReturn, "\n");
    // The end-of-file mark of DOS.
    if (content.endsWith('\x1a'))
        content.chop(1);
    text.withCrLf = content;
    content.remove('\r');
    const auto lineAt = [&](qsizetype at) { return static_cast<int>(content.left(at).count('\n')) + 1; };
    if (const auto* bad = std::ranges::find_if(std::as_const(content), isBinary); bad != content.cend())
        return Failure{Undecodable{lineAt(bad - content.cbegin()), tr("this is not a text file")}};
    const bool whole = content.isValidUtf16();
    const qsizetype bad = whole ? content.indexOf(QChar::ReplacementCharacter) : firstHalfLetter(content);
    if (!whole || (decoder.hasError() && (bad >= 0 || !text.guessedCodePage)))
        return Failure{Undecodable{lineAt(bad), tr("a letter here is in an unknown encoding; save the file as UTF-8")}};
    return text;
}

Result<Text, QString> TextFile::read(const QString& path, int mostMebibytes)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return Failure{tr("%1 cannot be read: %2").arg(path, file.errorString())};
    const qint64 most = static_cast<qint64>(mostMebibytes) << 20;
    const QByteArray bytes = file.read(most + 1);
    if (bytes.size() > most)
        return Failure{tr("%1 is too large; the limit is %2 MiB").arg(path, QString::number(mostMebibytes))};
    auto text = decode(bytes);
    if (!text)
        return Failure{QString("%1:%2: %3").arg(path, QString::number(text.error().line), text.error().message)};
    return std::move(*text);
}

QString TextFile::writePrivately(const QString& path, const QByteArray& content)
{
    QDir().mkpath(QFileInfo(path).path());
    const auto error = files::writeWhole(path, content, files::Access::Private);
    return error ? tr("%1 cannot be written: %2").arg(path, error->reason) : QString();
}

Result<QJsonObject, QString> TextFile::readStored(const QString& path, int format)
{
    if (!QFileInfo::exists(path))
        return QJsonObject();
    const auto text = read(path, 64);
    if (!text)
        return Failure{text.error()};
    QJsonObject root = QJsonDocument::fromJson(text->content.toUtf8()).object();
    if (root.value("format").toInt() > format)
        return Failure{tr("%1 is from a newer Watchfloor, so it is left as it is").arg(path)};
    if (root.value("format").toInt() != format)
        return Failure{damaged(path)};
    return root;
}

QString TextFile::store(const QString& path, int format, QJsonObject content)
{
    // Checked each time, since a newer program may share the folder.
    if (const auto present = readStored(path, format); !present)
        return present.error();
    content.insert("format", format);
    return writePrivately(path, QJsonDocument(content).toJson());
}

QString TextFile::damaged(const QString& path)
{
    return tr("%1 is damaged, so it is left as it is; mend or remove it").arg(path);
}

} // namespace wf::site

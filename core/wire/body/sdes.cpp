#include "wire/body/sdes.h"

#include "wire/body/words.h"

#include <QStringList>

namespace wf::wire {
namespace {

constexpr Vocabulary<SrtpSuite, 2> suiteWords{{"AEAD_AES_128_GCM", "AES_CM_128_HMAC_SHA1_80"}};

} // namespace

std::optional<SdesKey> parseSdesKey(const QString& text)
{
    const QStringList fields = text.split(u' ');
    const auto tag = readUnsigned<std::uint32_t>(fields.value(0));
    const auto suite = suiteWords.find(fields.value(1));
    const QString method = fields.value(2).left(7);
    const QString information = fields.value(2).mid(7);
    // RFC 4568 6.3.6 and 6.3.7: a window size is a hint, and a parameter with a dash may be ignored.
    const auto harmless = [](const QString& parameter) {
        return parameter.startsWith(u'-') || parameter.startsWith(u"WSH=");
    };
    if (!tag || !suite || method != u"inline:" || information.contains(u':') ||
        !std::ranges::all_of(fields.mid(3), harmless))
        return {};
    const auto key = QByteArray::fromBase64Encoding(information.section(u'|', 0, 0).toLatin1(),
                                                    QByteArray::AbortOnBase64DecodingErrors);
    if (!key || key.decoded.size() != keySizeOf(*suite))
        return {};
    return SdesKey{*tag, *suite, key.decoded};
}

QString writeSdesKey(const SdesKey& key)
{
    return QString::number(key.tag) + u' ' + suiteWords.word(key.suite) + " inline:" + key.key.toBase64();
}

} // namespace wf::wire

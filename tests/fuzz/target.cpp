#include "fuzz/target.h"

#include <QRegularExpression>

#include <set>

namespace wf::fuzz {

const std::vector<Target>& targets()
{
    static const std::vector<Target> all{{"control", controlReaders}, {"media", mediaReaders},
                                         {"bodies", bodyReaders},     {"sip", sipReaders},
                                         {"files", fileReaders},      {"commands", commandReaders}};
    return all;
}

QByteArrayList seedsOf(const std::vector<Reader>& readers)
{
    QByteArrayList inputs;
    for (const Reader& reader : readers) {
        for (const QByteArray& seed : reader.seeds)
            inputs << reader.key + seed;
    }
    return inputs;
}

QByteArrayList wordsOf(const std::vector<Reader>& readers)
{
    std::set<QByteArray> words{"-1",
                               "0",
                               "255",
                               "256",
                               "65536",
                               "2147483648",
                               "4294967295",
                               "4294967296",
                               "nan",
                               "inf",
                               "1e308",
                               "&#13;",
                               "%00",
                               "\xef\xbb\xbf",
                               "\xef\xbf\xbf",
                               "9223372036854775807",
                               "18446744073709551616"};
    static const QRegularExpression word(R"([A-Za-z$][\w+.-]{2,40})");
    for (const QRegularExpressionMatch& match : word.globalMatch(QString::fromLatin1(seedsOf(readers).join(' '))))
        words.insert(match.captured().toLatin1());
    return {words.begin(), words.end()};
}

void feed(const std::vector<Reader>& readers, const QByteArray& input)
{
    for (const Reader& reader : readers) {
        if (input.startsWith(reader.key))
            reader.read(input.mid(1));
    }
}

void expect(bool kept, const char* promise)
{
    if (!kept)
        throw BrokenPromise(promise);
}

Bytes exactBytes(const QByteArray& bytes)
{
    return {bytes.begin(), bytes.end()};
}

QByteArray arrayOf(ByteView bytes)
{
    return {reinterpret_cast<const char*>(bytes.data()), static_cast<qsizetype>(bytes.size())};
}

} // namespace wf::fuzz

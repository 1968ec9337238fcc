#include "fuzz/target.h"
#include "support/runner.h"

#include <QDir>

#include <random>

namespace wf::fuzz {
namespace {

constexpr int mutationsPerTarget = 800;

// Its own arithmetic on the generator's numbers, so that every machine makes the same inputs.
class Mutator {
public:
    explicit Mutator(const std::vector<Reader>& readers) : m_seeds(seedsOf(readers)), m_words(wordsOf(readers)) {}

    QByteArray next()
    {
        QByteArray input = anyOf(m_seeds);
        for (qsizetype changes = 1 + below(3); changes > 0; --changes)
            change(input);
        return input;
    }

private:
    qsizetype below(qsizetype limit) { return static_cast<qsizetype>(m_random()) % limit; }
    const QByteArray& anyOf(const QByteArrayList& list) { return list[below(list.size())]; }

    // The first byte stays, since it chooses the reader.
    void change(QByteArray& input)
    {
        const qsizetype at = 1 + below(input.size());
        const qsizetype length = 1 + below(12);
        switch (below(6)) {
        case 0:
            input.replace(at, 1, QByteArray(1, static_cast<char>(below(256))));
            break;
        case 1:
            input.remove(at, length);
            break;
        case 2:
            input.truncate(at);
            break;
        case 3:
            input.insert(at, input.mid(at, length).repeated(1 + below(20)));
            break;
        case 4:
            input.replace(at, length - 1, anyOf(m_words));
            break;
        default:
            const QByteArray& other = anyOf(m_seeds);
            input.insert(at, other.mid(below(other.size()), 4 * length));
        }
    }

    QByteArrayList m_seeds;
    QByteArrayList m_words;
    std::mt19937 m_random;
};

void replay(const std::vector<Reader>& readers, const QByteArray& input)
{
    try {
        feed(readers, input);
    } catch (const std::exception& fault) {
        QFAIL((QByteArray("Not so: ") + fault.what() + ". The input: " + input.toPercentEncoding(" ")).constData());
    }
}

} // namespace

// A short pass over the fuzzers' targets that needs no libFuzzer.
class ReplayTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<int>("index");
        for (int index = 0; const Target& target : targets())
            QTest::newRow(qPrintable(target.name)) << index++;
    }

    void init()
    {
        QFETCH_GLOBAL(int, index);
        m_name = targets()[index].name;
        m_readers = targets()[index].readers();
    }

    void seeds()
    {
        for (const Reader& reader : m_readers) {
            QVERIFY(!reader.seeds.isEmpty());
            QCOMPARE(std::ranges::count(m_readers, reader.key, &Reader::key), 1);
        }
        for (const QByteArray& seed : seedsOf(m_readers))
            replay(m_readers, seed);
    }

    // Each of these once showed a fault.
    void keptInputs()
    {
        for (const QFileInfo& kept : QDir(WF_SOURCE_DIR "/tests/fuzz/kept/" + m_name).entryInfoList(QDir::Files)) {
            QFile file(kept.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            const QByteArray input = file.readAll();
            QCOMPARE(std::ranges::count(m_readers, input.front(), &Reader::key), 1);
            replay(m_readers, input);
        }
    }

    void mutations()
    {
        Mutator mutator(m_readers);
        for (int count = 0; count < mutationsPerTarget && !QTest::currentTestFailed(); ++count)
            replay(m_readers, mutator.next());
    }

private:
    QString m_name;
    std::vector<Reader> m_readers;
};

WF_SUITE(ReplayTest)

} // namespace wf::fuzz

#include "replay_test.moc"

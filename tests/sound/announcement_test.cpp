#include "journal/sound_files.h"
#include "support/process.h"
#include "support/runner.h"
#include "voice/resampler.h"

#include <sndfile.h>

namespace wf::test {

class AnnouncementTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const Phrase m_phrase = makePhrase(1);

    // In stereo, and with no extension: the kind is told from the content.
    QString encode(int format, int rate, const voice::Samples& mono)
    {
        QString path = m_folder.filePath("Räumung " + QString::number(format));
        SF_INFO info{.samplerate = rate, .channels = 2, .format = format};
        SNDFILE* file = sf_open(QFile::encodeName(path), SFM_WRITE, &info);
        // Given 16-bit stereo, the MP3 encoder of libsndfile 1.2.0 garbles it.
        std::vector<float> stereo(2 * mono.size());
        for (std::size_t i = 0; i < stereo.size(); ++i)
            stereo[i] = float(mono[i / 2]) / 32768;
        sf_writef_float(file, stereo.data(), std::ssize(mono));
        sf_close(file);
        return path;
    }

    QString errorOf(const QByteArray& content)
    {
        const auto sound = journal::loadSound(writeFile(m_folder.filePath("bad.mp3"), content));
        return sound ? QString() : sound.error().section("bad.mp3: ", 1);
    }

private slots:
    void kinds_data()
    {
        QTest::addColumn<int>("format");
        QTest::addColumn<int>("rate");
        QTest::newRow("MP3") << (SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III) << 44100;
        QTest::newRow("FLAC") << (SF_FORMAT_FLAC | SF_FORMAT_PCM_24) << 48000;
        QTest::newRow("Ogg Vorbis") << (SF_FORMAT_OGG | SF_FORMAT_VORBIS) << 22050;
        QTest::newRow("Ogg Opus") << (SF_FORMAT_OGG | SF_FORMAT_OPUS) << 48000;
        QTest::newRow("A-law WAV") << (SF_FORMAT_WAV | SF_FORMAT_ALAW) << 16000;
    }

    void kinds()
    {
        QFETCH(int, format);
        QFETCH(int, rate);
        const auto sound =
            journal::loadSound(encode(format, rate, voice::resample(m_phrase.samples, voice::sampleRate, rate)));
        QCOMPARE(sound ? QString() : sound.error(), QString());
        const PhraseMatch match = matchPhrase(m_phrase, *sound);
        QVERIFY2(match.whole(), match.describe().c_str());
    }

    void aFlacFileIsHeardOnTheGroup()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        rig.radio("b").run("say \"" + encode(SF_FORMAT_FLAC | SF_FORMAT_PCM_16, 16000, m_phrase.samples) + '"');
        a.hears("b", m_phrase);
    }

    void theCauseIsNamed()
    {
        QCOMPARE(errorOf({}), "it is empty");
        QCOMPARE(errorOf("Engine 12, respond to the station"), "it is not a WAV, MP3, FLAC, Ogg or AMR-WB file");
        for (const int format : {SF_FORMAT_FLAC | SF_FORMAT_PCM_16, SF_FORMAT_OGG | SF_FORMAT_VORBIS}) {
            const QByteArray whole = readFile(encode(format, 16000, makePhrase(1, 16).samples));
            QCOMPARE(errorOf(whole.left(whole.size() * 3 / 4)), "it is damaged or cut short");
        }
        const voice::Samples tooLong(601'000);
        for (const int format : {SF_FORMAT_FLAC | SF_FORMAT_PCM_16, SF_FORMAT_WAV | SF_FORMAT_PCM_16})
            QCOMPARE(errorOf(readFile(encode(format, 1000, tooLong))), "it is longer than 10 minutes");
        QCOMPARE(errorOf("#!AMR-WB\n" + QByteArray(30'001, 0x7c)), "it is longer than 10 minutes");

        QFile large(m_folder.filePath("large.flac"));
        QVERIFY(large.open(QIODevice::WriteOnly) && large.resize(257 << 20));
        QVERIFY(journal::loadSound(large.fileName()).error().endsWith("it is larger than 256 MiB"));
    }
};

WF_SUITE(AnnouncementTest)

} // namespace wf::test

#include "announcement_test.moc"

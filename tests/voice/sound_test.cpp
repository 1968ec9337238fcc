#include "support/runner.h"
#include "support/speech.h"
#include "voice/amr_wb_codec.h"
#include "voice/level.h"
#include "voice/mixer.h"
#include "voice/resampler.h"
#include "voice/sound_file.h"
#include "voice/tones.h"

#include <bit>
#include <cmath>
#include <numbers>
#include <set>

using namespace wf;
using namespace wf::voice;

namespace {

double sineAt(std::size_t index, double hertz, double rate)
{
    return std::sin(2 * std::numbers::pi * hertz * static_cast<double>(index) / rate);
}

Block sineBlock(double amplitude)
{
    Block block;
    for (std::size_t i = 0; i < block.size(); ++i)
        block[i] = static_cast<Sample>(amplitude * sineAt(i + 8, 500, sampleRate));
    return block;
}

// Stops the tone after three seconds.
Samples soundOf(Tone tone)
{
    Samples sound;
    for (TonePlayer player(tone); !player.done();) {
        if (sound.size() >= 3 * sampleRate)
            player.stop();
        const Block block = player.pull();
        sound.insert(sound.end(), block.begin(), block.end());
    }
    return sound;
}

QByteArray little(quint64 value, int size)
{
    QByteArray bytes;
    for (int i = 0; i < size; ++i)
        bytes += static_cast<char>(value >> 8 * i);
    return bytes;
}

QByteArray chunk(const char* tag, const QByteArray& body)
{
    return tag + little(body.size(), 4) + body + QByteArray(body.size() % 2, '\0');
}

QByteArray formatChunk(int code, int channels, int rate, int bits, bool extensible = false)
{
    const int align = channels * bits / 8;
    const QByteArray extension = little(22, 2) + little(bits, 2) + little(0, 4) + little(code, 2) + QByteArray(14, 'g');
    return chunk("fmt ", little(extensible ? 0xfffe : code, 2) + little(channels, 2) + little(rate, 4) +
                             little(rate * align, 4) + little(align, 2) + little(bits, 2) +
                             (extensible ? extension : QByteArray()));
}

Result<Samples, std::string> readFile(const QByteArray& file)
{
    return readSound(Bytes(file.begin(), file.end()));
}

QByteArray wavSample(double value, int code, int bits)
{
    if (code == 3)
        return bits == 64 ? little(std::bit_cast<quint64>(value), 8)
                          : little(std::bit_cast<quint32>(static_cast<float>(value)), 4);
    return little(std::llround(std::ldexp(value, bits - 1)) + (bits == 8 ? 128 : 0), bits / 8);
}

} // namespace

class SoundTest : public QObject {
    Q_OBJECT

private slots:
    void everyModeCarriesSpeech()
    {
        for (unsigned mode = 0; mode < 9; ++mode) {
            const auto phrase = test::makePhrase(mode);
            const auto frames = encodeAmrWb(phrase.samples, *wire::amrWbType(mode));
            QCOMPARE(frames.size(), 61U);
            QCOMPARE(frames[7].type, *wire::amrWbType(mode));
            const auto match = test::matchPhrase(phrase, decodeAmrWb(frames));
            QVERIFY2(mode < 2 ? std::ranges::min(match.words) > 0.5 : match.whole(), match.describe().c_str());
        }
    }

    void modeChangesBetweenFramesAndDamageIsNotDecoded()
    {
        const Samples speech = test::makePhrase(1).samples;
        AmrWbEncoder encoder;
        QCOMPARE(encoder.encode(SampleView(speech).first<frameSamples>()).type, wire::AmrWbType::Rate23850);
        encoder.setMode(wire::AmrWbType::Rate8850);
        wire::AmrWbFrame frame = encoder.encode(SampleView(speech).first<frameSamples>());
        QCOMPARE(frame.type, wire::AmrWbType::Rate8850);
        QVERIFY(!isSilent(AmrWbDecoder().decode(frame)));
        frame.good = false;
        QVERIFY(isSilent(AmrWbDecoder().decode(frame)));
    }

    void measuresLevels()
    {
        QVERIFY(std::abs(levelOf(sineBlock(32767)).dbov + 3.01) < 0.02);
        QVERIFY(std::abs(levelOf(sineBlock(32767 * gainOf(-20))).dbov + 23.01) < 0.02);
        QCOMPARE(levelOf(sineBlock(32767)).meter(), 1.F);
        QCOMPARE(levelOf({}).meter(), 0.F);
        QVERIFY(isSilent(sineBlock(130)));
        QVERIFY(!isSilent(sineBlock(160)));
    }

    void mixesWithoutDelayOrClipping()
    {
        Mixer mixer;
        mixer.add(sineBlock(20000));
        QCOMPARE(mixer.take(), sineBlock(20000));
        mixer.add(sineBlock(8000), 0.5F);
        mixer.add(sineBlock(1000));
        QVERIFY(std::abs(std::ranges::max(mixer.take()) - 5000) <= 1);

        Block mix;
        for (int round = 0; round < 3; ++round) {
            for (int source = 0; source < 8; ++source)
                mixer.add(sineBlock(32767));
            mix = mixer.take();
            QVERIFY(std::ranges::max(mix) < 32767 && std::ranges::min(mix) > -32767);
        }
        // Turned down, not flattened.
        for (std::size_t i = 0; i < blockSamples; ++i)
            QVERIFY(std::abs(mix[i] - sineBlock(std::ranges::max(mix))[i]) <= 3);

        for (int round = 0; round < 100; ++round)
            QCOMPARE(mixer.take(), Block{});
        mixer.add(sineBlock(20000));
        QCOMPARE(mixer.take(), sineBlock(20000));
    }

    void tonesDifferAndDoNotClick()
    {
        std::set<int> pitches;
        for (int number = 0; number <= static_cast<int>(Tone::Peril); ++number) {
            const auto tone = static_cast<Tone>(number);
            Samples sound = soundOf(tone);
            QCOMPARE(sound.size() > 3 * sampleRate, tone == Tone::Denied || tone == Tone::Emergency);
            QVERIFY(levelOf(sound).dbov > -26);

            // No two open on the same pitch.
            int crossings = 0;
            for (std::size_t i = 40; i < 440; ++i)
                crossings += (sound[i] < 0) != (sound[i + 1] < 0) ? 1 : 0;
            QVERIFY(pitches.insert(crossings).second);

            // A click has energy at the top of the band, where no tone has any: a sixth difference finds it.
            sound.insert(sound.begin(), 6, 0);
            sound.resize(sound.size() + 6);
            for (std::size_t i = 0; i + 6 < sound.size(); ++i) {
                const int top = sound[i] + sound[i + 6] - 6 * (sound[i + 1] + sound[i + 5]) +
                                15 * (sound[i + 2] + sound[i + 4]) - 20 * sound[i + 3];
                QVERIFY(std::abs(top) < 1200);
            }
        }
        QVERIFY(durationOf(soundOf(Tone::Permit).size()) < 150ms);
    }

    void liveResamplingKeepsEverySample()
    {
        const auto phrase = test::makePhrase(3, 2);
        Resampler up(sampleRate, 44100);
        Samples out;
        for (std::size_t at = 0; at < phrase.samples.size(); at += blockSamples)
            up.process(SampleView(phrase.samples).subspan(at, blockSamples), out);
        QCOMPARE(out.size(), phrase.samples.size() / blockSamples * 441);
        up.flush(out);
        QVERIFY(isSilent(SampleView(out).last(8)));
        QVERIFY(test::matchPhrase(phrase, resample(out, 44100, sampleRate)).whole());
    }

    void readsWav_data()
    {
        QTest::addColumn<int>("code");
        QTest::addColumn<int>("channels");
        QTest::addColumn<int>("rate");
        QTest::addColumn<int>("bits");
        QTest::addColumn<bool>("extensible");
        QTest::addColumn<qint64>("streamedSize");
        QTest::newRow("8 bits") << 1 << 1 << 8000 << 8 << false << -1LL;
        QTest::newRow("16 bits stereo") << 1 << 2 << 44100 << 16 << false << -1LL;
        QTest::newRow("24 bits, six channels") << 1 << 6 << 48000 << 24 << true << -1LL;
        QTest::newRow("32 bits") << 1 << 1 << 96000 << 32 << false << -1LL;
        QTest::newRow("float") << 3 << 2 << 16000 << 32 << true << -1LL;
        QTest::newRow("double") << 3 << 1 << 32000 << 64 << false << -1LL;
        QTest::newRow("piped from espeak") << 1 << 1 << 22050 << 16 << false << 0x7ffff000LL;
        QTest::newRow("sizes left at zero") << 1 << 1 << 16000 << 16 << false << 0LL;
    }

    void readsWav()
    {
        QFETCH(int, code);
        QFETCH(int, channels);
        QFETCH(int, rate);
        QFETCH(int, bits);
        QFETCH(bool, extensible);
        QFETCH(qint64, streamedSize);
        QByteArray data;
        for (int i = 0; i < rate / 10; ++i)
            data += wavSample(0.5 * sineAt(i, 500, rate), code, bits).repeated(channels);
        const QByteArray head = "WAVE" + chunk("LIST", "odd") + formatChunk(code, channels, rate, bits, extensible);
        const auto samples = readFile(
            streamedSize < 0 ? chunk("RIFF", head + chunk("data", data) + chunk("cue ", "more"))
                             : "RIFF" + little(streamedSize, 4) + head + "data" + little(streamedSize, 4) + data);
        QVERIFY2(samples, samples ? "" : samples.error().c_str());
        QCOMPARE(samples->size(), 1600U);
        for (std::size_t i = 0; i < 1600; ++i)
            QVERIFY(std::abs((*samples)[i] - 16384 * sineAt(i, 500, sampleRate)) < (i < 20 || i > 1580 ? 2000 : 300));
    }

    void refusesBadFiles_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("cause");
        const auto wav = [](const QByteArray& chunks) { return chunk("RIFF", "WAVE" + chunks); };
        const QByteArray data = chunk("data", "abcd");
        QTest::newRow("empty") << QByteArray() << "not a WAV";
        QTest::newRow("text") << QByteArray("Engine 12, respond") << "not a WAV";
        QTest::newRow("no format") << wav(data) << "no format chunk";
        QTest::newRow("short format") << wav(chunk("fmt ", "abc") + data) << "cut short";
        QTest::newRow("no data") << wav(formatChunk(1, 1, 8000, 16)) << "no data chunk";
        QTest::newRow("no sound") << wav(formatChunk(1, 1, 8000, 16) + chunk("data", "") + chunk("LIST", "abcd"))
                                  << "no sound";
        QTest::newRow("MP3") << wav(formatChunk(85, 1, 8000, 16) + data) << "encoding (85)";
        QTest::newRow("no channels") << wav(formatChunk(1, 0, 8000, 16) + data) << "no channels";
        QTest::newRow("no rate") << wav(formatChunk(1, 1, 0, 16) + data) << "0 Hz";
        QTest::newRow("48 bits") << wav(formatChunk(1, 1, 8000, 48) + data) << "48 bits";
        QTest::newRow("AMR-WB cut") << QByteArray("#!AMR-WB\n\x7c\x44zz") << "frame 2 is cut short";
        QTest::newRow("AMR-WB reserved") << QByteArray("#!AMR-WB\n\x54") << "frame 1 has a reserved type";
    }

    void refusesBadFiles()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, cause);
        const auto samples = readFile(file);
        QVERIFY(!samples);
        QVERIFY2(QString::fromStdString(samples.error()).contains(cause), samples.error().c_str());
    }

    void writesFiles()
    {
        const Bytes wav = writeWav(Samples{1, -2});
        const QByteArray expected =
            chunk("RIFF", "WAVE" + formatChunk(1, 1, 16000, 16) + chunk("data", little(0xfffe0001, 4)));
        QCOMPARE(wav, Bytes(expected.begin(), expected.end()));

        const Samples speech = test::makePhrase(1, 1).samples;
        QVERIFY(*readWav(writeWav(speech)) == speech);
        const auto frames = encodeAmrWb(speech, wire::AmrWbType::Rate12650);
        const Bytes stored = writeAmrWbFrames(frames);
        QCOMPARE(stored.size(), 9 + 33 * frames.size());
        QCOMPARE(*readAmrWbFrames(stored), frames);
        QVERIFY(*readSound(stored) == decodeAmrWb(frames));
    }
};

WF_SUITE(SoundTest)
#include "sound_test.moc"

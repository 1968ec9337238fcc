#include "support/namespaces.h"
#include "support/runner.h"
#include "voice/resampler.h"
#include "voice/sound_file.h"

#include <QDir>
#include <QStandardPaths>
#include <QtEndian>

#include <cstdio>
#include <cstring>

using namespace wf;
using namespace wf::test;

// baresip is a plain SIP phone that shares no SIP, SRTP or RTP code with us. It runs in a network with only loopback.
class BaresipTest : public QObject {
    Q_OBJECT

    // The user e. It answers by itself, and says its phrase over and over.
    class Phone {
    public:
        explicit Phone(Rig& rig, bool encrypts = true, const QString& codec = "AMR-WB/16000/1")
        {
            voice::Samples speech;
            while (speech.size() < 60 * samplesPerSecond) {
                speech.resize(speech.size() + samplesPerSecond / 4);
                speech.insert(speech.end(), phrase.samples.begin(), phrase.samples.end());
            }
            // Its own resampler spoils the phrase, so G.711 is given it at 8 kHz.
            const int rate = codec.contains("/8000") ? 8000 : voice::sampleRate;
            Bytes wav = voice::writeWav(voice::resample(speech, voice::sampleRate, rate));
            qToLittleEndian<qint32>(rate, &wav[wavRateAt]);
            writeFile(m_folder.filePath("speech.wav"), {reinterpret_cast<const char*>(wav.data()), std::ssize(wav)});

            QString config =
                "sip_listen 127.0.0.1:0\nnet_interface 127.0.0.1\njitter_buffer_delay 0-0\n"
                "audio_source aufile,%1/speech.wav\naudio_player aubridge,speaker\n"
                "audio_alert aubridge,bell\naudio_path %1\nsnd_path %1\n"
                "opus_stereo no\nopus_sprop_stereo no\nopus_bitrate 32000\nausrc_srate %2\nausrc_channels 1\n"
                "module_path /usr/lib/baresip/modules\n";
            for (const QString module : {"stdio", "amr", "g711", "opus", "srtp", "aufile", "aubridge", "sndfile"})
                config += "module " + module + ".so\n";
            config += "module_app account.so\nmodule_app menu.so\n";
            writeFile(m_folder.filePath("config"), config.arg(m_folder.path()).arg(rate).toUtf8());

            const site::Listener& server = rig.server().listening().front();
            const QString account = "<sip:e@example.org;transport=%1>;outbound=\"sip:%2;transport=%1\";"
                                    "auth_pass=secret;regint=600;answermode=auto;audio_codecs=%4%3\n";
            writeFile(m_folder.filePath("accounts"),
                      account
                          .arg(server.secure ? "tls" : "udp", server.address.toString(),
                               server.secure && encrypts ? ";mediaenc=srtp-mand" : "", codec)
                          .toUtf8());
            m_process.emplace(QStandardPaths::findExecutable("baresip"),
                              QStringList{"-4", "-s", "-f", m_folder.path()});
            prints("registered successfully");
        }
        ~Phone()
        {
            if (QTest::currentTestFailed())
                std::fputs(log().right(12000).constData(), stderr);
        }

        void type(const QString& command) { m_process->write(command); }
        QByteArray log() const { return m_process->output() + m_process->errors(); }
        void prints(const QByteArray& text, Where where = Where::current()) const
        {
            eventually([&] { return log().contains(text); }, text, where);
        }
        // What has come out of its decoder. The file's header is not complete until the call ends.
        voice::Samples heard() const
        {
            constexpr qsizetype wavHeader = 44;
            const QString name = QDir(m_folder.path()).entryList({"dump-*-dec.wav"}).value(0);
            const QByteArray file = readFile(m_folder.filePath(name));
            const QByteArray bytes = file.mid(wavHeader);
            voice::Samples samples(static_cast<std::size_t>(bytes.size()) / sizeof(voice::Sample));
            if (!samples.empty())
                std::memcpy(samples.data(), bytes.constData(), samples.size() * sizeof(voice::Sample));
            const auto rate = qFromLittleEndian<qint32>(file.leftJustified(wavHeader, '\0').mid(wavRateAt).constData());
            return rate > 0 ? voice::resample(samples, rate, voice::sampleRate) : samples;
        }

        const Phrase phrase = makePhrase(61, 2);

    private:
        static constexpr std::size_t samplesPerSecond = 16000;
        static constexpr int wavRateAt = 24;

        QTemporaryDir m_folder;
        std::optional<Process> m_process;
    };

    static QString secureSite() { return siteText({}, "sips:127.0.0.1:0"); }

    // Both go on talking until each has heard the other's phrase whole, since a phone on a busy machine drops speech.
    static void converse(const Rig& rig, Unit& unit, const Phone& phone)
    {
        const Phrase phrase = makePhrase(62, 3);
        PhraseMatch byPhone;
        PhraseMatch byUnit;
        for (int round = 0; round < 12 && !QTest::currentTestFailed(); ++round) {
            unit.run("say " + rig.file(phrase));
            byPhone = matchPhrase(phrase, phone.heard());
            byUnit = matchPhrase(phone.phrase, unit.ear->heard());
            if (byPhone.whole() && byUnit.whole())
                break;
        }
        QVERIFY2(byPhone.whole(), byPhone.describe().c_str());
        QVERIFY2(byUnit.whole(), byUnit.describe().c_str());
        QVERIFY(!phone.log().contains("failed to decrypt"));
    }

private slots:
    void initTestCase()
    {
        if (QStandardPaths::findExecutable("baresip").isEmpty())
            QSKIP("baresip is not installed");
        if (const QString problem = enterOwnNetwork(); !problem.isEmpty())
            QSKIP(qPrintable(problem));
    }

    // baresip offers only AES-CM.
    void itCallsWithAesCm()
    {
        Rig rig(secureSite());
        Unit& a = rig.radio("a");
        Phone phone(rig);
        phone.type("/dial sip:a@example.org");
        const event::Call call = a.next<event::Connected>().call;
        QVERIFY(call.kind == DirectKind::Duplex && call.user == uri("e"));
        phone.prints("SRTP is Enabled (cryptosuite=AES_CM_128_HMAC_SHA1_80)");
        converse(rig, a, phone);
        phone.type("/hangup");
        QCOMPARE(a.next<event::Ended>().reason, "The other side hung up");
    }

    void itIsCalledWithAesGcm()
    {
        Rig rig(secureSite());
        Unit& a = rig.radio("a");
        const Phone phone(rig);
        a.run("call e duplex");
        a.next<event::Connected>();
        phone.prints("SRTP is Enabled (cryptosuite=AEAD_AES_128_GCM)");
        phone.prints("From: \"Unit A\" <sip:a@example.org>");
        converse(rig, a, phone);
        QVERIFY(!phone.log().contains("mcptt"));
        a.run("hangup");
        phone.prints("session closed");
    }

    void itTalksInClearOverUdp()
    {
        Rig rig;
        Unit& a = rig.radio("a");
        const Phone phone(rig);
        a.run("call e duplex");
        a.next<event::Connected>();
        converse(rig, a, phone);
    }

    void itNeedsNoAmrWb_data()
    {
        QTest::addColumn<QString>("codec");
        QTest::addColumn<bool>("dials");
        QTest::newRow("it dials with PCMU") << "PCMU/8000/1" << true;
        QTest::newRow("it answers with PCMA") << "PCMA/8000/1" << false;
        QTest::newRow("it answers with Opus") << "opus/48000/1" << false;
    }

    void itNeedsNoAmrWb()
    {
        QFETCH(QString, codec);
        QFETCH(bool, dials);
        Rig rig(secureSite());
        Unit& a = rig.radio("a");
        Phone phone(rig, true, codec);
        if (dials)
            phone.type("/dial sip:a@example.org");
        else
            a.run("call e duplex");
        a.next<event::Connected>();
        phone.prints("Set audio decoder: " + codec.section('/', 0, 0).toUtf8());
        converse(rig, a, phone);
    }

    void itIsInvitedToNothingElse()
    {
        Rig rig(secureSite().replace("id = 'desk'", "id = 'desk'\nambient_listening = true"));
        Unit& desk = rig.console("desk");
        Unit& a = rig.radio("a");
        const Phone phone(rig);
        desk.next<event::PresenceChanged>([](const event::PresenceChanged& changed) {
            return std::ranges::count(changed.units, wire::UnitPresence{uri("e"), 1}) > 0;
        });
        for (const char* line : {"call e", "adhoc e", "listen e"}) {
            desk.run(line);
            QVERIFY2(desk.next<event::Ended>().reason.contains("only a duplex call"), line);
        }
        QVERIFY(!desk.attempt("assign e fire on").isEmpty());
        desk.run("allcall");
        a.next<event::Taken>();
        desk.run("release");
        a.run("alert on");

        // It follows them on the same connection, so whatever they had sent would be there by now.
        a.run("call e duplex");
        a.next<event::Connected>();
        phone.prints("ACK sip:");
        QCOMPARE(phone.log().count("INVITE sip:"), 1);
        QCOMPARE(phone.log().count("MESSAGE sip:"), 0);
    }

    void itIsRefused_data()
    {
        QTest::addColumn<QString>("barred");
        QTest::addColumn<QString>("dialled");
        QTest::addColumn<bool>("encrypts");
        QTest::addColumn<QByteArray>("answer");
        QTest::newRow("no right to call") << "e"
                                          << "a" << true << QByteArray("SIP/2.0 403");
        QTest::newRow("no right to be called") << "a"
                                               << "a" << true << QByteArray("SIP/2.0 403");
        QTest::newRow("a group") << "b"
                                 << "fire" << true << QByteArray("SIP/2.0 404");
        QTest::newRow("speech in clear") << "b"
                                         << "a" << false << QByteArray("over RTP/SAVP");
    }

    void itIsRefused()
    {
        QFETCH(QString, barred);
        QFETCH(QString, dialled);
        QFETCH(bool, encrypts);
        QFETCH(QByteArray, answer);
        const QString id = "id = '" + barred + "'\n";
        Rig rig(secureSite().replace(id, id + "private_calls = false\n"));
        const Unit& a = rig.radio("a");
        Phone phone(rig, encrypts);
        phone.type("/dial " + uri(dialled));
        phone.prints(answer);
        QCOMPARE(a.count<event::Connected>(), 0);
    }
};

WF_SUITE(BaresipTest)
#include "baresip_test.moc"

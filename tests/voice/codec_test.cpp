#include "support/runner.h"
#include "support/speech.h"
#include "voice/g711_codec.h"
#include "voice/playout.h"
#include "voice/transcoder.h"

using namespace wf;
using namespace wf::voice;
using wire::Codec;

class CodecTest : public QObject {
    Q_OBJECT

    using Packets = std::vector<SpeechPacket>;

    // Both counters wrap within the burst.
    static Packets spoken(Samples speech, Codec codec, Dtx dtx = Dtx::Off)
    {
        const wire::CodecFacts facts = wire::factsOf(codec);
        const std::size_t size = samplesIn(facts.packetTime);
        speech.resize((speech.size() / frameSamples + 2) * frameSamples);
        const auto encoder = makeEncoder(codec, dtx);
        Packets packets;
        wire::RtpHeader header{.marker = true, .sequence = 65520, .timestamp = 0xfffff000, .ssrc = Ssrc{7}};
        for (SampleView rest = speech; !rest.empty(); rest = rest.subspan(size)) {
            if (const auto payload = encoder->encode(rest.first(size))) {
                wire::SpeechPacketBuffer buffer;
                const auto packet = wire::parseRtp(wire::writeSpeechPacket(header, *payload, {codec}, buffer));
                packets.push_back({packet->header, *wire::parseSpeech(packet->payload, {codec})});
                header.marker = false;
                ++header.sequence;
            }
            header.timestamp += facts.ticksIn(facts.packetTime);
        }
        return packets;
    }

    static Instant sentAt(const SpeechPacket& packet, const SpeechPacket& first)
    {
        return Instant() + (packet.header.timestamp - first.header.timestamp) /
                               wire::factsOf(first.payload.codec).ticksIn(1ms) * 1ms;
    }

    static Packets transcoded(const Packets& packets, Codec to)
    {
        Transcoder transcoder(packets.front().payload.codec);
        Packets made;
        for (const SpeechPacket& packet : packets)
            std::ranges::copy(transcoder.convert(packet, {&to, 1}, sentAt(packet, packets.front())),
                              std::back_inserter(made));
        return made;
    }

    static Playout played(const Packets& packets)
    {
        Playout playout({.codec = packets.front().payload.codec, .record = true});
        auto next = packets.begin();
        for (Instant now; !playout.done(); now += blockTime) {
            for (; next != packets.end() && sentAt(*next, packets.front()) <= now; ++next)
                playout.push(next->header.sequence, next->header.timestamp, next->payload, now);
            if (next == packets.end())
                playout.finish(now);
            playout.pull(now);
        }
        return playout;
    }

    static void addPairs()
    {
        QTest::addColumn<Codec>("from");
        QTest::addColumn<Codec>("to");
        for (const Codec from : wire::allCodecs) {
            for (const Codec to : {Codec::AmrWb, Codec::Opus, Codec::Pcmu})
                QTest::addRow("%s to %s", wire::factsOf(from).name.data(), wire::factsOf(to).name.data()) << from << to;
        }
    }

    const test::Phrase m_phrase = test::makePhrase(5, 3);

private slots:
    void g711HasTheStandardsValues()
    {
        QCOMPARE(compressG711(0, Codec::Pcmu), 0xff);
        QCOMPARE(compressG711(0, Codec::Pcma), 0xd5);
        QCOMPARE(expandG711(0x80, Codec::Pcmu), 32124);
        QCOMPARE(expandG711(0x2a, Codec::Pcma), -32256);
        for (const Codec law : {Codec::Pcmu, Codec::Pcma}) {
            for (int sample = -32768; sample <= 32767; ++sample) {
                const int again = expandG711(compressG711(static_cast<Sample>(sample), law), law);
                QVERIFY2(std::abs(again - sample) <= std::abs(sample) / 32 + 9, qPrintable(QString::number(sample)));
            }
        }
    }

    void aPayloadLastsWholeBlocks()
    {
        const auto frames = [](const Bytes& payload, Codec codec) {
            const auto parsed = wire::parseSpeech(payload, {codec});
            return parsed ? static_cast<int>(parsed->frames()) : -1;
        };
        QCOMPARE(frames(Bytes(240), Codec::Pcmu), 3);
        QCOMPARE(frames({3 << 3}, Codec::Opus), 6);
        QCOMPARE(frames({13 << 3 | 2, 0}, Codec::Opus), 4);
        QCOMPARE(frames({16 << 3 | 3, 4}, Codec::Opus), 1);
        for (const Bytes& bad : {Bytes(), Bytes(81), Bytes(2000)})
            QCOMPARE(frames(bad, Codec::Pcma), -1);
        for (const Bytes& bad : {Bytes(), Bytes{16 << 3}, Bytes{3}, Bytes{3, 0}, Bytes{3 << 3 | 3, 3}})
            QCOMPARE(frames(bad, Codec::Opus), -1);
    }

    void speechCrosses_data() { addPairs(); }
    void speechCrosses()
    {
        QFETCH(Codec, from);
        QFETCH(Codec, to);
        const Packets sent = spoken(m_phrase.samples, from);
        const Packets packets = from == to ? sent : transcoded(sent, to);
        QVERIFY(packets.front().header.marker && !packets.back().header.marker);
        Playout playout = played(packets);
        QCOMPARE(playout.counts().lost, 0);
        QCOMPARE(playout.duration(), played(sent).duration());
        const auto match = test::matchPhrase(m_phrase, playout.takeRecording());
        QVERIFY2(match.whole(), match.describe().c_str());
    }

    void aLossStaysALossAndARepeatIsIgnored_data() { addPairs(); }
    void aLossStaysALossAndARepeatIsIgnored()
    {
        QFETCH(Codec, from);
        QFETCH(Codec, to);
        Packets packets = spoken(m_phrase.samples, from);
        const Duration length = played(packets).duration();
        packets.erase(packets.begin() + 21);
        packets.insert(packets.begin() + 10, SpeechPacket(packets[8]));
        const Playout playout = played(from == to ? packets : transcoded(packets, to));
        QCOMPARE(playout.counts().lost, 1);
        QCOMPARE(playout.duration(), length);
    }

    void aPauseIsNoLoss_data() { addPairs(); }
    void aPauseIsNoLoss()
    {
        QFETCH(Codec, from);
        QFETCH(Codec, to);
        Samples speech = m_phrase.samples;
        speech.resize(speech.size() + samplesIn(1500ms));
        speech.insert(speech.end(), m_phrase.samples.begin(), m_phrase.samples.end());
        const Packets sent = spoken(speech, from, Dtx::On);
        QVERIFY(std::ssize(sent) * wire::factsOf(from).packetTime < durationOf(speech.size()) - 800ms);
        Playout playout = played(from == to ? sent : transcoded(sent, to));
        QCOMPARE(playout.counts().lost, 0);
        const auto second = test::matchPhrase(m_phrase, SampleView(playout.takeRecording()).subspan(samplesIn(2s)));
        QVERIFY2(second.whole(), second.describe().c_str());
    }

    void aDamagedOpusPacketIsLost()
    {
        Packets packets = spoken(m_phrase.samples, Codec::Opus);
        packets[20].payload.bytes = {22 << 3 | 3, 0x41, 0xff}; // more padding than packet
        QCOMPARE(played(packets).counts().lost, 1);
        QCOMPARE(played(transcoded(packets, Codec::Pcmu)).counts().lost, 1);
    }

    void otherCodecsAreRecordedInWholeFrames()
    {
        Packets packets = spoken(m_phrase.samples, Codec::Opus);
        packets.pop_back();
        Playout playout = played(packets);
        const Samples whole = playout.takeRecording();
        QCOMPARE(std::get<Samples>(playout.takePart()), Samples(whole.begin(), whole.end() - blockSamples));
    }
};

WF_SUITE(CodecTest)
#include "codec_test.moc"

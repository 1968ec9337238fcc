#include "mcptt/media_keys.h"
#include "net/srtp_ciphers.h"
#include "support/runner.h"
#include "wire/packet/media/rtcp.h"
#include "wire/packet/media/rtp.h"

#include <numeric>
#include <set>

using namespace wf;
using wire::SrtpSuite;

namespace {

Bytes speechPacket(int sequence, std::uint32_t firstTimestamp = 0, Ssrc ssrc = Ssrc{7})
{
    const Bytes payload(40, 0x55);
    Bytes packet(wire::rtpHeaderSize + payload.size());
    const auto timestamp = firstTimestamp + static_cast<std::uint32_t>(sequence) * 320;
    std::ignore = wire::writeRtp({false, 96, static_cast<std::uint16_t>(sequence), timestamp, ssrc}, payload, packet);
    return packet;
}

struct KeyPair {
    explicit KeyPair(SrtpSuite suite = SrtpSuite::AesGcm) : out(suite), in({1, suite, out.key()}) {}
    net::SrtpSender out;
    net::SrtpReceiver in;
};

std::uint16_t sequenceOf(const Bytes& packet)
{
    return wire::parseRtp(packet)->header.sequence;
}

} // namespace

class SrtpTest : public QObject {
    Q_OBJECT

private slots:
    void hidesAndAuthenticatesAndRefusesReplays()
    {
        for (const SrtpSuite suite : {SrtpSuite::AesGcm, SrtpSuite::AesCm}) {
            for (const Bytes& clear : {speechPacket(1), wire::buildRtcp({.ssrc = Ssrc{7}, .cname = "a long name"})}) {
                KeyPair pair(suite);
                const Bytes sealed = pair.out.protect(clear);
                const ByteView body = ByteView(clear).subspan(wire::rtpHeaderSize);
                QVERIFY(std::ranges::search(sealed, body).empty());
                QVERIFY(!pair.in.unprotect(clear));
                QVERIFY(!KeyPair(suite).in.unprotect(sealed));
                for (std::size_t at = 0; at < sealed.size(); ++at) {
                    Bytes damaged = sealed;
                    damaged[at] ^= 1;
                    QVERIFY(!pair.in.unprotect(damaged));
                    QVERIFY(!pair.in.unprotect(ByteView(sealed).first(at)));
                }
                const auto opened = pair.in.unprotect(sealed);
                QVERIFY(opened && std::ranges::equal(ByteView(*opened).subspan(wire::rtpHeaderSize), body));
                QVERIFY(!pair.in.unprotect(sealed));
            }
        }
    }

    void openSslReadsWhatLibsrtpsOwnCiphersWrote()
    {
        net::startSrtp();
        QVERIFY(net::replaceSrtpCiphers());
        // For each suite an RTP and an RTCP packet, protected by libsrtp 2.5 on NSS.
        const std::vector<std::pair<SrtpSuite, const char*>> packets{
            {SrtpSuite::AesGcm,
             "8060000100000140000000075310969395dcbd5742c83b90009ba4eabe340bc190c4ba73907a82783024a11168b69491"},
            {SrtpSuite::AesGcm, "80cc0007000000074a5b449f2ce40d54631ab2ee38e8136de43713e3f8ab91fb8eb87326e9273980143b96"
                                "c23456d6f780000001"},
            {SrtpSuite::AesCm, "80600001000001400000000750a0c93e6da2210f0f405d1fb5cf734eb4ffe0baade520e40a5e30ffe64c"},
            {SrtpSuite::AesCm,
             "80cc000700000007503e12bd20c7528ec3694dcf6a037cb4995925f58623c0b1800000018bcd018285eef28c372e"}};
        for (const auto& [suite, hex] : packets) {
            QByteArray key(keySizeOf(suite), '\0');
            std::iota(key.begin(), key.end(), 'A');
            const QByteArray sealed = QByteArray::fromHex(hex);
            const auto clear = net::SrtpReceiver({1, suite, key}).unprotect(Bytes(sealed.begin(), sealed.end()));
            QVERIFY(clear);
            QCOMPARE(std::string(clear->begin() + wire::rtpHeaderSize, clear->end()),
                     std::string("twenty bytes of text"));
        }
    }

    void anIndexIsNeverUsedTwice()
    {
        KeyPair pair;
        std::set<std::uint16_t> used;
        // The talker starts afresh with the same numbers, then with lower ones, then far ahead.
        for (const auto& [first, timestamp] : {std::pair(5000, 0U), {5000, 1U << 30}, {4990, 1U << 31}, {30000, 0U}}) {
            for (int sequence = first; sequence < first + 20; ++sequence) {
                const Bytes sealed = pair.out.protect(speechPacket(sequence, timestamp));
                QVERIFY(pair.in.unprotect(sealed));
                QVERIFY(used.insert(sequenceOf(sealed)).second);
                QVERIFY(pair.out.protect(speechPacket(sequence, timestamp)).empty());
            }
        }
    }

    void gapsAndOvertakingStayAsTheyWere()
    {
        KeyPair pair;
        const int first = sequenceOf(pair.out.protect(speechPacket(100)));
        QCOMPARE(sequenceOf(pair.out.protect(speechPacket(104))), first + 4);
        QCOMPARE(sequenceOf(pair.out.protect(speechPacket(102))), first + 2);
        QCOMPARE(sequenceOf(pair.out.protect(speechPacket(99))), first - 1);
    }

    void aLateEntrantHearsATalkerWhoseNumbersHaveWrapped()
    {
        KeyPair pair;
        Bytes last;
        for (int sequence = 65530; sequence < 65545; ++sequence)
            last = pair.out.protect(speechPacket(sequence));
        QVERIFY(pair.in.unprotect(last));
    }

    void aPeerCannotInventSourcesWithoutEnd()
    {
        KeyPair pair;
        const Bytes report = wire::buildRtcp({.ssrc = Ssrc{9000}, .cname = "c"});
        QVERIFY(pair.in.unprotect(pair.out.protect(report)));
        int accepted = 0;
        for (std::uint32_t ssrc = 1; ssrc <= 3000; ++ssrc)
            accepted += pair.in.unprotect(pair.out.protect(speechPacket(1, 0, Ssrc{ssrc}))) ? 1 : 0;
        QVERIFY(accepted >= 500 && accepted < 3000);
        QVERIFY(pair.in.unprotect(pair.out.protect(report)));
    }

    void anOldBurstIsForgottenButNeverAcceptedOrSentAgain()
    {
        KeyPair pair;
        const Bytes report = wire::buildRtcp({.ssrc = Ssrc{1000}, .cname = "c"});
        QVERIFY(pair.in.unprotect(pair.out.protect(report)));
        const Bytes first = pair.out.protect(speechPacket(1, 0, Ssrc{1}));
        QVERIFY(pair.in.unprotect(first));
        for (std::uint32_t ssrc = 2; ssrc <= 300; ++ssrc)
            QVERIFY(pair.in.unprotect(pair.out.protect(speechPacket(1, 0, Ssrc{ssrc}))));
        QVERIFY(!pair.in.unprotect(first));
        QVERIFY(pair.out.protect(speechPacket(1, 0, Ssrc{1})).empty());
        QVERIFY(pair.in.unprotect(pair.out.protect(report)));
    }

    void readsOnlyKeysThatProtectInFull()
    {
        const QString key = QByteArray(30, 'k').toBase64();
        const QString usual = "7 AES_CM_128_HMAC_SHA1_80 inline:" + key;
        QCOMPARE(wire::writeSdesKey(*wire::parseSdesKey(usual + "|2^31 WSH=128 -x")), usual);
        for (const QString& text :
             QStringList{usual + " UNENCRYPTED_SRTP", usual + " UNAUTHENTICATED_SRTP", usual + "|2^20|1:4",
                         "1 AES_CM_128_HMAC_SHA1_32 inline:" + key, "1 AEAD_AES_128_GCM inline:" + key,
                         usual.chopped(4), usual + '!', "1", ""})
            QVERIFY2(!wire::parseSdesKey(text), qPrintable(text));
    }

    void gcmIsPreferredWhereverItStandsInTheOffer()
    {
        auto offer = mcptt::KeyExchange().describe();
        QCOMPARE(offer.size(), 2U);
        QCOMPARE(offer.front().suite, SrtpSuite::AesGcm);
        std::ranges::reverse(offer);
        mcptt::KeyExchange answerer;
        const net::Srtp first = answerer.agree(offer);
        QCOMPARE(answerer.describe(), (std::vector{wire::SdesKey{1, SrtpSuite::AesGcm, first.out->key()}}));
        // A re-INVITE must not wipe the memory of replays.
        QCOMPARE(answerer.agree(offer).in, first.in);
    }
};

WF_SUITE(SrtpTest)
#include "srtp_test.moc"

#include "mcptt/media_keys.h"
#include "support/runner.h"
#include "wire/packet/media/rtcp.h"
#include "wire/packet/media/rtp.h"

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

#include "body/refusal.h"
#include "support/runner.h"
#include "wire/body/multipart.h"
#include "wire/body/sdp.h"

#include <QRandomGenerator>

using namespace wf;
using namespace wf::wire;

namespace {

const QByteArray sessionLines = "v=0\r\no=- 7 8 IN IP4 192.0.2.1\r\ns=-\r\nc=IN IP4 192.0.2.1\r\nt=0 0\r\n";
const QByteArray audioLines = sessionLines + "m=audio 5000 RTP/AVP 96\r\n";
const QByteArray floorLines = sessionLines + "m=application 5002 udp MCPTT\r\n";
const QByteArray fullOffer =
    sessionLines +
    "m=audio 20000 RTP/AVP 96\r\ni=speech\r\na=rtpmap:96 AMR-WB/16000/1\r\n"
    "a=fmtp:96 octet-align=1;mode-set=2,8;mode-change-capability=2;max-red=0\r\na=ptime:20\r\na=maxptime:240\r\n"
    "a=rtcp:20004\r\na=rtcp-mux\r\na=ssrc:4294967295 cname:desk1\r\na=recvonly\r\n"
    "m=application 20002 udp MCPTT\r\nc=IN IP6 2001:db8::1\r\n"
    "a=fmtp:MCPTT mc_queueing;mc_priority=5;mc_granted;mc_implicit_request;mc_granted_peer;"
    "mc_implicit_request_peer;mc_ssrc=9;mc_no_floor_ctrl;mc_floor_ssrc=305419896\r\n";

} // namespace

class SdpTest : public QObject {
    Q_OBJECT

private slots:
    void offerMatchesItsText()
    {
        const SpeechFormat format{
            Codec::AmrWb, 96, AmrWbPacking::OctetAligned, {AmrWbType::Rate12650, AmrWbType::Rate23850}};
        const Sdp offer{
            {7, 8, "192.0.2.1"},
            {AudioMedia{.address = "192.0.2.1",
                        .port = 20000,
                        .formats = {toAudioFormat(format)},
                        .direction = MediaDirection::ReceiveOnly,
                        .rtcpPort = 20004,
                        .rtcpMux = true,
                        .ssrc = Ssrc{0xffffffff},
                        .cname = "desk1"},
             FloorMedia{"2001:db8::1", 20002, {true, 5, true, true, Ssrc{9}, true, Ssrc{305419896}, true, true}}}};
        QCOMPARE(writeSdp(offer), fullOffer);
        QCOMPARE(*parseSdp(fullOffer), offer);
        QCOMPARE(usableFormats(*offer.audio()), std::vector{format});
        QCOMPARE(writeSdp({{7, 8, "192.0.2.1"}, {FloorMedia{.port = 5002, .parameters = {.priority = 0}}}}),
                 floorLines);
    }

    void readsWhatPeersSend()
    {
        const auto sdp =
            parseSdp("v=0\no=A Phone 18446744073709551615 2 IN IP6 [::1]\ns=\na=sendonly\n"
                     "m=audio 4000/2 RTP/AVP 0 101 99 111\na=rtpmap:101 telephone-event/16000\n"
                     "a=fmtp:99 Octet-Align = 1; mode-set=2, 0\na=rtpmap:99 amr-wb/16000\na=rtpmap:111 opus/48000/2\n"
                     "a=rtpmap:50 unlisted\na=rtcp:4005 IN IP4 192.0.2.9\na=ssrc:1 msid:x\na=ssrc:2 cname:other\n"
                     "i=speech\nc=IN IP4 233.252.0.1/64\n"
                     "m=application 4002 UDP MCPTT\nc=IN IP6 ::1\na=floorid:0 mstrm:audio\n\n");
        QVERIFY2(sdp, sdp ? "" : qPrintable(sdp.error()));
        QCOMPARE(sdp->origin, (SdpOrigin{18446744073709551615U, 2, "::1"}));
        const AudioMedia& audio = *sdp->audio();
        QCOMPARE(audio.address, "233.252.0.1");
        QCOMPARE(reversed(audio.direction), MediaDirection::ReceiveOnly);
        QCOMPARE(audio.rtcpAddress, "192.0.2.9");
        QVERIFY(audio.ssrc == Ssrc{1} && audio.cname.isEmpty() && !audio.ptime);
        QCOMPARE(audio.formats[0], (AudioFormat{0, "PCMU", 8000}));
        QCOMPARE(audio.formats[3], (AudioFormat{111, "opus", 48000, 2}));
        QCOMPARE(usableFormats(audio),
                 (std::vector<SpeechFormat>{
                     {Codec::Pcmu},
                     {Codec::AmrWb, 99, AmrWbPacking::OctetAligned, {AmrWbType::Rate6600, AmrWbType::Rate12650}},
                     {Codec::Opus}}));
        QCOMPARE(*sdp->floor(), (FloorMedia{"::1", 4002}));
    }

    void readsFloorParametersLoosely()
    {
        const auto read = [](const char* text) { return parseSdp(floorLines + "a=fmtp:" + text)->floor()->parameters; };
        const FloorParameters usual{.queueing = true, .priority = 7};
        QCOMPARE(read("MCPTT mc_queing:mc_priority=007"), usual);
        QCOMPARE(read("mcptt  MC_Queueing ; mc_priority = 7; mc_future=x;"), usual);
        QCOMPARE(read("MCPTT mc_queueing mc_priority=7"), usual);
        QCOMPARE(read("MCPTT mc_priority=0"), FloorParameters{});
        QCOMPARE(read("MCPTT"), FloorParameters{});
        QCOMPARE(read("MCPTT mc_granted_peer"), FloorParameters{.grantedPeer = true});
    }

    void skipsUnusableAmrWb()
    {
        for (const char* first :
             {"AMR-WB/16000/2", "AMR/8000", "AMR-WB/16000\na=fmtp:96 crc=1", "AMR-WB/16000\na=fmtp:96 interleaving=4",
              "AMR-WB/16000\na=fmtp:96 robust-sorting=1", "AMR-WB/16000\na=fmtp:96 mode-set=9"}) {
            const auto sdp = parseSdp(sessionLines +
                                      "m=audio 5000 RTP/AVP 96 97\na=rtpmap:97 AMR-WB/16000\n"
                                      "a=fmtp:97 crc=0;octet-align=0\na=rtpmap:96 " +
                                      first);
            QCOMPARE(usableFormats(*sdp->audio()), std::vector{SpeechFormat{.payloadType = 97}});
        }
        QVERIFY(usableFormats(*parseSdp(sessionLines + "m=audio 5000 RTP/AVP 9 96")->audio()).empty());

        const SpeechFormat some{.modeSet = {AmrWbType::Rate8850, AmrWbType::Rate12650}};
        QCOMPARE(some.nearestMode(AmrWbType::Rate23850), AmrWbType::Rate12650);
        QCOMPARE(some.nearestMode(AmrWbType::Rate6600), AmrWbType::Rate8850);
        QCOMPARE(SpeechFormat().nearestMode(AmrWbType::Rate23050), AmrWbType::Rate23050);
    }

    void skipsPayloadTypesThatCannotBeSent()
    {
        QByteArray text = sessionLines + "m=audio 5000 RTP/AVP 63 64 95 96\n";
        for (const int type : {63, 64, 95, 96})
            text += "a=rtpmap:" + QByteArray::number(type) + " AMR-WB/16000\n";
        QCOMPARE(usableFormats(*parseSdp(text)->audio()),
                 (std::vector{SpeechFormat{.payloadType = 63}, SpeechFormat{.payloadType = 96}}));
    }

    void declinesLinesInOrder()
    {
        auto sdp = parseSdp(sessionLines + "m=video 9 RTP/AVP 31 32\na=rtpmap:31 bad\nm=audio 0 RTP/AVP 0\n"
                                           "m=audio 8 RTP/SAVP 96\nm=application 0 udp MCPTT\n");
        QCOMPARE(sdp->audio()->port, 8);
        QVERIFY(!sdp->floor());
        sdp->media[2] = declined(sdp->media[2]);
        QCOMPARE(writeSdp(*sdp), sessionLines + "m=video 0 RTP/AVP 31 32\r\nm=audio 0 RTP/AVP 0\r\n"
                                                "m=audio 0 RTP/SAVP 96\r\nm=application 0 udp MCPTT\r\n");
    }

    void textCannotAddALine()
    {
        const Sdp sdp{{1, 1, "fe80::1%eth0"},
                      {AudioMedia{.port = 2, .formats = {{}}, .ssrc = Ssrc{1}, .cname = "a\r\na=inactive"}}};
        const auto read = parseSdp(writeSdp(sdp));
        QCOMPARE(read->audio()->direction, MediaDirection::SendReceive);
        QCOMPARE(read->audio()->address, "fe80::1");
    }

    void refusesBadSdp()
    {
        VERIFY_REFUSED(parseSdp(""), "no v= line");
        VERIFY_REFUSED(parseSdp("v=1"), "version");
        VERIFY_REFUSED(parseSdp("v=0"), "no o= line");
        VERIFY_REFUSED(parseSdp("v=0\no=-"), "session ID");
        VERIFY_REFUSED(parseSdp("v=0\no=- 1 1 IN IP4 h\nm=audio 2 RTP/AVP 0"), "no c= line for m=audio");
        VERIFY_REFUSED(parseSdp(sessionLines + "hello"), "'hello'");
        VERIFY_REFUSED(parseSdp(sessionLines + "c=IN IP4"), "c= needs");
        VERIFY_REFUSED(parseSdp(sessionLines + "m=audio 65536 RTP/AVP 0"), "port");
        VERIFY_REFUSED(parseSdp(sessionLines + "m=audio -2 RTP/AVP 0"), "port");
        VERIFY_REFUSED(parseSdp(sessionLines + "m=audio 2 RTP/AVP"), "format");
        VERIFY_REFUSED(parseSdp(sessionLines + "m=audio 2 RTP/AVP 128"), "payload types");
        VERIFY_REFUSED(parseSdp(sessionLines + QByteArray("m=video 0 RTP/AVP 0\n").repeated(17)), "too many");
        VERIFY_REFUSED(parseSdp(audioLines + "a=rtpmap:96 AMR-WB"), "clock rate");
        VERIFY_REFUSED(parseSdp(audioLines + "a=rtcp:x"), "a=rtcp");
        VERIFY_REFUSED(parseSdp(audioLines + "a=ssrc:4294967296 cname:x"), "a=ssrc");
        VERIFY_REFUSED(parseSdp(floorLines + "a=fmtp:MCPTT mc_priority=256"), "mc_priority is '256'");
        VERIFY_REFUSED(parseSdp(floorLines + "a=fmtp:MCPTT mc_floor_ssrc=-1"), "mc_floor_ssrc is '-1'");
    }

    void whateverIsReadCanBeWrittenAndReadAgain()
    {
        QRandomGenerator random(1);
        for (int round = 0; round < 1500; ++round) {
            QByteArray text = fullOffer;
            text.replace(random.bounded(text.size()), random.bounded(4),
                         QByteArray(random.bounded(2), " \n:=;/0a"[random.bounded(8)]));
            if (const auto sdp = parseSdp(text))
                QVERIFY2(parseSdp(writeSdp(*sdp)), text.constData());
        }
    }

    void joinsParts()
    {
        QCOMPARE(joinBody({}), BodyPart{});
        QCOMPARE(joinBody({{mediaType::sdp, "a"}}), (BodyPart{"application/sdp", "a"}));
        QCOMPARE(joinBody({{mediaType::sdp, "a\r\n"}, {mediaType::pidf, "b"}}),
                 (BodyPart{"multipart/mixed;boundary=watchfloor",
                           "--watchfloor\r\nContent-Type: application/sdp\r\n\r\na\r\n\r\n"
                           "--watchfloor\r\nContent-Type: application/pidf+xml\r\n\r\nb\r\n--watchfloor--\r\n"}));

        const BodyParts awkward{
            {"a/b", "\r\n--watchfloor\r\n--watchfloor-1--\r\n"}, {"a/b", QByteArray("\0\xff\r", 3)}, {"c/d", ""}};
        const BodyPart joined = joinBody(awkward);
        QCOMPARE(*splitBody(joined.type, joined.bytes), awkward);
    }

    void splitsWhatPeersSend()
    {
        QVERIFY(splitBody("", "")->empty());
        QCOMPARE(*splitBody("Application/SDP; charset=utf-8", "x"), (BodyParts{{mediaType::sdp, "x"}}));
        const auto parts =
            splitBody("Multipart/Mixed; a=b; Boundary = \"b 1\"",
                      "preamble\n--b 1 \ncontent-length: 3\nCONTENT-TYPE:\n application/pidf+xml;x=y\n\none\n--b 12\n"
                      "--b 1\r\n\r\ntwo\r\n"
                      "--b 1\r\nContent-Type: multipart/related;boundary=in\r\n\r\n"
                      "--in\r\nc: application/sdp\r\n\r\nthree\r\n--in--\r\n--b 1--");
        QCOMPARE(*parts,
                 (BodyParts{{mediaType::pidf, "one\n--b 12"}, {"text/plain", "two"}, {mediaType::sdp, "three"}}));
        QCOMPARE(*findPart(*parts, mediaType::sdp), "three");
        QVERIFY(!findPart(*parts, mediaType::mcpttInfo));
    }

    void refusesBadMultipart()
    {
        const QByteArray type = "multipart/mixed;boundary=b";
        VERIFY_REFUSED(splitBody("", "x"), "no Content-Type");
        VERIFY_REFUSED(splitBody("multipart/mixed", "x"), "names no boundary");
        VERIFY_REFUSED(splitBody(type, "x"), "does not contain");
        VERIFY_REFUSED(splitBody(type, "--b\r\n\r\ncut"), "no closing boundary");
        VERIFY_REFUSED(splitBody(type, "--b\r\nv=0\r\n--b--"), "colon");
        VERIFY_REFUSED(splitBody(type, QByteArray("--b\r\n").repeated(40) + "--b--"), "more than 32");
        BodyPart nested{"a/b", "x"};
        for (int depth = 0; depth < 4; ++depth)
            nested = joinBody({nested, {"a/b", "y"}});
        VERIFY_REFUSED(splitBody(nested.type, nested.bytes), "nested too deeply");
    }
};

WF_SUITE(SdpTest)
#include "sdp_test.moc"

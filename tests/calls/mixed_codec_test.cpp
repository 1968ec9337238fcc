#include "support/rig.h"
#include "support/runner.h"

#include <atomic>

using namespace wf;
using namespace wf::test;
using wire::Codec;

class MixedCodecTest : public QObject {
    Q_OBJECT

    // Counts the descriptions that the server has sent with this rtpmap.
    static Kit kitWith(Codec codec, const QByteArray& rtpmap, const std::shared_ptr<std::atomic<int>>& agreed)
    {
        const auto tracer = [=](const net::Traced& traced) {
            *agreed += !traced.outgoing && traced.bytes.contains(rtpmap) ? 1 : 0;
        };
        return {.options = {.codec = codec, .tracer = tracer}};
    }

private slots:
    void everyoneHearsEveryone_data()
    {
        QTest::addColumn<QString>("site");
        QTest::newRow("invited, encrypted") << siteText({}, "sips:127.0.0.1:0");
        QTest::newRow("chat, in clear") << siteText("kind = 'chat'");
    }

    void everyoneHearsEveryone()
    {
        QFETCH(QString, site);
        Rig rig(site);
        const auto opus = std::make_shared<std::atomic<int>>();
        const auto pcmu = std::make_shared<std::atomic<int>>();
        const std::map<QString, Unit*> units{{"a", &rig.radio("a", "fire", kitWith(Codec::Opus, "opus/48000/2", opus))},
                                             {"b", &rig.radio("b")},
                                             {"c", &rig.radio("c", "fire", kitWith(Codec::Pcmu, "PCMU/8000", pcmu))}};
        Unit& second = rig.radio("d", "fire", {.options = {.codec = Codec::Opus}});
        unsigned seed = 70;
        for (const auto& [name, talker] : units) {
            const Phrase phrase = makePhrase(++seed, 2);
            talker->run("say " + rig.file(phrase));
            for (const auto& [other, listener] : units) {
                if (listener != talker)
                    listener->hears(name, phrase);
            }
            second.hears(name, phrase);
        }
        QVERIFY(*opus > 0 && *pcmu > 0);
        QCOMPARE(rig.server().statistics().droppedMedia, 0U);
    }

    void listenersOfACodecShareOneEncoder()
    {
        Rig rig(siteText("kind = 'chat'"));
        Unit& a = rig.radio("a");
        rig.radio("b", "fire", {.options = {.codec = Codec::Pcmu}});
        rig.radio("c", "fire", {.options = {.codec = Codec::Pcmu}});
        Unit& d = rig.radio("d", "fire", {.options = {.codec = Codec::Pcmu}});
        const Phrase phrase = makePhrase(75, 1);
        a.run("say " + rig.file(phrase));
        d.hears("a", phrase);
        QCOMPARE(rig.server().statistics().transcodedMedia, rig.server().statistics().forwardedMedia);
    }

    void aCallWithOneCodecIsNotTranscoded()
    {
        Rig rig(siteText({}, "sips:127.0.0.1:0"));
        Unit& b = rig.radio("b", "fire", {.options = {.codec = Codec::Opus}});
        Unit& a = rig.radio("a", "fire", {.options = {.codec = Codec::Opus, .preEstablish = true}});
        eventually([&] { return rig.server().statistics().preEstablished == 1; });
        const Phrase phrase = makePhrase(76, 2);
        a.mouth->prepare(phrase.samples);
        a.talk();
        eventually([&] { return a.mouth->hasSpoken(); });
        a.run("release");
        b.hears("a", phrase);
        QCOMPARE(rig.server().statistics().transcodedMedia, 0U);
    }

    void whatWasSaidInOpusIsInTheJournal()
    {
        const QTemporaryDir folder;
        Rig rig;
        Unit& desk = rig.radio("desk", "fire", {.options = {.codec = Codec::Opus}, .journalFolder = folder.path()});
        const Phrase phrase = makePhrase(77, 3);
        rig.radio("a").run("say " + rig.file(phrase));
        desk.next<event::Logged>(
            [](const event::Logged& logged) { return logged.entry.kind == journal::EntryKind::Heard; });
        desk.ear->forget();
        desk.run("replay fire");
        eventually([&] { return matchPhrase(phrase, desk.ear->heard()).whole(); }, "the replay");
    }
};

WF_SUITE(MixedCodecTest)
#include "mixed_codec_test.moc"

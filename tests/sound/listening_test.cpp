#include "support/rig.h"
#include "support/runner.h"
#include "voice/level.h"

namespace wf::test {

// What reaches which speaker. The listener has fire selected, and the talker speaks on ems.
class ListeningTest : public QObject {
    Q_OBJECT

    struct SecondEar : Ear {
        device::DeviceStatus status() const override { return {device::DeviceState::Working}; }
    };

    struct Room {
        explicit Room(const std::shared_ptr<Ear>& second = {})
            : rig(siteText("[[group]]\nid = 'ems'\nname = 'EMS'\nmembers = ['*']")),
              listener(rig.radio("desk", "fire ems", {.options = {.unselectSpeaker = second}})),
              talker(rig.radio("desk2", "ems"))
        {}

        event::Heard speak()
        {
            listener.ear->forget();
            talker.run("say " + rig.file(phrase));
            return listener.next<event::Heard>();
        }
        bool played() const { return matchPhrase(phrase, listener.ear->heard()).wordsHeard() > 0; }

        const Phrase phrase = makePhrase(1, 2);
        Rig rig;
        Unit& listener;
        Unit& talker;
    };

    static float peakOf(const Ear& ear)
    {
        const voice::Samples heard = ear.heard();
        float peak = voice::Level::quietest;
        for (std::size_t at = 0; at + 1600 <= heard.size(); at += 160)
            peak = std::max(peak, voice::levelOf(voice::SampleView(heard).subspan(at, 1600)).dbov);
        return peak;
    }

private slots:
    void unselectedIsLowerOrOnItsOwnSpeaker()
    {
        Room one;
        one.speak();
        const auto second = std::make_shared<SecondEar>();
        Room two(second);
        two.speak();
        QCOMPARE(peakOf(*two.listener.ear), voice::Level::quietest);
        const float difference = peakOf(*second) - peakOf(*one.listener.ear);
        QVERIFY2(std::abs(difference - 9) < 2, qPrintable(QString::number(difference)));

        second->forget();
        two.listener.run("select ems");
        two.speak();
        QVERIFY(two.played());
        QCOMPARE(peakOf(*second), voice::Level::quietest);
    }

    void aHushMasksUnselectedGroupsUntilItRunsOut()
    {
        Room room;
        room.listener.run("hush 600");
        QCOMPARE(room.speak().masking, event::Masking::Muted);
        QVERIFY(!room.played());

        room.listener.run("hush 1");
        room.listener.next<event::Hush>([](const event::Hush& hush) { return hush.time == 0s; });
        QCOMPARE(room.speak().masking, event::Masking::None);
        QVERIFY(room.played());

        room.listener.run("hush 600");
        room.listener.run("select ems");
        room.speak();
        QVERIFY(room.played());
    }

    void aNeighbourIsRecordedAndNotPlayed()
    {
        Room room;
        room.listener.run("neighbour desk2 on");
        const event::Heard heard = room.speak();
        QVERIFY(!room.played());
        QVERIFY(heard.speech && matchPhrase(room.phrase, *heard.speech).wordsHeard() > 0);
        QCOMPARE(heard.masking, event::Masking::None);

        room.listener.run("neighbour desk2 off");
        room.speak();
        QVERIFY(room.played());
    }

    void anEmergencyIsHeardRegardlessOnTheSelectSpeaker()
    {
        Room room(std::make_shared<SecondEar>());
        room.listener.run("hush 600");
        room.listener.run("neighbour desk2 on");
        room.talker.run("emergency ems on");
        room.listener.next<event::Emergency>();
        room.talker.run("say " + room.rig.file(room.phrase));
        eventually([&] { return room.listener.count<event::Heard>() > 0 && room.played(); });
    }

    void aPressEndsTheSoundCheck()
    {
        using Stage = event::SoundCheck::Stage;
        Room room;
        room.listener.station().submit(command::CheckSound{});
        QCOMPARE(room.listener.next<event::SoundCheck>().stage, Stage::Recording);
        room.listener.talk("ems");
        QCOMPARE(room.listener.next<event::SoundCheck>().stage, Stage::Stopped);
    }
};

WF_SUITE(ListeningTest)

} // namespace wf::test

#include "listening_test.moc"

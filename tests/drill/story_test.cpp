#include "drill/answers.h"
#include "drill/scenario.h"
#include "journal/sound_files.h"
#include "support/runner.h"

#include <QDir>

using namespace wf;

class StoryTest : public QObject {
    Q_OBJECT

    const drill::Scenario m_demo = *drill::Scenario::demo();
    const QString m_fire = m_demo.site.uriOf("fire1");

    event::Taken talking(const QString& user) const { return {m_fire, {{user}}}; }

private slots:
    void everyClipIsUsedAndFitsTheTalkTime()
    {
        QSet<QString> named{m_demo.story.cannedPhrase};
        for (const drill::Deed& reply : m_demo.story.replies)
            named << reply.clip;
        for (const QString& clip : m_demo.story.cabTalk)
            named << clip;
        for (const drill::Part& part : m_demo.story.parts) {
            QVERIFY2(part.greeting && !part.replies.empty(), qPrintable(part.user));
            named << part.greeting.value_or(drill::Deed{}).clip;
            for (const drill::Deed& reply : part.replies)
                named << reply.clip;
        }
        for (const drill::Cue& cue : m_demo.story.cues)
            named << cue.deed.clip;
        QCOMPARE(m_demo.story.scenes.size(), drill::sceneNames.size());
        for (const auto& [scene, cues] : m_demo.story.scenes) {
            for (const drill::Cue& cue : cues)
                named << cue.deed.clip;
        }
        for (const QFileInfo& file : QDir(":/demo/voices").entryInfoList()) {
            QVERIFY2(named.remove(file.filePath()), qPrintable(file.fileName()));
            const auto sound = journal::loadSound(file.filePath());
            QVERIFY2(sound, qPrintable(file.fileName()));
            const auto length = std::ssize(*sound) / std::ptrdiff_t{voice::frameSamples} * voice::frameTime;
            QVERIFY2(length > 500ms && length < 15s, qPrintable(file.fileName()));
        }
        QCOMPARE(named, QSet{QString()});
    }

    void theOperatorIsInEveryGroupAndGetsAnswers()
    {
        const site::User& user = *m_demo.site.user(m_demo.story.operatorUser);
        QCOMPARE(user.role, Role::Supervisor);
        for (const site::Group& group : m_demo.site.groups()) {
            QVERIFY2(group.hasMember(user), qPrintable(group.id));
            const auto replies = std::ranges::count(m_demo.story.replies, group.uri, &drill::Deed::group);
            QVERIFY2(replies >= 2 || group.scope == CallScope::System, qPrintable(group.id));
        }
    }

    void passwordsAreNewEachTime()
    {
        const drill::Scenario other = *drill::Scenario::demo();
        for (const site::User& user : m_demo.site.users())
            QVERIFY(user.password != other.site.user(user.uri)->password);
    }

    void aMistakeNamesItsLine_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* line, const char* message) {
            QTest::newRow(line) << QString(line) << QString(message);
        };
        row("+1 engine12", "too few words");
        row("soon engine12 alias off", "\"soon\" is not a time");
        row("+-1 engine12 alias off", "\"+-1\" is not a time");
        row("+1 engine99 alias off", "no user \"engine99\"");
        row("+1 plow9 alias off", "no unit line");
        row("+1 engine12 sing", "no command \"sing\"");
        row("+1 engine12 quit", "cannot use this command");
        row("+1 engine12 press : Hello.", "name the group");
        row("+1 engine12 press fire9 : Hello.", "no group \"fire9\"");
        row("+1 engine12 press north : Hello.", "not a member of north");
        row("+1 hospital press ems : Hello.", "only listens");
        row("+1 engine12 press fire1", "add \" : WORDS\"");
        row("+1 engine12 alias off : Hello.", "nothing can be said");
        row("+1 engine12 press fire1 : Never rendered.", "no clip");
        row("+1 engine12 press fire1 preempt : Hello.", "does not allow");
        row("+1 engine12 allcall : Hello.", "does not allow");
        row("+1 engine12 alias Roof", "does not allow");
        row("+1 engine12 cutoff fire1 ladder4", "does not allow");
        row("+1 dispatch2 cutoff fire1 ladder9", "no user \"ladder9\"");
        row("+1 dispatch2 press fire1 over : Hello.", "no talk-over");
        row("+1 engine12 patch fire1 fire", "does not allow");
        row("+1 dispatch2 patch fire1", "two groups");
        row("+1 dispatch2 adhoc engine12 ladder9", "no user \"ladder9\"");
        row("+1 dispatch2 assign engine12 north on", "not a member of north");
        row("greet engine12", "add \" : WORDS\"");
        row("unit ladder4 slt 0 1 udp", "no option \"udp\"");
        row("unit ladder4 slt 0 1 console", "is a radio");
        row("unit dispatch1 slt 0 1", "is the operator");
        row("# and nothing more", "no cues");
    }

    void aMistakeNamesItsLine()
    {
        QFETCH(QString, line);
        QFETCH(QString, message);
        const QString cast = "operator dispatch1 rms 0 1 : All units, this is dispatch, radio check.\n\n"
                             "unit dispatch2 slt 0 1 console\nunit engine12 rms 0 1\nunit hospital slt 0 1\n";
        const auto story = drill::parseStory(cast + line, ":/demo/bad.txt", m_demo.site);
        QVERIFY(!story);
        QVERIFY2(story.error().startsWith(":/demo/bad.txt:6: ") && story.error().contains(message),
                 qPrintable(story.error()));
    }

    void whichBurstsAreAnswered_data()
    {
        QTest::addColumn<QString>("talker");
        QTest::addColumn<int>("milliseconds");
        QTest::addColumn<bool>("broadcast");
        QTest::addColumn<bool>("unitIsNameless");
        QTest::addColumn<bool>("answered");
        const QString self = m_demo.story.operatorUser;
        QTest::newRow("the operator") << self << 300 << false << false << true;
        QTest::newRow("a tap") << self << 299 << false << false << false;
        QTest::newRow("a broadcast") << self << 2000 << true << false << false;
        QTest::newRow("a unit") << m_demo.site.uriOf("engine12") << 2000 << false << false << false;
        QTest::newRow("the operator, with privacy") << QString() << 2000 << false << false << true;
        QTest::newRow("a unit, with privacy") << QString() << 2000 << false << true << false;
    }

    void whichBurstsAreAnswered()
    {
        QFETCH(QString, talker);
        QFETCH(int, milliseconds);
        QFETCH(bool, broadcast);
        QFETCH(bool, unitIsNameless);
        drill::Answers answers(
            m_demo.story, {[](const drill::Deed&) { return true; }, [=](const QString&) { return unitIsNameless; }});
        const Instant end = Instant() + std::chrono::milliseconds(milliseconds);
        answers.observe(talking(talker), {});
        answers.observe(event::Broadcast{m_fire, broadcast ? CallScope::Broadcast : CallScope::Group}, {});
        answers.observe(event::Broadcast{m_fire, CallScope::Group}, end);
        answers.observe(event::Idle{m_fire}, end);
        QVERIFY(!answers.takeDue(end + 100ms));
        QTEST(answers.inConversation(m_fire), "answered");
        QTEST(answers.takeDue(end + 1s) != nullptr, "answered");
    }

    void aBurstOnAPatchIsAnsweredOnce()
    {
        const QStringList groups{m_fire, m_demo.site.uriOf("ems")};
        drill::Answers answers(m_demo.story, {[](const drill::Deed&) { return true; }, {}});
        answers.observe(event::Patch{.groups = groups, .active = true}, {});
        for (const QString& group : groups)
            answers.observe(event::Taken{group, {{m_demo.story.operatorUser}}}, {});
        for (const QString& group : groups)
            answers.observe(event::Idle{group}, Instant() + 1s);
        QVERIFY(answers.inConversation(groups.last()));
        QVERIFY(answers.takeDue(Instant() + 2s));
        QVERIFY(!answers.takeDue(Instant() + 20s));
    }

    void answersDifferAndComeFromFreeUnits()
    {
        const QString busy = m_demo.site.uriOf("engine12");
        drill::Answers answers(m_demo.story, {[&](const drill::Deed& reply) { return reply.user != busy; }, {}});
        QString last;
        for (Instant now; now < Instant() + 100s; now += 10s) {
            answers.observe(talking(m_demo.story.operatorUser), now);
            answers.observe(talking(busy), now + 1s);
            QVERIFY2(!answers.takeDue(now + 3s), "it waits for a quiet group");
            const drill::Deed* reply = answers.takeDue(now + 7s);
            QVERIFY2(reply, "but not for ever");
            QCOMPARE(reply->group, m_fire);
            QVERIFY(reply->user != busy && reply->clip != std::exchange(last, reply->clip));
            QVERIFY(answers.inConversation(m_fire));
            answers.answered(m_fire);
            QVERIFY(!answers.inConversation(m_fire));
        }
    }
};

WF_SUITE(StoryTest)
#include "story_test.moc"

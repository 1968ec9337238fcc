#include "desk/command_line.h"
#include "desk/event_json.h"
#include "support/runner.h"
#include "wire/dispatch/package.h"

#include <QJsonDocument>
#include <QRegularExpression>

using namespace wf;

// Commands, events and the event package, as text.
class TextTest : public QObject {
    Q_OBJECT

    template <class Wanted>
    static Wanted parsed(const QString& text)
    {
        return *std::get<desk::Command>(*desk::parseLine(text)).as<Wanted>();
    }

private slots:
    void commands()
    {
        QCOMPARE(parsed<command::Press>("press preempt").kind, PressKind::Preempt);
        QCOMPARE(parsed<command::Press>("press preempt").group, "");
        QCOMPARE(parsed<command::Press>("\uFEFFPRESS  fire1 over # now\r").group, "fire1");
        QCOMPARE(parsed<command::Say>("say \"my #1 file.wav\" ems").file, "my #1 file.wav");
        QCOMPARE(parsed<command::Select>("select a b c").groups, (QStringList{"a", "b", "c"}));
        QCOMPARE(parsed<command::Emergency>("emergency fire1 off").on, false);
        QCOMPARE(parsed<command::Cutoff>("cutoff fire1 engine12").user, "engine12");
        QCOMPARE(parsed<command::Dequeue>("dequeue fire1").user, "");
        QCOMPARE(parsed<command::Clear>("clear medic7 false didn't mean it").note, "didn't mean it");
        QCOMPARE(parsed<command::Locate>("locate -33.5 151").position, (Position{-33.5, 151}));
        QCOMPARE(std::get<desk::Wait>(*desk::parseLine("wait 0.25")).time, 250ms);
        QCOMPARE(std::get<desk::Wait>(*desk::parseLine("wait heard 2")).event, "heard");
        QVERIFY(std::holds_alternative<desk::Blank>(*desk::parseLine(" # only a comment")));
    }

    void mistakesAreNamed()
    {
        for (const char* line : {"join", "join a b", "emergency fire1", "emergency fire1 yes", "wait", "wait -1",
                                 "wait nan", "wait grantd", "locate 91 0", "volume 101", "clear a maybe", "release now",
                                 "say", "hush", "hush 0", "hush 4000", "neighbour on"}) {
            const auto result = desk::parseLine(line);
            QVERIFY2(!result && result.error().contains("write: " + QString(line).section(' ', 0, 0)), line);
        }
        QVERIFY(desk::parseLine("shout").error().contains("no command \"shout\""));
        QVERIFY(desk::parseLine("say \"a.wav").error().contains("not closed"));
    }

    void anEventIsOneLineWithItsTime()
    {
        const QByteArray line = desk::toJsonLine(event::Denied{"sip:g@x", wire::DenyCause::QueueFull, "a\n\"b\""},
                                                 QDateTime::fromMSecsSinceEpoch(1'800'000'000'007));
        QCOMPARE(line.count('\n'), 1);
        QJsonObject object = QJsonDocument::fromJson(line).object();
        const QString time = object.take("time").toString();
        QVERIFY(QRegularExpression(R"(^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.007[+-]\d\d:\d\d$)").match(time).hasMatch());
        QCOMPARE(object,
                 (QJsonObject{{"event", "denied"}, {"group", "sip:g@x"}, {"cause", 7}, {"reason", "a\n\"b\""}}));
        QVERIFY(desk::toJsonLine(event::Levels{}, {}).isEmpty());
    }

    void thePackageKeepsEverythingAndBearsStrangers()
    {
        const QDateTime when = QDateTime::fromMSecsSinceEpoch(1'800'000'000'123);
        const wire::PictureUpdate update{
            .directory =
                wire::Directory{{"sip:d@x", "D \"1\"", Role::Supervisor},
                                true,
                                {"sip:p@x"},
                                {{.uri = "sip:g@x", .kind = GroupKind::Chat, .maxTalkers = 2, .queueing = false}}},
            .moreDirectory = true,
            .presence = {{"sip:a@x", 2, "sip:p@x"}},
            .floors = {{"sip:g@x", {{"sip:a@x", 9, Urgency::Emergency, when}}, {}}},
            .cleared = {{"sip:a@x", "sip:g@x", "sip:d@x", wire::Verdict::False, "n"}},
            .incidents =
                std::vector<wire::Incident>{{"sip:a@x", "sip:g@x", when, Position{1.5, -2}, 3, false, "sip:d@x"}}};
        QCOMPARE(*wire::parsePictureUpdate(wire::writePictureUpdate(update)), update);
        QCOMPARE(*wire::parsePictureUpdate(R"({"format":1,"weather":"fine","presence":7})"), wire::PictureUpdate{});
        QVERIFY(!wire::parsePictureUpdate(R"({"format":2})"));
        QVERIFY(!wire::parseDispatchAction("{"));
    }
};

WF_SUITE(TextTest)
#include "text_test.moc"

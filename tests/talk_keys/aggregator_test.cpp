#include "support/runner.h"
#include "tests/talk_keys/keys_rig.h"

using namespace wf;
using namespace wf::talk_keys;

class AggregatorTest : public QObject {
    Q_OBJECT

    // a and b are held, t and u toggle, and p is a toggling pedal.
    const QMap<QChar, Binding> m_bound{{'a', {{Input::Kind::Key, 10}, "a"}},
                                       {'b', {{Input::Kind::Pedal, 11, "pedal"}, "b"}},
                                       {'t', {{Input::Kind::Key, 20}, "t", Mode::Toggle}},
                                       {'u', {{Input::Kind::Button, 8}, "u", Mode::Toggle}},
                                       {'p', {{Input::Kind::Pedal, 12, "pedal"}, "p", Mode::Toggle}}};

    void play(KeysRig<FakeSource>& rig, const QString& script) const
    {
        TalkKeys& keys = *rig.keys;
        for (const QString& step : script.split(' ')) {
            const Input input = m_bound.value(step.back()).input;
            const QString group = step.back();
            if (step.size() == 1)
                rig.source->tap(input);
            else if (step[0] == '+' || step[0] == '-')
                rig.source->move(input, step[0] == '+');
            else if (step[0] == '!')
                emit rig.source->lost(input);
            else if (step.startsWith("ask"))
                keys.apply(event::Requesting{group});
            else if (step.startsWith("grant"))
                keys.apply(event::Granted{group});
            else if (step.startsWith("deny"))
                keys.apply(event::Denied{group});
            else if (step.startsWith("revoke"))
                keys.apply(event::Revoked{group});
            else if (step.startsWith("end"))
                keys.apply(event::Released{group});
            else if (step == "offline")
                keys.apply(event::Offline{});
            else if (step == "esc")
                keys.observe(command::Stop{});
            else if (step == "fail")
                rig.answers.front()("No group is selected");
            else if (step == "choose")
                keys.startChoosing();
            else if (step == "cancel")
                keys.stopChoosing();
            else if (step.startsWith("remove"))
                keys.remove(input);
            else if (step == "wait")
                QTest::qWait(300); // longer than any timer of the aggregator
            else
                QFAIL(qPrintable(step));
        }
    }

private slots:
    void sends_data()
    {
        QTest::addColumn<QString>("script");
        QTest::addColumn<QString>("sent");
        const auto row = [](const char* name, const char* script, const char* sent) {
            QTest::newRow(name) << script << sent;
        };
        row("hold", "+a -a", "PR");
        row("toggle", "t ask1 grant1", "P");
        row("any toggle ends it", "t u", "PR");
        row("auto-repeat of a held key", "+a +a +a", "P");
        row("auto-repeat of a toggle", "+t +t -t", "P");
        row("one of two held keys", "+a +b -a", "P");
        row("both of two held keys", "+a +b -a -b", "PR");
        row("a held key outlasts a toggle", "t +a t", "P");
        row("a toggle outlasts a held key", "+a t -a", "P");
        row("grant after the release", "+a ask1 -a grant1", "PR");
        row("toggle denied", "t ask1 deny1 end1 t", "PRP");
        row("toggle revoked", "t ask1 grant1 revoke1 end1 t", "PRP");
        row("toggle denied on one of two groups", "t ask1 ask2 deny1 end1 wait", "P");
        row("toggle denied on both", "t ask1 ask2 deny1 end1 deny2", "PR");
        row("toggle stopped", "t esc t", "PRP");
        row("toggle stopped through the socket", "t ask1 end1 wait", "PR");
        row("toggle offline", "t ask1 offline t", "PRP");
        row("toggle refused by the desk", "t fail t", "PRP");
        row("an earlier press is refused", "t t t fail", "PRP");
        row("an earlier burst ends", "t ask1 t t end1 ask1 wait", "PRP");
        row("held through a revoke", "+a ask1 revoke1 end1 +a", "P");
        row("let go after a revoke", "+a ask1 revoke1 end1 -a +a", "PRP");
        row("held through Esc", "+a esc +a", "PR");
        row("a jammed pedal after a revoke", "+b ask1 revoke1 end1 a", "PRPR");
        row("a jammed pedal after a stop", "+b ask1 end1 a", "PRPR");
        row("held pedal lost", "+b !b", "PR");
        row("toggled pedal lost", "p !p", "PR");
        row("another pedal lost", "+a t !b !p -a", "P");
        row("pedal that is a keyboard too", "+p +t -p -t", "P");
        row("the same, read late", "t p wait p t", "PR");
        row("the same, unplugged", "t p !p", "PR");
        row("choosing", "choose a t +b cancel +b", "");
        row("choosing ends a burst", "t choose", "PR");
        row("after choosing", "choose cancel a", "PR");
        row("removed while down", "+a removea -a a", "PR");
    }

    void sends()
    {
        QFETCH(QString, script);
        KeysRig<FakeSource> rig(m_bound.values());
        play(rig, script);
        QTEST(rig.sent, "sent");
    }

    void sendsNothingBeforeSigningIn()
    {
        int commands = 0;
        Aggregator aggregator([&](const desk::Command&, const client::Done&) { ++commands; });
        aggregator.press(m_bound['t'], {});
        aggregator.apply(event::Registered{});
        QCOMPARE(commands, 0);
    }

    void leavesAStrangeFileAlone_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("problem");
        QTest::newRow("newer") << QByteArray("{'format':2}") << "newer";
        QTest::newRow("cut short") << QByteArray("{'format':1,'bind") << "damaged";
        QTest::newRow("empty") << QByteArray() << "damaged";
        QTest::newRow("unknown mode")
            << QByteArray("{'format':1,'bindings':[{'kind':'key','code':70,'name':'F4','mode':'vox'}]}") << "damaged";
    }

    void leavesAStrangeFileAlone()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, problem);
        text.replace('\'', '"');
        KeysRig<FakeSource> rig(m_bound.values());
        QFile file(rig.folder.filePath("talk-keys.json"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(text);
        file.close();

        rig.keys->remove(m_bound['a'].input);
        QVERIFY(rig.keys->advice().join(' ').contains(problem));
        const TalkKeys next(rig.folder.path(), {}, {});
        QVERIFY(next.bindings().isEmpty());
        QVERIFY(next.advice().join(' ').contains(problem));
        QVERIFY(file.open(QIODevice::ReadOnly));
        QCOMPARE(file.readAll(), text);
    }
};

WF_SUITE(AggregatorTest)
#include "aggregator_test.moc"

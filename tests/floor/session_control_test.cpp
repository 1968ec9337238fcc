#include "floor/floor_server.h"
#include "floor/session_control.h"
#include "support/runner.h"

using namespace wf;
using floor::SessionControl;

class SessionControlTest : public QObject {
    Q_OBJECT

private slots:
    void table_data()
    {
        QTest::addColumn<QString>("steps"); // a number is so many seconds passing
        QTest::addColumn<QString>("effects");
        QTest::newRow("accepted") << "connect accept 10"
                                  << "Connect accepted";
        QTest::newRow("T55 repeats") << "connect 2 accept 10"
                                     << "Connect Connect accepted";
        QTest::newRow("C55 gives up") << "connect 6 accept"
                                      << "Connect Connect Connect Disconnect refused free";
        QTest::newRow("refused") << "connect busy accept"
                                 << "Connect Disconnect refused free";
        QTest::newRow("ended") << "connect accept disconnect accept 10"
                               << "Connect accepted Disconnect free";
        QTest::newRow("T56 and C56") << "connect accept disconnect 20"
                                     << "Connect accepted Disconnect Disconnect Disconnect free";
        QTest::newRow("the client leaves") << "connect left 10"
                                           << "Connect free";
        QTest::newRow("a REFER that fails") << "reserve 10 disconnect accept"
                                            << "Disconnect free";
        QTest::newRow("nothing to end") << "disconnect left accept"
                                        << "";
    }

    void table()
    {
        QFETCH(QString, steps);
        SessionControl control;
        Instant now;
        QStringList seen;
        const auto note = [&](const SessionControl::Effects& effects) {
            for (const auto& effect : effects) {
                if (const auto* message = std::get_if<wire::SessionMessage>(&effect))
                    seen << (message->index() == 0 ? "Connect" : "Disconnect");
                else
                    seen << QStringList{"accepted", "refused", "free"}.at(
                        int(std::get<SessionControl::Notice>(effect)));
            }
        };
        for (const QString& step : steps.split(' ')) {
            if (step == "reserve")
                control.reserve();
            else if (step == "connect")
                note(control.connect({}, now));
            else if (step == "disconnect")
                note(control.disconnect({}, now));
            else if (step == "left")
                note(control.clientLeft());
            else if (step == "accept" || step == "busy")
                note(control.receive({step == "busy" ? wire::ReasonCode::Busy : wire::ReasonCode::Accepted}, now));
            for (int second = 0; second < step.toInt(); ++second)
                note(control.advanceTo(now += 1s));
        }
        QTEST(seen.join(' '), "effects");
    }

    void ambientListeningHasNoTalkTime()
    {
        floor::FloorServer server({.t2 = 0s}, 1);
        Instant now;
        std::ignore = server.join(floor::LegId{1}, {.user = "listener", .receiveOnly = true}, {}, now);
        std::ignore = server.join(floor::LegId{2}, {.user = "radio"}, floor::ImplicitRequest::Requested, now);
        for (; now < Instant(1h); now += 1s) {
            QVERIFY(server.media(floor::LegId{2}, now).forwardAs);
            std::ignore = server.advanceTo(now);
        }
    }
};

WF_SUITE(SessionControlTest)
#include "session_control_test.moc"

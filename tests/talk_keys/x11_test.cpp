#include "support/runner.h"
#include "tests/talk_keys/keys_rig.h"
#include "ui/talk_keys/x11_source.h"

#include <QProcess>
#include <QStandardPaths>

#include <X11/Xlib.h>
#undef Bool
#undef None
#undef Status

using namespace wf::talk_keys;

namespace {

// Another program's window, which has the focus.
class OtherWindow {
public:
    explicit OtherWindow(const QByteArray& displayName) : m_display(XOpenDisplay(displayName.data()))
    {
        const Window window = XCreateSimpleWindow(m_display, XDefaultRootWindow(m_display), 0, 0, 50, 50, 0, 0, 0);
        XSelectInput(m_display, window, KeyPressMask);
        XMapWindow(m_display, window);
        XSetInputFocus(m_display, window, RevertToParent, CurrentTime);
        XAutoRepeatOn(m_display);
        XSync(m_display, False);
    }
    ~OtherWindow() { XCloseDisplay(m_display); }

    int keyPresses()
    {
        for (XEvent event; XPending(m_display) > 0; m_presses += event.type == KeyPress)
            XNextEvent(m_display, &event);
        return m_presses;
    }

private:
    Display* m_display;
    int m_presses = 0;
};

} // namespace

class X11Test : public QObject {
    Q_OBJECT

    const Binding m_f12{{Input::Kind::Key, 96}, "Key F12"};
    QProcess m_server;
    QByteArray m_display;

    void xdotool(const QString& words) const
    {
        QProcess tool;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("DISPLAY", m_display);
        tool.setProcessEnvironment(environment);
        tool.start("xdotool", words.split(' '));
        QVERIFY(tool.waitForFinished());
        QCOMPARE(tool.exitCode(), 0);
    }

private slots:
    void init()
    {
        if (QStandardPaths::findExecutable("Xvfb").isEmpty() || QStandardPaths::findExecutable("xdotool").isEmpty())
            QSKIP("Xvfb and xdotool are needed");
        m_server.start("Xvfb", {"-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "320x240x24"});
        QTRY_VERIFY_WITH_TIMEOUT(m_server.canReadLine(), 60'000);
        m_display = ':' + m_server.readLine().trimmed();
    }

    void cleanup()
    {
        m_server.terminate();
        m_server.waitForFinished();
    }

    void holdsThroughAutoRepeatAndAChangeOfFocus()
    {
        OtherWindow first(m_display);
        KeysRig<X11Source> rig({m_f12}, std::make_unique<X11Source>(m_display));
        QList<Input> told;
        connect(rig.source, &Source::moved, this, [&](const Input& input) { told << input; });
        connect(rig.source, &Source::offered, this, [&](const Input& input) { told << input; });
        xdotool("key x keydown 96");
        QTRY_VERIFY_WITH_TIMEOUT(first.keyPresses() > 6, 30'000);
        QCOMPARE(rig.sent, "P");
        const OtherWindow second(m_display);
        xdotool("keyup 96");
        QTRY_COMPARE(rig.sent, "PR");
        QCOMPARE(told, QList<Input>(2, m_f12.input));
    }

    void bindsAKeyAndAButton()
    {
        KeysRig<X11Source> rig({}, std::make_unique<X11Source>(m_display));
        rig.keys->startChoosing();
        xdotool("click 1 click 4 key Escape key 96");
        QTRY_COMPARE(rig.keys->bindings(), Bindings{m_f12});
        xdotool("key Return");
        rig.keys->startChoosing();
        xdotool("click 8");
        QTRY_COMPARE(rig.keys->bindings().last().name, "Mouse button 8");
        QCOMPARE(rig.sent, "");
        xdotool("mousedown 8 key 96 mouseup 8");
        QTRY_COMPARE(rig.sent, "PR");
    }

    void releasesWhenTheServerGoes()
    {
        KeysRig<X11Source> rig({m_f12}, std::make_unique<X11Source>(m_display));
        xdotool("keydown 96");
        QTRY_COMPARE(rig.sent, "P");
        cleanup();
        QTRY_COMPARE(rig.sent, "PR");
        QTRY_COMPARE(rig.troubles.size(), 1);
        QVERIFY(rig.keys->advice().join(' ').contains("lost"));
    }
};

WF_SUITE(X11Test)
#include "x11_test.moc"

#include "ui/talk_keys/x11_source.h"

#include <QSocketNotifier>

#include <set>
#include <span>

#include <X11/XKBlib.h>
#include <X11/extensions/XInput2.h>

// Xlib's macros take names that Qt and the theme use.
#undef Bool
#undef KeyPress
#undef KeyRelease
#undef None
#undef Status

namespace wf::talk_keys {
namespace {

std::set<Display*>& ownDisplays()
{
    static std::set<Display*> displays;
    return displays;
}

// Xlib has one handler for all connections, and the usual ones end the program.
void surviveLossOf(Display* display, bool& broken)
{
    static const XIOErrorHandler others = XSetIOErrorHandler(
        [](Display* failed) -> int { return ownDisplays().contains(failed) || !others ? 0 : others(failed); });
    ownDisplays().insert(display);
    XSetIOErrorExitHandler(
        display, [](Display*, void* flag) { *static_cast<bool*>(flag) = true; }, &broken);
}

// Clicks, the wheel and Esc are how the operator gets about, and out of choosing.
bool isSpare(const Input& input)
{
    constexpr int escape = 9;
    constexpr int middleButton = 2;
    constexpr int lastWheelButton = 7;
    if (input.kind == Input::Kind::Key)
        return input.code != escape;
    return input.code == middleButton || input.code > lastWheelButton;
}

} // namespace

struct X11Source::Connection {
    explicit Connection(Display* opened) : display(opened), notifier(XConnectionNumber(opened), QSocketNotifier::Read)
    {
        surviveLossOf(display, broken);
    }
    ~Connection()
    {
        notifier.setEnabled(false);
        XCloseDisplay(display);
        ownDisplays().erase(display);
    }

    // Before 2.1, raw events stop while any program has a grab, as for an open menu.
    bool findExtension()
    {
        int unused = 0;
        int major = 2;
        int minor = 2;
        return XQueryExtension(display, "XInputExtension", &opcode, &unused, &unused) &&
               XIQueryVersion(display, &major, &minor) == Success && (major > 2 || minor >= 1);
    }

    void select(int devices, const std::vector<int>& events) const
    {
        std::array<unsigned char, XIMaskLen(XI_LASTEVENT)> bits{};
        for (const int event : events)
            XISetMask(bits.data(), event);
        XIEventMask mask{devices, static_cast<int>(bits.size()), bits.data()};
        XISelectEvents(display, XDefaultRootWindow(display), &mask, 1);
    }

    Display* display;
    QSocketNotifier notifier;
    int opcode = 0;
    bool broken = false;
};

X11Source::X11Source(const QByteArray& displayName)
{
    if (displayName.isEmpty())
        return;
    if (Display* display = XOpenDisplay(displayName.data()))
        m_connection = std::make_unique<Connection>(display);
    if (!m_connection || !m_connection->findExtension()) {
        m_connection.reset();
        m_advice = tr("Global keys do not work: the X server cannot be reached, or lacks XInput 2.1.");
        return;
    }
    connect(&m_connection->notifier, &QSocketNotifier::activated, this, &X11Source::read);
}

X11Source::~X11Source() = default;

QString X11Source::whyNot(const Input& input) const
{
    const bool connected = m_connection && !m_connection->broken;
    return connected || input.kind == Input::Kind::Pedal ? QString() : tr("Needs X11");
}

void X11Source::adjust()
{
    if (!m_connection || m_connection->broken)
        return;
    const auto wants = [this](Input::Kind kind) {
        return isChoosing() || std::ranges::count(bound(), kind, &Input::kind) > 0;
    };
    std::vector<int> events;
    if (wants(Input::Kind::Key))
        events = {XI_RawKeyPress, XI_RawKeyRelease};
    if (wants(Input::Kind::Button)) {
        events.push_back(XI_RawButtonPress);
        events.push_back(XI_RawButtonRelease);
    }
    m_connection->select(XIAllMasterDevices, events);
    m_connection->select(XIAllDevices, {XI_HierarchyChanged});
    drain();
}

void X11Source::drain()
{
    if (!m_connection || m_connection->broken)
        return;
    XSync(m_connection->display, False);
    read();
}

void X11Source::read()
{
    Display* display = m_connection->display;
    while (!m_connection->broken && XPending(display) > 0) {
        XEvent event;
        XNextEvent(display, &event);
        XGenericEventCookie& cookie = event.xcookie;
        if (cookie.type != GenericEvent || cookie.extension != m_connection->opcode || !XGetEventData(display, &cookie))
            continue;
        if (cookie.evtype == XI_HierarchyChanged) {
            const auto& change = *static_cast<XIHierarchyEvent*>(cookie.data);
            for (const XIHierarchyInfo& device : std::span(change.info, static_cast<std::size_t>(change.num_info))) {
                if (device.flags & (XISlaveRemoved | XISlaveDetached | XIDeviceDisabled))
                    loseDevice(device.deviceid);
            }
        } else if (const auto& raw = *static_cast<XIRawEvent*>(cookie.data); !(raw.flags & XIKeyRepeat)) {
            const bool key = raw.evtype == XI_RawKeyPress || raw.evtype == XI_RawKeyRelease;
            const bool down = raw.evtype == XI_RawKeyPress || raw.evtype == XI_RawButtonPress;
            handle({key ? Input::Kind::Key : Input::Kind::Button, raw.detail, {}}, down, raw.sourceid);
        }
        XFreeEventData(display, &cookie);
    }
    if (!m_connection->broken)
        return;
    m_connection->notifier.setEnabled(false);
    m_advice = tr("Global keys do not work: the connection to the X server was lost.");
    for (const auto& [input, device] : std::exchange(m_pressedOn, {}))
        emit lost(input);
    emit availabilityChanged();
}

void X11Source::handle(const Input& input, bool down, int device)
{
    if (down && isChoosing() && isSpare(input))
        emit offered(input, nameOf(input));
    if (!bound().contains(input))
        return;
    if (down) {
        m_pressedOn.removeIf([&](const auto& press) { return press.first == input; });
        m_pressedOn.append({input, device});
    }
    emit moved(input, down);
}

// A device that is unplugged, or given up for another virtual terminal, sends no raw release.
void X11Source::loseDevice(int device)
{
    for (const auto& [input, pressedOn] : std::as_const(m_pressedOn)) {
        if (pressedOn == device)
            emit lost(input);
    }
}

QString X11Source::nameOf(const Input& input) const
{
    if (input.kind == Input::Kind::Button)
        return tr("Mouse button %1").arg(input.code);
    const char* symbol =
        XKeysymToString(XkbKeycodeToKeysym(m_connection->display, static_cast<KeyCode>(input.code), 0, 0));
    return tr("Key %1").arg(symbol ? QString::fromLatin1(symbol).replace('_', ' ') : QString::number(input.code));
}

} // namespace wf::talk_keys

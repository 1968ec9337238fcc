#include "ui/talk_keys/evdev_source.h"

#include <QDir>
#include <QSocketNotifier>

#include <cerrno>
#include <fcntl.h>
#include <linux/input.h>
#include <unistd.h>

namespace wf::talk_keys {
namespace {

QString attribute(const QString& description, const char* name)
{
    QFile file(description + "/device/" + name);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()).trimmed() : QString();
}

QString identityOf(const QString& description)
{
    return QStringList{attribute(description, "id/vendor"), attribute(description, "id/product"),
                       attribute(description, "uniq"), attribute(description, "name")}
        .join(':');
}

// Clicks, touches and Esc are how the operator gets out of choosing.
bool canBeChosen(int code)
{
    return code > KEY_ESC && code != BTN_LEFT && code != BTN_RIGHT && (code < BTN_DIGI || code > BTN_TOOL_QUADTAP);
}

} // namespace

struct EvdevSource::Device {
    Device(int descriptor, const QString& description)
        : identity(identityOf(description)),
          name(attribute(description, "name")),
          notifier(new QSocketNotifier(descriptor, QSocketNotifier::Read))
    {
        file.open(descriptor, QIODevice::ReadOnly, QFile::AutoCloseHandle);
    }
    // It may be the notifier's own signal that finds the device gone.
    ~Device()
    {
        notifier->setEnabled(false);
        notifier->deleteLater();
    }

    QString identity;
    QString name;
    QFile file;
    QSocketNotifier* notifier;
    QSet<int> down; // of the bound keys
    bool overrun = false;
};

EvdevSource::EvdevSource(const QString& nodes, const QString& descriptions)
    : m_nodes(nodes), m_descriptions(descriptions)
{
    // Looking again also finds a permission that udev grants after the node has appeared.
    m_rescan.setInterval(std::chrono::seconds(1));
    connect(&m_rescan, &QTimer::timeout, this, &EvdevSource::adjust);
}

EvdevSource::~EvdevSource() = default;

QString EvdevSource::whyNot(const Input& input) const
{
    const auto isIt = [&](const auto& entry) { return entry.second->identity == input.device; };
    if (input.kind != Input::Kind::Pedal || std::ranges::any_of(m_devices, isIt))
        return {};
    return m_forbidden.contains(input.device) ? tr("No permission") : tr("Unplugged");
}

QString EvdevSource::advice() const
{
    if (m_forbidden.isEmpty())
        return {};
    return tr("You have no permission to read some devices in %1. If your pedal is one of them, ask an administrator "
              "for a udev rule that gives you access to it.")
        .arg(m_nodes);
}

bool EvdevSource::wants(const QString& identity) const
{
    return isChoosing() || std::ranges::count(bound(), identity, &Input::device) > 0;
}

void EvdevSource::adjust()
{
    const bool needed = isChoosing() || std::ranges::count(bound(), Input::Kind::Pedal, &Input::kind) > 0;
    if (needed)
        m_rescan.start();
    else
        m_rescan.stop();

    bool changed = std::erase_if(m_devices, [this](const auto& entry) { return !wants(entry.second->identity); }) > 0;
    QSet<QString> forbidden;
    const QStringList nodes = needed ? QDir(m_nodes).entryList({"event*"}, QDir::System | QDir::Files) : QStringList();
    for (const QString& node : nodes) {
        const QString description = m_descriptions + '/' + node;
        if (m_devices.contains(node) || attribute(description, "capabilities/key") == "0")
            continue;
        const QString identity = identityOf(description);
        if (!wants(identity))
            continue;
        const int descriptor =
            ::open(QFile::encodeName(m_nodes + '/' + node).data(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
        if (descriptor >= 0) {
            const auto& device = m_devices[node] = std::make_unique<Device>(descriptor, description);
            connect(device->notifier, &QSocketNotifier::activated, this, [this, node] { read(node); });
            changed = true;
        } else if (errno == EACCES || errno == EPERM) {
            forbidden << identity;
        }
    }
    if (std::exchange(m_forbidden, forbidden) != forbidden || changed)
        emit availabilityChanged();
}

void EvdevSource::drain()
{
    QStringList nodes;
    for (const auto& [node, device] : m_devices)
        nodes << node;
    for (const QString& node : std::as_const(nodes))
        read(node);
}

void EvdevSource::read(const QString& node)
{
    Device& device = *m_devices.at(node);
    input_event event{};
    ssize_t size = 0;
    while ((size = ::read(device.file.handle(), &event, sizeof event)) == sizeof event)
        handle(device, event);
    if (size >= 0 || (errno != EAGAIN && errno != EINTR))
        close(node);
}

void EvdevSource::handle(Device& device, const input_event& event)
{
    // After an overrun, everything up to the next report is incomplete.
    if (event.type == EV_SYN && event.code == SYN_DROPPED) {
        device.overrun = true;
        loseKeys(device);
    } else if (event.type == EV_SYN && event.code == SYN_REPORT) {
        device.overrun = false;
    }
    constexpr int repeated = 2;
    if (event.type != EV_KEY || event.value == repeated || device.overrun)
        return;

    const Input input{Input::Kind::Pedal, event.code, device.identity};
    const bool down = event.value != 0;
    if (down && isChoosing() && canBeChosen(input.code))
        emit offered(input, tr("Switch %1 on %2").arg(QString::number(input.code), device.name));
    if (!down)
        device.down.remove(input.code);
    if (!bound().contains(input))
        return;
    if (down)
        device.down.insert(input.code);
    // Two pedals of one model with no serial number are one input, which is down while either is.
    const auto holdsIt = [&](const auto& entry) {
        return entry.second->identity == input.device && entry.second->down.contains(input.code);
    };
    emit moved(input, std::ranges::any_of(m_devices, holdsIt));
}

void EvdevSource::loseKeys(Device& device)
{
    device.down.clear();
    for (const Input& input : bound()) {
        if (input.device == device.identity)
            emit lost(input);
    }
}

void EvdevSource::close(const QString& node)
{
    const auto entry = m_devices.extract(node);
    loseKeys(*entry.mapped());
    emit availabilityChanged();
}

} // namespace wf::talk_keys

#pragma once

#include "ui/talk_keys/source.h"

#include <QSet>
#include <QTimer>

#include <map>
#include <memory>

struct input_event;

namespace wf::talk_keys {

// Pedals, hand switches and anything else with keys that Linux offers as /dev/input/event*.
// Only bound devices are opened, except while choosing, and none is grabbed.
class EvdevSource : public Source {
    Q_OBJECT

public:
    // The folder of the device nodes, and the one in sysfs that describes them.
    EvdevSource(const QString& nodes, const QString& descriptions);
    ~EvdevSource() override;

    QString whyNot(const Input& input) const override;
    QString advice() const override;

private:
    struct Device;

    void drain() override;
    void adjust() override;
    bool wants(const QString& identity) const;
    void read(const QString& node);
    void handle(Device& device, const input_event& event);
    void loseKeys(Device& device);
    void close(const QString& node);

    QString m_nodes;
    QString m_descriptions;
    std::map<QString, std::unique_ptr<Device>> m_devices; // by node
    QSet<QString> m_forbidden;                            // identities
    QTimer m_rescan;
};

} // namespace wf::talk_keys

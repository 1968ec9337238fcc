#pragma once

#include <QList>
#include <QString>

// Sound devices by name.
namespace wf::device {

struct Named {
    QString id;   // "pulse:" and a sink or source, or "alsa:" and a PCM
    QString name; // for the operator
    bool operator==(const Named&) const = default;
};

// With no id: the system's default microphone, its default speaker, and no second speaker.
struct Choice {
    Named microphone;
    Named select;
    Named unselect;
    bool operator==(const Choice&) const = default;
};

struct Catalogue {
    QList<Named> microphones;
    QList<Named> speakers;
    bool operator==(const Catalogue&) const = default;
};

} // namespace wf::device

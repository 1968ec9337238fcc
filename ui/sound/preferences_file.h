#pragma once

#include "base/result.h"
#include "device/choice.h"

#include <QCoreApplication>
#include <QStringList>

namespace wf::sound {

struct Preferences {
    device::Choice devices;
    bool suppressNoise = false;
    QStringList neighbours;
    bool operator==(const Preferences&) const = default;
};

// sound.json in the data folder. One that is damaged, or of a newer format, is neither used nor written.
class PreferencesFile {
    Q_DECLARE_TR_FUNCTIONS(wf::sound::PreferencesFile)

public:
    explicit PreferencesFile(const QString& dataFolder);

    Result<Preferences, QString> read() const;
    // Returns what went wrong, if anything did.
    QString write(const Preferences& preferences) const;

private:
    QString m_path;
};

} // namespace wf::sound

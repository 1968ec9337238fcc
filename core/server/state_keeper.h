#pragma once

#include "net/worker.h"
#include "server/links/temporary_groups.h"
#include "server/state_file.h"

namespace wf::server {

// Brings emergencies and patches back when the server starts, and saves them after each change. Only starting and
// stopping wait for the disk, and no fault of the disk stops the server.
class StateKeeper : public QObject {
    Q_OBJECT

public:
    // With no folder it does nothing.
    StateKeeper(const QString& folder, const site::Site& site, Registrar& registrar, Emergencies& emergencies,
                Patches& patches, TemporaryGroups& temporaryGroups);
    ~StateKeeper() override;

private:
    std::optional<KeptState> load(const QString& folder);
    void restore(const KeptState& state, const site::Site& site);
    KeptState snapshot() const;
    void noteChange();
    void save();
    void onSaved(const std::optional<QString>& failure);

    Registrar& m_registrar;
    Emergencies& m_emergencies;
    Patches& m_patches;
    TemporaryGroups& m_temporaryGroups;
    std::unique_ptr<StateFile> m_file;
    bool m_unsaved = false;
    bool m_saving = false;
    bool m_failing = false;
    net::Alarm m_due;
    net::Mailbox m_mailbox;
    std::optional<net::Worker> m_disk;
};

} // namespace wf::server

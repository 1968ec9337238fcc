#include "server/state_keeper.h"

namespace wf::server {
namespace {

constexpr auto saveRetry = 1s;
constexpr auto notKept = "Emergencies and patches will not outlive this server.";

} // namespace

StateKeeper::StateKeeper(const QString& folder, const site::Site& site, Registrar& registrar, Emergencies& emergencies,
                         Patches& patches, TemporaryGroups& temporaryGroups)
    : m_registrar(registrar),
      m_emergencies(emergencies),
      m_patches(patches),
      m_temporaryGroups(temporaryGroups),
      m_due([this](Instant) { save(); })
{
    const auto state = folder.isEmpty() ? std::nullopt : load(folder);
    if (!state)
        return;
    m_disk.emplace("server state");
    restore(*state, site);
    // From now on the file may lag, so it must no longer say that it is complete.
    if (!state->memory.isEmpty() && !m_file->write(snapshot()))
        registrar.recall(state->memory);
    else
        noteChange();

    connect(&emergencies, &Emergencies::groupChanged, this, &StateKeeper::noteChange);
    connect(&emergencies, &Emergencies::alertChanged, this, &StateKeeper::noteChange);
    connect(&emergencies, &Emergencies::incidentsChanged, this, &StateKeeper::noteChange);
    connect(&patches, &Patches::changed, this, &StateKeeper::noteChange);
    connect(&temporaryGroups, &TemporaryGroups::changed, this, &StateKeeper::noteChange);
}

StateKeeper::~StateKeeper()
{
    if (!m_disk)
        return;
    m_disk.reset();
    KeptState last = snapshot();
    last.memory = m_registrar.memory();
    if (const auto failure = m_file->write(last))
        qCCritical(serverLog).noquote() << "Cannot write" << m_file->path() + ':' << *failure;
}

std::optional<KeptState> StateKeeper::load(const QString& folder)
{
    auto file = StateFile::open(folder);
    if (!file) {
        qCCritical(serverLog).noquote() << file.error() + '.' << notKept;
        return std::nullopt;
    }
    m_file = std::move(*file);
    const auto state = m_file->read();
    if (state)
        return *state;
    const auto aside = m_file->setAside();
    qCCritical(serverLog).noquote() << m_file->path() << state.error() + '.'
                                    << "Its emergencies and patches are NOT restored."
                                    << (aside ? "It is kept as " + *aside : QString(notKept));
    return aside ? std::optional(KeptState{}) : std::nullopt;
}

void StateKeeper::restore(const KeptState& state, const site::Site& site)
{
    for (const KeptState::Patch& patch : state.patches) {
        if (patch.by.isEmpty())
            m_patches.restore(patch);
        else
            m_temporaryGroups.restore(patch);
    }
    // An emergency on a patch that cannot be made again goes to the unit's own group.
    m_emergencies.restore(state, site, [&](const QString& uri, const site::User& user) -> const site::Group* {
        const auto patch = std::ranges::find(state.patches, uri, &KeptState::Patch::uri);
        for (const QString& name : patch == state.patches.end() ? QStringList{uri} : patch->groups) {
            if (const site::Group* group = site.group(name); group && (group->hasMember(user) || user.visitor))
                return &m_patches.carrierOf(*group);
        }
        return nullptr;
    });
    if (const KeptState now = snapshot(); !now.incidents.empty() || !now.groups.empty() || !now.patches.empty()) {
        qCWarning(serverLog, "Restored. Open emergencies: %zu; groups in emergency or peril: %zu; patches: %zu",
                  now.incidents.size(), now.groups.size(), now.patches.size());
    }
}

KeptState StateKeeper::snapshot() const
{
    KeptState state = m_emergencies.kept();
    state.patches = m_patches.kept();
    std::ranges::copy(m_temporaryGroups.kept(), std::back_inserter(state.patches));
    return state;
}

// Not at once, since the signals come in the middle of a change.
void StateKeeper::noteChange()
{
    m_unsaved = true;
    if (!m_saving)
        m_due.setIn(0s);
}

// One at a time, so that a slow disk builds no backlog.
void StateKeeper::save()
{
    m_unsaved = false;
    m_saving = true;
    m_disk->post(
        [this, state = snapshot()] { m_mailbox.post([this, failure = m_file->write(state)] { onSaved(failure); }); });
}

void StateKeeper::onSaved(const std::optional<QString>& failure)
{
    m_saving = false;
    const bool wasFailing = std::exchange(m_failing, failure.has_value());
    if (failure && !wasFailing)
        qCCritical(serverLog).noquote() << "Cannot write" << m_file->path() + ':' << *failure + '.' << notKept;
    else if (!failure && wasFailing)
        qCWarning(serverLog).noquote() << m_file->path() << "is being written again";
    if (failure || m_unsaved)
        m_due.setIn(failure ? saveRetry : 0s);
}

} // namespace wf::server

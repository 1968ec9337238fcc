// The part of the situation that comes from the operator's imported lists.
#include "ui/models/situation.h"
#include "ui/models/wording.h"

namespace wf::ui {

void Situation::setImported(const std::vector<wire::UnitEntry>& units, const std::vector<wire::GroupEntry>& groups)
{
    m_importedUnits.clear();
    m_importedNames.clear();
    for (const wire::UnitEntry& unit : units) {
        m_importedUnits << unit.uri;
        m_importedNames.insert(unit.uri, Wording::oneLine(unit.name));
    }
    const auto before = std::exchange(m_importedEntries, {});
    m_importedGroups.clear();
    for (const wire::GroupEntry& entry : groups) {
        m_importedGroups << entry.uri;
        m_importedEntries.insert(
            entry.uri, {.uri = entry.uri,
                        .name = entry.name.isEmpty() ? Wording::nameIn(entry.uri) : Wording::oneLine(entry.name),
                        .page = Wording::oneLine(entry.page)});
    }

    for (Group& old : std::exchange(m_groups, {})) {
        const QString uri = old.entry.uri;
        const bool removed = !old.listed && before.contains(uri) && !m_importedEntries.contains(uri);
        if (removed)
            old.entry = {.uri = uri, .name = Wording::nameIn(uri)};
        if (removed && !old.joined)
            m_unshown.insert(uri, old);
        else
            m_groups.push_back(std::move(old));
    }
    addImported();
    emit siteChanged();
    emit groupsChanged();
    emit incidentsChanged();
}

void Situation::addImported()
{
    QHash<QString, wire::GroupEntry> told;
    if (m_directory) {
        for (const wire::GroupEntry& entry : m_directory->groups)
            told.insert(entry.uri, entry);
    }
    QSet<QString> shown;
    for (Group& known : m_groups) {
        const QString uri = known.entry.uri;
        const wire::GroupEntry imported = m_importedEntries.value(uri, {.name = Wording::nameIn(uri)});
        shown << uri;
        if (known.listed && told.value(uri).name.isEmpty())
            known.entry.name = imported.name;
        if (known.listed && told.value(uri).page.isEmpty())
            known.entry.page = imported.page;
        if (!known.listed && !imported.uri.isEmpty())
            known.entry = imported;
    }
    // Until the server has answered, tiles would only be shown in one order to be moved into another.
    if (!m_directory && !m_directoryRefused)
        return;
    for (const QString& uri : std::as_const(m_importedGroups)) {
        if (!shown.contains(uri) && !m_units.contains(uri))
            m_groups.emplace_back(m_unshown.take(uri)).entry = m_importedEntries.value(uri);
    }
}

QStringList Situation::importedUnits() const
{
    QStringList users = m_importedUnits;
    users.removeIf([this](const QString& user) { return !isOnlyImported(user); });
    return users;
}

bool Situation::isOnlyImported(const QString& user) const
{
    if (!m_importedNames.contains(user) || m_units.contains(user))
        return false;
    const Group* namesake = group(user);
    return !namesake || !namesake->listed;
}

} // namespace wf::ui

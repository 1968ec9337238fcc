#pragma once

#include "ui/models/direct_call.h"
#include "ui/models/group.h"

#include <QHash>
#include <QObject>
#include <QTimer>

#include <functional>

namespace wf::ui {

enum class Link { Connecting, Connected, Offline };

// The sum of all events so far. Models and widgets read it, and its signals say which part has changed.
class Situation : public QObject {
    Q_OBJECT

public:
    explicit Situation(const QString& user);

    void apply(const desk::Event& event);
    void setClock(std::function<QDateTime()> clock);
    QDateTime now() const { return m_clock(); }

    const QString& user() const { return m_user; }
    const QString& alias() const { return m_alias; }
    bool privacy() const { return m_privacy; }
    bool designated() const { return m_designated; }
    Link link() const { return m_link; }
    bool isEncrypted() const { return m_encrypted; }
    const QString& offlineReason() const { return m_offlineReason; }

    // Null until it comes, and for good if the server refuses it.
    const wire::Directory* directory() const { return m_directory ? &*m_directory : nullptr; }
    bool directoryRefused() const { return m_directoryRefused; }

    // The operator's own lists. They add what the directory lacks, and where it speaks it has the last word.
    void setImported(const std::vector<wire::UnitEntry>& units, const std::vector<wire::GroupEntry>& groups);
    // Those that the directory does not have, so that nothing is known of their presence.
    QStringList importedUnits() const;
    bool isOnlyImported(const QString& user) const;

    // In the directory's order, then in the order joined. Pointers into it last until the next event.
    const std::vector<Group>& groups() const { return m_groups; }
    // Also the floor of directCall, which is not among groups(), and is joined while the call is connected.
    const Group* group(const QString& uri) const;
    // So many groups are receiving that the window had better paint less often.
    bool isCrowded() const;
    const QStringList& selection() const { return m_selection; }
    std::vector<const Group*> selectedGroups() const;

    // Null if there is none. The ongoing one is any that has not ended.
    const DirectCall* call() const { return m_call ? &*m_call : nullptr; }
    const DirectCall* ongoingCall() const;
    bool isCallSelected() const { return m_selection.contains(directCall); }
    const event::Patch* patchOf(const QString& group) const;

    wire::UnitPresence presence(const QString& user) const { return m_presence.value(user); }
    const std::vector<wire::Incident>& incidents() const { return m_incidents; }
    // An emergency, an imminent peril or a broadcast, if the group has one.
    std::optional<Status> conditionOf(const Group& group) const;

    // Null if the desk has told of no journal.
    const event::JournalState* journalState() const { return m_journal ? &*m_journal : nullptr; }
    int unheardOn(const QString& group) const { return m_unheard.value(group); }
    int unheard() const;
    const event::Replaying& replaying() const { return m_replaying; }

    std::optional<Role> roleOf(const QString& user) const;
    QString unitName(const QString& user) const;
    QString unitNames(const QStringList& users) const;
    QString groupName(const QString& uri) const;
    QString groupNames(const QStringList& uris) const;
    static QString patchName(const event::Patch& patch);
    QString describe(const event::Missing& missing) const;
    // By name, or by functional alias when the name is withheld.
    QString talkerName(const event::Talker& talker) const;
    // Everyone who talks on a group, the user first.
    QString talkerNames(const Group& group) const;

signals:
    // The link, the directory, or the user's alias or privacy. groupsChanged() and incidentsChanged() follow.
    void siteChanged();
    // Which groups there are, which are selected or patched, anything about any of them, or the direct call.
    void groupsChanged();
    void groupChanged(const QString& uri);
    // With groupChanged(), if the group is selected, the direct call or the all call, or the user has a turn on it.
    void workedGroupChanged();
    void levelsChanged();
    void presenceChanged(const QStringList& users);
    void incidentsChanged();
    void groupsOfTold(const QString& user, const QStringList& groups);
    // The journal's state, or what is being replayed.
    void journalChanged();
    void unheardChanged(const QStringList& groups);
    // The journal works, and is to be read afresh: at first, once checked, after a problem or a new retention.
    void journalOpened();
    void logged(const wf::journal::Entry& entry);
    void found(const wf::event::Found& found);
    void exporting(const wf::event::Exporting& progress);
    // On each second of the clock.
    void ticked();

private:
    bool applyToSite(const desk::Event& event);
    bool applyToCalls(const desk::Event& event);
    bool applyToJournal(const desk::Event& event);
    void follow(const event::Call& call, DirectCall::Stage stage, const QString& reason = {});
    void applyToGroup(const desk::Event& event);
    template <class Change>
    void change(const QString& uri, const Change& edit);
    std::size_t placeOf(const QString& uri) const;
    void adopt(const wire::Directory& directory);
    void addImported();
    void join(const QString& uri);
    void leave(const QString& uri);
    void measure(const event::Levels& levels);
    void tick();

    QString m_user;
    QString m_alias;
    bool m_privacy = false;
    bool m_designated = false;
    Link m_link = Link::Connecting;
    bool m_encrypted = false;
    QString m_offlineReason;
    std::optional<wire::Directory> m_directory;
    bool m_directoryRefused = false;
    QHash<QString, wire::UnitEntry> m_units;
    QStringList m_importedUnits;
    QHash<QString, QString> m_importedNames;
    QStringList m_importedGroups;
    QHash<QString, wire::GroupEntry> m_importedEntries;
    QHash<QString, wire::UnitPresence> m_presence;
    std::vector<Group> m_groups;
    mutable QHash<QString, std::size_t> m_lastPlaces; // in m_groups; each is checked before it is trusted
    QHash<QString, Group> m_unshown;                  // heard of, but neither listed nor joined
    std::optional<DirectCall> m_call;
    Group m_callFloor;
    std::vector<event::Patch> m_patches;
    QStringList m_selection;
    std::vector<wire::Incident> m_incidents;
    std::optional<event::JournalState> m_journal;
    QHash<QString, int> m_unheard;
    event::Replaying m_replaying;
    std::function<QDateTime()> m_clock = QDateTime::currentDateTimeUtc;
    QTimer m_timer;
};

} // namespace wf::ui

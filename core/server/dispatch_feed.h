#pragma once

#include "server/group_calls.h"
#include "wire/dispatch/package.h"

#include <deque>

namespace wf::server {

// Our event package: keeps each dispatcher's picture of the site current, and takes their acknowledgements.
// Changes that come while a NOTIFY is unanswered go together in the next, so a slow console never builds a backlog.
class DispatchFeed : public QObject {
    Q_OBJECT

public:
    DispatchFeed(const site::Site& site, Registrar& registrar, const Aliases& aliases, const GroupCalls& calls,
                 Emergencies& emergencies);

    void onSubscribe(const Request& request, const Device& console);
    void onAction(const Request& request, const Device& sender);
    // After a reload: each console gets the new directory, or loses its subscription with its role.
    void followSite();

private:
    // A subscription, and what it has yet to be told.
    struct Console {
        const site::User* user = nullptr;
        std::unique_ptr<sip::Notifier> notifier;
        std::optional<wire::Directory>
            directory; // while it is being sent; what is left of its lists is in the next two
        std::deque<wire::GroupEntry> groups;
        std::deque<wire::UnitEntry> units;
        std::set<const site::User*> presence;
        std::set<const site::Group*> floors;
        std::vector<wire::Clearance> cleared;
        std::vector<wire::Override> overrides;
        bool incidents = false;
        bool startsAfresh = false; // once the directory in hand is complete, since a console joins its pieces
    };

    void restart(Console& console);
    void startAfresh(Console& console) const;
    void flush(Console& console);
    void change(const std::function<void(Console&)>& note);
    wire::Directory directoryFor(const site::User& user) const;
    wire::GroupFloor floorOf(const site::Group& group) const;

    const site::Site& m_site;
    Registrar& m_registrar;
    const Aliases& m_aliases;
    const GroupCalls& m_calls;
    Emergencies& m_emergencies;
    std::map<DeviceId, Console> m_consoles;
};

} // namespace wf::server

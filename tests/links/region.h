#pragma once

#include "support/rig.h"

namespace wf::test {

// What a site has beyond the usual: keys for its [[partner]], and for its one group.
struct Terms {
    QString partner = "dispatchers = ['desk']";
    QString group;
    QString members; // in place of everyone of both systems
};

// The users of siteText() and one group: fire at example.org, ems at county.example.
QString citySite(const QString& listen, const QString& county, const Terms& terms = {});
QString countySite(const QString& listen, const QString& city, const Terms& terms = {});

// Two systems that are each other's partners.
struct Region {
    explicit Region(const Terms& ofCity = {}, const Terms& ofCounty = {}, const QString& scheme = "sip");

    void setCity(const Terms& terms);
    void setCounty(const Terms& terms);
    void awaitLinks(Where where = Where::current());

    const QString listen;
    Rig city;
    Rig county;
};

bool isLinked(Rig& rig);
// Signs in at a console's seat, and waits until it has joined the group.
Unit& consoleOn(Rig& rig, const QString& id, const QString& group, Where where = Where::current());
// Speaks a new phrase on the group, which each listener must hear whole.
void converse(Rig& rig, Unit& talker, const QString& name, const QString& group, const std::vector<Unit*>& listeners,
              Where where = Where::current());
wire::Incident incidentOf(Unit& console, const QString& user, bool active, Where where = Where::current());

template <class State>
State becomes(Unit& unit, bool active, Where where = Where::current())
{
    return unit.next<State>([=](const State& state) { return state.active == active; }, where);
}

} // namespace wf::test

// The commands for direct calls, patches and other users' groups.
#include "desk/desk.h"

namespace wf::desk {

void Desk::dial(client::DirectCall::Order order, const Done& done)
{
    event::Call& call = order.call;
    for (QString& user : call.users)
        user = m_client.resolve(user);
    call.user = call.users.value(0, m_client.resolve(call.user));
    for (const QString& user : call.users + QStringList{call.user}) {
        if (!sip::Uri::parse(user))
            return done(tr("\"%1\" is not a user's id or URI").arg(user));
    }
    m_client.direct().dial(order, done);
}

void Desk::run(const command::Call& call, const Done& done)
{
    const event::Call wanted{
        .kind = call.duplex ? DirectKind::Duplex : DirectKind::Private, .user = call.user, .emergency = call.emergency};
    dial({wanted, call.commencement, call.askFloor && !call.duplex}, done);
}

void Desk::run(const command::AdHoc& adHoc, const Done& done)
{
    dial({{.kind = DirectKind::AdHoc, .users = adHoc.users}}, done);
}

void Desk::run(const command::Listen& listen, const Done& done)
{
    dial({{.kind = listen.local ? DirectKind::ListenedTo : DirectKind::Listening, .user = listen.user}}, done);
}

void Desk::run(const command::Answer&, const Done& done)
{
    done(m_client.direct().answer() ? QString() : tr("No call is ringing"));
}

void Desk::run(const command::Decline&, const Done& done)
{
    done(m_client.direct().hangUp(true) ? QString() : tr("No call is ringing"));
}

void Desk::run(const command::Hangup&, const Done& done)
{
    done(m_client.direct().hangUp(false) ? QString() : tr("There is no call to hang up"));
}

void Desk::run(const command::Patch& patch, const Done& done)
{
    QStringList groups = patch.groups.isEmpty() ? m_board.selection() : patch.groups;
    for (QString& group : groups)
        group = m_client.resolve(group);
    groups.removeDuplicates();
    // The server tells only those who have joined of a patch, and only one who knows of it can dissolve it.
    for (const QString& group : groups) {
        if (!m_client.hasJoined(group))
            return done(tr("You have not joined %1").arg(group));
    }
    m_client.patches().create(groups, done);
}

void Desk::run(const command::Unpatch& unpatch, const Done& done)
{
    if (const auto groups = groupsFor(unpatch.group, done))
        m_client.patches().dissolve(groups->front(), done);
}

void Desk::reportGroupsOf(const QString& user, const std::function<QString(const QStringList&)>& check,
                          const Done& done)
{
    if (!m_client.isOnline())
        return done(tr("the link is down"));
    m_client.affiliation().fetch(user, [=, this](const Result<wire::Presence, QString>& presence) {
        if (!presence)
            return done(presence.error());
        QStringList groups;
        for (const wire::PresenceTuple& tuple : presence->tuples) {
            for (const wire::AffiliationEntry& entry : tuple.affiliations)
                groups << entry.group;
        }
        groups.removeDuplicates();
        publish(event::GroupsOf{user, groups});
        done(check ? check(groups) : QString());
    });
}

void Desk::run(const command::Assign& assign, const Done& done)
{
    const QString user = m_client.resolve(assign.user);
    const QString group = m_client.resolve(assign.group);
    const Done finish = client::prefixed(tr("Cannot change the groups of %1").arg(user), done);
    if (!m_client.isOnline())
        return finish(tr("the link is down"));
    m_client.affiliation().assign(user, group, assign.on, [=, this, on = assign.on](const QString& error) {
        if (!error.isEmpty())
            return finish(error);
        // A group that is refused is just missing from the result.
        reportGroupsOf(
            user,
            [=](const QStringList& groups) {
                return groups.contains(group) == on ? QString() : tr("that user is not a member of %1").arg(group);
            },
            finish);
    });
}

void Desk::run(const command::AskGroups& ask, const Done& done)
{
    const QString user = m_client.resolve(ask.user);
    reportGroupsOf(user, {}, client::prefixed(tr("Cannot see the groups of %1").arg(user), done));
}

void Desk::run(const command::Roster& roster, const Done& done)
{
    forEachGroup(roster.group, done, [this](const QString& group) { m_board.followRoster(group); });
}

void Desk::run(const command::Designate& designate, const Done& done)
{
    m_client.picture().act(wire::Designation{designate.on}, [this, designate, done](const QString& error) {
        if (error.isEmpty()) {
            m_designated = designate.on;
            publish(event::Designated{designate.on});
        }
        done(error);
    });
}

} // namespace wf::desk

// The commands for groups, their floors and emergencies, and for the user's own standing.
#include "desk/desk.h"
#include "journal/sound_files.h"

namespace wf::desk {

using Kind = client::Change::Kind;

// On quitting, for speech that is still waiting to leave.
constexpr auto longestLastWords = 2s;

std::optional<QStringList> Desk::groupsFor(const QString& named, const Done& done) const
{
    const QString group = m_client.resolve(named);
    if (named.isEmpty() && m_board.selection().isEmpty())
        done(tr("No group is selected; join one first"));
    else if (group == directCall && !m_client.direct().isConnected())
        done(tr("No call is connected"));
    else if (!named.isEmpty() && !m_client.hasJoined(group) && group != allCall() && group != directCall)
        done(tr("You have not joined %1").arg(group));
    else
        return named.isEmpty() ? m_board.selection() : QStringList{group};
    return {};
}

std::optional<QStringList> Desk::channelsFor(const QString& named, const Done& done) const
{
    auto groups = groupsFor(named, done);
    return groups ? std::optional(m_client.channelsOf(*groups)) : std::nullopt;
}

void Desk::forEachChannel(const QString& named, const Done& done, const std::function<void(client::Channel&)>& action)
{
    if (const auto channels = channelsFor(named, done)) {
        for (const QString& channel : *channels)
            m_client.onChannel(channel, action);
        done({});
    }
}

void Desk::forEachGroup(const QString& named, const Done& done, const std::function<void(const QString&)>& action) const
{
    if (const auto groups = groupsFor(named, done)) {
        std::ranges::for_each(*groups, action);
        done({});
    }
}

void Desk::join(const QString& group, const Done& done)
{
    m_board.add(group);
    m_client.group(group).join([this, group, done](const QString& error) {
        if (!error.isEmpty())
            m_board.remove(group);
        done(error);
    });
}

void Desk::run(const command::Join& join, const Done& done)
{
    const QString group = m_client.resolve(join.group);
    if (!sip::Uri::parse(group))
        return done(tr("\"%1\" is not a group's id or URI").arg(join.group));
    this->join(group, done);
}

void Desk::run(const command::Leave& leave, const Done& done)
{
    if (const auto groups = groupsFor(leave.group, done)) {
        const Done each = client::allOf(groups->size(), done);
        for (const QString& group : *groups)
            m_client.group(group).leave(each);
    }
}

void Desk::run(const command::Select& select, const Done& done)
{
    QStringList selection;
    for (const QString& named : select.groups) {
        const auto groups = groupsFor(named, done);
        if (!groups)
            return;
        selection += *groups;
    }
    m_callJustEnded.reset();
    m_board.select(selection);
    done({});
}

void Desk::run(const command::Press& press, const Done& done)
{
    const bool byHand = press.key != command::Key::Script && press.group.isEmpty() && !m_transmitter.isKeyed();
    if (byHand && m_callJustEnded && Clock::now() < *m_callJustEnded)
        return done(tr("The call has just ended, so nothing was sent. Press again to talk on the group."));
    if (const auto groups = channelsFor(press.group, done))
        m_transmitter.press(press.key, {*groups, !press.group.isEmpty(), press.kind}, done);
}

void Desk::run(const command::Release& release, const Done& done)
{
    m_transmitter.release(release.key, [done] { done({}); });
}

void Desk::run(const command::Stop&, const Done& done)
{
    ++m_stops;
    if (m_recall)
        m_recall->stop();
    m_transmitter.stop(false, [done] { done({}); });
}

void Desk::run(const command::Say& say, const Done& done)
{
    const auto groups = channelsFor(say.group, reportingErrors(done));
    if (!groups)
        return;
    const Transmitter::Order order{*groups, !say.group.isEmpty(), say.kind};
    m_disk.post([this, file = say.file, order, done, stops = m_stops](Disk&) {
        auto sound = journal::loadSound(file);
        const client::Clip clip = sound ? std::make_shared<const voice::Samples>(std::move(*sound)) : nullptr;
        m_mailbox.post([=, this, error = sound ? QString() : sound.error()] {
            if (!clip)
                reportingErrors(done)(error);
            else if (stops != m_stops)
                done({});
            else
                m_transmitter.say(order, clip, done);
        });
    });
}

void Desk::run(const command::Queue& queue, const Done& done)
{
    forEachGroup(queue.group, done, [this](const QString& group) {
        m_client.press(m_client.channelOf(group), {.way = client::Press::Way::Waiting});
    });
}

void Desk::run(const command::AskPosition& ask, const Done& done)
{
    forEachChannel(ask.group, done, &client::Channel::askPosition);
}

void Desk::setUrgency(Kind kind, const QString& named, bool on, const Done& done)
{
    // One in trouble must not be told to join first. The server takes the call for help from any member.
    const QString group = m_client.resolve(named);
    if (on && sip::Uri::parse(group) && !m_client.hasJoined(group))
        join(group, [](const QString&) {});
    auto groups = named.isEmpty() ? groupsFor(named, done) : QStringList{group};
    if (!groups)
        return;
    // Nor must it fail because a call that cannot carry it happens to be the selection.
    if (groups->contains(directCall) && (kind != Kind::Emergency || !m_client.direct().canBecomeEmergency()))
        groups = m_board.selectedGroups();
    if (groups->isEmpty())
        return done(tr("No group is selected; name one"));
    // An alert is raised on a group of the site's own, whatever carries that group's speech just now.
    if (kind != Kind::Alert) {
        groups = m_client.channelsOf(*groups);
        if (on && m_client.isOnline())
            return m_transmitter.openMicrophone({*groups, true, PressKind::Normal, kind},
                                                groups->contains(directCall) ? orElseOnGroups(done) : done);
        m_transmitter.closeMicrophone(*groups);
    }
    const Done each = client::allOf(groups->size(), done);
    for (const QString& channel : *groups)
        m_client.change(channel, {.kind = kind, .on = on, .done = each});
}

// A private call may end before its emergency is answered. The call for help must not end with it.
client::Done Desk::orElseOnGroups(const Done& done)
{
    return [this, done](const QString& error) {
        if (error.isEmpty() || m_client.direct().canBecomeEmergency() || m_board.selectedGroups().isEmpty())
            return done(error);
        m_mailbox.post([this, done, error] {
            if (m_phase == Phase::Quitting)
                return done(error);
            setUrgency(Kind::Emergency, {}, true, done);
        });
    };
}

void Desk::run(const command::Emergency& emergency, const Done& done)
{
    setUrgency(Kind::Emergency, emergency.group, emergency.on, done);
}

void Desk::run(const command::Peril& peril, const Done& done)
{
    setUrgency(Kind::Peril, peril.group, peril.on, done);
}

void Desk::run(const command::Alert& alert, const Done& done)
{
    setUrgency(Kind::Alert, alert.group, alert.on, done);
}

void Desk::run(const command::Broadcast& broadcast, const Done& done)
{
    if (const auto groups = channelsFor(broadcast.group, done))
        m_transmitter.press(broadcast.key, {*groups, !broadcast.group.isEmpty(), PressKind::Normal, Kind::Broadcast},
                            done);
}

void Desk::run(const command::AllCall& call, const Done& done)
{
    run(command::Press{allCall(), PressKind::Normal, call.key}, done);
}

void Desk::run(const command::Acknowledge& acknowledge, const Done& done)
{
    m_watch.acknowledge(m_client.resolve(acknowledge.user), done);
}

void Desk::run(const command::Clear& clear, const Done& done)
{
    m_watch.clear(clear, done);
}

void Desk::run(const command::Cutoff& cutoff, const Done& done)
{
    forEachChannel(cutoff.group, done,
                   [user = m_client.resolve(cutoff.user)](client::Channel& channel) { channel.cutOff(user); });
}

void Desk::run(const command::Dequeue& dequeue, const Done& done)
{
    forEachChannel(dequeue.group, done,
                   [user = m_client.resolve(dequeue.user)](client::Channel& channel) { channel.cancelQueued(user); });
}

void Desk::run(const command::Alias& alias, const Done& done)
{
    if (m_client.isOnline())
        m_client.setAlias(m_client.resolve(alias.alias), done);
    else
        done(tr("The link is down"));
}

void Desk::run(const command::Privacy& privacy, const Done& done)
{
    m_client.setPrivacy(privacy.on, [this, privacy, done](const QString& error) {
        if (error.isEmpty())
            publish(event::Privacy{privacy.on});
        done(error);
    });
}

void Desk::run(const command::Locate& locate, const Done& done)
{
    m_client.setPosition(locate.position);
    done({});
}

void Desk::run(const command::Quit&, const Done& done)
{
    m_quitLimit.setIn(longestLastWords);
    m_markerClock.stop();
    m_phase = Phase::Quitting;
    ++m_stops;
    m_transmitter.stop(true, [this, done] {
        m_client.signOut([this, done] {
            done({});
            finish();
        });
    });
}

} // namespace wf::desk

#pragma once

#include "desk/board.h"
#include "desk/logbook.h"
#include "desk/recall.h"
#include "desk/sounder.h"
#include "desk/station.h"
#include "desk/transmitter.h"
#include "desk/watch.h"

namespace wf::desk {

// An operator's position, on the signalling thread: carries out commands with a client, and passes its events on.
class Desk {
    Q_DECLARE_TR_FUNCTIONS(Desk)

public:
    Desk(net::Threads& threads, const Setup& setup, std::function<void(Event)> sink, net::Task finished);

    void execute(const Command& command, const client::Done& done);

private:
    using Done = client::Done;
    // Stands for the disk thread's share of the desk, so that no task of ours runs there once we are gone.
    struct Disk {};

    Done reportingErrors(const Done& done);
    void onClientEvent(const client::Event& event);
    void publish(const Event& event);
    void record(event::Heard heard);
    void finish();
    void join(const QString& group, const Done& done);
    // The joined groups that a command means, or none after failing it.
    std::optional<QStringList> groupsFor(const QString& named, const Done& done) const;
    // The same as channels: a patch stands once for its groups.
    std::optional<QStringList> channelsFor(const QString& named, const Done& done) const;
    void forEachChannel(const QString& named, const Done& done, const std::function<void(client::Channel&)>& action);
    void forEachGroup(const QString& named, const Done& done, const std::function<void(const QString&)>& action) const;
    void setUrgency(client::Change::Kind kind, const QString& named, bool on, const Done& done);
    Done orElseOnGroups(const Done& done);
    void dial(client::DirectCall::Order order, const Done& done);
    void reportGroupsOf(const QString& user, const std::function<QString(const QStringList&)>& check, const Done& done);
    void sendMarkers();
    bool hasJournal(const Done& done) const;
    QString allCall() const { return m_client.resolve(allCallId); }

    void run(const command::Join& join, const Done& done);
    void run(const command::Leave& leave, const Done& done);
    void run(const command::Select& select, const Done& done);
    void run(const command::Press& press, const Done& done);
    void run(const command::Release& release, const Done& done);
    void run(const command::Stop& stop, const Done& done);
    void run(const command::Say& say, const Done& done);
    void run(const command::Queue& queue, const Done& done);
    void run(const command::AskPosition& ask, const Done& done);
    void run(const command::Emergency& emergency, const Done& done);
    void run(const command::Peril& peril, const Done& done);
    void run(const command::Broadcast& broadcast, const Done& done);
    void run(const command::AllCall& call, const Done& done);
    void run(const command::Alert& alert, const Done& done);
    void run(const command::Acknowledge& acknowledge, const Done& done);
    void run(const command::Clear& clear, const Done& done);
    void run(const command::Cutoff& cutoff, const Done& done);
    void run(const command::Dequeue& dequeue, const Done& done);
    void run(const command::Alias& alias, const Done& done);
    void run(const command::Privacy& privacy, const Done& done);
    void run(const command::Locate& locate, const Done& done);
    void run(const command::Volume& volume, const Done& done);
    void run(const command::Mute& mute, const Done& done);
    void run(const command::Hush& hush, const Done& done);
    void run(const command::Neighbour& neighbour, const Done& done);
    void run(const command::UseDevices& use, const Done& done);
    void run(const command::Denoise& denoise, const Done& done);
    void run(const command::CheckSound& check, const Done& done);
    void run(const command::Pause& pause, const Done& done);
    void run(const command::Call& call, const Done& done);
    void run(const command::AdHoc& adHoc, const Done& done);
    void run(const command::Listen& listen, const Done& done);
    void run(const command::Answer& answer, const Done& done);
    void run(const command::Decline& decline, const Done& done);
    void run(const command::Hangup& hangup, const Done& done);
    void run(const command::Patch& patch, const Done& done);
    void run(const command::Unpatch& unpatch, const Done& done);
    void run(const command::Assign& assign, const Done& done);
    void run(const command::AskGroups& ask, const Done& done);
    void run(const command::Roster& roster, const Done& done);
    void run(const command::Designate& designate, const Done& done);
    void run(const command::Tone& tone, const Done& done);
    void run(const command::Marker& marker, const Done& done);
    void run(const command::Replay& replay, const Done& done);
    void run(const command::CatchUp& catchUp, const Done& done);
    void run(const command::Dismiss& dismiss, const Done& done);
    void run(const command::Search& search, const Done& done);
    void run(const command::Export& order, const Done& done);
    void run(const command::CancelExport& cancel, const Done& done);
    void run(const command::Retain& retain, const Done& done);
    void run(const command::Name& name, const Done& done);
    void run(const command::Quit& quit, const Done& done);

    const Setup m_setup;
    std::function<void(Event)> m_sink;
    net::Task m_finished;
    enum class Phase { SigningIn, Working, Quitting } m_phase = Phase::SigningIn;
    std::vector<std::pair<Command, Done>> m_early;
    QSet<QString> m_known; // the groups of the last directory; the operator may have left some since
    unsigned m_stops = 0;
    bool m_designated = false;
    Deadline m_callJustEnded;
    net::Alarm m_quitLimit;

    net::Mailbox m_mailbox;
    net::Resident<Disk> m_disk;
    client::Client m_client;
    Board m_board;
    Transmitter m_transmitter;
    Sounder m_sounder;
    Watch m_watch;
    QSet<QString> m_marked;
    net::Alarm m_markerClock;
    std::optional<Logbook> m_logbook;
    std::optional<Recall> m_recall;
};

} // namespace wf::desk

#include "desk/desk.h"

#include "base/overloaded.h"
#include "journal/sound_files.h"

namespace wf::desk {
namespace {

// A key pressed this soon after the other side hung up was meant for them, and not for a group.
constexpr auto privateWordsGuard = 1500ms;

client::Options optionsFor(const Setup& setup)
{
    client::Options options = setup.options;
    options.keepSpeech = options.keepSpeech || !setup.recordFolder.isEmpty();
    options.guardsMicrophone = setup.seat == Seat::Console;
    return options;
}

} // namespace

Desk::Desk(net::Threads& threads, const Setup& setup, std::function<void(Event)> sink, net::Task finished)
    : m_setup(setup),
      m_sink(std::move(sink)),
      m_finished(std::move(finished)),
      m_quitLimit([this](Instant) { m_transmitter.stop(false, {}); }),
      m_disk(threads.disk),
      m_client(threads.media, setup.account, optionsFor(setup),
               [this](const client::Event& event) { onClientEvent(event); }),
      m_board(m_client, setup.seat == Seat::Console, std::bind_front(&Desk::publish, this)),
      m_transmitter(m_client, [this] { m_sounder.keysUp(); }),
      m_sounder(m_client, [this] { return m_transmitter.isKeyed(); }),
      m_watch(m_client, std::bind_front(&Desk::publish, this)),
      m_markerClock([this](Instant) { sendMarkers(); })
{
    if (!setup.journalFolder.isEmpty()) {
        m_logbook.emplace(threads.disk, setup.journalFolder, m_client.user(), std::bind_front(&Desk::publish, this));
        m_recall.emplace(m_client, *m_logbook, std::bind_front(&Desk::publish, this));
    }
    if (setup.seat == Seat::Console)
        m_client.picture().follow();
}

void Desk::execute(const Command& command, const Done& done)
{
    if (m_phase == Phase::Quitting)
        return done({});
    if (m_phase == Phase::SigningIn && !command.is<command::Quit>()) {
        m_early.emplace_back(command, done);
        return;
    }
    // A Say or Tone tells of a refused floor by its own events, and of anything else itself.
    const bool says = command.is<command::Say>() || command.is<command::Tone>();
    const Done reporting = says ? done : reportingErrors(done);
    command.visit([&](const auto& specific) { run(specific, reporting); });
}

client::Done Desk::reportingErrors(const Done& done)
{
    return [this, done](const QString& error) {
        if (!error.isEmpty())
            publish(event::Error{error});
        done(error);
    };
}

void Desk::onClientEvent(const client::Event& event)
{
    if (const auto* part = event.as<event::Taped>()) {
        if (m_logbook)
            m_logbook->scribe().observe(*part);
        return;
    }
    if (const auto* heard = event.as<event::Heard>(); heard && !m_setup.recordFolder.isEmpty())
        return record(*heard);
    event.visit([this](const auto& specific) { publish(specific); });

    event.visit(Overloaded{
        [this](const event::Registered&) {
            if (m_phase == Phase::SigningIn)
                m_phase = Phase::Working;
            if (m_designated)
                execute(command::Designate{}, [](const QString&) {});
            for (const auto& [command, done] : std::exchange(m_early, {}))
                execute(command, done);
        },
        [this](const event::SignInFailed&) {
            m_phase = Phase::Quitting;
            finish();
        },
        [this](const event::Ended& ended) {
            if (ended.connected && !ended.byUser)
                m_callJustEnded = Clock::now() + privateWordsGuard;
        },

        [this](const event::Left& left) {
            m_board.remove(left.group);
            if (m_marked.remove(left.group))
                publish(event::Marker{left.group, false});
        },
        [this](const event::DirectoryChanged& changed) {
            const QSet<QString> known = std::exchange(m_known, {});
            for (const wire::GroupEntry& group : changed.directory.groups) {
                if (group.scope == CallScope::Group && !known.contains(group.uri))
                    execute(command::Join{group.uri}, [](const QString&) {});
                m_known << group.uri;
            }
        },
        [](const auto&) {},
    });
}

void Desk::publish(const Event& event)
{
    m_sink(event);
    m_sounder.observe(event);
    m_board.observe(event);
    if (m_logbook) {
        m_logbook->scribe().observe(event);
        m_recall->observe(event);
    }
    if (m_setup.seat == Seat::Console)
        m_watch.observe(event);
}

// The event waits for the file, so that whoever reads it finds the file whole.
void Desk::record(event::Heard heard)
{
    const QDateTime start = QDateTime::currentDateTime().addMSecs(-heard.length.count());
    m_disk.post([this, heard = std::move(heard), start](Disk&) mutable {
        const auto file = journal::saveBurst(m_setup.recordFolder, start, heard.group, heard.user, *heard.speech);
        if (file)
            heard.file = *file;
        m_mailbox.post([this, heard, file] {
            if (!file)
                publish(event::Error{file.error(), heard.group});
            publish(heard);
        });
    });
}

void Desk::finish()
{
    const auto afterFiles = [this] { m_disk.post([this](Disk&) { m_mailbox.post(m_finished); }); };
    if (m_logbook)
        m_logbook->settle(afterFiles);
    else
        afterFiles();
}

} // namespace wf::desk

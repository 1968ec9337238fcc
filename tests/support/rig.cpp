#include "support/rig.h"

#include "desk/command_line.h"
#include "desk/event_json.h"
#include "site/site_file.h"
#include "voice/sound_file.h"

#include <QLoggingCategory>
#include <QTimer>

namespace wf::test {
namespace {

// Generous, for a loaded machine: only a failing test waits this long.
constexpr auto longestWait = 20s;

void failAt(const QString& message, Where where)
{
    QTest::qFail(qPrintable(message), where.file_name(), static_cast<int>(where.line()));
}

bool waitUntil(const std::function<bool()>& condition)
{
    QTimer pulse;
    pulse.start(5ms);
    const Instant limit = Clock::now() + longestWait;
    while (!condition()) {
        if (QTest::currentTestFailed() || Clock::now() > limit)
            return false;
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    return true;
}

desk::Command commandIn(const QString& line)
{
    const auto parsed = desk::parseLine(line);
    if (!parsed)
        qFatal("%s", qPrintable(parsed.error()));
    return std::get<desk::Command>(*parsed);
}

} // namespace

bool eventually(const std::function<bool()>& condition, const QString& what, Where where)
{
    const bool held = waitUntil(condition);
    if (!held && !QTest::currentTestFailed())
        failAt("Waited in vain for " + what, where);
    return held;
}

QString uri(const QString& id)
{
    return "sip:" + id + (id.contains('@') ? "" : "@example.org");
}

QString siteText(const QString& fire, const QString& listen)
{
    QString text = "format = 1\ndomain = 'example.org'\n[server]\nlisten = ['" + listen + "']\n";
    const QString user =
        "[[user]]\nid = '%1'\nname = '%2'\nrole = '%3'\npassword = 'secret'\naliases = ['pump', 'roof']\n";
    for (const QString id : {"a", "b", "c", "d", "e"})
        text += user.arg(id, "Unit " + id.toUpper(), "radio");
    text += user.arg("desk", "Desk", "dispatcher") + user.arg("desk2", "Desk 2", "dispatcher") +
            user.arg("chief", "Chief", "supervisor");
    return text + "[[group]]\nid = 'fire'\nname = 'Fire'\nmembers = ['*']\n" + fire + '\n';
}

void Mouth::prepare(const voice::Samples& speech)
{
    const std::scoped_lock lock(m_mutex);
    m_speech = speech;
    m_spoken = 0;
}

bool Mouth::hasSpoken() const
{
    const std::scoped_lock lock(m_mutex);
    return m_spoken == m_speech.size();
}

void Mouth::read(voice::Samples& into)
{
    const std::scoped_lock lock(m_mutex);
    for (; m_readUntil + voice::blockTime <= Clock::now(); m_readUntil += voice::blockTime) {
        for (std::size_t i = 0; i < voice::blockSamples; ++i)
            into.push_back(m_spoken < m_speech.size() ? m_speech[m_spoken++] : voice::Sample{});
    }
}

void Mouth::discard()
{
    m_readUntil = Clock::now();
}

void Ear::write(const voice::Block& block)
{
    NullSpeaker::write(block);
    const std::scoped_lock lock(m_mutex);
    m_heard.insert(m_heard.end(), block.begin(), block.end());
}

voice::Samples Ear::heard() const
{
    const std::scoped_lock lock(m_mutex);
    return m_heard;
}

void Ear::forget()
{
    const std::scoped_lock lock(m_mutex);
    m_heard.clear();
}

desk::Setup Unit::equipped(desk::Setup setup) const
{
    setup.options.audio = client::Audio::None;
    setup.options.keepSpeech = true;
    setup.options.microphone = mouth;
    setup.options.speaker = ear;
    return setup;
}

Unit::Unit(net::Threads& threads, desk::Setup setup) : m_station(threads, equipped(std::move(setup)))
{
    QObject::connect(&m_station, &desk::Station::happened, [this](const desk::Event& event) {
        m_events.push_back(event);
        m_log += desk::toJsonLine(event, QDateTime::currentDateTime());
    });
}

QString Unit::attempt(const QString& line, Where where)
{
    const auto outcome = std::make_shared<std::optional<QString>>();
    m_station.submit(commandIn(line), [outcome](const QString& error) { *outcome = error; });
    eventually([&] { return outcome->has_value(); }, line, where);
    return outcome->value_or(QString());
}

void Unit::run(const QString& line, Where where)
{
    if (const QString error = attempt(line, where); !error.isEmpty())
        failAt(line + ": " + error, where);
}

void Unit::start(const QString& line)
{
    m_station.submit(commandIn(line));
}

std::optional<desk::Event> Unit::take(const std::function<bool(const desk::Event&)>& fits, const char* name,
                                      Where where)
{
    if (!waitUntil([&] { return std::ranges::any_of(m_events, fits); })) {
        if (!QTest::currentTestFailed())
            failAt(QString("No %1 among:\n%2").arg(name, m_log.right(900)), where);
        return {};
    }
    const auto found = std::ranges::find_if(m_events, fits);
    desk::Event event = *found;
    m_events.erase(found);
    return event;
}

event::Granted Unit::talk(const QString& arguments, Where where)
{
    run("press " + arguments, where);
    return next<event::Granted>({}, where);
}

void Unit::hears(const QString& user, const Phrase& phrase, Where where)
{
    const QString talker = user.isEmpty() ? user : uri(user);
    const auto heard = next<event::Heard>([&](const event::Heard& burst) { return burst.user == talker; }, where);
    if (!heard.speech)
        return;
    if (const PhraseMatch match = matchPhrase(phrase, *heard.speech); !match.whole())
        failAt("Not the whole phrase: " + QString::fromStdString(match.describe()), where);
}

Rig::Rig(const QString& site)
{
    QLoggingCategory::setFilterRules("watchfloor.server=false");
    auto parsed = site::parseSite(site.toUtf8(), "site.toml");
    if (!parsed)
        qFatal("%s", qPrintable(parsed.error()));
    m_site = *parsed;
    restartServer();
    m_site.listen = m_server->listening();
}

void Rig::restartServer()
{
    m_server.reset();
    auto started = server::Server::start(m_site, m_folder.path());
    if (!started)
        qFatal("%s", qPrintable(started.error()));
    m_server = std::move(*started);
    m_fingerprint = m_server->fingerprint();
}

void Rig::reload(const QString& site)
{
    auto parsed = site::parseSite(site.toUtf8(), "site.toml");
    if (!parsed)
        qFatal("%s", qPrintable(parsed.error()));
    parsed->listen = m_site.listen;
    m_site = *parsed;
    QVERIFY(m_server->reload(m_site));
}

Unit& Rig::unit(const QString& id, const Kit& kit)
{
    QString server = kit.server.isEmpty() ? m_site.listen.front().uri() : kit.server;
    if (!kit.transport.isEmpty())
        server += ";transport=" + kit.transport;
    return m_units.emplace_back(
        m_threads,
        desk::Setup{{.server = server, .user = m_site.uriOf(id), .password = kit.password, .pinned = m_fingerprint},
                    kit.options,
                    kit.seat,
                    kit.journalFolder});
}

Unit& Rig::radio(const QString& id, const QString& groups, const Kit& kit, Where where)
{
    Unit& radio = unit(id, kit);
    radio.next<event::Registered>({}, where);
    for (const QString& group : groups.split(' ', Qt::SkipEmptyParts)) {
        radio.run("join " + group, where);
        radio.next<event::Joined>({}, where);
    }
    return radio;
}

Unit& Rig::console(const QString& id, Where where)
{
    Unit& console = unit(id, {.seat = desk::Seat::Console});
    console.next<event::Joined>([](const event::Joined& joined) { return joined.group == uri("fire"); }, where);
    return console;
}

void Rig::remove(const Unit& unit)
{
    m_units.remove_if([&](const Unit& other) { return &other == &unit; });
}

QString Rig::file(const Phrase& phrase) const
{
    QFile file(m_folder.filePath(QString("phrase-%1-%2.wav").arg(phrase.seed).arg(phrase.words)));
    if (file.open(QIODevice::NewOnly)) {
        const Bytes wav = voice::writeWav(phrase.samples);
        file.write(reinterpret_cast<const char*>(wav.data()), std::ssize(wav));
    }
    return file.fileName();
}

} // namespace wf::test

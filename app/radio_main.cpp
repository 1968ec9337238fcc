#include "app/program.h"
#include "app/reach.h"
#include "desk/event_json.h"
#include "desk/script.h"
#include "net/certificate.h"

#include <QCoreApplication>
#include <QSocketNotifier>

#include <unistd.h>

using namespace wf;
using app::Exit;

namespace {

void printEvent(const desk::Event& event)
{
    app::print(desk::toJsonLine(event, QDateTime::currentDateTime()));
}

// Feeds standard input to a script, no faster than it is run, and ends with `quit`.
class Input {
public:
    explicit Input(desk::Script& script) : m_script(script)
    {
        QObject::connect(&m_notifier, &QSocketNotifier::activated, &m_notifier, [this] { read(); });
        QObject::connect(&script, &desk::Script::lineDone, &m_notifier, [this] { pace(); });
    }

    void close()
    {
        m_open = false;
        pace();
    }

private:
    void read()
    {
        std::array<char, 4096> buffer{};
        const ssize_t size = ::read(STDIN_FILENO, buffer.data(), buffer.size());
        if (size < 0 && (errno == EINTR || errno == EAGAIN))
            return;
        m_open = size > 0;
        m_partial += m_open ? QByteArray(buffer.data(), size) : QByteArray("\nquit\n");
        QByteArrayList lines = m_partial.split('\n');
        m_partial = lines.takeLast();
        for (const QByteArray& line : lines)
            m_script.append(QString::fromUtf8(line));
        pace();
    }
    void pace() { m_notifier.setEnabled(m_open && m_script.isIdle()); }

    desk::Script& m_script;
    QSocketNotifier m_notifier{STDIN_FILENO, QSocketNotifier::Read};
    QByteArray m_partial;
    bool m_open = true;
};

Result<desk::Setup, QString> setupFrom(const QCommandLineParser& parser)
{
    desk::Setup setup{.account = {.server = app::requiredValue(parser, "server", client::serverProblem),
                                  .user = app::requiredValue(parser, "user", client::userProblem)},
                      .seat = parser.isSet("dispatch") ? desk::Seat::Console : desk::Seat::Radio};
    const auto account = app::readReach(parser, setup.account);
    if (!account)
        return Failure{account.error()};
    if (const QString problem = client::problemWith(*account); !problem.isEmpty())
        return Failure{problem};
    setup.account = *account;
    setup.account.pinned = net::readFingerprint(parser.value("fingerprint"));
    if (parser.isSet("fingerprint") && setup.account.pinned.isEmpty())
        return Failure{QString("--fingerprint takes the 64 hexadecimal digits of a SHA-256 fingerprint")};
    client::Options& options = setup.options;
    const QString audio = parser.value("audio");
    if (audio != "device" && audio != "none")
        return Failure{QString("--audio takes device or none, not \"%1\"").arg(audio)};
    options.audio = audio == "none" ? client::Audio::None : client::Audio::Device;
    options.codec = app::readCodec(parser);
    bool isNumber = false;
    options.amrMode = parser.value("amr-mode").toInt(&isNumber);
    if (!isNumber || options.amrMode < 0 || options.amrMode > 8)
        return Failure{QString("--amr-mode takes a number from 0 to 8")};
    if (parser.isSet("octet-align"))
        options.packing = client::AmrPacking::OctetAligned;
    options.multiplex = !parser.isSet("no-multiplex");
    options.release13 = parser.isSet("release13");
    options.answersByItself = !parser.isSet("manual-answer");
    options.preEstablish = parser.isSet("pre-established");
    options.peerParameters = parser.isSet("peer-parameters");
    if (parser.isSet("record"))
        setup.recordFolder = app::ensureFolder(parser.value("record"));

    auto password = app::passwordFromEnvironment();
    if (!password)
        password = app::passwordFromTerminal(setup.account.user);
    if (!password)
        return Failure{QString("There is no password; set WATCHFLOOR_PASSWORD")};
    setup.account.password = *password;
    return setup;
}

} // namespace

int main(int argc, char** argv)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(
        "An MCPTT radio with no window. It reads commands from standard input and prints events\n"
        "as JSON lines. The password comes from WATCHFLOOR_PASSWORD or a prompt.");
    parser.addOptions({{"server", "sips:HOST:PORT, or in clear sip:HOST:PORT, with ;transport=tcp if wanted.", "URI"},

                       {"fingerprint", "Trust the one certificate with this SHA-256 fingerprint.", "HEX"},
                       {"user", "sip:NAME@DOMAIN.", "URI"},
                       {"audio", "Whether to use the microphone and speaker.", "device|none", "device"},
                       {"record", "Write each burst heard to a WAV file here.", "DIR"},
                       app::codecOption(),
                       {"amr-mode", "From 0 (6.6 kbit/s) to 8 (23.85 kbit/s, the default).", "N", "8"},
                       {"octet-align", "Offer octet-aligned AMR-WB."},
                       {"no-multiplex", "Give each call ports of its own."},
                       {"release13", "Send only what a Release 13 server knows."},
                       {"manual-answer", "Let a private call ring even if it asks to be answered automatically."},
                       {"pre-established", "Set a session up at sign-in, and make group calls over it."},
                       {"peer-parameters", "Offer mc_granted_peer and mc_implicit_request_peer when listening."},
                       {"dispatch", "Work as a console does: join every group, and follow queues and emergencies."}});
    app::addReachOptions(parser);
    app::readArguments(parser, "watchfloor-radio", argc, argv, "\nCommands:\n" + desk::commandUsages());
    const QCoreApplication application(argc, argv);
    const auto setup = setupFrom(parser);
    if (!setup)
        return app::fail(Exit::Usage, setup.error());

    net::Threads threads;
    desk::Station station(threads, *setup);
    desk::Script script(station);
    Input input(script);
    int status = 0;
    const auto quit = [&] {
        input.close();
        script.discardLines();
        station.submit(command::Quit{});
    };
    QObject::connect(&station, &desk::Station::happened, [&](const desk::Event& event) {
        printEvent(event);
        if (const auto* failed = event.as<event::SignInFailed>())
            status = app::fail(Exit::Failed, failed->fingerprint.isEmpty()
                                                 ? failed->message
                                                 : failed->message + ". Its fingerprint is " + failed->fingerprint +
                                                       "; see --ca and --fingerprint");
    });
    QObject::connect(&script, &desk::Script::mistake,
                     [](const QString& message) { printEvent(event::Error{message}); });
    QObject::connect(&script, &desk::Script::timedOut, [&](const QString& message) {
        status = app::fail(Exit::Failed, message);
        quit();
    });
    QObject::connect(&station, &desk::Station::finished, &QCoreApplication::quit);
    app::onStopSignal(quit);
    QCoreApplication::exec();
    return status;
}

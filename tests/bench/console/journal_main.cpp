// Opens a journal in the console's window and searches it. Prints a line for each step: milliseconds, rows, name.
// Arguments: the server, the user, the journal's folder, and how often to search.
#include "desk/station.h"
#include "ui/main_window.h"
#include "ui/models/log_model.h"

#include <QApplication>
#include <QTabBar>

#include <cstdio>

using namespace wf;

namespace {

class Sitting {
public:
    Sitting(const client::Account& account, const QString& folder) : m_window(account.user)
    {
        m_window.show();
        QApplication::processEvents();
        m_began = Clock::now();
        m_station.emplace(m_threads, desk::Setup{account, {.audio = client::Audio::None}, desk::Seat::Console, folder});
        QObject::connect(&m_window, &ui::MainWindow::commanded, &*m_station, [this](const desk::Command& command) {
            m_asked += command.is<command::Search>() ? 1 : 0;
            m_station->submit(command);
        });
        QObject::connect(&*m_station, &desk::Station::happened, &m_window, [this](const desk::Event& event) {
            m_window.apply(event);
            m_answered += event.is<event::Found>() ? 1 : 0;
            m_written = m_written || event.is<event::Logged>();
            if (event.is<event::SignInFailed>() || event.is<event::Error>() ||
                (event.is<event::JournalState>() && !event.as<event::JournalState>()->problem.isEmpty()))
                qFatal("The console could not sign in or read its journal");
        });
    }

    void open()
    {
        report("opening", [this] { return m_asked > 0; });
        report("first entry written", [this] { return m_written; });
        m_window.findChild<QTabBar*>("recallTabs")->setCurrentIndex(1);
        QApplication::processEvents();
    }

    void search(const char* name, const journal::Query& filter)
    {
        m_began = Clock::now();
        log().setFilter(filter);
        report(name, [] { return true; });
    }

    void turnPage(const char* name)
    {
        m_began = Clock::now();
        log().fetchMore({});
        report(name, [] { return true; });
    }

private:
    ui::LogModel& log() const { return *m_window.findChild<ui::LogModel*>(); }

    // Once every answer has come and is painted.
    void report(const char* name, const std::function<bool()>& condition)
    {
        while (!condition() || m_answered < m_asked)
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QApplication::processEvents();
        QApplication::processEvents();
        std::printf("%f %d %s\n", std::chrono::duration<double, std::milli>(Clock::now() - m_began).count(),
                    log().rowCount(), name);
    }

    net::Threads m_threads;
    ui::MainWindow m_window;
    std::optional<desk::Station> m_station;
    Instant m_began;
    int m_asked = 0;
    int m_answered = 0;
    bool m_written = false;
};

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    ui::applyTheme(ui::Theme::Dark);
    Sitting sitting({.server = arguments.value(1),
                     .user = arguments.value(2),
                     .password = qEnvironmentVariable("WATCHFLOOR_PASSWORD")},
                    arguments.value(3));
    sitting.open();
    using enum journal::EntryKind;
    for (int round = arguments.value(4).toInt(); round > 0; --round) {
        sitting.search("a common word", {.words = "engine"});
        sitting.turnPage("the next page");
        sitting.search("one letter", {.words = "e"});
        sitting.search("a rare word", {.words = "visitor"});
        sitting.search("an absent word", {.words = "zeppelin"});
        sitting.search("two common words that never meet", {.words = "engine medic"});
        sitting.search("a common kind", {.kind = Sent});
        sitting.search("an absent kind", {.kind = Call});
        sitting.search("unheard only", {.unheardOnly = true});
        sitting.search("word, kind and unheard", {.words = "medic", .kind = Heard, .unheardOnly = true});
        sitting.search("no filter", {});
    }
}

#include "benchmarks.h"
#include "support/rig.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

#include <csignal>
#include <iostream>

namespace wf::bench {
namespace {

constexpr auto grantDelay = 300ms;

struct Pair {
    Pair(net::Threads& threads, const desk::Setup& ofTalker, const desk::Setup& ofListener)
        : talker(threads, ofTalker), listener(threads, ofListener)
    {}

    test::Unit talker;
    test::Unit listener;
    test::Phrase phrase;
};

desk::Setup setupOf(client::Account account, const QString& name)
{
    account.user = test::uri(name);
    return {.account = account};
}

// The rig's waits report to Qt Test, which is not running here.
void await(const std::list<Pair>& pairs, const char* what, const std::function<bool(const Pair&)>& condition)
{
    if (!QTest::qWaitFor([&] { return std::ranges::all_of(pairs, condition); }, 20'000))
        qFatal("Waited in vain for %s", what);
}

// A signal is not delivered at once, and a thread that still runs would grant.
bool isStopped(pid_t process)
{
    const QDir threads(QString("/proc/%1/task").arg(process));
    return std::ranges::all_of(threads.entryList(QDir::Dirs | QDir::NoDotAndDotDot), [&](const QString& thread) {
        QFile state(threads.filePath(thread + "/stat"));
        return state.open(QIODevice::ReadOnly) && state.readAll().contains(") T ");
    });
}

Duration accessTimeOf(const test::Unit& talker)
{
    const std::vector<desk::Event> events = talker.pending();
    const auto granted =
        std::ranges::find_if(events, [](const desk::Event& event) { return event.is<event::Granted>(); });
    return granted->as<event::Granted>()->access;
}

} // namespace

int countClippedWords(const client::Account& account, pid_t server, int groups, int rounds)
{
    net::Threads threads;
    std::list<Pair> pairs;
    for (int number = 0; number < groups; ++number) {
        const QString suffix = QString::number(number);
        Pair& pair =
            pairs.emplace_back(threads, setupOf(account, "talker" + suffix), setupOf(account, "listener" + suffix));
        pair.talker.start("join g" + suffix);
        pair.listener.start("join g" + suffix);
    }
    await(pairs, "the groups", [](const Pair& pair) {
        return pair.talker.count<event::Joined>() > 0 && pair.listener.count<event::Joined>() > 0;
    });

    unsigned seed = 0;
    for (int round = 0; round < rounds; ++round) {
        for (Pair& pair : pairs) {
            pair.phrase = test::makePhrase(++seed, 2);
            pair.talker.mouth->prepare(pair.phrase.samples);
            pair.talker.forget();
            pair.listener.forget();
            pair.listener.ear->forget();
        }
        kill(server, SIGSTOP);
        await(pairs, "the server to stop", [server](const Pair&) { return isStopped(server); });
        for (Pair& pair : pairs)
            pair.talker.start("press");
        await(pairs, "the presses", [](const Pair& pair) { return pair.talker.count<event::Requesting>() > 0; });
        QTest::qWait(static_cast<int>(grantDelay.count()));
        kill(server, SIGCONT);

        await(pairs, "the grants", [](const Pair& pair) {
            return pair.talker.count<event::Granted>() > 0 && pair.talker.mouth->hasSpoken();
        });
        for (Pair& pair : pairs)
            pair.talker.start("release");
        await(pairs, "the bursts", [](const Pair& pair) { return pair.listener.count<event::Heard>() > 0; });
        for (const Pair& pair : pairs) {
            const test::PhraseMatch match = test::matchPhrase(pair.phrase, pair.listener.ear->heard());
            const QJsonObject burst{{"first", match.heard(0)},
                                    {"last", match.heard(1)},
                                    {"access", static_cast<int>(accessTimeOf(pair.talker) / 1ms)}};
            std::cout << QJsonDocument(burst).toJson(QJsonDocument::Compact).toStdString() << '\n';
        }
    }
    return 0;
}

} // namespace wf::bench

// bench_load SERVER DOMAIN PASSWORD [FINGERPRINT]: a crowd of real clients. It reads one exercise a line, with times in
// milliseconds, and answers each with a line of JSON. loaded_site.py drives it.
#include "crowd.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <iostream>

#include <sys/resource.h>

using namespace wf;

namespace {

QJsonArray inMilliseconds(const std::vector<Duration>& times)
{
    QJsonArray numbers;
    for (const Duration time : times)
        numbers << std::chrono::duration<double, std::milli>(time).count();
    return numbers;
}

QJsonArray exercise(bench::Crowd& crowd, const QStringList& words)
{
    const QString& name = words.front();
    const auto number = [&](int at) { return words.value(at).toInt(); };
    const auto time = [&](int at) { return std::chrono::milliseconds(number(at)); };
    QJsonArray answer;
    if (name == "sign-in") {
        crowd.signIn(static_cast<std::size_t>(number(1)), static_cast<std::size_t>(number(2)));
    } else if (name == "join") {
        crowd.join(static_cast<std::size_t>(number(1)));
    } else if (name == "call") {
        answer = inMilliseconds({crowd.call()});
    } else if (name == "await-end-of-calls") {
        crowd.awaitEndOfCalls();
    } else if (name == "press-by-turns") {
        answer = inMilliseconds(crowd.pressByTurns(number(1), time(2)));
    } else if (name == "converse") {
        answer = inMilliseconds(crowd.converse(time(1), time(2)));
    } else if (name == "enter-late") {
        answer = inMilliseconds(crowd.enterLate(number(1)));
    } else if (name == "talk") {
        crowd.talk(time(1));
    } else if (name == "count-packets") {
        const bench::Crowd::Packets packets = crowd.countPackets();
        answer = {packets.sent, packets.lost};
    } else if (name == "ports") {
        std::ranges::copy(crowd.listenersPorts(), std::back_inserter(answer));
    } else {
        bench::giveUp("There is no exercise " + name);
    }
    return answer;
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    rlimit descriptors{};
    ::getrlimit(RLIMIT_NOFILE, &descriptors);
    descriptors.rlim_cur = descriptors.rlim_max;
    ::setrlimit(RLIMIT_NOFILE, &descriptors);

    bench::Crowd crowd({.server = arguments.value(1), .password = arguments.value(3), .pinned = arguments.value(4)},
                       arguments.value(2));
    for (std::string line; std::getline(std::cin, line);) {
        const QJsonDocument answer(exercise(crowd, QString::fromStdString(line).split(' ')));
        std::cout << answer.toJson(QJsonDocument::Compact).toStdString() << std::endl;
    }
    // Signing thousands out is not what is measured.
    std::_Exit(0);
}

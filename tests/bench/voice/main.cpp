#include "benchmarks.h"
#include "journal/sound_files.h"

#include <QCoreApplication>

#include <iostream>

using namespace wf;

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments().mid(1);
    if (words == QStringList{"loop"})
        return bench::loopSound();
    if (words.size() == 6 && words[0] == "first-word") {
        return bench::countClippedWords(
            {.server = words[1], .password = qEnvironmentVariable("WATCHFLOOR_PASSWORD"), .pinned = words[2]},
            words[3].toInt(), words[4].toInt(), words[5].toInt());
    }
    if (words.size() == 3 && words[0] == "network") {
        const auto burst = journal::loadSound(words[1]);
        if (burst)
            return bench::sweepNetwork(*burst, words[2].toInt());
        std::cerr << burst.error().toStdString() << '\n';
        return 2;
    }
    std::cerr << "Usage: bench_voice loop | first-word SERVER FINGERPRINT PID GROUPS ROUNDS | network SOUND REPEATS\n";
    return 2;
}

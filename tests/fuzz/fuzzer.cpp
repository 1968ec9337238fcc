// libFuzzer's entry points, for ./dev fuzz:
//     fuzzer --list                       names the targets
//     fuzzer --target=NAME --prepare=DIR  writes DIR/corpus/seed-* and DIR/words
//     fuzzer --target=NAME [libFuzzer's arguments, or files to run once]
#include "fuzz/target.h"

#include <QCoreApplication>
#include <QDir>

#include <algorithm>
#include <iostream>

namespace wf::fuzz {
namespace {

std::vector<Reader> chosenReaders;

void save(const QString& path, const QByteArray& content)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        qFatal("Cannot write %s", qPrintable(path));
}

void prepare(const QString& folder)
{
    QDir().mkpath(folder + "/corpus");
    int number = 0;
    for (const QByteArray& seed : seedsOf(chosenReaders))
        save(folder + "/corpus/seed-" + QString::number(++number), seed);
    QByteArray dictionary;
    for (const QByteArray& word : wordsOf(chosenReaders))
        dictionary += '"' + word.toPercentEncoding().replace('%', "\\x") + "\"\n";
    save(folder + "/words", dictionary);
}

void start(const QStringList& arguments)
{
    if (arguments.contains("--list")) {
        for (const Target& target : targets())
            std::cout << target.name.toStdString() << '\n';
        std::exit(0);
    }
    const auto option = [&](const QString& name) { return arguments.filter(name).value(0).mid(name.size()); };
    const auto target = std::ranges::find(targets(), option("--target="), &Target::name);
    if (target == targets().end()) {
        std::cerr << "There is no such target; --list names them\n";
        std::exit(2);
    }
    chosenReaders = target->readers();
    if (const QString folder = option("--prepare="); !folder.isEmpty()) {
        prepare(folder);
        std::exit(0);
    }
}

} // namespace
} // namespace wf::fuzz

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    static int programAlone = 1;
    static const QCoreApplication* const application = new QCoreApplication(programAlone, *argv);
    Q_UNUSED(application)
    wf::fuzz::start({*argv, *argv + *argc});
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    wf::fuzz::feed(wf::fuzz::chosenReaders, wf::fuzz::arrayOf({data, size}));
    return 0;
}

#include "support/runner.h"

#include <filesystem>
#include <iostream>
#include <map>

namespace wf::test {
namespace {

std::map<std::string, SuiteRunner>& suites()
{
    static std::map<std::string, SuiteRunner> all;
    return all;
}

} // namespace

bool addSuite(const char* file, SuiteRunner runner)
{
    return suites().emplace(std::filesystem::path(file).stem(), runner).second;
}

} // namespace wf::test

int main(int argc, char** argv)
{
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    // The tests read English, here and from the programs that they start, whatever the desktop speaks.
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    // On a crash, Qt Test's call for a debugger can go round for ever.
    qputenv("QTEST_DISABLE_STACK_DUMP", "1");
    const auto& suites = wf::test::suites();
    if (argc == 1) {
        int failures = 0;
        for (const auto& [name, run] : suites)
            failures += run(argc, argv);
        return failures == 0 ? 0 : 1;
    }
    const auto suite = suites.find(argv[1]);
    if (suite == suites.end()) {
        std::cerr << "No suite is called " << argv[1] << ". There are:\n";
        for (const auto& [name, run] : suites)
            std::cerr << "  " << name << '\n';
        return 2;
    }
    argv[1] = argv[0];
    return suite->second(argc - 1, argv + 1);
}

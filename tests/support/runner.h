#pragma once

#include <QCoreApplication>
#include <QTest>

#include <memory>

// Several Qt Test classes share one program, to keep link times down:
//     test_ROOM [SUITE [Qt Test arguments]]
// A suite is named after its file.
namespace wf::test {

using SuiteRunner = int (*)(int argc, char** argv);

bool addSuite(const char* file, SuiteRunner runner);

template <class Suite, class Application = QCoreApplication>
int runSuite(int argc, char** argv)
{
    const Application application(argc, argv);
    Suite suite;
    return QTest::qExec(&suite, argc, argv);
}

} // namespace wf::test

// WF_SUITE(FloorTest) or, for widgets, WF_SUITE(BoardTest, QApplication).
#define WF_SUITE(Suite, ...)                                                                                           \
    static const bool added##Suite = wf::test::addSuite(__FILE__, wf::test::runSuite<Suite __VA_OPT__(, ) __VA_ARGS__>);

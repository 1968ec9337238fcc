# How a room, a program and a room's tests become targets.

set(WATCHFLOOR_STD_HEADERS <algorithm> <array> <chrono> <cstdint> <deque> <functional> <map> <memory> <optional> <set>
    <span> <string> <unordered_map> <variant> <vector>)
set(WATCHFLOOR_QT_HEADERS ${WATCHFLOOR_STD_HEADERS} <QCoreApplication> <QDateTime> <QDebug> <QHash> <QObject> <QString>
    <QTimer> <QVariant>)

# One precompiled header for each layer, shared by all its targets.
function(wf_precompile layer)
    cmake_parse_arguments(ARG "" "" "HEADERS;LINKS;OPTIONS" ${ARGN})
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/precompiled.cpp CONTENT "")
    add_library(wf_pch_${layer} OBJECT ${PROJECT_BINARY_DIR}/precompiled.cpp)
    target_link_libraries(wf_pch_${layer} PRIVATE ${ARG_LINKS})
    target_compile_options(wf_pch_${layer} PRIVATE ${ARG_OPTIONS})
    target_precompile_headers(wf_pch_${layer} PRIVATE ${ARG_HEADERS})
endfunction()

wf_precompile(std HEADERS ${WATCHFLOOR_STD_HEADERS} OPTIONS ${WATCHFLOOR_WARNINGS})
wf_precompile(qt HEADERS ${WATCHFLOOR_QT_HEADERS} LINKS Qt6::Core OPTIONS ${WATCHFLOOR_WARNINGS})
wf_precompile(widgets HEADERS ${WATCHFLOOR_QT_HEADERS} <QAbstractItemView> <QBoxLayout> <QLabel> <QPainter> <QWidget>
    LINKS Qt6::Widgets OPTIONS ${WATCHFLOOR_WARNINGS})

# wf_room(NAME LAYER std|qt|widgets SOURCES ... LINKS ...) makes the library wf_NAME.
function(wf_room name)
    cmake_parse_arguments(ARG "" "LAYER" "SOURCES;LINKS" ${ARGN})
    add_library(wf_${name} STATIC ${ARG_SOURCES})
    target_link_libraries(wf_${name} PUBLIC wf_base ${ARG_LINKS})
    target_compile_options(wf_${name} PRIVATE ${WATCHFLOOR_WARNINGS})
    target_precompile_headers(wf_${name} REUSE_FROM wf_pch_${ARG_LAYER})
    # Most of a file's compile time goes on templates that its neighbours use too.
    set_target_properties(wf_${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 9)
    if(name IN_LIST WATCHFLOOR_FUZZED_ROOMS)
        target_compile_options(wf_${name} PRIVATE ${WATCHFLOOR_FUZZ_OPTIONS})
    endif()
    if(NOT ARG_LAYER STREQUAL "std")
        target_link_libraries(wf_${name} PUBLIC Qt6::Core)
        set_target_properties(wf_${name} PROPERTIES AUTOMOC ON AUTORCC ON)
    endif()
endfunction()

# wf_program(NAME SOURCES ... LINKS ...) makes a program.
function(wf_program name)
    cmake_parse_arguments(ARG "" "" "SOURCES;LINKS" ${ARGN})
    add_executable(${name} ${ARG_SOURCES})
    target_link_libraries(${name} PRIVATE ${ARG_LINKS})
    target_compile_options(${name} PRIVATE ${WATCHFLOOR_WARNINGS})
    target_precompile_headers(${name} REUSE_FROM wf_pch_qt)
endfunction()

# wf_tests(NAME SOURCES ... LINKS ...) makes the program test_NAME, and a CTest entry for each *_test.cpp in it.
function(wf_tests name)
    cmake_parse_arguments(ARG "" "" "SOURCES;LINKS" ${ARGN})
    add_executable(test_${name} ${ARG_SOURCES})
    target_link_libraries(test_${name} PRIVATE wf_test_runner ${ARG_LINKS})
    target_precompile_headers(test_${name} REUSE_FROM wf_pch_tests)
    set_target_properties(test_${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
    list(FILTER ARG_SOURCES INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS ARG_SOURCES)
        get_filename_component(suite ${source} NAME_WE)
        add_test(NAME ${name}/${suite} COMMAND test_${name} ${suite})
        set_tests_properties(${name}/${suite} PROPERTIES TIMEOUT ${WATCHFLOOR_TEST_TIMEOUT}
            ENVIRONMENT QT_QPA_PLATFORM=offscreen)
    endforeach()
endfunction()

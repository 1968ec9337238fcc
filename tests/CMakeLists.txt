# Before the options below, which are for tests alone.
add_subdirectory(bench)

# Tests spend their time in the rooms, so their own code is built for the quickest compile.
add_compile_options(-O0 -Wall -Wextra -Wno-missing-field-initializers)
# Qt Test's definitions of each target's folders would keep the targets from sharing a precompiled header.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)
# Likewise the definition that makes <QTest> include Qt Network.
add_compile_options(-UQT_NETWORK_LIB)
wf_precompile(tests HEADERS ${WATCHFLOOR_QT_HEADERS} <QTest> LINKS Qt6::Test)

foreach(folder support wire body floor voice files sip device site journal desk calls drill ui sound talk_keys signalling system interop guard)
    add_subdirectory(${folder})
endforeach()
add_subdirectory(fixtures)
add_subdirectory(links)
add_subdirectory(lists)
add_subdirectory(multicast)
add_subdirectory(fuzz)
add_subdirectory(languages)

# Only the ThreadSanitizer build links it. As a target it is linted in every build.
add_library(wf_thread_clone_lint OBJECT EXCLUDE_FROM_ALL sanitizers/thread_clone.cpp)

# The builds behind ./dev sanitize and ./dev fuzz.

set(WATCHFLOOR_SANITIZE "" CACHE STRING "Build with sanitizers: address (with undefined behaviour) or thread")
set_property(CACHE WATCHFLOOR_SANITIZE PROPERTY STRINGS "" address thread)
set(WATCHFLOOR_TEST_TIMEOUT 240)

if(WATCHFLOOR_SANITIZE)
    if(WATCHFLOOR_SANITIZE STREQUAL "address")
        set(sanitizers -fsanitize=address,undefined)
    elseif(WATCHFLOOR_SANITIZE STREQUAL "thread")
        set(sanitizers -fsanitize=thread)
        add_library(wf_thread_clone OBJECT ${PROJECT_SOURCE_DIR}/tests/sanitizers/thread_clone.cpp)
        link_libraries($<TARGET_OBJECTS:wf_thread_clone>)
    else()
        message(FATAL_ERROR "WATCHFLOOR_SANITIZE is address or thread, not ${WATCHFLOOR_SANITIZE}")
    endif()
    add_compile_options(${sanitizers} -fno-omit-frame-pointer)
    add_link_options(${sanitizers})
    set(WATCHFLOOR_TEST_TIMEOUT 900)
endif()

# The address build is also the fuzzers': the rooms that parse tell libFuzzer which way an input took.
if(WATCHFLOOR_SANITIZE STREQUAL "address" AND CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    set(WATCHFLOOR_FUZZED_ROOMS wire_packet wire_media wire_body wire_dispatch voice sip mcptt site trace desk drill)
    set(WATCHFLOOR_FUZZ_OPTIONS -fsanitize-coverage=inline-8bit-counters,pc-table,trace-cmp
        -fsanitize-coverage-allowlist=${PROJECT_SOURCE_DIR}/tests/fuzz/coverage.txt)
endif()

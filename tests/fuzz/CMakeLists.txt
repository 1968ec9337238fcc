add_library(wf_fuzz_targets STATIC ../wire/floor_vectors.cpp bodies.cpp commands.cpp control.cpp files.cpp media.cpp
    sip.cpp sip_scene.cpp target.cpp)
target_link_libraries(wf_fuzz_targets PUBLIC wf_drill wf_trace wf_test_runner)
target_precompile_headers(wf_fuzz_targets REUSE_FROM wf_pch_tests)
set_target_properties(wf_fuzz_targets PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 5)

wf_tests(fuzz SOURCES replay_test.cpp LINKS wf_fuzz_targets)

if(WATCHFLOOR_FUZZ_OPTIONS)
    add_executable(fuzzer EXCLUDE_FROM_ALL fuzzer.cpp)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
else()
    # Only compiled, so that it cannot go stale unnoticed.
    add_library(fuzzer OBJECT fuzzer.cpp)
endif()
target_link_libraries(fuzzer PRIVATE wf_fuzz_targets)
target_precompile_headers(fuzzer REUSE_FROM wf_pch_tests)
set_target_properties(fuzzer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

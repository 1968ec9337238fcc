add_library(wf_test_support INTERFACE)
target_include_directories(wf_test_support INTERFACE ${PROJECT_SOURCE_DIR}/tests)
target_compile_definitions(wf_test_support INTERFACE WF_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    WF_PROGRAM_DIR="${PROJECT_BINARY_DIR}/bin")
target_link_libraries(wf_test_support INTERFACE wf_base Qt6::Test)

add_library(wf_test_runner STATIC runner.cpp)
target_link_libraries(wf_test_runner PUBLIC wf_test_support)

add_library(wf_test_speech STATIC speech.cpp)
target_include_directories(wf_test_speech PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(wf_test_speech PUBLIC wf_voice)
# Unlike other test code, this does a lot of arithmetic.
target_compile_options(wf_test_speech PRIVATE -O2)

add_library(wf_test_rig STATIC namespaces.cpp process.cpp rig.cpp)
target_link_libraries(wf_test_rig PUBLIC wf_desk wf_server wf_test_support wf_test_speech)
target_precompile_headers(wf_test_rig REUSE_FROM wf_pch_tests)

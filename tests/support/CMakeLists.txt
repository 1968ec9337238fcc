add_library(wf_test_runner STATIC runner.cpp)
target_include_directories(wf_test_runner PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_compile_definitions(wf_test_runner PUBLIC WF_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    WF_PROGRAM_DIR="${PROJECT_BINARY_DIR}/bin")
target_link_libraries(wf_test_runner PUBLIC wf_base Qt6::Test)

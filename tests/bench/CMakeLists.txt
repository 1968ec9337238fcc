# The programs behind ./dev bench. They are optimised like the product, and ./dev test does not build them.
add_custom_target(benchmarks DEPENDS watchfloor watchfloor-server watchfloor-radio)

# wf_benchmark(NAME SOURCES ... LINKS ...) makes the program tests/bin/NAME.
function(wf_benchmark name)
    cmake_parse_arguments(ARG "" "" "SOURCES;LINKS" ${ARGN})
    add_executable(${name} EXCLUDE_FROM_ALL ${ARG_SOURCES})
    target_link_libraries(${name} PRIVATE Qt6::Core ${ARG_LINKS})
    target_compile_options(${name} PRIVATE ${WATCHFLOOR_WARNINGS})
    target_precompile_headers(${name} REUSE_FROM wf_pch_qt)
    set_target_properties(${name} PROPERTIES AUTOMOC ON UNITY_BUILD ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
    add_dependencies(benchmarks ${name})
endfunction()

add_subdirectory(console)
add_subdirectory(load)
add_subdirectory(voice)

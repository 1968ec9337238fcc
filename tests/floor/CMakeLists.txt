# Unlike other test code, the simulation is optimised: thousands of runs go through it.
add_library(wf_floor_simulation STATIC trace.cpp simulation/referee.cpp simulation/simulation.cpp)
target_include_directories(wf_floor_simulation PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(wf_floor_simulation PUBLIC wf_floor)
target_compile_options(wf_floor_simulation PRIVATE -O2 ${WATCHFLOOR_WARNINGS})

wf_tests(floor LINKS wf_floor_simulation SOURCES script.cpp participant_rig.cpp server_rig.cpp
    participant_test.cpp server_test.cpp override_test.cpp session_control_test.cpp simulation_test.cpp
    constituent_test.cpp)

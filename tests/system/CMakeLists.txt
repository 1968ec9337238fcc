wf_tests(system SOURCES programs_test.cpp recovery_test.cpp LINKS wf_test_rig)
add_dependencies(test_system watchfloor watchfloor-radio watchfloor-server)

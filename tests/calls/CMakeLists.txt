wf_tests(calls SOURCES emergency_test.cpp floor_call_test.cpp group_call_test.cpp LINKS wf_test_rig)

wf_tests(multicast SOURCES bearer_test.cpp lan.cpp multicast_test.cpp LINKS wf_test_rig wf_trace)
add_dependencies(test_multicast watchfloor-radio watchfloor-server)
# Long, and mostly waiting: started last, it would run on alone.
set_tests_properties(multicast/multicast_test PROPERTIES COST 50)

wf_tests(interop SOURCES stranger_test.cpp wireshark_test.cpp LINKS wf_test_rig)

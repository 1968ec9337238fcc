wf_tests(interop
    SOURCES baresip_test.cpp
        reach_test.cpp relay.cpp secure_test.cpp sipp_test.cpp stranger.cpp stranger_calls_test.cpp stranger_test.cpp wireshark_test.cpp
    LINKS wf_test_rig)

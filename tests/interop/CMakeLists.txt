wf_tests(interop
    SOURCES baresip_test.cpp
        core_failover_test.cpp core_rig.cpp core_test.cpp
        nat_test.cpp
        lost_message_test.cpp reach_test.cpp relay.cpp secure_test.cpp sipp_test.cpp stranger.cpp stranger_calls_test.cpp stranger_test.cpp wireshark_test.cpp
    LINKS wf_test_rig)
add_dependencies(test_interop watchfloor-radio watchfloor-server)

wf_tests(calls SOURCES direct_call_test.cpp emergency_test.cpp floor_call_test.cpp group_call_test.cpp
    group_rules_test.cpp mixed_codec_test.cpp monitor_test.cpp srtp_test.cpp LINKS wf_test_rig)

wf_tests(sip
    SOURCES rig.cpp digest_test.cpp message_test.cpp session_test.cpp session_timer_test.cpp subscription_test.cpp
        tls_test.cpp transaction_test.cpp transport_test.cpp worker_test.cpp
    LINKS wf_sip)

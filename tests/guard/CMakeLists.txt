wf_tests(guard
    SOURCES ../interop/stranger.cpp reload_test.cpp restart_test.cpp rights_test.cpp site_secrets_test.cpp
    LINKS wf_test_rig)
add_dependencies(test_guard watchfloor watchfloor-server)

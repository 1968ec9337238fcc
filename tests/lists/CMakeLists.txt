wf_tests(lists
    SOURCES console_session.cpp hosting_test.cpp import_test.cpp lists_test.cpp profiles_test.cpp
    LINKS wf_console wf_test_rig)
set_target_properties(test_lists PROPERTIES PRECOMPILE_HEADERS_REUSE_FROM wf_pch_widget_tests)
add_dependencies(test_lists watchfloor)

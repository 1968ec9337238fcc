wf_tests(talk_keys
    SOURCES aggregator_test.cpp dialog_test.cpp evdev_test.cpp x11_test.cpp
    LINKS wf_talk_keys wf_test_console X11)
set_target_properties(test_talk_keys PROPERTIES PRECOMPILE_HEADERS_REUSE_FROM wf_pch_widget_tests)
target_link_libraries(test_talk_keys PRIVATE Qt6::Network)

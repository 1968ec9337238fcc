wf_tests(languages SOURCES clipping.cpp fit_test.cpp translations_test.cpp LINKS wf_console wf_test_console)
set_target_properties(test_languages PROPERTIES PRECOMPILE_HEADERS_REUSE_FROM wf_pch_widget_tests)
target_compile_definitions(test_languages PRIVATE WF_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")

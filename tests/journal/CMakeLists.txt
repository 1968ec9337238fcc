wf_tests(journal SOURCES shift_test.cpp store_test.cpp LINKS wf_test_rig)
add_dependencies(test_journal watchfloor)

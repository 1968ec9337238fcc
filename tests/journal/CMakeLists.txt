wf_tests(journal SOURCES crash_test.cpp full_disk_test.cpp shift_test.cpp store_test.cpp LINKS wf_test_rig)
add_dependencies(test_journal watchfloor)

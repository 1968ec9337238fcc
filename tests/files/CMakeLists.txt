wf_tests(files SOURCES files_test.cpp LINKS wf_files)

wf_tests(site SOURCES site_file_test.cpp LINKS wf_site)

wf_tests(links SOURCES region.cpp partner_test.cpp partner_rights_test.cpp separate_test.cpp temporary_group_test.cpp
    region_programs_test.cpp LINKS wf_test_rig)

wf_tests(links
    SOURCES false_host_test.cpp partner_rights_test.cpp partner_test.cpp region.cpp region_programs_test.cpp
        separate_test.cpp temporary_group_test.cpp
    LINKS wf_test_rig)
add_dependencies(test_links watchfloor-radio watchfloor-server)

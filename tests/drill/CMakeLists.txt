wf_tests(drill SOURCES demo_test.cpp scene_test.cpp story_test.cpp LINKS wf_drill wf_test_rig)

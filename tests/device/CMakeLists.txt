wf_tests(device SOURCES pacing_test.cpp sound_system_test.cpp LINKS wf_device wf_test_speech)

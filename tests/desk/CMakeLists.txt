wf_tests(desk SOURCES reception_test.cpp scribe_test.cpp text_test.cpp transmission_test.cpp LINKS wf_desk wf_test_speech)

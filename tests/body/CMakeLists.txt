wf_tests(body SOURCES sdp_test.cpp xml_test.cpp LINKS wf_wire_body)

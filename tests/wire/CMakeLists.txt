wf_tests(wire LINKS wf_wire_packet SOURCES floor_vectors.cpp control_packet_test.cpp)

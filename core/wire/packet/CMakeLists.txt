wf_room(wire_packet LAYER std SOURCES coordinates.cpp floor_fields.cpp)

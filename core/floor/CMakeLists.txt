wf_room(floor LAYER std SOURCES talker_list.cpp LINKS wf_wire_packet)

wf_room(floor LAYER std LINKS wf_wire_packet SOURCES
    session_control.cpp participant.cpp participant_receive.cpp talker_list.cpp
    floor_server.cpp general_floor.cpp arbitration.cpp dual_floor.cpp supervision.cpp announcements.cpp leg.cpp
    bearer_watch.cpp conversation.cpp temporary_group.cpp non_controlling.cpp participating.cpp)

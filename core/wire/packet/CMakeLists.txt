wf_room(wire_packet LAYER std SOURCES app_packet.cpp control_datagram.cpp coordinates.cpp field_codec.cpp
    floor_field_codec.cpp floor_fields.cpp floor_message.cpp location_codec.cpp multicast_message.cpp session_message.cpp)

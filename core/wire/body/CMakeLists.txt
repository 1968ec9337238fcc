wf_room(wire_body LAYER qt
    SOURCES conference_info.cpp location_info.cpp mcptt_info.cpp multipart.cpp pidf.cpp poc_settings.cpp regroup.cpp
        resource_list.cpp sdes.cpp sdp.cpp sdp_formats.cpp
        sdp_reader.cpp xml.cpp mbms_usage.cpp
    LINKS wf_wire_media wf_wire_packet)

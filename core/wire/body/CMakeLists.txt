wf_room(wire_body LAYER qt
    SOURCES location_info.cpp mcptt_info.cpp multipart.cpp pidf.cpp poc_settings.cpp sdp.cpp sdp_formats.cpp
        sdp_reader.cpp xml.cpp
    LINKS wf_wire_media wf_wire_packet)

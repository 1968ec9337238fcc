wf_room(wire_media LAYER std SOURCES amr_wb.cpp media_error.cpp rtcp.cpp rtp.cpp rtp_statistics.cpp speech.cpp)

wf_room(trace LAYER qt
    SOURCES description.cpp floor_description.cpp floor_values.cpp history.cpp inbox.cpp mask.cpp pcap.cpp quality.cpp
        sip_text.cpp
    LINKS wf_client wf_files)

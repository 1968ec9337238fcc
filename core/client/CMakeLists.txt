wf_room(client LAYER qt
    SOURCES account.cpp affiliation.cpp alias.cpp call.cpp channel.cpp client.cpp demultiplexer.cpp group.cpp
        group_changes.cpp group_state.cpp link.cpp media_plane.cpp reasons.cpp reception.cpp site_picture.cpp
        stream.cpp transmission.cpp
    LINKS wf_device wf_floor wf_mcptt wf_voice wf_wire_dispatch wf_wire_media)

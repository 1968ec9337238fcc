wf_room(client LAYER qt
    SOURCES account.cpp affiliation.cpp alias.cpp call.cpp channel.cpp channel_floor.cpp client.cpp demultiplexer.cpp
        direct_call.cpp group.cpp group_changes.cpp group_state.cpp link.cpp liveness.cpp media_plane.cpp patches.cpp
        pre_established.cpp reasons.cpp reception.cpp roster.cpp site_picture.cpp stream.cpp tape.cpp transmission.cpp
        twins.cpp
        bearer_receiver.cpp bearer_reports.cpp channel_multicast.cpp
        core_servers.cpp intake.cpp media_plane_devices.cpp sound_check.cpp
    LINKS wf_device wf_floor wf_mcptt wf_voice wf_wire_dispatch wf_wire_media)

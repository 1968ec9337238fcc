wf_room(server LAYER qt
    SOURCES affiliations.cpp aliases.cpp call.cpp call_media.cpp call_media_relay.cpp call_sessions.cpp call_set_up.cpp direct_calls.cpp
        dispatch_feed.cpp emergencies.cpp group_calls.cpp leg.cpp monitor.cpp patches.cpp pre_established_session.cpp
        pre_established_sessions.cpp presence_watchers.cpp registrar.cpp request.cpp roster_watch.cpp senders.cpp server.cpp
        service.cpp sip_core.cpp transcoding.cpp urgent_requests.cpp
        kept_state.cpp phone.cpp state_file.cpp state_keeper.cpp
        call_media_floor.cpp call_media_speech.cpp floor_meter.cpp
        bearer_pool.cpp call_bearers.cpp call_bearers_floor.cpp call_multicast.cpp subchannel.cpp
        links/constituents.cpp links/guests.cpp links/host.cpp links/host_link.cpp links/hosts.cpp links/participation.cpp
        links/partner_affiliations.cpp links/partner_incidents.cpp links/relay.cpp links/relayed_subscription.cpp
        links/temporary_groups.cpp links/terms.cpp
    LINKS wf_files wf_floor wf_mcptt wf_site wf_voice wf_wire_dispatch wf_wire_media)
target_link_libraries(wf_server PRIVATE ${MICROHTTPD})

wf_room(net LAYER qt
    SOURCES address.h alarm.cpp certificate.cpp event_dispatcher.cpp media_socket.cpp media_socket_multicast.cpp srtp.cpp
        srtp_ciphers.cpp worker.cpp
    LINKS wf_files wf_wire_media Qt6::Network)
target_link_libraries(wf_net PRIVATE PkgConfig::Crypto)

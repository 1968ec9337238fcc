wf_room(net LAYER qt SOURCES address.h alarm.cpp certificate.cpp media_socket.cpp worker.cpp LINKS Qt6::Network)
target_link_libraries(wf_net PRIVATE PkgConfig::Crypto)

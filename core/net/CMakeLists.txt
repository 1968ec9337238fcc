wf_room(net LAYER qt SOURCES address.h alarm.cpp media_socket.cpp worker.cpp LINKS Qt6::Network)

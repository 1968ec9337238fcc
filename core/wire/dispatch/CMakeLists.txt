wf_room(wire_dispatch LAYER qt SOURCES incident_list.cpp package.cpp)

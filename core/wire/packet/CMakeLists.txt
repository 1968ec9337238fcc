wf_room(wire_packet LAYER std SOURCES coordinates.cpp floor_fields.cpp)

if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/media/CMakeLists.txt)
    add_subdirectory(media)
endif()

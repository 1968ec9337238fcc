# Not PkgConfig::PortAudio: its -pthread would spread to every room above, and rule out the precompiled headers.
wf_room(device LAYER qt
    SOURCES line.cpp line_devices.cpp null_devices.cpp platform_linux.cpp sound_system.cpp stream.cpp
    LINKS wf_voice ${PortAudio_LINK_LIBRARIES})
target_include_directories(wf_device SYSTEM PRIVATE ${PortAudio_INCLUDE_DIRS})

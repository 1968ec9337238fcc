pkg_check_modules(Alsa REQUIRED alsa)
pkg_check_modules(Pulse REQUIRED libpulse)

# Not PkgConfig::PortAudio: its -pthread would spread to every room above, and rule out the precompiled headers.
wf_room(device LAYER qt
    SOURCES finder.cpp line.cpp line_devices.cpp null_devices.cpp plan.cpp platform_linux.cpp sound_system.cpp stream.cpp
        survey_linux.cpp
    LINKS wf_voice ${PortAudio_LINK_LIBRARIES} ${Alsa_LINK_LIBRARIES})
target_include_directories(wf_device SYSTEM PRIVATE ${PortAudio_INCLUDE_DIRS} ${Alsa_INCLUDE_DIRS} ${Pulse_INCLUDE_DIRS})

find_package(PkgConfig REQUIRED)
pkg_check_modules(XINPUT REQUIRED IMPORTED_TARGET x11>=1.7 xi)

# x11_source.cpp comes last, so that Xlib's macros reach no other file of the unity build.
wf_room(talk_keys LAYER widgets
    SOURCES aggregator.cpp binding_file.cpp evdev_source.cpp source.cpp talk_keys.cpp talk_keys_dialog.cpp
        x11_source.cpp
    LINKS wf_files wf_ui)
target_link_libraries(wf_talk_keys PRIVATE PkgConfig::XINPUT)

wf_room(sound LAYER widgets
    SOURCES hush_key.cpp preferences_file.cpp sound_dialog.cpp sound_fitting.cpp sound_model.cpp
    LINKS wf_desk wf_files wf_ui)

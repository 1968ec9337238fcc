wf_room(sound LAYER widgets SOURCES sound_fitting.cpp LINKS wf_desk wf_ui)

wf_room(journal LAYER qt SOURCES sound_files.cpp LINKS wf_voice)

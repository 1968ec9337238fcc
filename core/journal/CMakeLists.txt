find_library(SNDFILE sndfile REQUIRED)
wf_room(journal LAYER qt SOURCES exports.cpp search.cpp sound_files.cpp store.cpp store_file.cpp writer.cpp LINKS wf_files wf_voice wf_wire_dispatch Qt6::Sql ${SNDFILE})

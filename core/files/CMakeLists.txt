wf_room(files LAYER qt SOURCES lock.cpp whole_file.cpp)

wf_room(site LAYER qt SOURCES site.cpp site_file.cpp table_reader.cpp LINKS wf_net tomlplusplus::tomlplusplus)

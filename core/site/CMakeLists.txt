wf_room(site LAYER qt
    SOURCES password_hash.cpp site.cpp site_file.cpp site_secrets.cpp site_text.cpp table_reader.cpp
    LINKS wf_net tomlplusplus::tomlplusplus)

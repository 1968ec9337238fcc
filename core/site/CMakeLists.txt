wf_room(site LAYER qt
    SOURCES password_hash.cpp site.cpp site_file.cpp site_secrets.cpp site_text.cpp table_reader.cpp
        list_columns.cpp list_import.cpp lists.cpp sheet.cpp site_writer.cpp text_file.cpp multicast_reader.cpp
    LINKS wf_net tomlplusplus::tomlplusplus)

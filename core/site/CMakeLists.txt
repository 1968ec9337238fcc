wf_room(site LAYER qt
    SOURCES password_hash.cpp site.cpp site_file.cpp site_secrets.cpp site_text.cpp table_reader.cpp
        list_columns.cpp list_import.cpp lists.cpp sheet.cpp site_writer.cpp text_file.cpp multicast_reader.cpp
        core_table.cpp kamailio_files.cpp
        partner_reader.cpp
    LINKS wf_files wf_net tomlplusplus::tomlplusplus)

# The server carries Kamailio's configuration, so that the two are always of one version.
set(routing_file ${PROJECT_SOURCE_DIR}/packaging/kamailio/kamailio.cfg)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${routing_file})
file(READ ${routing_file} routing)
file(CONFIGURE OUTPUT kamailio_routing.inc CONTENT "R\"routing(@routing@)routing\"" @ONLY)
target_include_directories(wf_site PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

wf_room(app LAYER qt SOURCES program.cpp)
target_include_directories(wf_app PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(wf_app PRIVATE WATCHFLOOR_VERSION="${PROJECT_VERSION}")

wf_room(app_reach LAYER qt SOURCES reach.cpp LINKS wf_app wf_client)

wf_program(watchfloor-server SOURCES server_main.cpp LINKS wf_app wf_server)
wf_program(watchfloor-radio SOURCES radio_main.cpp LINKS wf_app_reach wf_desk)

wf_room(console LAYER widgets
    SOURCES console.cpp console_entrance.cpp console_import.cpp console_sign_in.cpp
    LINKS wf_app wf_demo wf_hosting wf_lists wf_signalling wf_sound wf_talk_keys wf_ui)
wf_program(watchfloor SOURCES console_main.cpp LINKS wf_app_reach wf_console)
